/**
 * The list items that repeat on hundreds of pages. Each is rendered once for each depth of page. It is kept as the
 * result of `join`, which is one piece of memory: a string made with `+` is a tree, which each page would walk again.
 */
import { escapeHtml } from '../../core/escape.ts';
import { memoizePairs } from '../../core/memoize.ts';
import { href } from '../../core/urls.ts';
import type { NavItem, Row } from '../page/types.ts';
import { breakable, textHtml } from './text.ts';

const rowHtml = memoizePairs(({ term, text }: Row, root: string) =>
  ['<div><dt>', textHtml(term, root), '</dt><dd>', textHtml(text, root), '</dd></div>'].join(''),
);

/** The inside of a `<dl>` of inherited members. */
export function inheritedRowsHtml(rows: readonly Row[], root: string): string {
  let html = '';
  for (const row of rows) html += rowHtml(row, root);
  return html;
}

/** The inside of a `<ul>` of links, in which the link to `currentUrl` is marked. */
export function navItemsHtml(items: readonly NavItem[], root: string, currentUrl?: string): string {
  return items
    .map((item) => (leadsTo(item, currentUrl) ? itemHtml(item, root, currentUrl) : unmarkedItemHtml(item, root)))
    .join('');
}

function leadsTo({ url, items }: NavItem, target: string | undefined): boolean {
  return url === target || (items?.some((inner) => leadsTo(inner, target)) ?? false);
}

const unmarkedItemHtml = memoizePairs((item: NavItem, root: string): string => itemHtml(item, root));

function itemHtml({ text, url, mark, items }: NavItem, root: string, currentUrl?: string): string {
  return [
    `<li><a href="${escapeHtml(href(root, url))}"${url === currentUrl ? ' aria-current="page"' : ''}>`,
    breakable(text),
    mark ? ` <small>${escapeHtml(mark)}</small></a>` : '</a>',
    items?.length ? `<ul>${navItemsHtml(items, root, currentUrl)}</ul></li>` : '</li>',
  ].join('');
}
