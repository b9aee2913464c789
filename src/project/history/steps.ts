/** The step from one release to the next, and the pages that list its changes. */
import { ApiDiff } from '../../../eo-loader/diff/diff.ts';
import { compareText } from '../../../eo-loader/source/diagnostic.ts';
import { memoize } from '../../core/memoize.ts';
import { releaseUrl } from '../../core/urls.ts';
import type { Release, Step } from './types.ts';

/** The label of the current sources. */
export const CURRENT = 'this version';
/** More changes than this are too many for one page. */
export const MOST_CHANGES = 300;
const DECLARATIONS_A_PART = 120;

/** A page with the changes to some of the declarations. */
export interface Part {
  url: string;
  /** Sorted. Not all of them have changed. */
  names: string[];
}

/** A step is named after its older release, so its page stays where it is when the current sources get a label. */
export function stepOf(before: Release, after: Release): Step {
  return { before, after, diff: new ApiDiff(before.api, after.api), url: releaseUrl(before.label) };
}

/**
 * Splits a long list of changes by name. The step to the current sources of a large API always has parts, because
 * counting its changes would slow down every edit in `dev`.
 */
export const partsOf = memoize(({ before, after, diff, url }: Step): Part[] => {
  const names = [...new Set([...before.api.declarations, ...after.api.declarations].map(({ name }) => name))].toSorted(
    compareText,
  );
  if (names.length <= MOST_CHANGES || (after.label !== CURRENT && diff.all().length <= MOST_CHANGES)) return [];
  const groups = Map.groupBy(names, (_, index) => Math.floor(index / DECLARATIONS_A_PART) + 1);
  return Array.from(groups, ([number, some]) => ({ url: `${url}${number}/`, names: some }));
});

/** The site URL of the page that has the changes to a declaration. */
export function pageOfChanges(step: Step, name: string): string {
  return partsOf(step).findLast(({ names: [first = ''] }) => compareText(first, name) <= 0)?.url ?? step.url;
}
