/** How each kind of deploy changes the top level of the published branch. Each leaves the files of the others alone. */
import { z } from 'zod';
import { Failure } from '../../core/errors.ts';
import type { Listing, PagesBranch } from './pages-branch.ts';

const RECORD = '.eodoc-pages.json';
const RECORD_VERSION = 1;

/** Records the workflow run that built the main site, and the top-level names that the site has. */
const recordSchema = z.object({ version: z.literal(RECORD_VERSION), run: z.int(), names: z.array(z.string()) });

export function previewFolder(number: number): string {
  return `pr-${number}`;
}

/** Returns the numbers of the pull requests that have a preview. */
export function previewsIn(listing: Listing): number[] {
  return [...listing.keys()].filter(isPreviewFolder).map((name) => Number(name.slice('pr-'.length)));
}

export function withPreview(branch: PagesBranch, listing: Listing, number: number, site: string): Listing {
  return withoutJekyll(branch, listing).set(previewFolder(number), site);
}

export function withoutPreviews(listing: Listing, numbers: readonly number[]): Listing {
  const folders = new Set(numbers.map(previewFolder));
  return new Map([...listing].filter(([name]) => !folders.has(name)));
}

/** Replaces the main site, unless a later run published it. Builds can finish out of order. */
export function withMainSite(branch: PagesBranch, listing: Listing, run: number, site: string): Listing {
  const earlier = readRecord(branch, listing);
  if (earlier && earlier.run > run) return listing;
  const entries = [...branch.list(site)].filter(([name]) => name !== 'CNAME' && !isPreviewFolder(name));
  const record = { version: RECORD_VERSION, run, names: entries.map(([name]) => name) };
  const result = withoutJekyll(branch, listing);
  for (const name of earlier?.names ?? []) result.delete(name);
  for (const [name, entry] of entries) result.set(name, entry);
  return result.set(RECORD, branch.storeText(`${JSON.stringify(record)}\n`));
}

function isPreviewFolder(name: string): boolean {
  return /^pr-[1-9]\d{0,9}$/.test(name);
}

/** Without `.nojekyll`, GitHub Pages would render the Markdown version of each page over its HTML. */
function withoutJekyll(branch: PagesBranch, listing: Listing): Map<string, string> {
  return new Map([['.nojekyll', branch.storeText('')], ...listing]);
}

function readRecord(branch: PagesBranch, listing: Listing): z.infer<typeof recordSchema> | undefined {
  const entry = listing.get(RECORD);
  if (entry === undefined) return undefined;
  try {
    return recordSchema.parse(JSON.parse(branch.readText(entry)));
  } catch {
    throw new Failure(
      `${RECORD} on the published branch is damaged, or was written by a newer eodoc.`,
      'Upgrade eodoc, or delete that file from the branch.',
    );
  }
}
