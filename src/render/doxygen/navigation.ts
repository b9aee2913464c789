/** The way to a page of the C API, and the pages around it. */
import { memoize } from '../../core/memoize.ts';
import { URLS } from '../../core/urls.ts';
import type { CPage } from '../../project/doxygen/types.ts';
import type { Crumb, NavItem, Sidebar } from '../page/types.ts';
import { childrenOf } from './listing.ts';

const C_API = 'C API';

/** How many pages the sidebar lists on each side of the one that is open, so that a huge API stays cheap. */
const NEIGHBOURS = 25;

/** What the pages of each kind are called in a list, in the order of the lists. */
export const PAGE_WORDS = {
  group: { one: 'group', many: 'groups' },
  page: { one: 'page', many: 'pages' },
  example: { one: 'example', many: 'examples' },
  header: { one: 'header', many: 'headers' },
};

/** From the page at `c/` down to this one. */
function pathTo(page: CPage): CPage[] {
  return page.parent ? [...pathTo(page.parent), page] : [page];
}

export function crumbsOf(page: CPage): Crumb[] {
  return pathTo(page).map((step) => ({
    text: step.parent ? step.title : C_API,
    url: step === page ? undefined : step.url,
  }));
}

/** The pages of the same kind, opened only along the way to this one. Among very many trees, only its own is shown. */
export function sidebarOf(page: CPage): Sidebar {
  const [top = page, ...path] = pathTo(page);
  const [root = page] = path;
  const roots = childrenOf(top).filter(({ kind }) => kind === root.kind);
  const isAlone = roots.length > 2 * NEIGHBOURS && root.children.length > 0;
  const items = isAlone ? [...itemsOf(top, [root], path), allOf(top, roots)] : itemsOf(top, roots, path);
  return { label: C_API, title: { text: C_API, url: URLS.handWrittenC }, groups: [{ items }] };
}

function allOf({ url }: CPage, pages: readonly CPage[]): NavItem {
  return { text: `All ${PAGE_WORDS[pages[0]?.kind ?? 'page'].many}…`, url };
}

function itemsOf(parent: CPage, pages: readonly CPage[], [open, ...rest]: readonly CPage[]): NavItem[] {
  const start = Math.max(0, Math.min((open ? pages.indexOf(open) : 0) - NEIGHBOURS, pages.length - 2 * NEIGHBOURS - 1));
  const items = pages
    .slice(start, start + 2 * NEIGHBOURS + 1)
    .map((page) => (page === open ? { ...itemOf(page), items: itemsOf(page, childrenOf(page), rest) } : itemOf(page)));
  return items.length < pages.length ? [...items, allOf(parent, pages)] : items;
}

/** One object for each page lets its HTML be made only once. */
const itemOf = memoize(({ title, url }: CPage): NavItem => ({ text: title, url }));
