/** The home page. */
import { isClass } from '../../../eo-loader/model/members.ts';
import { URLS } from '../../core/urls.ts';
import { useCount } from '../../project/examples/uses.ts';
import type { Guide } from '../../project/guides/types.ts';
import type { Project } from '../../project/project.ts';
import { pageRow, topGroupsOf } from '../doxygen/listing.ts';
import { guidesAt } from '../guides/page.ts';
import { proseDoc } from '../guides/prose.ts';
import { badge } from '../page/badges.ts';
import { linkColumns, paragraph, rows, section, type Optional } from '../page/blocks.ts';
import { summaryOf } from '../page/docs.ts';
import { declarationLink } from '../page/links.ts';
import { joined, link, present, styled } from '../page/text.ts';
import type { Block, Page, PageSource, Row, Section } from '../page/types.ts';
import { canBeCreated } from '../snippets/creation.ts';
import { namespacesSection } from './home-namespaces.ts';
import { versionsOf } from './versions.ts';

const MOST_GUIDES = 12;
const MOST_GROUPS = 12;
const MOST_CLASSES = 8;
/** Among fewer classes than this, a reader needs no help to find the main ones. */
const MANY_CLASSES = 30;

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
    sections: [
      startSection,
      commonClassesSection,
      guidesSection,
      namespacesSection,
      cGroupsSection,
      indexesSection,
    ].flatMap((sectionOf) => sectionOf(project)),
  };
}

/** Says how the parts of the site differ. A site with one part needs no such help. */
function startSection({ api, names, guides, examples }: Project): Section[] {
  const list = present([
    api.declarations.some(isClass) &&
      row(
        URLS.basics,
        'C basics',
        'New here? Compile a first program, and learn how objects, events and ownership work.',
      ),
    api.declarations.length > 0 &&
      row(URLS.reference, 'Reference', 'The classes and types that are written in Eolian, with their C functions.'),
    names.hasC &&
      row(URLS.handWrittenC, 'C API', 'The functions, macros and types that are written by hand in C headers.'),
    guides.pages.length > 0 && row(URLS.guides, 'Guides', 'Articles that explain one topic at a time.'),
    Boolean(examples?.published.size) &&
      row(URLS.examples, 'Examples', 'Whole C programs, with each name linked to its entry.'),
  ]);
  return section({ id: 'start-here', title: 'Start here' }, list.length > 1 && rows(list, 'cards'));
}

/** The classes that the most example programs create. */
function commonClassesSection(project: Project): Section[] {
  const classes = project.api.declarations.filter(isClass);
  if (classes.length < MANY_CLASSES) return [];
  const list = classes
    .filter((cls) => canBeCreated(project, cls))
    .map((cls) => ({ cls, count: useCount(project, { cNames: [cls.cMacro] }) }))
    .filter(({ count }) => count > 1)
    .toSorted((a, b) => b.count - a.count)
    .slice(0, MOST_CLASSES)
    .map(({ cls }) => ({
      term: [declarationLink(project, cls.name), cls.beta && badge('beta')],
      text: summaryOf(project, cls.doc),
    }));
  return section({ id: 'common-classes', title: 'Classes that the examples use most' }, rows(list, 'listing'));
}

/** The top two levels of the guides. A lone top entry is passed over, as it offers no choice. */
function guidesSection({ guides }: Project): Section[] {
  const below = (guide: Guide | undefined): Guide[] => guidesAt(guides, guide?.entries ?? []);
  let top = below(guides.pages[0]);
  while (top.length === 1 && below(top[0]).length > 0) top = below(top[0]);
  const list = top.slice(0, MOST_GUIDES).map((guide) => {
    const links = below(guide).map(({ url, title }) => link(title, url));
    if (links.length > MOST_GUIDES) links.splice(MOST_GUIDES - 1, Infinity, link('and more', guide.url));
    return { term: link(guide.title, guide.url), text: guide.summary, blocks: present([linkColumns(links)]) };
  });
  const all = top.length > MOST_GUIDES && paragraph(link('All guides', URLS.guides));
  return section({ id: 'guides', title: 'Guides' }, rows(list, 'listing'), all);
}

/** The top groups of the hand-written C API. Of many, those with the most groups inside them show. */
function cGroupsSection(project: Project): Section[] {
  const groups = topGroupsOf(project);
  const largest = new Set(groups.toSorted((a, b) => b.children.length - a.children.length).slice(0, MOST_GROUPS));
  const list = groups.filter((each) => largest.has(each)).map(pageRow);
  const all = groups.length > MOST_GROUPS ? `All ${groups.length} groups and the headers` : 'The whole C API';
  return section(
    { id: 'c-api', title: 'C API' },
    rows(list, 'listing'),
    project.names.hasC && paragraph(link(all, URLS.handWrittenC)),
  );
}

function indexesSection(project: Project): Section[] {
  const hasClasses = project.api.declarations.some(isClass);
  const files = [URLS.symbols, URLS.model, URLS.llms].map((url) => link(url, url));
  const list: Optional<Row>[] = [
    !hasClasses && row(URLS.basics, 'C basics', "The objects, events and built-in types of EFL's object system."),
    row(URLS.alphabet, 'A to Z', 'Every declaration and member, by name.'),
    hasClasses && row(URLS.classTree, 'Class tree', 'Every class, under its parent.'),
    versionsOf(project).length > 0 && row(URLS.versions, 'New API', 'What came in each version.'),
    project.history && row(URLS.releases, 'Releases', 'What changed in each release, and what was removed.'),
    project.changes && row(URLS.changes, 'Changes', 'How the API differs from the baseline.'),
    { term: 'For programs', text: joined(files, ', ') },
  ];
  return section({ id: 'indexes', title: 'Indexes' }, rows(list, 'listing'));
}

function row(url: string, title: string, text: string): Row {
  return { term: link(title, url), text };
}
