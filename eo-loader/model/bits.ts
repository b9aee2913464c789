/**
 * An immutable bit set. Each class has one for everything that it inherits. As lists, these would take gigabytes in a
 * chain of a few thousand classes.
 */
export type Bits = Uint32Array;

export const NO_BITS: Bits = new Uint32Array(0);

function bitsOf(numbers: readonly number[]): Bits {
  if (numbers.length === 0) return NO_BITS;
  const bits = new Uint32Array((numbers.reduce((a, b) => Math.max(a, b)) >> 5) + 1);
  for (const number of numbers) bits[number >> 5] = (bits[number >> 5] ?? 0) | (1 << number);
  return bits;
}

function hasBit(bits: Bits, number: number): boolean {
  return ((bits[number >> 5] ?? 0) & (1 << number)) !== 0;
}

export function union(sets: readonly Bits[]): Bits {
  const filled = sets.filter(({ length }) => length > 0);
  if (filled.length <= 1) return filled[0] ?? NO_BITS;
  const result = new Uint32Array(filled.reduce((longest, { length }) => Math.max(longest, length), 0));
  for (const set of filled) {
    for (let at = 0; at < set.length; at++) result[at] = (result[at] ?? 0) | (set[at] ?? 0);
  }
  return result;
}

export function without(bits: Bits, unwanted: Bits): Bits {
  if (unwanted.length === 0) return bits;
  const result = bits.slice();
  for (let at = 0; at < result.length; at++) result[at] = (result[at] ?? 0) & ~(unwanted[at] ?? 0);
  return result;
}

/** Lists the numbers in a set, in ascending order. */
function* numbersIn(bits: Bits): Generator<number> {
  for (let at = 0; at < bits.length; at++) {
    for (let word = bits[at] ?? 0; word !== 0; word &= word - 1) yield at * 32 + 31 - Math.clz32(word & -word);
  }
}

/** Gives each item a number when it is first seen, so that a bit set can hold items of any type. */
export class Numbering<T> {
  readonly #numbers = new Map<T, number>();
  readonly #items: T[] = [];

  bitsOf(items: readonly T[]): Bits {
    return bitsOf(items.map((item) => this.numberOf(item)));
  }

  has(bits: Bits, item: T): boolean {
    const number = this.#numbers.get(item);
    return number !== undefined && hasBit(bits, number);
  }

  *itemsIn(bits: Bits): Generator<T> {
    for (const number of numbersIn(bits)) yield this.#items[number] as T;
  }

  numberOf(item: T): number {
    let number = this.#numbers.get(item);
    if (number === undefined) this.#numbers.set(item, (number = this.#items.push(item) - 1));
    return number;
  }
}
