import type { Tree } from './libeolian.ts';

/** Picks one of some items. */
export type Pick = <T>(items: readonly T[]) => T;

const words = (text: string) => text.trim().split(/\s+/);

const ATTRIBUTES = words(`@beta @extern @c_name(x) @free(x) @protected @private @static @const @pure_virtual @property
  @in @out @inout @optional @move @by_ref @no_unused @hot @restart @auto @empty @owned @class @warn_unused @nullable
  @nonull @cref @c_only @ctor_param @virtual_pure @c_name(int)`);
const TYPES = words(`int uint double bool char void void_ptr string mstring stringshare strbuf binbuf event any_value
  any_value_ref time int128 __undefined_type __builtin_free_cb generic_value any_value_ptr Shop.Size Shop.Handle
  Shop.Label Shop.Mode Shop.Old Shop.Box Shop.Visit Shop.Limit Shop.Closed Shop.Base Shop.Priced Shop.Listed Shop.Lit
  Shop.Stall Shop.Cart Shop.Stall_Info Shop_Cart shop.cart error(Shop.Closed) function`);
const WRAPPERS = words(`const(T) ptr(T) array<T> list<T> iterator<T> accessor<T> future<T> slice<T> rw_slice<T>
  hash<T,T> own(T) free(T,x) legacy(T) T* inarray<T> future<T,T> error(T)`).concat('array<T @move>', 'slice<T @move>');
const VALUES = words(String.raw`0 1 -1 +1 ~1 !1 1u -1u +1u ~1u 1l 1ul 1lu 1ll 1ull 1llu 1U 010 08 0x1F 0x 1.0 -1.5 1. .5
  1.5f 1f 1e5 1e+5 1.5e-3 0x1p+2 0x1p2 4294967296 1/0 1%0 1.0/0 1.5%2 1<<2 1<<40 1<<-1 1.5<<1 1==1 1<2u 1&&2 1+true
  true==false 1|1.0 true null "s" "a\n" "a\"b" "a\\b" "a\x41" "a\65" "a\300" "a\q" "a"=="a" "a"+1 !"a" null==null 'c'
  '\n' '\'' '' 'ab' 'é' 'c'+1 -'c' 'c'=='c' (1) Shop.Limit Shop.Mask Shop.Ratio Shop.Name Shop.Open Shop.Mode.on
  Shop.Mode.last Shop.Old.two Shop.Mode.none Shop.Size.w on`);
const OPERATORS = words('+ - * / % << >> & | ^ && || == != < >=');
const KEYWORDS = words(`class abstract mixin interface struct enum type const function error var import parse extends
  implements requires composites composite methods events parts constructors params return keys values get set data
  legacy c_prefix eo_prefix constructor destructor true null list int #version`);
const NAMES = words('open close label price quote items width roof opened sold w on get set class list int size Big _');
const DOC_PIECES = words(String.raw`@Shop.Size @Shop.Size.w @Shop.Size.x @Shop.Mode.on @Shop.Limit @Shop.Closed
  @Shop.Visit @Shop.Box @Shop.Label @Shop.Stall_Info @Shop.Cart @Shop.Cart.load @Shop.Cart.open @Shop.Base.label.get
  @Shop.Stall.width.set @Shop.Base.open.get @Shop.Stall.roof @Shop.Base.opened @[Shop.Base.opened]
  @[Shop.Base.size,changed] @[Shop.Priced.sold] @[Shop.Stall.opened] @[Shop.Base.open] @[Shop.Size.w] @[.opened] @[.nope]
  @[Shop] @[ @.open @.label.set @.roof @.nope @. @ @1 @Shop @Shop. @param a@b.c \@x \\@x $x $ $[a $[@x] $x@y \]] ] [[
  @since @sincere é /* "`).concat('@since 1.2', '@since 1.2.', '@since 1-2', '@since\n1.2', '\n\n', 'http://a.b/@c');
