import type { FileNode } from './tree.ts';

/** A range of EFL releases, by minor version: 20 is 1.20. */
export interface Releases {
  first: number;
  last: number;
}

export const OLDEST_RELEASE = 18;

/** The syntax has not changed since this release, so it stands for all later ones. */
export const CURRENT_SYNTAX = 23;

/** Syntax that only some releases have. If today's do not, `hint` says what to write instead. */
export type History = { first: number; last?: undefined } | (Releases & { hint: string });

/** The history of a keyword that is now spelled `today`. */
export function renamed(today: string, first: number, last: number): History & { today: string } {
  return { first, last, today, hint: `Write '${today}'.` };
}

/** The class that all others descend from. It was renamed in 1.19. */
export const ROOT_CLASSES = ['Efl.Object', 'Eo.Base'];

/**
 * Works out which release each file of a source tree was written for. Most files fit several releases, so the other
 * files decide.
 */
export function releaseChooser(tree: readonly FileNode[]): (file: Releases) => number {
  const old = tree.filter(({ releases }) => isOld(releases));
  const newestForm = old.reduce((newest, { releases }) => Math.max(newest, releases.first), OLDEST_RELEASE);
  const agreed = old.reduce(
    (oldest, { releases: { last } }) => (last >= newestForm ? Math.min(oldest, last) : oldest),
    Infinity,
  );
  const usual = isOldTree(tree) ? agreed : CURRENT_SYNTAX;
  return ({ first, last }) => Math.max(first, first > last ? usual : Math.min(last, usual));
}

/** A file that no release accepts is not old: it is a newer one with a mistake. */
function isOld({ first, last }: Releases): boolean {
  return last < CURRENT_SYNTAX && first <= last;
}

/**
 * One old file never makes the others old. Most of the classes must be old, or else the root class must be, because
 * two thirds of EFL 1.22 are also valid today. Files of types seldom show their age, so they decide only if they are
 * alone.
 */
export function isOldTree(tree: readonly FileNode[]): boolean {
  const old = tree.filter(({ releases }) => isOld(releases));
  if (old.length < 2) return old.length === 1 && tree.length === 1;
  if (old.length <= tree.filter(({ releases }) => releases.first >= CURRENT_SYNTAX).length) return false;
  if (old.some(({ declarations }) => declarations.some(({ name }) => ROOT_CLASSES.includes(name)))) return true;
  const classFiles = tree.filter(({ declarations }) => declarations.some((node) => 'implements' in node));
  const voters = classFiles.length > 0 ? classFiles : tree;
  return voters.filter(({ releases }) => isOld(releases)).length * 2 > voters.length;
}
