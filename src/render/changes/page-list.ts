/** The changed pages, as the list of changes shows them. */
import { URLS } from '../../core/urls.ts';
import { counted } from '../../core/words.ts';
import type { PageChange } from '../../project/changes/report.ts';
import { paragraph } from '../page/blocks.ts';
import { link } from '../page/text.ts';
import type { Page, PageSource } from '../page/types.ts';

const GROUPS = [
  { kind: 'guide', id: 'guides', title: 'Guides', noun: 'guide' },
  { kind: 'example', id: 'examples', title: 'Examples', noun: 'example' },
  { kind: 'page', id: 'pages', title: 'Other pages', noun: 'other page' },
] as const;

/** The groups that have pages. */
export function pageGroupsOf<Item extends PageChange>(
  pages: readonly Item[] = [],
): ((typeof GROUPS)[number] & { pages: Item[] })[] {
  return GROUPS.map((group) => ({ ...group, pages: pages.filter(({ kind }) => kind === group.kind) })).filter(
    (group) => group.pages.length > 0,
  );
}

/** Such as `Pages that changed: 1 guide, 2 other pages.` Empty if there are none. */
export function summarizePages(pages: readonly PageChange[] | undefined): string {
  const counts = pageGroupsOf(pages).map((group) => counted(group.pages.length, group.noun));
  return counts.length === 0 ? '' : `Pages that changed: ${counts.join(', ')}.`;
}

/** What a preview shows at the URL of a page that the change removes. */
export function removedPage({ url, title }: Required<PageChange>, mainSite: string): PageSource {
  const text = [
    'This change removes this page. See ',
    link('the page on the main site', mainSite + url),
    ', or ',
    link('the list of changes', URLS.changes),
    '.',
  ];
  const page: Page = {
    url,
    title,
    crumbs: [{ text: 'Changes', url: URLS.changes }, { text: title }],
    blocks: [paragraph(text, 'lead')],
  };
  return { url, load: async () => page };
}
