/** The home page. */
import { isClass } from '../../../eo-loader/model/members.ts';
import { URLS } from '../../core/urls.ts';
import { useCount } from '../../project/examples/uses.ts';
import type { Guide } from '../../project/guides/types.ts';
import type { Project } from '../../project/project.ts';
import { pageRow, topGroupsOf } from '../doxygen/listing.ts';
import { guidesAt } from '../guides/page.ts';
import { badge } from '../page/badges.ts';
import { linkColumns, paragraph, rows, section, type Optional } from '../page/blocks.ts';
import { summaryOf } from '../page/docs.ts';
import { declarationLink } from '../page/links.ts';
import { joined, link, present } from '../page/text.ts';
import type { Page, PageSource, Row, Section } from '../page/types.ts';
import { menuLinksOf } from '../site-menu.ts';
import { canBeCreated } from '../snippets/creation.ts';
import { namespacesSection } from './home-namespaces.ts';
import { homeStart, MAIN_PARTS } from './home-start.ts';

const MOST_GUIDES = 12;
const MOST_GROUPS = 12;
const MOST_CLASSES = 8;
/** Among fewer classes than this, a reader needs no help to find the main ones. */
const MANY_CLASSES = 30;

export function homePages(project: Project): PageSource[] {
  return [{ url: URLS.home, load: () => homePage(project) }];
}

async function homePage(project: Project): Promise<Page> {
  const start = await homeStart(project);
  const overview = [commonClassesSection, guidesSection, namespacesSection, cGroupsSection, indexesSection];
  return {
    ...start,
    url: URLS.home,
    title: project.settings.title,
    crumbs: [],
    sections: [...start.sections, ...overview.flatMap((sectionOf) => sectionOf(project))],
  };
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
    { id: 'c-api', title: menuLinksOf(project).find(({ url }) => url === URLS.handWrittenC)?.text ?? '' },
    rows(list, 'listing'),
    project.names.hasC && paragraph(link(all, URLS.handWrittenC)),
  );
}

function indexesSection(project: Project): Section[] {
  const files = [URLS.symbols, URLS.model, URLS.llms].map((url) => link(url, url));
  const list: Optional<Row>[] = [
    ...menuLinksOf(project).map(
      ({ text, url, summary }) => !MAIN_PARTS.includes(url) && { term: link(text, url), text: summary },
    ),
    project.api.declarations.length > 0 && {
      term: link('C basics', URLS.basics),
      text: "The objects, events and built-in types of EFL's object system.",
    },
    { term: 'For programs', text: joined(files, ', ') },
  ];
  return section({ id: 'indexes', title: 'More on this site' }, rows(list, 'listing'));
}
