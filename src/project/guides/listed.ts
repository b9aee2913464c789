import type { Guide } from './types.ts';

/** Whether a guide belongs in lists and in search: it has its own text, and is part of the navigation. */
export function isListed({ generated, unlisted }: Guide): boolean {
  return !generated && !unlisted;
}
