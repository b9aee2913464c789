/** The sidebar of a reference page lists the namespace that the page is in, and no more. */
import { shortName } from '../../core/dotted.ts';
import { memoize } from '../../core/memoize.ts';
import { href, URLS } from '../../core/urls.ts';
import { DECLARATION_WORDS, groupByKind } from '../../core/words.ts';
import type { Project } from '../../project/project.ts';
import { link } from './links.ts';
import { breakable, markup } from './markup.ts';
import { contentsOf, type Resident } from './namespaces.ts';
import { oncePerView, type View } from './view.ts';

/** A larger namespace shows only the stretch round the page, so that the site grows in step with its input. */
const MOST_LISTED = 250;

interface Stretch {
  namespace: string;
  residents: Resident[];
  /** How many the whole namespace has. */
  total: number;
}

/** The stretch that lists each name. A name that is both a namespace and a declaration counts as the latter. */
const stretches = memoize((project: Project): Map<string, Stretch> => {
  const found = new Map<string, Stretch>();
  for (const namespace of ['', ...project.names.namespaces]) {
    const all = contentsOf(project, namespace).flatMap(({ items }) => items);
    for (let start = 0; start < all.length; start += MOST_LISTED) {
      const stretch = { namespace, residents: all.slice(start, start + MOST_LISTED), total: all.length };
      for (const { name } of stretch.residents) found.set(name, stretch);
    }
  }
  return found;
});

const stretchHtml = oncePerView((view, { namespace, residents, total }: Stretch): string => {
  const { pages } = view.project.names;
  const url = pages.get(namespace) ?? URLS.reference;
  const groups = groupByKind(DECLARATION_WORDS, residents).map(({ title, items }) => {
    const links = items.map(({ name }) => markup`<li>${link(view, pages.get(name), breakable(shortName(name)))}</li>`);
    return markup`<p class="menu-title">${title}</p><ul>${links}</ul>`;
  });
  const heading = markup`<p class="sidebar-title">${link(view, url, namespace ? breakable(namespace) : 'Reference')}</p>`;
  const more = total > residents.length && markup`<p>${link(view, url, `All ${total} names`)}</p>`;
  return markup`<nav aria-label="Namespace">${heading}${groups}${more}</nav>`.text;
});

/** The sidebar for the page of `name`, with that page marked. */
export function sidebarHtml(view: View, name: string): string {
  const stretch = stretches(view.project).get(name);
  if (!stretch) return '';
  const html = stretchHtml(view, stretch);
  const start = markup`<li><a href="${href(view.root, view.project.names.pages.get(name) ?? '')}"`.text;
  const end = html.lastIndexOf(start) + start.length;
  return `${html.slice(0, end)} aria-current="page"${html.slice(end)}`;
}
