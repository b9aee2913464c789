import { textOf } from '../../support/html.ts';
import { partsAt } from '../../support/pages.ts';

/** The parts of the page of a declaration or namespace. */
export function pageOf(project, name: string) {
  return partsAt(project, project.names.pages.get(name));
}

/** What a reader sees, on one line. */
export function lineOf(html: string) {
  return textOf(html.replace(/<\/?(?:h\d|span class="meta|p|div|dt|dd|li|pre|summary)\b[^>]*>/g, ' '))
    .replace(/\s+/g, ' ')
    .trim();
}

/** The URLs that are linked, from the site's root. */
export function linksOf(html: string) {
  return Array.from(html.matchAll(/href="(?:\.\.?\/)*([^"]*)"/g), ([, url]) => url);
}

export function badgesOf(html: string) {
  return Array.from(html.matchAll(/class="badge[^>]*>([^<]*)/g), ([, text]) => text);
}
