/** Keeps the published branch within what its host serves. Previews give way to the main site and to releases. */
import { Failure } from '../../core/errors.ts';
import { previewFolder, previewsIn, withoutPreviews } from './deploys.ts';
import type { Listing, PagesBranch } from './pages-branch.ts';
import { warn } from './runner.ts';

export const MB = 1_000_000;

/** GitHub Pages takes an archive of 1 GiB. The difference is room for the archive's own headers. */
export const PAGES_LIMIT = 1000 * MB;

const WARNING_SHARE = 0.8;

const HOW_TO_FREE_ROOM = 'Delete an old release from the branch, and its entry from the list of versions.';

export function inMegabytes(bytes: number): string {
  return `${(bytes / MB).toLocaleString('en', { maximumFractionDigits: bytes < 10 * MB ? 2 : 0 })} MB`;
}

/**
 * Chooses the previews that must go for the listing to fit. The `newcomer` goes first, so that no pull request can push
 * out the preview of another. Then the largest go, since that takes the fewest.
 */
export function previewsOverLimit(branch: PagesBranch, listing: Listing, limit: number, newcomer?: number): number[] {
  let excess = branch.sizeOf(listing) - limit;
  const previews = previewsIn(listing)
    .map((number) => ({ number, size: branch.sizeOf(listing, [previewFolder(number)]) }))
    .toSorted((a, b) => Number(b.number === newcomer) - Number(a.number === newcomer) || b.size - a.size);
  const chosen: number[] = [];
  for (const { number, size } of previews) {
    if (excess <= 0) break;
    chosen.push(number);
    excess -= size;
  }
  return chosen;
}

/** A release is refused if it would keep the main site from deploying, even with every preview removed. */
export function checkRoomForTag(branch: PagesBranch, listing: Listing, limit: number): void {
  const size = branch.sizeOf(withoutPreviews(listing, previewsIn(listing)));
  if (size <= limit) return;
  throw new Failure(
    `The tag is not published: the site would take ${inMegabytes(size)}, and its limit is ${inMegabytes(limit)}.`,
    `${HOW_TO_FREE_ROOM} Then run this job again.`,
  );
}

/** Warns when the branch is near the limit, and fails when the branch is over it although no preview is left. */
export function reportBranchSize(size: number, limit: number): void {
  const text = `The published branch takes ${inMegabytes(size)}, and its limit is ${inMegabytes(limit)}.`;
  if (size > limit) throw new Failure(`${text} Its host may refuse to deploy it.`, HOW_TO_FREE_ROOM);
  if (size > limit * WARNING_SHARE) warn(`${text} A preview that does not fit will not be published.`);
}
