/** What each namespace holds. The top one has the empty name. */
import { addTo } from '../../../eo-loader/model/groups.ts';
import { prefixesOf } from '../../../eo-loader/model/members.ts';
import type { Declaration } from '../../../eo-loader/model/types.ts';
import { namespaceOf, shortName } from '../../core/dotted.ts';
import { memoize } from '../../core/memoize.ts';
import { DECLARATION_WORDS, groupByKind, sortedByName, type KindGroup } from '../../core/words.ts';
import { isPublic } from '../../project/headers/header-of.ts';
import type { Project } from '../../project/project.ts';
import { badge, changeBadge } from '../page/badges.ts';
import { rows, section } from '../page/blocks.ts';
import { summaryOf } from '../page/docs.ts';
import { link, present, styled } from '../page/text.ts';
import type { Row, Section } from '../page/types.ts';

export type NamespaceItem = Declaration | { kind: 'namespace'; name: string };

const itemsByNamespace = memoize((project: Project): Map<string, KindGroup<NamespaceItem>[]> => {
  const { api, names } = project;
  const namespaces = names.namespaces.map((name): NamespaceItem => ({ kind: 'namespace', name }));
  const { last = [], first = [] } = Object.groupBy(sortedByName([...namespaces, ...api.declarations]), (item) =>
    marksOf(project, item).includes('not public') ? 'last' : 'first',
  );
  const all = Map.groupBy([...first, ...last], ({ name }) => namespaceOf(name));
  return new Map(Array.from(all, ([name, items]) => [name, groupByKind(DECLARATION_WORDS, items)]));
});

/** The namespaces and declarations directly in a namespace, by kind. */
export function contentsOf(project: Project, namespace: string): KindGroup<NamespaceItem>[] {
  return itemsByNamespace(project).get(namespace) ?? [];
}

const allWithin = memoize(({ api }: Project): Map<string, Declaration[]> => {
  const within = new Map<string, Declaration[]>();
  for (const each of api.declarations) for (const prefix of prefixesOf(each.name)) addTo(within, prefix, each);
  return within;
});

/** The declarations of a namespace and of its inner namespaces. */
export function declarationsIn(project: Project, namespace: string): Declaration[] {
  return allWithin(project).get(namespace) ?? [];
}

/** A namespace is beta, or not public, if all that it holds is. */
export function marksOf(project: Project, item: NamespaceItem): ('beta' | 'not public')[] {
  const all = item.kind === 'namespace' ? declarationsIn(project, item.name) : [item];
  return present([
    all.every(({ beta }) => beta) && 'beta',
    !all.some(({ name }) => isPublic(project, name)) && 'not public',
  ]);
}

/** How many declarations a namespace has, counting inner namespaces too. */
export function countIn(project: Project, namespace: string): number {
  return declarationsIn(project, namespace).length;
}

/** Such as `3 classes, 1 enum`, counting inner namespaces too. */
export function sizeOf(project: Project, namespace: string): string {
  return groupByKind(DECLARATION_WORDS, declarationsIn(project, namespace))
    .map(({ count }) => count)
    .join(', ');
}

export function namespaceSections(project: Project, namespace: string): Section[] {
  // When the name is a declaration too, the titles must tell these sections from those of its own members.
  const declaration = project.api.get(namespace);
  const suffix = declaration && !declaration.included ? ` in ${namespace}` : '';
  return contentsOf(project, namespace).flatMap(({ id, title, items }) => {
    const list = items.map((item) => namespaceItemRow(project, item));
    return section({ id, title: title + suffix, count: items.length, filtered: true }, rows(list, 'listing'));
  });
}

export function namespaceItemRow(project: Project, item: NamespaceItem): Row {
  const url = project.names.pages.get(item.name);
  const name = link(shortName(item.name), url);
  const term = [name, marksOf(project, item).map((mark) => badge(mark)), changeBadge(project, url)];
  if (item.kind === 'namespace') return { term, text: styled('muted', sizeOf(project, item.name)) };
  return { term, text: summaryOf(project, item.doc) };
}
