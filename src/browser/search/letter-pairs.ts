/**
 * A quick way to rule out most names, since comparing a query with each of tens of thousands takes too long. Each
 * entry has a bit for each pair of neighbouring letters in its names, and a name can match only with the query's bits.
 */

/** How many 32-bit numbers each entry has. */
const WIDTH = 8;

export function emptyPairs(entryCount: number): Int32Array {
  return new Int32Array(entryCount * WIDTH);
}

export function addPairs(pairs: Int32Array, place: number, letters: string): void {
  for (let at = 1; at < letters.length; at++) {
    const bit = (letters.charCodeAt(at - 1) * 37 + letters.charCodeAt(at)) % (WIDTH * 32);
    const cell = place * WIDTH + (bit >> 5);
    pairs[cell] = (pairs[cell] ?? 0) | (1 << (bit & 31));
  }
}

/** Gives a test of whether the entry at a place lacks at most `mostMissing` of the pairs in `words`. */
export function pairTest(pairs: Int32Array, words: readonly string[], mostMissing: number): (place: number) => boolean {
  const wanted = emptyPairs(1);
  for (const word of words) addPairs(wanted, 0, word);
  return (place) => {
    let missing = 0;
    for (let cell = 0; cell < WIDTH && missing <= mostMissing; cell++) {
      const has = pairs[place * WIDTH + cell] ?? 0;
      for (let bits = (wanted[cell] ?? 0) & ~has; bits !== 0; bits &= bits - 1) missing++;
    }
    return missing <= mostMissing;
  };
}
