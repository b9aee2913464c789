/** Gives each page its URL and its place in the tree. */
import { posix } from 'node:path';
import { cPageUrls } from '../../core/c-urls.ts';
import { URLS } from '../../core/urls.ts';
import { compareNames } from '../../core/words.ts';
import { eachBlockNode } from './blocks.ts';
import type { ReadPage } from './compounds.ts';
import type { CPage } from './types.ts';

const MAIN_PAGE = 'indexpage';
const INSTALLED = /(?:^|\/)include\/(.+)$/;
/** What Doxygen calls a main page that has no title. */
const NO_TITLE = /^(?:index|notitle|My Project)$/;
/** The functions that show the tree are recursive. A page that would be deeper goes to the top. */
const MAX_LEVELS = 20;

/** Returns the pages, starting with the one at `c/`. */
export function arrangePages(read: readonly ReadPage[]): [CPage, ...CPage[]] {
  const main = read.find(({ page }) => page.refid === MAIN_PAGE);
  const title = main && !NO_TITLE.test(main.page.title) ? main.page.title : 'C API';
  const empty = { kind: 'page' as const, refid: '', name: '', summary: '', text: [], entries: [], children: [] };
  const top: CPage = { ...(main?.page ?? empty), title, url: URLS.handWrittenC };
  const others = read.filter((each) => each !== main && (each.page.kind !== 'example' || hasListing(each.page)));
  const pages = others.map(({ page }) => page);
  shortenHeaders(pages);
  for (const [page, url] of cPageUrls(pages)) page.url = url;
  linkTree(top, main?.innerPages ?? [], others);
  return [top, ...pages];
}

/** An `@example` whose file Doxygen did not find has nothing to show but the name of that file. */
function hasListing({ text }: CPage): boolean {
  let isUnlisted = false;
  eachBlockNode(text, (node) => (isUnlisted ||= node.type === 'inlineCode' && node.data?.unlistedFile === true));
  return text.length > (isUnlisted ? 1 : 0);
}

/** Makes each path what one would write after `#include`, as far as that can be told, and free of the machine's folders. */
function shortenHeaders(pages: readonly CPage[]): void {
  const headers = pages.filter(({ kind }) => kind === 'header');
  const entries = pages.flatMap((page) => page.entries);
  const isAbsolute = (path: string): boolean => /^(?:[a-z]:)?\//i.test(path);
  const [first = '', ...others] = new Set(
    [...headers.map(({ name }) => name), ...entries.map(({ header }) => header)].filter(
      (path) => isAbsolute(path) && !INSTALLED.test(path),
    ),
  );
  let common = first.slice(0, first.lastIndexOf('/') + 1);
  for (const path of others) while (!path.startsWith(common)) common = common.replace(/[^/]*\/$/, '');
  const shorten = (path: string): string =>
    INSTALLED.exec(path)?.[1] ?? (isAbsolute(path) ? path.slice(common.length) : path && posix.normalize(path));
  for (const entry of entries) entry.header = shorten(entry.header);
  for (const page of headers) page.name = page.title = shorten(page.name);
}

/** A page that several others list is a child of each, and has the first as its parent. Groups may list each other. */
function linkTree(top: CPage, subpages: readonly string[], read: readonly ReadPage[]): void {
  const byId = new Map(read.map(({ page }) => [page.refid, page]));
  const pagesAt = (ids: readonly string[]): CPage[] => [...new Set(ids)].flatMap((id) => byId.get(id) ?? []);
  for (const { page, innerPages } of read) page.children = pagesAt(innerPages).filter((child) => child !== page);
  const listed = new Set(read.flatMap(({ page }) => page.children));
  const adopt = (page: CPage, parent: CPage, level: number): void => {
    page.parent = parent;
    if (level < MAX_LEVELS) for (const child of page.children) if (!child.parent) adopt(child, page, level + 1);
  };
  // The names of groups start with that of their library, and so keep each library together.
  const keyOf = ({ kind, name, title }: CPage): string => (kind === 'group' ? name : title);
  const sorted = read
    .map(({ page }) => page)
    .toSorted((a, b) => compareNames(keyOf(a), keyOf(b)) || compareNames(a.url, b.url));
  for (const page of [...pagesAt(subpages), ...sorted.filter((each) => !listed.has(each)), ...sorted]) {
    if (page.parent) continue;
    top.children.push(page);
    adopt(page, top, 1);
  }
}
