/** Builds the navigation tree of the guides from their folders. */
import type { Heading, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { compareText } from '../../../eo-loader/source/diagnostic.ts';
import { guideUrl, URLS } from '../../core/urls.ts';
import { withPaddedNumbers } from '../../core/words.ts';
import { baseOf, folderOf, type Meta } from './document.ts';
import { EMPTY_TREE } from './nodes.ts';
import { plainText } from './outline.ts';
import type { Guide } from './types.ts';

/** A node of the navigation tree: a guide, or a folder together with its page. */
export interface NavigationNode {
  guide: Guide;
  /** The path below `guides/`. */
  path: string;
  order?: number;
  /** The title was made from the file's name. */
  untitled?: boolean;
  children: NavigationNode[];
}

/** `main_loop` gives `Main loop`, and `ui` gives `UI`. */
function titleOfPath(path: string): string {
  const words = baseOf(path)
    .replace(/^\d+[-_. ]+(?=\D)/, '')
    .replace(/[-_]+/g, ' ')
    .trim();
  if (words.length === 2) return words.toUpperCase();
  return path === '' ? 'Guides' : words.replace(/^./u, (first) => first.toUpperCase()) || path;
}

/**
 * Adds each entry to its folder, generating a page for a folder that has none. The result is keyed by lower-case path,
 * because some file systems ignore case.
 */
export function buildFolderTree(entries: readonly NavigationNode[]): Map<string, NavigationNode> {
  const keyOf = (path: string): string => path.normalize('NFC').toLowerCase();
  const byPath = new Map(entries.map((entry) => [keyOf(entry.path), entry]));
  for (const entry of byPath.values()) {
    if (entry.path === '') continue;
    const path = folderOf(entry.path);
    const folder = byPath.get(keyOf(path)) ?? navigationNodeOf(path);
    byPath.set(keyOf(path), folder);
    folder.children.push(entry);
  }
  return byPath;
}

/** Makes the entry of a file, or without a tree that of a folder that has no page. */
export function navigationNodeOf(path: string, tree?: Root, meta: Meta = {}, opening?: Heading): NavigationNode {
  const title = meta.title ?? (plainText(opening) || titleOfPath(path));
  const guide: Guide = { url: guideUrl(path), title, summary: '', headings: [], entries: [], tree: tree ?? EMPTY_TREE };
  if (meta.noToc) guide.noToc = true;
  if (!tree) guide.generated = true;
  return { guide, path, order: meta.order, untitled: !meta.title && !opening, children: [] };
}

/** Sets each guide's `parent` and `entries`, and lists all in reading order. Links must be resolved by now. */
export function orderPages(root: NavigationNode): Guide[] {
  const pages: Guide[] = [];
  const add = (entry: NavigationNode, parent: Guide | undefined, linkedAbove: ReadonlyMap<string, number>): void => {
    const { guide } = entry;
    guide.parent = parent?.url;
    pages.push(guide);
    if (entry.children.length === 0) return;
    moveFoldersUnderIntros(entry.children);
    const linked = guide.generated ? linkedAbove : linkOrderOf(guide);
    const children = sorted(entry.children, linked);
    const listed = children.filter((child) => !child.guide.unlisted).map(skipEmptyFolders);
    const [only] = listed;
    // The top folder cannot be skipped, so if it holds only one generated folder, it lists that folder's entries.
    if (!parent && guide.generated && listed.length === 1 && only?.guide.generated) only.guide.unlisted = true;
    for (const child of children) add(child, guide.unlisted ? parent : guide, linked);
    guide.entries = listed.flatMap((child) => (child.guide.unlisted ? child.guide.entries : [child.guide.url]));
  };
  for (const child of root.children) hideEmptyFolders(child);
  add(root, undefined, new Map());
  return pages;
}

/** A folder that has no text, and only pages that are left out of the navigation, is left out too. */
function hideEmptyFolders({ guide, children }: NavigationNode): void {
  for (const child of children) hideEmptyFolders(child);
  if (guide.generated && children.every((child) => child.guide.unlisted)) guide.unlisted = true;
}

/** Wikis often introduce a folder `timers/` with a page `timers_guide` beside it. That page takes over the entries. */
function moveFoldersUnderIntros(siblings: readonly NavigationNode[]): void {
  const folders = new Map(
    siblings.filter((entry) => entry.untitled && entry.children.length > 0).map((entry) => [entry.path, entry]),
  );
  for (const page of siblings) {
    const folder = page.children.length === 0 ? folders.get(page.path.replace(/[-_][^-_/]+$/, '')) : undefined;
    if (!folder || folder.guide.unlisted || page.guide.unlisted || !linkOrderOf(page.guide).has(folder.guide.url))
      continue;
    page.children = folder.children.splice(0);
    folder.guide.unlisted = true;
    // Earlier releases showed a wiki's `index` at the folder's URL.
    const former = page.children.filter(({ path, guide }) => baseOf(path) === 'index' && !guide.unlisted);
    folder.guide.entries = [page, ...former].map(({ guide }) => guide.url);
  }
}

/** Skips folders that have no text and only one entry, to save the reader a click. */
function skipEmptyFolders(entry: NavigationNode): NavigationNode {
  let reached = entry;
  const passed: string[] = [];
  for (;;) {
    const [only, another] = reached.children.filter(({ guide }) => !guide.unlisted);
    if (!reached.guide.generated || !only || another) break;
    reached.guide.unlisted = true;
    passed.push(reached.guide.title);
    reached = only;
  }
  if (reached.untitled && reached.children.length > 0)
    reached.guide.title = [...passed, reached.guide.title].join(' / ');
  return reached;
}

/** Numbers the pages that a guide links to, and their folders, in the order of the first link to each. */
function linkOrderOf({ tree }: Guide): Map<string, number> {
  const linked = new Map<string, number>();
  visit(tree, 'link', (node) => {
    if (!node.url.startsWith(URLS.guides)) return;
    for (const { index } of node.url.matchAll(/\//g)) {
      const url = node.url.slice(0, index + 1);
      if (!linked.has(url)) linked.set(url, linked.size);
    }
  });
  return linked;
}

/** Sorts by `order`, then by the order of links on the folder's page, then by name, with `2` before `10`. */
function sorted(children: readonly NavigationNode[], linked: ReadonlyMap<string, number>): NavigationNode[] {
  const last = Number.MAX_VALUE;
  const nameOf = ({ path }: NavigationNode): string => withPaddedNumbers(path.toLowerCase());
  return children.toSorted(
    (a, b) =>
      (a.order ?? last) - (b.order ?? last) ||
      (linked.get(a.guide.url) ?? last) - (linked.get(b.guide.url) ?? last) ||
      compareText(nameOf(a), nameOf(b)),
  );
}
