/** How each kind of deploy changes the top level of the published branch. Each leaves the files of the others alone. */
import * as z from 'zod';
import { Failure } from '../../core/errors.ts';
import { parseVersionList } from '../../core/version-list.ts';
import type { Listing, PagesBranch } from './pages-branch.ts';
import { safeForLog, warn } from './runner.ts';
import { isListed, isTagFolder, LIST_FILE, listWith, tagFolder } from './tags.ts';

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
  const entries = [...branch.list(site)].filter(([name]) => {
    const isOfTag = (name === LIST_FILE || isTagFolder(name)) && listing.has(name) && !earlier?.names.includes(name);
    if (isOfTag) warn(`The site's own '${safeForLog(name)}' is left out, because published versions use that name.`);
    return !isOfTag && name !== 'CNAME' && !isPreviewFolder(name);
  });
  const record = { version: RECORD_VERSION, run, names: entries.map(([name]) => name) };
  const result = withoutJekyll(branch, listing);
  for (const name of earlier?.names ?? []) result.delete(name);
  for (const [name, entry] of entries) result.set(name, entry);
  return result.set(RECORD, branch.storeText(`${JSON.stringify(record)}\n`));
}

/** Adds or replaces the site of a tag, and puts it in the list of versions. */
export function withTag(branch: PagesBranch, listing: Listing, tag: string, site: string, mainLabel: string): Listing {
  const entry = listing.get(LIST_FILE);
  const list = entry === undefined ? undefined : parseVersionList(branch.readText(entry));
  const folder = tagFolder(tag);
  const ofMainSite = readRecord(branch, listing)?.names.find((name) => name === LIST_FILE || name === folder);
  if (ofMainSite !== undefined) {
    throw new Failure(`The main site has its own '${ofMainSite}'.`, 'Publish it without that, and run this job again.');
  }
  if (entry !== undefined && !list) {
    throw new Failure(
      `${LIST_FILE} on the published branch is damaged, or was not written by this eodoc.`,
      'Fix that file or upgrade eodoc, and run this job again.',
    );
  }
  if (listing.has(folder) && !isListed(list, tag)) {
    throw new Failure(
      `The published branch already has '${folder}', which ${LIST_FILE} does not list.`,
      'Delete it from the branch, and run this job again.',
    );
  }
  const text = `${JSON.stringify(listWith(list, tag, mainLabel), undefined, 2)}\n`;
  return withoutJekyll(branch, listing).set(folder, site).set(LIST_FILE, branch.storeText(text));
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
