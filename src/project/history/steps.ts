/** The step from one release to the next, and the pages that list its changes. */
import { ApiDiff } from '../../../eo-loader/diff/diff.ts';
import { compareText } from '../../../eo-loader/source/diagnostic.ts';
import { memoize } from '../../core/memoize.ts';
import { releaseUrl } from '../../core/urls.ts';
import { diffCModels, type CChange } from '../c-changes/diff.ts';
import { cModelOf } from '../doxygen/c-model.ts';
import type { Project } from '../project.ts';
import type { Release, Step } from './types.ts';

/** The label of the current sources, unless `--label` gives one. */
export const CURRENT = 'this version';
/** More changes than this are too many for one page. */
export const MOST_CHANGES = 300;
const DECLARATIONS_A_PART = 120;

/** A page with the changes to some of the declarations, or to some of the names of hand-written C. */
export interface Part {
  url: string;
  /** Sorted. Not all of them have changed. */
  names: string[];
  isC?: boolean;
}

/** Keeps only what a comparison needs of a project. */
export function releaseOf(label: string, project: Project): Release {
  return { label, api: project.api, c: cModelOf(project) };
}

/** A step is named after its older release, so its page stays where it is when the current sources get a label. */
export function stepOf(before: Release, after: Release): Step {
  return { before, after, diff: new ApiDiff(before.api, after.api), url: releaseUrl(before.label) };
}

/** Such as `in 1.2`. Current sources with no label may be several releases on, so they are `after 1.1`. */
export function whenOf({ before, after }: Step): string {
  return after.label === CURRENT ? `after ${before.label}` : `in ${after.label}`;
}

/** The changes to hand-written C. There are none unless both releases have a C API. */
export function cChangesIn({ before, after }: Step): CChange[] {
  return before.c && after.c ? diffCModels({ before: before.c, after: after.c }) : [];
}

/**
 * Splits a long list of changes by name. The step to the current sources of a large API always has parts, because
 * counting its changes would slow down every edit in `dev`.
 */
export const partsOf = memoize((step: Step): Part[] => {
  const { before, after, diff, url } = step;
  const names = [...new Set([...before.api.declarations, ...after.api.declarations].map(({ name }) => name))].toSorted(
    compareText,
  );
  const cNames = [...new Set(cChangesIn(step).map(({ name }) => name))].toSorted(compareText);
  const isShort = names.length <= MOST_CHANGES || (!after.isCurrent && diff.all().length <= MOST_CHANGES);
  if (isShort && cNames.length <= MOST_CHANGES) return [];
  const split = (all: string[], size: number): string[][] => [
    ...Map.groupBy(all, (_, index) => Math.floor(index / size)).values(),
  ];
  const parts = [
    ...split(names, DECLARATIONS_A_PART).map((some) => ({ names: some })),
    ...split(cNames, MOST_CHANGES).map((some) => ({ names: some, isC: true })),
  ];
  return parts.map((part, index) => ({ ...part, url: `${url}${index + 1}/` }));
});

/** The site URL of the page that has the changes to a declaration, or with `isC` to a name of hand-written C. */
export function pageOfChanges(step: Step, name: string, isC = false): string {
  const parts = partsOf(step).filter((part) => Boolean(part.isC) === isC);
  return parts.findLast(({ names: [first = ''] }) => compareText(first, name) <= 0)?.url ?? step.url;
}
