/** A class's relatives: the diagram, and the same as lists. */
import { reach } from '../../../../eo-loader/model/graph.ts';
import { isRegularKind } from '../../../../eo-loader/model/relatives.ts';
import type { Class } from '../../../../eo-loader/model/types.ts';
import { rootOf, URLS } from '../../../core/urls.ts';
import { baseNamesOf } from '../../../project/catalogue/linked.ts';
import type { Project } from '../../../project/project.ts';
import { hierarchySvg } from '../../diagram/hierarchy.ts';
import { notPublicBadge } from '../../page/badges.ts';
import { fold, linkColumns, paragraph, section, type Optional } from '../../page/blocks.ts';
import { declarationLink, inListOrder } from '../../page/links.ts';
import { aside, link } from '../../page/text.ts';
import type { Block, Section } from '../../page/types.ts';

/** Far more than any real hierarchy has. Without a limit, each page of a long chain would list the rest of it. */
const MOST_GENERATIONS = 25;
export const MOST_ANCESTORS = 1000;

/** The documented classes that name this one as their parent or as an extension. */
export function childrenOf({ api }: Project, cls: Class): Class[] {
  return api.children(cls).filter(({ included }) => !included);
}

export function childrenTitle({ kind }: Class): string {
  return isRegularKind(kind) ? 'Subclasses' : 'Implemented by';
}

/** The names of all that a class inherits, with the classes that are named but were not read. */
function ancestorNames(project: Project, cls: Class): string[] {
  return [...reach(cls.name, (name) => baseNamesOf(project, name))];
}

/** The descendants below the direct ones, and whether there are more generations than are listed. */
function furtherDescendants(project: Project, children: readonly Class[]): { names: string[]; hasMore: boolean } {
  const seen = new Set(children);
  let generation = children;
  const nextGeneration = (): Class[] => [
    ...new Set(generation.flatMap((each) => childrenOf(project, each)).filter((each) => !seen.has(each))),
  ];
  for (let depth = 1; depth < MOST_GENERATIONS && generation.length > 0; depth++) {
    generation = nextGeneration();
    for (const each of generation) seen.add(each);
  }
  const names = inListOrder(project, [...seen].slice(children.length)).map(({ name }) => name);
  return { names, hasMore: nextGeneration().length > 0 };
}

export function hierarchySections(project: Project, cls: Class): Section[] {
  const columns = (names: readonly string[]): Optional<Block> =>
    linkColumns(names.map((name) => [declarationLink(project, name), notPublicBadge(project, name)]));
  const svg = hierarchySvg(project, cls, rootOf(project.names.pages.get(cls.name) ?? ''));
  const ancestors = ancestorNames(project, cls);
  const next = ancestors[MOST_ANCESTORS];
  const earlier =
    next !== undefined &&
    paragraph([`${ancestors.length - MOST_ANCESTORS} more, starting with `, declarationLink(project, next), '.']);
  const children = inListOrder(project, childrenOf(project, cls));
  const further = furtherDescendants(project, children);
  const later =
    further.hasMore && paragraph(['Later generations are in the ', link('class tree', URLS.classTree), '.']);
  return [
    ...section(
      { id: 'hierarchy', title: 'Hierarchy' },
      svg !== '' && { kind: 'diagram', svg },
      fold(['All ancestors', aside(`${ancestors.length}`)], columns(ancestors.slice(0, MOST_ANCESTORS)), earlier),
    ),
    ...section(
      { id: 'subclasses', title: childrenTitle(cls), count: children.length },
      columns(children.map(({ name }) => name)),
      fold(['Further descendants', aside(`${further.names.length}`)], columns(further.names), later),
    ),
  ];
}
