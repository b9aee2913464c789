/** The page of a guide: its text, and the navigation around it. */
import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { memoize } from '../../core/memoize.ts';
import { URLS } from '../../core/urls.ts';
import { isListed } from '../../project/guides/listed.ts';
import { text } from '../../project/guides/nodes.ts';
import type { Guide, Guides } from '../../project/guides/types.ts';
import type { Project } from '../../project/project.ts';
import { present } from '../page/text.ts';
import type { Block, NavItem, Page, PageSource } from '../page/types.ts';
import { proseDoc } from './prose.ts';

/** How many of a folder's entries the sidebar lists on each side of the page, so that a huge folder stays cheap. */
const NEIGHBOURS = 25;

const DRAFT_NOTICE: Root = {
  type: 'root',
  children: [
    {
      type: 'blockquote',
      data: { callout: 'note', calloutTitle: 'Draft' },
      children: [{ type: 'paragraph', children: [text('A build leaves this page out.')] }],
    },
  ],
};

/** `sequence` holds the listed guides in reading order. */
const indexOf = memoize(({ pages }: Guides): { byUrl: Map<string, Guide>; sequence: Guide[] } => {
  const byUrl = new Map(pages.map((guide) => [guide.url, guide]));
  return { byUrl, sequence: pages.filter(isListed) };
});

export function guidePages(project: Project): PageSource[] {
  return project.guides.pages.map((guide) => ({ url: guide.url, load: () => guidePage(project, guide) }));
}

async function guidePage(project: Project, guide: Guide): Promise<Page> {
  const { byUrl, sequence } = indexOf(project.guides);
  const path: Guide[] = [];
  for (let step: Guide | undefined = guide; step; step = byUrl.get(step.parent ?? '')) path.unshift(step);
  const place = isListed(guide) ? sequence.indexOf(guide) : NaN;
  const [previous, next] = [sequence[place - 1], sequence[place + 1]];
  const title = guide.opening?.children ?? [{ type: 'text', value: guide.title }];
  const items = unlinkedEntries(project.guides, guide);
  return {
    url: guide.url,
    title: guide.title,
    description: guide.summary,
    crumbs: path.map((step, depth) => ({
      text: depth === 0 ? 'Guides' : step.title,
      url: step === guide ? undefined : step.url,
    })),
    heading: {
      id: guide.opening?.id,
      text: await proseDoc(project, { type: 'root', children: [{ type: 'paragraph', children: title }] }),
    },
    blocks: present<Block>([
      guide.draft && { kind: 'guide', doc: await proseDoc(project, DRAFT_NOTICE) },
      !guide.generated && { kind: 'guide', doc: await proseDoc(project, guide.tree) },
      items.length > 0 && { kind: 'guide-list', items, titled: !guide.generated },
    ]),
    toc: guide.noToc ? [] : guide.headings.filter(({ depth }) => depth <= 3),
    sidebar: {
      label: 'Guides',
      title: { text: 'Guides', url: URLS.guides },
      groups: [{ items: sidebarItems(project.guides, path) }],
    },
    previous: previous && navItem(previous),
    next: next && navItem(next),
  };
}

/** The entries of the first folder of `path`, opened only along that path. */
function sidebarItems(guides: Guides, [folder, ...rest]: readonly Guide[]): NavItem[] {
  if (!folder) return [];
  const at = Math.max(NEIGHBOURS, folder.entries.indexOf(rest[0]?.url ?? ''));
  const shown = guidesAt(guides, folder.entries.slice(at - NEIGHBOURS, at + NEIGHBOURS + 1)).map((entry) => ({
    ...navItem(entry),
    items: entry === rest[0] ? sidebarItems(guides, rest) : [],
  }));
  const all = { url: folder.url, text: `All ${folder.entries.length} pages…` };
  return shown.length < folder.entries.length ? [...shown, all] : shown;
}

/** The entries of a guide's folder that its text does not link to. */
function unlinkedEntries(guides: Guides, { tree, entries }: Guide): NavItem[] {
  const linked = new Set<string>();
  if (entries.length > 0) visit(tree, 'link', ({ url }) => void linked.add(url));
  return guidesAt(guides, entries)
    .filter(({ url }) => !linked.has(url))
    .map((entry) => ({
      ...navItem(entry),
      summary: entry.summary,
      items: guidesAt(guides, entry.entries).map(navItem),
    }));
}

export function guidesAt(guides: Guides, urls: readonly string[]): Guide[] {
  return urls.flatMap((url) => indexOf(guides).byUrl.get(url) ?? []);
}

function navItem({ title, url }: Guide): NavItem {
  return { text: title, url };
}
