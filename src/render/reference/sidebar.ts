/** The sidebar of a reference page lists the namespace that the page is in, and no more. */
import { shortName } from '../../core/dotted.ts';
import { memoize } from '../../core/memoize.ts';
import { URLS } from '../../core/urls.ts';
import { DECLARATION_WORDS, groupByKind } from '../../core/words.ts';
import type { Project } from '../../project/project.ts';
import type { Sidebar } from '../page/types.ts';
import { contentsOf } from './namespaces.ts';

/** A larger namespace is listed in parts of this size, so that the site grows in step with its input. */
const MOST_LISTED = 250;

/** The sidebar that lists each name. A name that is both a namespace and a declaration counts as a declaration. */
const sidebars = memoize((project: Project): Map<string, Sidebar> => {
  const { pages, namespaces } = project.names;
  const found = new Map<string, Sidebar>();
  for (const namespace of ['', ...namespaces]) {
    const all = contentsOf(project, namespace).flatMap(({ items }) => items);
    const url = pages.get(namespace) ?? URLS.reference;
    for (let start = 0; start < all.length; start += MOST_LISTED) {
      const listed = all.slice(start, start + MOST_LISTED);
      const sidebar: Sidebar = {
        label: 'Namespace',
        title: { text: namespace || 'Reference', url },
        groups: groupByKind(DECLARATION_WORDS, listed).map(({ title, items }) => ({
          title,
          items: items.map(({ name }) => ({ text: shortName(name), url: pages.get(name) ?? url })),
        })),
        more: all.length > listed.length ? { text: `All ${all.length} names`, url } : undefined,
      };
      for (const { name } of listed) found.set(name, sidebar);
    }
  }
  return found;
});

export function sidebarOf(project: Project, name: string): Sidebar | undefined {
  return sidebars(project).get(name);
}
