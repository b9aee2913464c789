/** The home page. */
import { isClass } from '../../../eo-loader/model/members.ts';
import { URLS } from '../../core/urls.ts';
import { counted } from '../../core/words.ts';
import type { Guide } from '../../project/guides/types.ts';
import type { Project } from '../../project/project.ts';
import { guidesAt } from '../guides/page.ts';
import { proseDoc } from '../guides/prose.ts';
import { linkColumns, paragraph, rows, section, type Optional } from '../page/blocks.ts';
import { declarationLink, inListOrder } from '../page/links.ts';
import { aside, joined, link, present, styled, type Link, type Text } from '../page/text.ts';
import type { Block, Page, PageSource, Row, Section } from '../page/types.ts';
import { contentsOf, countIn, namespaceItemRow } from '../reference/namespaces.ts';
import { versionsOf } from './versions.ts';

const MOST_GUIDES = 12;
const MOST_GROUPS = 12;
const MOST_NAMES = 11;
/** Among more namespaces than this, those with a single declaration share a row. */
const FEW_NAMESPACES = 6;

export function homePages(project: Project): PageSource[] {
  return [{ url: URLS.home, load: () => homePage(project) }];
}

async function homePage(project: Project): Promise<Page> {
  const { home } = project.guides;
  const hint = ['Press ', styled('key', '/'), ' to search by C name, by Eolian name or for any words.'];
  return {
    url: URLS.home,
    title: project.settings.title,
    description: home?.summary,
    crumbs: [],
    heading: home && { text: home.title },
    blocks: present<Block>([
      home && { kind: 'guide', doc: await proseDoc(project, home.tree) },
      paragraph(hint, 'search-hint'),
    ]),
    sections: [...guidesSection(project), ...apiSection(project), ...cApiSection(project), ...indexesSection(project)],
  };
}

/** The top two levels of the guides. A lone top entry is passed over, as it offers no choice. */
function guidesSection({ guides }: Project): Section[] {
  const below = (guide: Guide | undefined): Guide[] => guidesAt(guides, guide?.entries ?? []);
  let top = below(guides.pages[0]);
  while (top.length === 1 && below(top[0]).length > 0) top = below(top[0]);
  const list = top.slice(0, MOST_GUIDES).map((guide) => {
    const links = below(guide).map(({ url, title }) => link(title, url));
    if (links.length > MOST_GUIDES) links.splice(MOST_GUIDES - 1, Infinity, link('and more', guide.url));
    return { ...linksRow(link(guide.title, guide.url), links), text: guide.summary };
  });
  const all = top.length > MOST_GUIDES && paragraph(link('All guides', URLS.guides));
  return section({ id: 'guides', title: 'Guides' }, rows(list, 'listing'), all);
}

function apiSection(project: Project): Section[] {
  const top = contentsOf(project, '').flatMap(({ items }) => items);
  const others = inListOrder(
    project,
    top.filter(({ kind }) => kind !== 'namespace'),
  );
  const namespaces = top
    .filter(({ kind }) => kind === 'namespace')
    .map(({ name }) => name)
    .toSorted((a, b) => countIn(project, b) - countIn(project, a));
  if (namespaces.length === 0) {
    const list = others.map((each) => namespaceItemRow(project, each));
    return section({ id: 'declarations', title: 'Declarations' }, rows(list, 'listing'));
  }
  const isMinor = (name: string): boolean => namespaces.length > FEW_NAMESPACES && countIn(project, name) === 1;
  const minor = namespaces.filter(isMinor).map((name) => pageLink(project, name));
  const outside = others.map(({ name }) => declarationLink(project, name));
  const list = [
    ...namespaces.filter((name) => !isMinor(name)).map((name) => namespaceRow(project, name)),
    minor.length > 0 && linksRow('With one declaration', minor),
    outside.length > 0 && linksRow('Outside any namespace', outside),
  ];
  return section({ id: 'namespaces', title: 'Namespaces' }, rows(list, 'listing namespaces'));
}

/** A small namespace shows all that is in it. A large one shows its inner namespaces, then as many classes as fit. */
function namespaceRow(project: Project, name: string): Row {
  const all = [...new Set(contentsOf(project, name).flatMap(({ items }) => items.map((item) => item.name)))];
  const innerCount = all.filter((each) => countIn(project, each) > 0).length;
  const shown = all.slice(0, all.length <= MOST_NAMES + 1 ? all.length : Math.max(innerCount, MOST_NAMES));
  const links = shown.map((each) => pageLink(project, each));
  if (all.length > shown.length) links.push(pageLink(project, name, `and ${all.length - shown.length} more`));
  return linksRow([pageLink(project, name), aside(counted(countIn(project, name), 'declaration'))], links);
}

/** The top groups of the hand-written C API. Of many, those with the most groups inside them show. */
function cApiSection({ cApi }: Project): Section[] {
  const groups = cApi?.top.children.filter(({ kind }) => kind === 'group') ?? [];
  const largest = new Set(groups.toSorted((a, b) => b.children.length - a.children.length).slice(0, MOST_GROUPS));
  const list = groups
    .filter((each) => largest.has(each))
    .map(({ title, url, summary }) => ({ term: link(title, url), text: summary }));
  const all = groups.length > MOST_GROUPS ? `All ${groups.length} groups and the headers` : 'The whole C API';
  return section({ id: 'c-api', title: 'C API' }, rows(list, 'listing'), cApi && paragraph(link(all, URLS.cApi)));
}

function indexesSection(project: Project): Section[] {
  const row = (url: string, title: string, text: string): Row => ({ term: link(title, url), text });
  const files = [URLS.symbols, URLS.model, URLS.llms].map((url) => link(url, url));
  const list: Optional<Row>[] = [
    row(URLS.basics, 'C basics', 'A first program: creating objects, events and ownership.'),
    Boolean(project.examples?.published.size) && row(URLS.examples, 'Examples', 'Whole C programs that use the API.'),
    row(URLS.alphabet, 'A to Z', 'Every declaration and member, by name.'),
    project.api.declarations.some(isClass) && row(URLS.classTree, 'Class tree', 'Every class, under its parent.'),
    versionsOf(project).length > 0 && row(URLS.versions, 'New API', 'What came in each version.'),
    project.history && row(URLS.releases, 'Releases', 'What changed in each release, and what was removed.'),
    project.changes && row(URLS.changes, 'Changes', 'How the API differs from the baseline.'),
    { term: 'For programs', text: joined(files, ', ') },
  ];
  return section({ id: 'indexes', title: 'Indexes' }, rows(list, 'listing'));
}

function pageLink({ names }: Project, name: string, text = name): Link {
  return link(text, names.pages.get(name));
}

function linksRow(term: Text, links: Link[]): Row {
  return { term, blocks: present([linkColumns(links)]) };
}
