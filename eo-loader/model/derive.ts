import { NO_BITS, union, type Bits } from './bits.ts';
import { visitInOrder } from './graph.ts';

/**
 * A function that works out a value for each item from the values of those that it builds on, such as a class from its
 * bases. Each is computed once, on no call stack. Inside a cycle, `valueOf` gives nothing for the item that closes it.
 */
export function derive<Item, Value>(
  inputsOf: (item: Item) => readonly Item[],
  compute: (item: Item, valueOf: (input: Item) => Value | undefined) => Value,
): (item: Item) => Value {
  const values = new Map<Item, Value>();
  const valueOf = (item: Item): Value | undefined => values.get(item);
  return (wanted) => {
    visitInOrder(wanted, values, inputsOf, (item) => values.set(item, compute(item, valueOf)));
    return values.get(wanted) as Value;
  };
}

/** For each item, its own set joined with those of all that it builds on. */
export function accumulate<Item>(
  inputsOf: (item: Item) => readonly Item[],
  own: (item: Item) => Bits,
): (item: Item) => Bits {
  return derive<Item, Bits>(inputsOf, (item, valueOf) =>
    union([own(item), ...inputsOf(item).map((input) => valueOf(input) ?? NO_BITS)]),
  );
}
