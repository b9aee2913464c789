/**
 * A quick way to rule out most names, since comparing a query with each of tens of thousands takes too long. Each pair
 * of neighbouring characters has a bit for each entry, and a name can match only if it has the pairs of the query.
 */
import type { Candidate } from './search-index.ts';

/** Pairs share this many rows of bits. */
const ROWS = 1024;

/** The row of the pair that ends at a place in a text. */
function rowAt(text: string, at: number): number {
  return (text.charCodeAt(at - 1) * 37 + text.charCodeAt(at)) % ROWS;
}

/** The piece of a folded name by which to find the names that end so. */
export function endingOf(folded: string): string {
  return `${folded.slice(0, -1)}$`;
}

/** Finds the candidates that lack at most `mostMissing` pairs of some pieces, the most prominent first. */
export type PairFilter = (pieces: readonly string[], mostMissing?: number) => Candidate[];

export function* pairFilter(all: readonly Candidate[]): Generator<void, PairFilter> {
  const candidates = all.toSorted((a, b) => b.prominence - a.prominence);
  const width = Math.ceil(candidates.length / 32);
  const bits = new Int32Array(ROWS * width);
  const add = (text: string, number: number): void => {
    for (let at = 1; at < text.length; at++) {
      const cell = rowAt(text, at) * width + (number >> 5);
      bits[cell] = (bits[cell] ?? 0) | (1 << (number & 31));
    }
  };
  for (const [number, { keys }] of candidates.entries()) {
    for (const { folded, letters } of keys)
      for (const text of [folded, letters, endingOf(folded.slice(-2))]) add(text, number);
    if (number % ROWS === 0) yield;
  }
  return (pieces, mostMissing = 0) => {
    const rows = [
      ...new Set(pieces.flatMap((piece) => Array.from({ length: piece.length - 1 }, (_, at) => rowAt(piece, at + 1)))),
    ];
    const found: Candidate[] = [];
    // For 32 candidates at a time, number n has the bits of those that lack at least n pairs.
    const lacking = new Int32Array(mostMissing + 2);
    for (let column = 0; column < width; column++) {
      for (let n = 0; n < lacking.length; n++) lacking[n] = n === 0 ? -1 : 0;
      for (const row of rows) {
        const lacks = ~(bits[row * width + column] ?? 0);
        for (let n = mostMissing + 1; n > 0; n--) lacking[n] = (lacking[n] ?? 0) | ((lacking[n - 1] ?? 0) & lacks);
      }
      for (let left = ~(lacking[mostMissing + 1] ?? 0); left !== 0; left &= left - 1) {
        const candidate = candidates[column * 32 + 31 - Math.clz32(left & -left)];
        if (candidate) found.push(candidate);
      }
    }
    return found;
  };
}
