import type { Tree } from './libeolian.ts';

/** A small library that uses the whole grammar, and that EFL's tools accept. Each entry has a line of its own. */
export const VALID_TREE: Tree = {
  'shop_base_types.eot': `#version 1
struct Shop.Size {
  [[A size. @since 1.0]]
  w: int; [[Width, see @Shop.Size.h.]]
  h: int;
}
struct @extern @free(handle_free) Shop.Handle;
const Shop.Limit: int = 4; [[The limit. @since 1.0]]
type @c_name(Shop_Label_T) Shop.Label: string; [[A label. @since 1.1]]
`,
  'shop_types.eot': `import shop_base_types;
enum Shop.Mode {
  [[A mode of @Shop.Size. @since 1.0]]
  off = 0, [[Off.]]
  on = 1 << 2,
  most = Shop.Limit + 1,
  last
}
enum @beta Shop.Old {
  legacy: shop;
  one = -1,
  two
}
struct @beta Shop.Box {
  size: Shop.Size;
  handle: Shop.Handle @by_ref @move;
  names: list<mstring @move>;
  table: hash<string, ptr(int)>;
}
const Shop.Ratio: double = 1.5;
const Shop.Mask: uint = 0x10u | 3u;
const @beta Shop.Name: string = "shop";
const Shop.Letter: char = 'a';
const Shop.Open: bool = !false && 1 < 2;
function Shop.Visit {
  [[Visits. @since 1.0]]
  params {
    @in size: const(Shop.Size) @by_ref; [[The size.]]
    @out count: int;
  }
  return: bool; [[Whether to go on.]]
};
`,
  'shop_base.eo': `import shop_types;
error Shop.Closed = "Closed"; [[It is closed.]]
abstract Shop.Base {
  [[The base. See @.open and @[.opened].

    Note: $x is $[y + 1].

    @since 1.0
  ]]
  c_prefix: shop;
  event_c_prefix: shop_ev;
  data: null;
  methods {
    open @pure_virtual {
      [[Opens it.]]
      params {
        mode: Shop.Mode @optional; [[See @Shop.Mode.on.]]
        @inout size: Shop.Size;
      }
      return: error(Shop.Closed) @no_unused;
    }
    count @static {
      return: uint (0u);
    }
    @property label {
      [[The label, see @.label.get.]]
      get {
      }
      set @protected {
        return: bool (false);
      }
      values {
        text: Shop.Label (null);
      }
    }
  }
  events {
    opened @hot: void; [[Opened.]]
    size,changed @protected @restart: Shop.Size;
    filled @beta: list<int>;
  }
  implements {
    class.constructor;
  }
}
`,
  'shop_priced.eo': `parse shop_base_types;
interface Shop.Priced {
  [[Has a price, as @Shop.Size has a width. @since 1.0]]
  methods {
    @property price {
      keys {
        index: int;
      }
      values {
        amount: double (1.0);
      }
    }
    quote @const {
      return: future<any_value_ref @move> @move;
    }
  }
  events {
    sold: const(array<string>);
  }
}
`,
  'shop_listed.eo': `interface Shop.Listed {
  methods {
    items {
      [[Lists them. @since 1.2]]
      return: iterator<Shop.Priced> @move;
    }
  }
}
`,
  'shop_lit.eo': `mixin Shop.Lit requires Shop.Base extends Shop.Priced {
  data: Lit_Data;
  methods {
    dim @beta @protected {
      params {
        visit: Shop.Visit;
        @out level: int (Shop.Limit);
        extra: void_ptr;
      }
    }
  }
  implements {
    Shop.Priced.quote;
    Shop.Base.label { get; }
  }
}
`,
  'shop_stall.eo': `class Shop.Stall extends Shop.Base implements Shop.Lit composites Shop.Listed {
  [[A stall. It emits @[Shop.Priced.sold]. @since 1.1]]
  methods {
    @property width {
      get {
        values {
          w: int;
        }
      }
    }
    close {
      params {
        bytes: slice<ubyte>;
      }
    }
  }
  parts {
    roof: Shop.Base; [[The roof.]]
    cart @beta: Shop.Cart;
  }
  implements {
    Shop.Base.open; [[Opens the stall.]]
    Shop.Priced.price { get; set @empty; }
    @empty .close;
    @auto .width { get; }
  }
  constructors {
    .close;
    Shop.Base.label @optional;
  }
}
struct Shop.Stall_Info {
  stall: Shop.Stall;
}
`,
  'shop_cart.eo': `class @beta Shop.Cart extends Shop.Stall {
  methods {
    load {
      params {
        box: ptr(const(Shop.Box));
      }
    }
  }
}
`,
};
