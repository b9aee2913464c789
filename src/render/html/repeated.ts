/** The list items that repeat on hundreds of pages. Each is rendered once for each depth of page. */
import { escapeHtml } from '../../core/escape.ts';
import { memoizePairs } from '../../core/memoize.ts';
import { href } from '../../core/urls.ts';
import type { NavItem, Row } from '../page/types.ts';
import { breakable, textHtml } from './text.ts';

const rowHtml = memoizePairs(
  ({ term, text }: Row, root: string) => `<div><dt>${textHtml(term, root)}</dt><dd>${textHtml(text, root)}</dd></div>`,
);

/** The inside of a `<dl>` of inherited members. */
export function inheritedRowsHtml(rows: readonly Row[], root: string): string {
  let html = '';
  for (const row of rows) html += rowHtml(row, root);
  return html;
}

/** The inside of a `<ul>` of links, in which the link to `currentUrl` is marked. */
export function navItemsHtml(items: readonly NavItem[], root: string, currentUrl?: string): string {
  let html = '';
  for (const item of items) {
    const link = item.url === currentUrl ? navLink(item, root, ' aria-current="page"') : otherNavLink(item, root);
    html += `<li>${link}${item.items?.length ? `<ul>${navItemsHtml(item.items, root, currentUrl)}</ul>` : ''}</li>`;
  }
  return html;
}

const otherNavLink = memoizePairs((item: NavItem, root: string) => navLink(item, root, ''));

function navLink({ text, url, mark }: NavItem, root: string, attributes: string): string {
  return `<a href="${escapeHtml(href(root, url))}"${attributes}>${breakable(text)}${mark ? ` <small>${escapeHtml(mark)}</small>` : ''}</a>`;
}
