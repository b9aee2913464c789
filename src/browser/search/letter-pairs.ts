/**
 * A quick way to rule out most names, since comparing a query with each of tens of thousands takes too long. Each pair
 * of neighbouring characters has a bit for each entry, and a name can match only if it has the pairs of the query.
 */
import type { Candidate } from './search-index.ts';

/** Pairs share this many rows of bits. */
const ROWS = 1024;

function rowsOf(text: string): number[] {
  const rows: number[] = [];
  for (let at = 1; at < text.length; at++) rows.push((text.charCodeAt(at - 1) * 37 + text.charCodeAt(at)) % ROWS);
  return rows;
}

/** The piece of a folded name by which to find the names that end so. */
export function endingOf(folded: string): string {
  return `${folded.slice(0, -1)}$`;
}

/** Gives a function that finds the candidates that lack at most `mostMissing` pairs of some pieces, the most prominent first. */
export function pairFilter(
  all: readonly Candidate[],
): (pieces: readonly string[], mostMissing?: number) => Candidate[] {
  const candidates = all.toSorted((a, b) => b.prominence - a.prominence);
  const width = Math.ceil(candidates.length / 32);
  const bits = new Int32Array(ROWS * width);
  candidates.forEach(({ keys }, at) => {
    for (const row of rowsOf(keys.map(({ folded, letters }) => folded + letters + endingOf(folded)).join(''))) {
      const cell = row * width + (at >> 5);
      bits[cell] = (bits[cell] ?? 0) | (1 << (at & 31));
    }
  });
  return (pieces, mostMissing = 0) => {
    const rows = [...new Set(pieces.flatMap(rowsOf))];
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
