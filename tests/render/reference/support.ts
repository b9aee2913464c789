import { referencePage } from '../../../src/render/reference/reference-page.ts';
import { textOf } from '../../support/html.ts';

/** The HTML of a page's head, of each section and of each member, by anchor. */
export function pageOf(project, name: string): Record<string, string> {
  const { html, sections } = referencePage(project, name);
  const { sidebar, ...head } = html;
  const parts = { head: Object.values(head).join(' '), sidebar };
  for (const { id, body = '', entries = [] } of sections) {
    parts[id] = body;
    for (const entry of entries) parts[entry.id] = [entry.heading, entry.meta, entry.signatures, entry.body].join(' ');
    for (const [row, anchor] of body.matchAll(
      /<div id="([^"]+)"><dt>.*?<\/dd><\/div>(?=<div id|<\/dl>(?:<\/div>|$))/gs,
    )) {
      parts[anchor] = row;
    }
  }
  return parts;
}

/** What a reader sees, on one line. */
export function lineOf(html: string) {
  return textOf(html.replace(/<\/?(?:p|div|dt|dd|li|pre|summary)\b[^>]*>/g, ' '))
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
