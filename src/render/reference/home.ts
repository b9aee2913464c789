/** What the home page lists. */
import { isClass } from '../../../eo-loader/model/members.ts';
import { rootOf, URLS } from '../../core/urls.ts';
import { counted, sortedByName } from '../../core/words.ts';
import type { Guide } from '../../project/guides/types.ts';
import type { Project } from '../../project/project.ts';
import { versionsOf } from './indexes/versions.ts';
import { declarationLink, link, linkColumns } from './links.ts';
import { breakable, joined, markup, row, rows, type Content } from './markup.ts';
import { contentsOf, countIn, residentRow } from './namespaces.ts';
import { section, type Section } from './page.ts';
import { viewOf, type View } from './view.ts';

const MOST_GUIDES = 12;
const MOST_NAMES = 11;
/** Among more namespaces than this, those with a single declaration share a row. */
const FEW_NAMESPACES = 6;

export function homeSections(project: Project): Section[] {
  const view = viewOf(project, rootOf(URLS.home));
  const top = contentsOf(project, '').flatMap(({ items }) => items);
  const namespaces = top
    .filter(({ kind }) => kind === 'namespace')
    .map(({ name }) => name)
    .toSorted((a, b) => countIn(project, b) - countIn(project, a));
  const others = sortedByName(top.filter(({ kind }) => kind !== 'namespace'));
  const links = others.map(({ name }) => declarationLink(view, name));
  const outside = links.length > 0 && row('Outside any namespace', linkColumns(links));
  const summaries = rows(
    'rows listing',
    others.map((each) => residentRow(view, each)),
  );
  return [
    ...section({ id: 'guides', title: 'Guides' }, guideList(view)),
    ...(namespaces.length > 0
      ? section(
          { id: 'namespaces', title: 'Namespaces' },
          rows('rows listing namespaces', [namespaceRows(view, namespaces), outside]),
        )
      : section({ id: 'declarations', title: 'Declarations' }, summaries)),
    ...section({ id: 'indexes', title: 'Indexes' }, indexList(view)),
  ];
}

function namespaceRows(view: View, names: readonly string[]): Content {
  const { project } = view;
  const isMinor = (name: string): boolean => names.length > FEW_NAMESPACES && countIn(project, name) === 1;
  const minor = names.filter(isMinor).map((name) => link(view, project.names.pages.get(name), breakable(name)));
  return [
    names.filter((name) => !isMinor(name)).map((name) => namespaceRow(view, name)),
    minor.length > 0 && row('With one declaration', linkColumns(minor)),
  ];
}

/** A small namespace shows all that is in it. A large one shows its inner namespaces, then classes, as far as fit. */
function namespaceRow(view: View, name: string): Content {
  const { project } = view;
  const { pages } = project.names;
  const all = [...new Set(contentsOf(project, name).flatMap(({ items }) => items.map((item) => item.name)))];
  const innerCount = all.filter((each) => countIn(project, each) > 0).length;
  const shown = all.slice(0, all.length <= MOST_NAMES + 1 ? all.length : Math.max(innerCount, MOST_NAMES));
  const links = shown.map((each) => link(view, pages.get(each), breakable(each)));
  const others = all.length - shown.length;
  if (others > 0) links.push(link(view, pages.get(name), `and ${others} more`));
  const size = markup` <small>${counted(countIn(project, name), 'declaration')}</small>`;
  return row([link(view, pages.get(name), name), size], linkColumns(links));
}

/** The top two levels of the guides. A lone top entry is passed over, as it offers no choice. */
function guideList(view: View): Content {
  const { pages } = view.project.guides;
  const byUrl = new Map(pages.map((guide) => [guide.url, guide]));
  const below = (guide: Guide | undefined): Guide[] => guide?.entries.flatMap((url) => byUrl.get(url) ?? []) ?? [];
  let top = below(pages[0]);
  while (top.length === 1 && below(top[0]).length > 0) top = below(top[0]);
  const list = top.slice(0, MOST_GUIDES).map((guide) => {
    const links = below(guide).map(({ url, title }) => link(view, url, title));
    if (links.length > MOST_GUIDES) links.splice(MOST_GUIDES - 1, Infinity, link(view, guide.url, 'and more'));
    return row(link(view, guide.url, guide.title), [guide.summary, links.length > 0 && linkColumns(links)]);
  });
  const all = top.length > MOST_GUIDES && markup`<p>${link(view, URLS.guides, 'All guides')}</p>`;
  return [rows('rows listing', list), all];
}

function indexList(view: View): Content {
  const { api, changes } = view.project;
  const item = (url: string, title: string, text: string): Content => row(link(view, url, title), text);
  const files = [URLS.symbols, URLS.model, URLS.llms].map((url) => link(view, url, url));
  return rows('rows listing', [
    item(URLS.alphabet, 'A to Z', 'Every declaration and member, by name.'),
    api.declarations.some(isClass) && item(URLS.classTree, 'Class tree', 'Every class, under its parent.'),
    versionsOf(view.project).length > 0 && item(URLS.versions, 'Versions', 'What came in each version.'),
    changes && item(URLS.changes, 'Changes', 'How the API differs from the baseline.'),
    row('For programs', joined(files, ', ')),
  ]);
}