const SYMBOLS = [
  ...'{}()<>;:,.=*',
  '[[Doc.]]',
  '[[]]',
  '/* c */',
  '/** c */',
  '/*@ c */',
  '// c\n',
  '\t',
  '\f',
  '\u00a0',
];

const TOKEN = /\[\[[^]*?\]\]|"[^"]*"|'.'|[@#]?\w+(?:\.\w+)*|\S/g;
const ATTRIBUTE = /@\w+(?:\(\w+\))?/g;
const TYPE = /(?<=(?:: |<|(?:const|ptr)\()|(?:extends|implements|requires|composites) )[A-Za-z][\w.]*\b(?![(<])/g;
const VALUE = /(?<== )[^,;\n]+|(?<=[\w>] \()[^)]+/g;
const DOC = /\[\[[^]*?\]\]/g;
const LINE = /^.+\n/gm;
const blockAt = (indent: number) => new RegExp(String.raw`^( {${indent}})\S.*\{\n(?:\1 .*\n|\n)*\1\};?\n`, 'gm');

/** Rewrites one match of a pattern, in any file. */
function edit(pattern: RegExp, rewrite: (found: string, pick: Pick, tree: Tree) => string, inDocs = false) {
  return (tree: Tree, pick: Pick): Tree => {
    const places = Object.entries(tree).flatMap(([name, text]) => {
      const searched = inDocs ? text : text.replace(DOC, (doc) => doc.replace(/[^[\]\s]/g, '~'));
      return Array.from(searched.matchAll(pattern), ({ index, 0: { length } }) => ({ name, text, index, length }));
    });
    const { name, text, index, length } = pick(places);
    const rewritten = rewrite(text.slice(index, index + length), pick, tree);
    return { ...tree, [name]: text.slice(0, index) + rewritten + text.slice(index + length) };
  };
}

function editBlock(rewrite: Parameters<typeof edit>[1]) {
  return (tree: Tree, pick: Pick) => edit(blockAt(pick([0, 2, 4, 6])), rewrite)(tree, pick);
}

const anyMatch = (pattern: RegExp, pick: Pick, tree: Tree) => pick(Object.values(tree).join('').match(pattern)!);

function renameFile(tree: Tree, pick: Pick): Tree {
  const old = pick(Object.keys(tree));
  const name = pick([`${old}t`.replace(/tt$/, ''), `other_${old}`, old.replace('shop', 'Shop')]);
  const { [old]: text, ...rest } = tree;
  return { ...rest, [name]: text };
}

export const MUTATIONS: Record<string, (tree: Tree, pick: Pick) => Tree> = {
  'remove a token': edit(TOKEN, () => ''),
  'repeat a token': edit(TOKEN, (token) => `${token} ${token}`),
  'swap two words': edit(/[@\w.]+ [@\w.]+/g, (pair) => pair.split(' ').toReversed().join(' ')),
  'insert a symbol': edit(TOKEN, (token, pick) => `${token} ${pick(SYMBOLS)}`),
  'insert a doc': edit(/[;{},]/g, (token, pick) => `${token} ${pick(['[[Doc.]]', '[[]]', '[[Doc. @since 1.3]]'])}`),
  'put spaces in a name': edit(/[.,](?=\w)|<<|&&/g, (token) => ` ${[...token].join(' ')} `),
  'insert an attribute': edit(/ ?[;:{]|(?<=^ *)\b|(?<=^\w+) /gm, (token, pick) => ` ${pick(ATTRIBUTES)} ${token}`),
  'add to the attributes': edit(ATTRIBUTE, (attribute, pick) => `${attribute} ${pick(ATTRIBUTES)}`),
  'change an attribute': edit(ATTRIBUTE, (_, pick) => pick(ATTRIBUTES)),
  'remove an attribute': edit(ATTRIBUTE, () => ''),
  'make something beta': edit(/(?<=^(?:struct|enum|type|const|error|function|\w+(?= Shop))) /gm, () => ' @beta '),
  'change a type or base': edit(TYPE, (_, pick) => pick(TYPES)),
  'wrap a type': edit(TYPE, (type, pick) => pick(WRAPPERS).replaceAll('T', type)),
  'wrap a type twice': edit(TYPE, (type, pick) => pick(WRAPPERS).replaceAll('T', pick(WRAPPERS).replaceAll('T', type))),
  'add a base': edit(
    /(?<=(?:extends|implements|requires|composites) )[\w.]+/g,
    (base, pick) => `${base}, ${pick(TYPES.filter((name) => name.startsWith('Shop')))}`,
  ),
  'change a value': edit(VALUE, (_, pick) => pick(VALUES)),
  'apply an operator': edit(VALUE, (value, pick) => `${value} ${pick(OPERATORS)} ${pick(VALUES)}`),
  'apply a unary operator': edit(VALUE, (value, pick) => `${pick([...'+-!~'])}(${value})`),
  'add a default': edit(/(?<=: [\w.<>]+)(?=[; ])/g, (_, pick) => ` (${pick(VALUES)})`),
  'change a keyword': edit(new RegExp(`\\b(?:${KEYWORDS.join('|')})\\b`, 'g'), (_, pick) => pick(KEYWORDS)),
  'change the kind of a class': edit(/^(?:class|abstract|mixin|interface)/gm, (_, pick) => pick(KEYWORDS.slice(0, 4))),
  'rename a member': edit(/(?<=^ +(?:@\w+ )?|\.)[a-z]\w*/gm, (_, pick) => pick(NAMES)),
  'rename a declaration': edit(/(?<=^\w+ (?:@\S+ )*)Shop[\w.]+/gm, (_, pick) => pick(TYPES)),
  'add a declaration': edit(
    /^(?=[a-z])/gm,
    (_, pick) =>
      `${pick(['struct N;', 'type N: int;', 'const N: int = 1;', 'error N = "e";']).replace('N', pick(TYPES))}\n`,
  ),
  'add an import': edit(
    /^(?=[a-z])/gm,
    (_, pick, tree) => `${pick(['import', 'parse'])} ${pick(Object.keys(tree)).split('.')[0]};\n`,
  ),
  'add to the start of a doc': edit(/\[\[/g, (_, pick) => `[[${pick(DOC_PIECES)} `),
  'add to the end of a doc': edit(/\]\]/g, (_, pick) => ` ${pick(DOC_PIECES)}${pick(['', ' '])}]]`),
  'remove @since': edit(/@since [\d.]+/g, () => '', true),
  'remove a doc': edit(DOC, () => ''),
  'remove a line': edit(LINE, () => ''),
  'repeat a line': edit(LINE, (line) => line + line),
  'swap two lines': edit(/^.+\n.+\n/gm, (lines) => lines.replace(/(.+\n)(.+\n)/, '$2$1')),
  'copy an entry': edit(/^.+;.*\n/gm, (line, pick, tree) => line + anyMatch(/^.+;.*\n/gm, pick, tree)),
  'add an override': edit(
    /implements \{/g,
    (start, pick) =>
      `${start} ${pick(['', '@auto', '@empty'])} ${pick(['', 'Shop.Base', 'Shop.Priced', 'Shop.Stall', 'Shop.Lit', 'class'])}.${pick(words('open count label price quote dim close width constructor'))}${pick([';', ' { get; }', ' { set @auto; }', ' { get; set; }', ' { }'])}`,
  ),
  'remove a block': editBlock(() => ''),
  'empty a block': editBlock((block) => block.replace(/\{[^]*\}/, '{ }')),
  'repeat a block': editBlock((block) => block + block),
  'copy a block': editBlock((block, pick, tree) => block + anyMatch(blockAt(block.search(/\S/)), pick, tree)),
  'move a declaration': (tree, pick) => {
    let moved = '';
    const rest = edit(
      /^(?:struct|enum|type|const|error|function) (?:.*;.*|[^]*?^\};?)\n/gm,
      (text) => ((moved = text), ''),
    )(tree, pick);
    return edit(/^(?=[a-z])/gm, () => moved)(rest, pick);
  },
  'rename a file': renameFile,
};
