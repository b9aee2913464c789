/** The home page's overview of the Eolian API. What a program is most likely to use comes first. */
import { counted } from '../../core/words.ts';
import { isPublic } from '../../project/headers/header-of.ts';
import type { Project } from '../../project/project.ts';
import { badge } from '../page/badges.ts';
import { fold, linkColumns, rows, section } from '../page/blocks.ts';
import { declarationLink, inListOrder } from '../page/links.ts';
import { aside, link, present, type Link, type Text } from '../page/text.ts';
import type { Row, Section } from '../page/types.ts';
import { contentsOf, countIn, declarationsIn, marksOf, namespaceItemRow } from '../reference/namespaces.ts';

const MOST_NAMES = 11;
/** Among more namespaces than this, those with a single declaration are folded. */
const FEW_NAMESPACES = 6;

export function namespacesSection(project: Project): Section[] {
  const top = contentsOf(project, '').flatMap(({ items }) => items);
  const outside = inListOrder(
    project,
    top.filter(({ kind }) => kind !== 'namespace'),
  );
  const namespaces = largestFirst(
    project,
    top.filter(({ kind }) => kind === 'namespace').map(({ name }) => name),
  );
  if (namespaces.length === 0) {
    const list = outside.map((each) => namespaceItemRow(project, each));
    return section({ id: 'declarations', title: 'Declarations' }, rows(list, 'listing'));
  }
  const {
    main = [],
    single = [],
    internal = [],
  } = Object.groupBy(namespaces, (name) => {
    if (namespaces.length > FEW_NAMESPACES && countIn(project, name) === 1) return 'single';
    return weightOf(project, name) > 0 ? 'main' : 'internal';
  });
  const others = rows(
    [
      ...internal.map((name) => namespaceRow(project, name)),
      single.length > 0 &&
        linksRow(
          'With one declaration',
          single.map((name) => pageLink(project, name)),
        ),
      outside.length > 0 &&
        linksRow(
          'Outside any namespace',
          outside.map(({ name }) => declarationLink(project, name)),
        ),
    ],
    'listing namespaces',
  );
  // The other names are folded only where they are the lesser part of the API.
  const isLesser = main.reduce((sum, name) => sum + countIn(project, name), 0) > single.length + outside.length;
  return section(
    { id: 'namespaces', title: 'Namespaces' },
    rows(
      main.map((name) => namespaceRow(project, name)),
      'listing namespaces',
    ),
    isLesser ? fold('Other namespaces and declarations', others) : others,
  );
}

/** How much a namespace offers to a program: its public declarations, of which a beta one counts half. */
function weightOf(project: Project, namespace: string): number {
  const usable = declarationsIn(project, namespace).filter(({ name }) => isPublic(project, name));
  return usable.reduce((sum, { beta }) => sum + (beta ? 0.5 : 1), 0);
}

function largestFirst(project: Project, namespaces: readonly string[]): string[] {
  return namespaces
    .map((name) => ({ name, weight: weightOf(project, name) }))
    .toSorted((a, b) => b.weight - a.weight || countIn(project, b.name) - countIn(project, a.name))
    .map(({ name }) => name);
}

/** A small namespace shows all that is in it. A large one shows its inner namespaces, then as many classes as fit. */
function namespaceRow(project: Project, name: string): Row {
  const names = new Set(contentsOf(project, name).flatMap(({ items }) => items.map((item) => item.name)));
  const { inner = [], declarations = [] } = Object.groupBy(names, (each) =>
    countIn(project, each) > 0 ? 'inner' : 'declarations',
  );
  const all = [...largestFirst(project, inner), ...declarations];
  const shown = all.slice(0, all.length <= MOST_NAMES + 1 ? all.length : Math.max(inner.length, MOST_NAMES));
  const links = shown.map((each) => pageLink(project, each));
  if (all.length > shown.length) links.push(pageLink(project, name, `and ${all.length - shown.length} more`));
  // That a name cannot be used matters more than that it is beta.
  const mark = marksOf(project, { kind: 'namespace', name }).at(-1);
  const size = aside(counted(countIn(project, name), 'declaration'));
  return linksRow([pageLink(project, name), size, mark && badge(mark)], links);
}

function pageLink({ names }: Project, name: string, text = name): Link {
  return link(text, names.pages.get(name));
}

function linksRow(term: Text, links: Link[]): Row {
  return { term, blocks: present([linkColumns(links)]) };
}
