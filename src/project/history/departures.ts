import { memoize } from '../../core/memoize.ts';
import type { EolianSymbol } from '../catalogue/eolian-symbols.ts';
import { allItems, findReachable } from './items.ts';
import type { Step } from './types.ts';

/** An item that its declaration no longer has, or that has lost a C name. */
export interface Departure {
  item: EolianSymbol;
  /** What its Eolian name still leads to: itself, or an inherited member. */
  kept?: EolianSymbol;
}

/** Unlike the list of changes, this has each member of a removed declaration, and each that a new prefix renames. */
export const departuresIn = memoize(({ before, after }: Step): Departure[] => {
  const departures: Departure[] = [];
  for (const item of allItems(before.api)) {
    const kept = findReachable(after.api, item);
    const stays = kept?.name === item.name && item.cNames.every((cName) => kept.cNames.includes(cName));
    if (!stays) departures.push({ item, kept });
  }
  return departures;
});
