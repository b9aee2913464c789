/** A range of EFL releases, by minor version: 20 is 1.20. */
export interface Releases {
  first: number;
  last: number;
}

export const OLDEST_RELEASE = 18;

/** The syntax has not changed since this release, so it stands for all later ones. */
export const CURRENT_SYNTAX = 23;

/**
 * Works out which release each file of a source tree was written for. Most files fit several releases, so the other
 * files decide. If most of the tree is in today's syntax, one old file does not make the rest old.
 */
export function releaseChooser(tree: readonly Releases[]): (file: Releases) => number {
  const old = tree.filter(({ first, last }) => last < CURRENT_SYNTAX && first <= last);
  const current = tree.filter(({ first }) => first >= CURRENT_SYNTAX);
  const newestForm = old.reduce((newest, { first }) => Math.max(newest, first), OLDEST_RELEASE);
  const agreed = old.reduce((oldest, { last }) => (last >= newestForm ? Math.min(oldest, last) : oldest), Infinity);
  const usual = old.length > current.length ? agreed : CURRENT_SYNTAX;
  return ({ first, last }) => (first >= CURRENT_SYNTAX ? first : Math.max(first, Math.min(last, usual)));
}
