import { closest } from '../../../../eo-loader/source/suggest.ts';

export interface Near {
  /** Those that are equally near. */
  names: string[];
  /** How many words only the wanted name has, and how many only they have. */
  lost: number;
  gained: number;
}

/** Renames reorder, add, drop or replace a word, and seldom touch the last two. */
export function nearestByWords(name: string, candidates: readonly string[]): Near | undefined {
  const wanted = wordsOf(name);
  const ending = wanted.at(-1) ?? '';
  let best: (Near & { rank: number }) | undefined;
  for (const candidate of candidates) {
    if (candidate.slice(-ending.length).toLowerCase() !== ending) continue;
    const words = wordsOf(candidate);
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

/** Of equally near names, one that the guide has already is not what another was renamed to. */
export function hintFor(suggestions: readonly string[], guideText = ''): string {
  const isNew = (name: string): boolean => !guideText.includes(name.replace(/_[gs]et$/, ''));
  const fresh = suggestions.length > 1 ? suggestions.slice(0, 10).filter(isNew) : [];
  const shown = fresh.length > 0 ? fresh : suggestions;
  if (shown.length === 0 || shown.length > 3) return 'It may have been renamed or removed.';
  return `Did you mean ${shown.map((name) => `'${name}'`).join(' or ')}?`;
}

/** The words are parted otherwise, or one is mistyped. Words under `shortest`, such as `get` and `set`, are meant. */
export function isSlipOf(name: string, candidate: string, shortest: number): boolean {
  const [typed, meant] = [wordsOf(name), wordsOf(candidate)];
  if (typed.join('') === meant.join('')) return true;
  const at = typed.findIndex((word, index) => word !== meant[index]);
  const [word = '', other = ''] = [typed[at], meant[at]];
  const isRestEqual = typed.slice(at + 1).join() === meant.slice(at + 1).join();
  return isRestEqual && other.length >= shortest && closest(word, [other]) === other;
}

export function wordsOf(name: string): string[] {
  return name.toLowerCase().split(/[._,]/);
}
