import type { Guide } from './types.ts';

/** Whether a guide has text of its own, and is meant to be found. */
export function isListed({ generated, unlisted }: Guide): boolean {
  return !generated && !unlisted;
}
