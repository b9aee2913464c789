/** What each namespace holds. The top one has the empty name. */
import { prefixesOf } from '../../../eo-loader/model/members.ts';
import type { Declaration } from '../../../eo-loader/model/types.ts';
import { namespaceOf, shortName } from '../../core/dotted.ts';
import { memoize } from '../../core/memoize.ts';
import { DECLARATION_WORDS, groupByKind, sortedByName, type KindGroup } from '../../core/words.ts';
import type { Project } from '../../project/project.ts';
import { badge, changeMark } from './badges.ts';
import { summaryOf } from './docs.ts';
import { link } from './links.ts';
import { breakable, markup, row, rows, type Content } from './markup.ts';
import { section, type Section } from './page.ts';
import type { View } from './view.ts';

export type Resident = Declaration | { kind: 'namespace'; name: string };

const residents = memoize(({ api, names }: Project): Map<string, KindGroup<Resident>[]> => {
  const namespaces = names.namespaces.map((name): Resident => ({ kind: 'namespace', name }));
  const all = Map.groupBy(sortedByName([...namespaces, ...api.declarations]), ({ name }) => namespaceOf(name));
  return new Map(Array.from(all, ([name, items]) => [name, groupByKind(DECLARATION_WORDS, items)]));
});

/** The namespaces and declarations directly in a namespace, by kind. */
export function contentsOf(project: Project, namespace: string): KindGroup<Resident>[] {
  return residents(project).get(namespace) ?? [];
}

const allWithin = memoize(({ api }: Project): Map<string, { kind: Declaration['kind'] }[]> =>
  Map.groupBy(
    api.declarations.flatMap(({ name, kind }) => prefixesOf(name).map((prefix) => ({ prefix, kind }))),
    ({ prefix }) => prefix,
  ),
);

/** How many declarations a namespace has, counting inner namespaces too. */
export function countIn(project: Project, namespace: string): number {
  return allWithin(project).get(namespace)?.length ?? 0;
}

/** Such as `3 classes, 1 enum`, counting inner namespaces too. */
export function sizeOf(project: Project, namespace: string): string {
  return groupByKind(DECLARATION_WORDS, allWithin(project).get(namespace) ?? [])
    .map(({ count }) => count)
    .join(', ');
}

export function namespaceSections(view: View, namespace: string): Section[] {
  // The page of a name that is a declaration too must tell its own members from these.
  const declaration = view.project.api.get(namespace);
  const suffix = declaration && !declaration.included ? ` in ${namespace}` : '';
  return contentsOf(view.project, namespace).flatMap(({ id, title, items }) => {
    const list = items.map((item) => residentRow(view, item));
    return section({ id, title: title + suffix, count: items.length, filtered: true }, rows('rows listing', list));
  });
}

export function residentRow(view: View, resident: Resident): Content {
  const url = view.project.names.pages.get(resident.name);
  const name = link(view, url, breakable(shortName(resident.name)));
  if (resident.kind === 'namespace') {
    return row(name, markup`<span class="muted">${sizeOf(view.project, resident.name)}</span>`);
  }
  return row([name, resident.beta && badge('beta'), changeMark(view, url)], summaryOf(view, resident.doc));
}
