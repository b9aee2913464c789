/** Finds the pages that differ between two versions of a project, from their page data. No HTML is rendered. */
import { readFileSync } from 'node:fs';
import type { DocChange } from '../../../eo-loader/diff/types.ts';
import { memoize } from '../../core/memoize.ts';
import { URLS } from '../../core/urls.ts';
import type { PageChange } from '../../project/changes/report.ts';
import type { Guide } from '../../project/guides/types.ts';
import type { Project } from '../../project/project.ts';
import { mediaOf } from '../guides/files.ts';
import { proseSections } from '../guides/text.ts';
import type { Page, PageSource } from '../page/types.ts';
import { sitePages } from '../site.ts';

export interface PageComparison {
  pages: Required<PageChange>[];
  /** The site URLs of the images and other files that are new, or have other content. */
  files: ReadonlySet<string>;
}

/** The navigation around a page is not its content, and places in the source and Doxygen's ids are never shown. */
const IGNORED_KEYS = new Set(['sidebar', 'previous', 'next', 'position', 'refid']);

/** Compares with the baseline. Gives nothing if that has only an API, as an exported model does. */
export const comparePagesWithBaseline = memoize(async (project: Project): Promise<PageComparison | undefined> => {
  const before = await project.changes?.loadSite?.();
  return before && comparePages(before, project);
});

export async function comparePages(older: Project, after: Project): Promise<PageComparison> {
  // A link to the list of changes, as on the home page, is no change.
  const before = { ...older, changes: after.changes && { ...after.changes, marks: new Map() } };
  const files = changedFiles(before, after);
  const [oldPages, newPages] = [pagesByUrl(before), pagesByUrl(after)];
  const pages: PageComparison['pages'] = [];
  for (const url of new Set([...newPages.keys(), ...oldPages.keys()])) {
    const [was, is] = [await oldPages.get(url)?.load(), await newPages.get(url)?.load()];
    if (isSame(was, is, files)) continue;
    const change = was ? (is ? 'changed' : 'removed') : 'added';
    const [oldGuide, newGuide] = [before, after].map((side) => guidesByUrl(side).get(url));
    const docs = oldGuide && newGuide ? changedTexts(oldGuide, newGuide) : [];
    const kind =
      (oldGuide ?? newGuide) ? 'guide' : url !== URLS.examples && url.startsWith(URLS.examples) ? 'example' : 'page';
    pages.push({ title: ((is ?? was) as Page).title, kind, change, url, docs });
  }
  return { pages, files };
}

function pagesByUrl(project: Project): Map<string, PageSource> {
  return new Map(sitePages(project).flatMap((page) => (page.url.startsWith(URLS.changes) ? [] : [[page.url, page]])));
}

const guidesByUrl = memoize(({ guides }: Project) => new Map(guides.pages.map((guide) => [guide.url, guide])));

function changedFiles(before: Project, after: Project): Set<string> {
  const oldPaths = new Map(mediaOf(before));
  const isKept = (path: string, oldPath: string | undefined): boolean =>
    oldPath !== undefined && (oldPath === path || readFileSync(oldPath).equals(readFileSync(path)));
  return new Set(mediaOf(after).flatMap(([url, path]) => (isKept(path, oldPaths.get(url)) ? [] : url)));
}

/** Compares plain data. A link to one of the changed `files` counts as a difference. */
function isSame(before: unknown, after: unknown, files: ReadonlySet<string>): boolean {
  if (typeof before !== 'object' || typeof after !== 'object' || !before || !after) return before === after;
  if (Array.isArray(before) && Array.isArray(after)) {
    return before.length === after.length && before.every((item, index) => isSame(item, after[index], files));
  }
  const [was, is] = [before as Record<string, unknown>, after as Record<string, unknown>];
  if (files.size > 0 && files.has((is['url'] ?? is['src'] ?? is['href']) as string)) return false;
  for (const key in is)
    if (was[key] !== is[key] && !IGNORED_KEYS.has(key) && !isSame(was[key], is[key], files)) return false;
  for (const key in was) if (is[key] === undefined && was[key] !== undefined && !IGNORED_KEYS.has(key)) return false;
  return true;
}

/** The title and the sections of a guide whose words changed. */
function changedTexts(before: Guide, after: Guide): DocChange[] {
  const [was, is] = [proseSections(before), proseSections(after)];
  // If no section comes or goes, a heading that is new was reworded.
  const isReworded = (index: number): boolean =>
    was.length === is.length && !is.some(({ id }) => id === was[index]?.id);
  const unmatched = new Map(was.map((section) => [section.id, section]));
  const kept = is.flatMap(({ id, title, text }, index) => {
    const old = unmatched.get(id) ?? (isReworded(index) ? unmatched.get(was[index]?.id) : undefined);
    if (old) unmatched.delete(old.id);
    const heading = { of: 'heading', before: old?.title ?? '', after: title ?? '' };
    return [...(old ? [heading] : []), { of: title ?? 'opening', before: old?.text ?? '', after: text }];
  });
  const gone = Array.from(unmatched.values(), ({ title, text }) => ({
    of: title ?? 'opening',
    before: text,
    after: '',
  }));
  return [{ of: 'title', before: before.title, after: after.title }, ...kept, ...gone].filter(
    (doc) => doc.before !== doc.after,
  );
}
