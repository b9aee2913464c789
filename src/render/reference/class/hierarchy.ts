/** A class's relatives: the diagram, and the same as lists. */
import { reach } from '../../../../eo-loader/model/graph.ts';
import { isRegularKind } from '../../../../eo-loader/model/relatives.ts';
import type { Class } from '../../../../eo-loader/model/types.ts';
import { URLS } from '../../../core/urls.ts';
import { compareNames, sortedByName } from '../../../core/words.ts';
import { baseNamesOf } from '../../../project/names/linked.ts';
import type { Project } from '../../../project/project.ts';
import { hierarchySvg } from '../../diagram/hierarchy.ts';
import { declarationLink, link, linkColumns } from '../links.ts';
import { fold, Html, markup, type Content } from '../markup.ts';
import { section, type Section } from '../page.ts';
import type { View } from '../view.ts';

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
export function ancestorNames(project: Project, cls: Class): string[] {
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
  const names = Array.from(seen, ({ name }) => name).slice(children.length);
  return { names: names.toSorted(compareNames), hasMore: nextGeneration().length > 0 };
}

export function hierarchySections(view: View, cls: Class): Section[] {
  const { project, root } = view;
  const columns = (names: readonly string[]): Html => linkColumns(names.map((name) => declarationLink(view, name)));
  const folded = (title: string, names: readonly string[], note?: Content, count = names.length): Content =>
    count > 0 && fold(markup`${title} <small>${count}</small>`, [columns(names), note]);

  const ancestors = ancestorNames(project, cls);
  const next = ancestors[MOST_ANCESTORS];
  const earlier =
    next && markup`<p>${ancestors.length - MOST_ANCESTORS} more, starting with ${declarationLink(view, next)}.</p>`;
  const children = sortedByName(childrenOf(project, cls));
  const further = furtherDescendants(project, children);
  const rest = markup`<p>Later generations are in the ${link(view, URLS.classTree, 'class tree')}.</p>`;
  return [
    ...section({ id: 'hierarchy', title: 'Hierarchy' }, [
      new Html(hierarchySvg(project, cls, root)),
      folded('All ancestors', ancestors.slice(0, MOST_ANCESTORS), earlier, ancestors.length),
    ]),
    ...section({ id: 'subclasses', title: childrenTitle(cls), count: children.length }, [
      children.length > 0 && columns(children.map(({ name }) => name)),
      folded('Further descendants', further.names, further.hasMore && rest),
    ]),
  ];
}
