/** What each namespace holds. The top one has the empty name. */
import { prefixesOf } from '../../../eo-loader/model/members.ts';
import type { Declaration } from '../../../eo-loader/model/types.ts';
import { namespaceOf, shortName } from '../../core/dotted.ts';
import { memoize } from '../../core/memoize.ts';
import { DECLARATION_WORDS, groupByKind, type KindGroup } from '../../core/words.ts';
import type { Project } from '../../project/project.ts';
import { badge, changeBadge, notPublicBadge } from '../page/badges.ts';
import { rows, section } from '../page/blocks.ts';
import { summaryOf } from '../page/docs.ts';
import { inListOrder } from '../page/links.ts';
import { link, styled } from '../page/text.ts';
import type { Row, Section } from '../page/types.ts';

export type NamespaceItem = Declaration | { kind: 'namespace'; name: string };

const itemsByNamespace = memoize((project: Project): Map<string, KindGroup<NamespaceItem>[]> => {
  const { api, names } = project;
  const namespaces = names.namespaces.map((name): NamespaceItem => ({ kind: 'namespace', name }));
  const all = Map.groupBy(inListOrder(project, [...namespaces, ...api.declarations]), ({ name }) => namespaceOf(name));
  return new Map(Array.from(all, ([name, items]) => [name, groupByKind(DECLARATION_WORDS, items)]));
});

/** The namespaces and declarations directly in a namespace, by kind. */
export function contentsOf(project: Project, namespace: string): KindGroup<NamespaceItem>[] {
  return itemsByNamespace(project).get(namespace) ?? [];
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
  if (item.kind === 'namespace') return { term: name, text: styled('muted', sizeOf(project, item.name)) };
  return {
    term: [name, item.beta && badge('beta'), notPublicBadge(project, item.name), changeBadge(project, url)],
    text: summaryOf(project, item.doc),
  };
}
