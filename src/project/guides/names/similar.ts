import { distance } from 'fastest-levenshtein';
import { closest } from '../../../../eo-loader/source/suggest.ts';

/** How many words two names must share, if the newer one has a word more or a word less. */
const MIN_WORDS_TO_GAIN_ONE = 4;
const MIN_WORDS_TO_LOSE_ONE = 6;

export interface SimilarNames {
  /** The closest names, which are all equally close. */
  names: string[];
  /** `lost` counts the words that only the wanted name has, and `gained` those that only the closest names have. */
  lost: number;
  gained: number;
}

/**
 * Finds what a name was renamed to. A rename reorders, adds, drops or replaces a word, and seldom changes the last two.
 */
export function closestByWords(name: string, candidates: readonly string[]): SimilarNames | undefined {
  const wanted = wordsOfName(name);
  const ending = wanted.at(-1) ?? '';
  let best: (SimilarNames & { rank: number }) | undefined;
  for (const candidate of candidates) {
    if (!endsAlike(candidate, name, ending.length)) continue;
    // Splitting a name is slow, so first drop those that lack two words even as parts of others.
    const lower = candidate.toLowerCase();
    if (wanted.reduce((lacking, word) => lacking + Number(!lower.includes(word)), 0) > 1) continue;
    const words = wordsOfName(candidate);
    const others = [...words];
    const lost = wanted.filter((word) => !others.includes(word) || !others.splice(others.indexOf(word), 1)).length;
    const gained = others.length;
    if (words.at(-1) !== ending || lost > 1 || gained > 1 || wanted.length - lost < 3) continue;
    const rank = lost + gained === 0 ? 0 : (words.at(-2) === wanted.at(-2) ? 0 : 10) + lost * 2 + gained;
    if (!best || rank < best.rank) best = { names: [candidate], lost, gained, rank };
    else if (rank === best.rank) best.names.push(candidate);
  }
  return best;
}

/**
 * Keeps the names that are likely to be the same thing as `name`. Short names that differ by a word seldom are.
 */
export function likelyAmong(name: string, candidates: readonly string[] = []): string[] {
  const wanted = wordsOfName(name);
  const letters = (word: string): string => [...word].toSorted().join('');
  const isAlike = (a: string, b: string): boolean =>
    a.slice(0, 5) === b.slice(0, 5) || letters(a) === letters(b) || distance(a, b) <= Math.min(2, a.length / 3);
  return candidates.filter((candidate) => {
    const words = wordsOfName(candidate);
    if (words.join('') === wanted.join('')) return true;
    const shared = wanted.filter((word) => words.some((other) => isAlike(word, other))).length;
    if (shared < wanted.length) return shared >= MIN_WORDS_TO_LOSE_ONE;
    return words.length === wanted.length || shared >= MIN_WORDS_TO_GAIN_ONE;
  });
}

/** Words the hint for an unknown name. A suggestion that the guide already uses is unlikely to be the new name. */
export function hintFor(suggestions: readonly string[], guideText = ''): string {
  const isNew = (name: string): boolean => !guideText.includes(name.replace(/_[gs]et$/, ''));
  const fresh = suggestions.length > 1 ? suggestions.slice(0, 10).filter(isNew) : [];
  const shown = fresh.length > 0 ? fresh : suggestions;
  if (shown.length === 0 || shown.length > 3) return 'It may have been renamed or removed.';
  return `Did you mean ${shown.map((name) => `'${name}'`).join(' or ')}?`;
}

/**
 * Whether two names differ only in their separators, or by a typo in one word. A word shorter than `shortest` is never
 * a typo, so that `get` is not taken for `set`.
 */
export function isTypoOf(name: string, candidate: string, shortest: number): boolean {
  const [typed, meant] = [wordsOfName(name), wordsOfName(candidate)];
  if (typed.join('') === meant.join('')) return true;
  const at = typed.findIndex((word, index) => word !== meant[index]);
  const [word = '', other = ''] = [typed[at], meant[at]];
  const isRestEqual = typed.slice(at + 1).join() === meant.slice(at + 1).join();
  return isRestEqual && other.length >= shortest && closest(word, [other]) === other;
}

/** Quickly drops most of the candidates that `isTypoOf` would refuse: a typo leaves the start or the end as it is. */
export function possibleTypos(name: string, candidates: readonly string[]): string[] {
  const ending = wordsOfName(name).at(-1)?.length ?? 0;
  const start = name.slice(0, Math.max(0, name.length - ending - 1));
  return candidates.filter(
    (other) => Math.abs(other.length - name.length) <= 3 && (endsAlike(other, name, ending) || other.startsWith(start)),
  );
}

/** Compares the last characters of two names, in any case, without making a new string. */
function endsAlike(a: string, b: string, length: number): boolean {
  for (let back = 1; back <= length; back++) {
    if ((a.charCodeAt(a.length - back) | 0x20) !== (b.charCodeAt(b.length - back) | 0x20)) return false;
  }
  return true;
}

export function wordsOfName(name: string): string[] {
  return name.toLowerCase().split(/[._,]/);
}
