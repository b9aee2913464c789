/** Text within a line as HTML. A site has links, badges and names by the hundred thousand, so they are not components. */
import type { Root, RootContent } from 'mdast';
import { escapeHtml } from '../../core/escape.ts';
import { href } from '../../core/urls.ts';
import { isSimplePhrase } from '../page/docs.ts';
import { isList, joined, type Badge, type Style, type Text } from '../page/text.ts';
import { codeHtml } from './code.ts';
import { treeHtml } from './tree.ts';

/** How many characters of a name fit on a line, in a narrow column and in a usual one. */
export const NARROW = 16;
const USUAL = 30;
const C_NAME = 44;

const TAGS: Record<Style, [open: string, close: string]> = {
  code: ['<code>', '</code>'],
  strong: ['<b>', '</b>'],
  small: ['<small>', '</small>'],
  muted: ['<span class="muted">', '</span>'],
  'c-name': [' <code class="c-name">', '</code>'],
  value: [' <span class="c-name">', '</span>'],
  notes: ['<span class="notes">', '</span>'],
  line: ['<div>', '</div>'],
  inserted: ['<ins>', '</ins>'],
  deleted: ['<del>', '</del>'],
  key: ['<kbd>', '</kbd>'],
};

/** These are written as entities, which keeps most pages in ASCII. That is much quicker to join and to encode. */
const SEPARATORS = new Map([
  [' · ', ' &middot; '],
  ['\u00a0› ', '&nbsp;&rsaquo; '],
]);

/** `root` is the way from the page to the site's root. A linked name that is longer than `room` may wrap. */
export function textHtml(text: Text, root: string, room = USUAL): string {
  if (!text) return '';
  if (typeof text === 'string') return (text.length === 3 && SEPARATORS.get(text)) || escapeHtml(text);
  if (isList(text)) {
    let html = '';
    for (const part of text) html += textHtml(part, root, room);
    return html;
  }
  switch (text.kind) {
    case 'link':
      return linkHtml(breakable(text.text, room), text.url, root);
    case 'badge':
      return badgeHtml(text, root);
    case 'styled': {
      const [open, close] = TAGS[text.style];
      const isName = text.style === 'c-name' && typeof text.text === 'string';
      return open + (isName ? breakable(text.text as string, C_NAME) : textHtml(text.text, root, room)) + close;
    }
    case 'code':
      return codeHtml(text.lines, root);
    case 'doc': {
      const [first, second] = text.tree.children;
      return first?.type === 'paragraph' && !second ? phrasingHtml(first.children, root) : docHtml(text.tree, root);
    }
  }
}

/** Escapes a name, and lets it wrap after its dots, commas and underscores if it is longer than `room`. */
export function breakable(name: string, room = NARROW): string {
  const text = escapeHtml(name);
  return name.length > room ? text.replace(/[._,](?=[A-Za-z])/g, '$&<wbr>') : text;
}

/** Most docs are plain paragraphs, which need not go through the pipeline. */
export function docHtml(tree: Root, root: string): string {
  let html = '';
  for (const block of tree.children) {
    if (block.type !== 'paragraph' || !block.children.every(isSimplePhrase)) return treeHtml(tree, root);
    html += `<p>${phrasingHtml(block.children, root)}</p>`;
  }
  return html;
}

function phrasingHtml(nodes: RootContent[], root: string): string {
  let html = '';
  for (const node of nodes) {
    if (node.type === 'text') html += escapeHtml(node.value);
    else if (node.type === 'inlineCode') html += `<code>${escapeHtml(node.value)}</code>`;
    else if (node.type === 'link' && isSimplePhrase(node))
      html += linkHtml(phrasingHtml(node.children, root), node.url, root);
    else html += treeHtml({ type: 'root', children: [node] }, root);
  }
  return html;
}

function linkHtml(inside: string, url: string | undefined, root: string): string {
  return url === undefined ? `<code>${inside}</code>` : `<a href="${escapeHtml(href(root, url))}">${inside}</a>`;
}

function badgeHtml({ text, color, meaning, url }: Badge, root: string): string {
  const attributes = `class="badge${color ? ` ${color}` : ''}"${meaning ? ` title="${escapeHtml(meaning)}"` : ''}`;
  if (url === undefined) return ` <span ${attributes}>${escapeHtml(text)}</span>`;
  return ` <a ${attributes} href="${escapeHtml(href(root, url))}">${escapeHtml(text)}</a>`;
}

/** The short items at the end of a heading's line, with dots between them. */
export function metaHtml(items: readonly Text[], root: string): string {
  return textHtml(joined(items, ' · '), root);
}

/** Astro leaves `<` and `=` as they are in an attribute. That is valid, but simple link checkers take it for markup. */
export function descriptionTag(description: string): string {
  return `<meta name="description" content="${escapeHtml(description).replaceAll('=', '&#61;')}">`;
}
