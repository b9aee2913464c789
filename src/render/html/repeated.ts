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
  const html = listHtml(items, root);
  if (currentUrl === undefined) return html;
  const current = linkStart(currentUrl, root);
  return html.replaceAll(current, () => `${current} aria-current="page"`);
}

const listHtml = memoizePairs((items: readonly NavItem[], root: string): string => {
  const parts = items.flatMap(({ text, url, mark, items: inner }) => [
    `<li>${linkStart(url, root)}>${breakable(text)}`,
    mark ? ` <small>${escapeHtml(mark)}</small></a>` : '</a>',
    inner?.length ? `<ul>${listHtml(inner, root)}</ul></li>` : '</li>',
  ]);
  return parts.join('');
});

function linkStart(url: string, root: string): string {
  return `<a href="${escapeHtml(href(root, url))}"`;
}
