/** What a guide's page shows around its text. */
import { memoize } from '../../core/memoize.ts';
import { isListed } from '../../project/guides/listed.ts';
import { eachNode } from '../../project/guides/nodes.ts';
import type { Guide, Guides } from '../../project/guides/types.ts';
import type { Project } from '../../project/project.ts';

export interface NavItem {
  url: string;
  title: string;
  summary?: string;
  current?: boolean;
  items: NavItem[];
}

export interface GuidePage {
  crumbs: { text: string; url?: string }[];
  /** The top entries, opened only along the way to this page. */
  sidebar: NavItem[];
  /** The entries of its folder that its text does not link to. */
  listing: NavItem[];
  previous?: Guide;
  next?: Guide;
}

/** Of a folder's entries, on each side of the page: all of them on every page would grow with the square. */
const NEIGHBOURS = 25;

interface Index {
  byUrl: Map<string, Guide>;
  /** In reading order, and the place of each in that. */
  sequence: Guide[];
  places: Map<Guide, number>;
}

const indexOf = memoize(({ pages }: Guides): Index => {
  const sequence = pages.filter(isListed);
  return {
    byUrl: new Map(pages.map((guide) => [guide.url, guide])),
    sequence,
    places: new Map(sequence.map((guide, index) => [guide, index])),
  };
});

export function guidePage({ guides }: Project, guide: Guide): GuidePage {
  const { byUrl, sequence, places } = indexOf(guides);
  const entriesOf = (urls: readonly string[]): Guide[] => urls.flatMap((url) => byUrl.get(url) ?? []);
  const way: Guide[] = [];
  for (let step: Guide | undefined = guide; step; step = byUrl.get(step.parent ?? '')) way.unshift(step);

  const branch = (folder: Guide, depth: number): NavItem[] => {
    const at = Math.max(NEIGHBOURS, folder.entries.indexOf(way[depth]?.url ?? ''));
    const shown = entriesOf(folder.entries.slice(at - NEIGHBOURS, at + NEIGHBOURS + 1)).map((entry) => ({
      url: entry.url,
      title: entry.title,
      current: entry === guide,
      items: entry === way[depth] ? branch(entry, depth + 1) : [],
    }));
    const all = { url: folder.url, title: `All ${folder.entries.length} pages…`, items: [] };
    return shown.length < folder.entries.length ? [...shown, all] : shown;
  };

  const linked = new Set<string>();
  eachNode(guide.tree, (node) => node.type === 'link' && linked.add(node.url));
  const listing = entriesOf(guide.entries.filter((url) => !linked.has(url))).map(
    ({ url, title, summary, entries }) => ({
      url,
      title,
      summary,
      items: entriesOf(entries).map((entry) => ({ url: entry.url, title: entry.title, items: [] })),
    }),
  );

  const place = places.get(guide) ?? NaN;
  return {
    crumbs: way.map((step, depth) => ({
      text: depth === 0 ? 'Guides' : step.title,
      url: step === guide ? undefined : step.url,
    })),
    sidebar: way[0] ? branch(way[0], 1) : [],
    listing,
    previous: sequence[place - 1],
    next: sequence[place + 1],
  };
}
