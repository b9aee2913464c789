import { NO_BITS, union, type Bits } from './bits.ts';
import { visitInOrder } from './graph.ts';

/**
 * Makes a memoized function whose value for an item depends on its values for the item's inputs, as facts about a class
 * depend on its bases. It uses no recursion, so chains may be long. In a cycle, `valueOf` returns `undefined` for the
 * input that closes the cycle.
 */
export function derive<Item, Value>(
  inputsOf: (item: Item) => readonly Item[],
  compute: (item: Item, valueOf: (input: Item) => Value | undefined) => Value,
): (item: Item) => Value {
  const values = new Map<Item, Value>();
  const valueOf = (item: Item): Value | undefined => values.get(item);
  const visit = (item: Item): void => void values.set(item, compute(item, valueOf));
  return (wanted) => {
    visitInOrder(wanted, values, inputsOf, visit);
    return values.get(wanted) as Value;
  };
}

/** Makes a memoized function that returns the union of an item's own set and the sets of its inputs, at any depth. */
export function accumulate<Item>(
  inputsOf: (item: Item) => readonly Item[],
  own: (item: Item) => Bits,
): (item: Item) => Bits {
  return derive<Item, Bits>(inputsOf, (item, valueOf) =>
    union([own(item), ...inputsOf(item).map((input) => valueOf(input) ?? NO_BITS)]),
  );
}
