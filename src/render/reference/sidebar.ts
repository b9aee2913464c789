/** The sidebar of a reference page lists one namespace, and no more. */
import { namespaceOf, shortName } from '../../core/dotted.ts';
import { memoizePairs } from '../../core/memoize.ts';
import { URLS } from '../../core/urls.ts';
import { DECLARATION_WORDS, groupByKind } from '../../core/words.ts';
import type { Project } from '../../project/project.ts';
import type { NavItem, Sidebar } from '../page/types.ts';
import { contentsOf, marksOf, type NamespaceItem } from './namespaces.ts';

/** A larger namespace is listed in parts of this size, so that the site grows in step with its input. */
const MOST_LISTED = 250;

/** A namespace's page lists its own contents. A declaration's page lists its neighbours, even if it is a namespace too. */
export function sidebarOf(project: Project, name: string): Sidebar | undefined {
  const declaration = project.api.get(name);
  if (declaration && !declaration.included) return sidebarsOf(project, namespaceOf(name)).get(name);
  return sidebarsOf(project, name).values().next().value;
}

/** The sidebar that lists each name of a namespace. */
const sidebarsOf = memoizePairs((project: Project, namespace: string): Map<string, Sidebar> => {
  const found = new Map<string, Sidebar>();
  const all = contentsOf(project, namespace).flatMap(({ items }) => items);
  const url = project.names.pages.get(namespace) ?? URLS.reference;
  for (let start = 0; start < all.length; start += MOST_LISTED) {
    const listed = all.slice(start, start + MOST_LISTED);
    const sidebar: Sidebar = {
      label: 'Namespace',
      title: { text: namespace || 'Reference', url },
      groups: groupByKind(DECLARATION_WORDS, listed).map(({ title, items }) => ({
        title,
        items: items.map((item) => navItem(project, item)),
      })),
      more: all.length > listed.length ? { text: `All ${all.length} names`, url } : undefined,
    };
    for (const { name } of listed) found.set(name, sidebar);
  }
  return found;
});

function navItem(project: Project, item: NamespaceItem): NavItem {
  const url = project.names.pages.get(item.name) ?? URLS.reference;
  // There is room for one mark, and that a name cannot be used matters most.
  return { text: shortName(item.name), url, mark: marksOf(project, item).at(-1) };
}
