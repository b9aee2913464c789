import { distance } from 'fastest-levenshtein';

/** Finds the candidate that `name` is most likely a typo of, if one is similar enough. */
export function closest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = fold(name);
  let best: string | undefined;
  let bestDistance = Math.min(3, Math.max(1, Math.floor(name.length / 3))) + 1;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= bestDistance) continue;
    const folded = fold(candidate);
    const found = isTransposition(wanted, folded) ? 1 : distance(wanted, folded);
    if (found < bestDistance && found < name.length) {
      best = candidate;
      bestDistance = found;
    }
  }
  return best;
}

/** Returns a "Did you mean" hint if one of the candidates is similar to `name`. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const found = closest(name, candidates);
  return found === undefined ? undefined : `Did you mean '${found}'?`;
}

function fold(name: string): string {
  return name.toLowerCase().replaceAll('.', '_');
}

function isTransposition(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at + 1 < a.length && a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}
