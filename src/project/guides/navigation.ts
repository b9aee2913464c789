/** Orders the guides as their folders do. */
import { compareText } from '../../../eo-loader/source/diagnostic.ts';
import { guideUrl, URLS } from '../../core/urls.ts';
import { withPaddedNumbers } from '../../core/words.ts';
import { baseOf, folderOf } from './document.ts';
import { eachNode } from './nodes.ts';
import type { Guide } from './types.ts';

/** A guide, or a folder with the guide that stands for it. */
export interface Entry {
  guide: Guide;
  /** Below `guides/`. */
  path: string;
  order?: number;
  /** The title was made from the file's name. */
  untitled?: boolean;
  children: Entry[];
}

/** `main_loop` gives `Main loop`, and `ui` gives `UI`. */
export function titleOfPath(path: string): string {
  const words = baseOf(path)
    .replace(/^\d+[-_. ]+(?=\D)/, '')
    .replace(/[-_]+/g, ' ')
    .trim();
  if (words.length === 2) return words.toUpperCase();
  return path === '' ? 'Guides' : words.replace(/^./u, (first) => first.toUpperCase()) || path;
}

/** Hangs the entries in their folders, making a page for each that has none. By lower-case path, as disks may be. */
export function growTree(entries: readonly Entry[]): Map<string, Entry> {
  const keyOf = (path: string): string => path.normalize('NFC').toLowerCase();
  const byPath = new Map(entries.map((entry) => [keyOf(entry.path), entry]));
  for (const entry of byPath.values()) {
    if (entry.path === '') continue;
    const path = folderOf(entry.path);
    const folder = byPath.get(keyOf(path)) ?? generatedFolder(path);
    byPath.set(keyOf(path), folder);
    folder.children.push(entry);
  }
  return byPath;
}

function generatedFolder(path: string): Entry {
  const tree = { type: 'root' as const, children: [] };
  const guide: Guide = {
    url: guideUrl(path),
    title: titleOfPath(path),
    summary: '',
    tree,
    headings: [],
    entries: [],
    generated: true,
  };
  return { guide, path, untitled: true, children: [] };
}

/** Sets each guide's `parent` and `entries`, and lists all in reading order. Links must be resolved by now. */
export function arrange(root: Entry): Guide[] {
  const pages: Guide[] = [];
  const visit = (entry: Entry, parent: Guide | undefined, linkedAbove: ReadonlyMap<string, number>): void => {
    const { guide } = entry;
    guide.parent = parent?.url;
    pages.push(guide);
    if (entry.children.length === 0) return;
    joinChapters(entry.children);
    const linked = guide.generated ? linkedAbove : linkOrderOf(guide);
    const children = sorted(entry.children, linked);
    const listed = children.filter((child) => !child.guide.unlisted).map(pastEmptyFolders);
    const [only] = listed;
    // The top folder cannot be passed over, so it takes the place of its only one.
    if (!parent && guide.generated && listed.length === 1 && only?.guide.generated) only.guide.unlisted = true;
    for (const child of children) visit(child, guide.unlisted ? parent : guide, linked);
    guide.entries = listed.flatMap((child) => (child.guide.unlisted ? child.guide.entries : [child.guide.url]));
  };
  visit(root, undefined, new Map());
  return pages;
}

/** A wiki often opens the folder `timers/` with the page `timers_guide` beside it, which then holds its entries. */
function joinChapters(siblings: readonly Entry[]): void {
  const folders = new Map(
    siblings.filter((entry) => entry.untitled && entry.children.length > 0).map((entry) => [entry.path, entry]),
  );
  for (const page of siblings) {
    const folder = page.children.length === 0 ? folders.get(page.path.replace(/[-_][^-_/]+$/, '')) : undefined;
    if (!folder || folder.guide.unlisted || page.guide.unlisted || !linkOrderOf(page.guide).has(folder.guide.url))
      continue;
    page.children = folder.children.splice(0);
    folder.guide.unlisted = true;
    folder.guide.entries = [page.guide.url];
  }
}

/** A folder with no text and one entry would be a click for nothing. */
function pastEmptyFolders(entry: Entry): Entry {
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

/** The pages that a guide links to, and the folders that they are in, numbered as they first come. */
function linkOrderOf({ tree }: Guide): Map<string, number> {
  const linked = new Map<string, number>();
  eachNode(tree, (node) => {
    if (node.type !== 'link' || !node.url.startsWith(URLS.guides)) return;
    for (const { index } of node.url.matchAll(/\//g)) {
      const url = node.url.slice(0, index + 1);
      if (!linked.has(url)) linked.set(url, linked.size);
    }
  });
  return linked;
}

/** By `order`, then as the folder's own page links to them, then by name, with numbers in order of size. */
function sorted(children: readonly Entry[], linked: ReadonlyMap<string, number>): Entry[] {
  const last = Number.MAX_VALUE;
  const nameOf = ({ path }: Entry): string => withPaddedNumbers(path.toLowerCase());
  return children.toSorted(
    (a, b) =>
      (a.order ?? last) - (b.order ?? last) ||
      (linked.get(a.guide.url) ?? last) - (linked.get(b.guide.url) ?? last) ||
      compareText(nameOf(a), nameOf(b)),
  );
}
