/** What EFL's Markdown has kept from DokuWiki, and what PHP Markdown allows that CommonMark does not. */
import type { Heading, Paragraph, Root, RootContent, Text } from 'mdast';
import { applyMacro, type Reading } from '../document.ts';
import { wikiBraces, wikiLink } from '../dokuwiki/links.ts';
import { positionOf, replaceNodes, splitText, text } from '../nodes.ts';
import { locator, startOf } from '../report.ts';

const HABIT = new RegExp(
  [
    /''(?<code>[^'\n]{1,300})''/,
    /\[\[(?<link>[^\s[\]|]{0,300}[:/][^[\]\n]{1,300})\]\]/,
    /\{\{(?<braces> ?(?:page>|section>|:)[^{}\n]{1,300})\}\}/,
    /(?<bang>!?)\[(?<label>[^[\]\n]{0,300})\]\((?<url>[^()\n]{1,300})\)/,
    /(?<=\s|^)\\(?=\s|$)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

export function readWikiHabits(tree: Root, reading: Reading): void {
  replaceNodes(tree, (node) => {
    if (node.type === 'text') return splitHabits(node, reading);
    return node.type === 'paragraph' ? blocksOf(node, reading) : undefined;
  });
}

function splitHabits(node: Text, { source }: Reading): RootContent[] {
  const locate = locator(source.text, node);
  // Markdown has made one backslash of the wiki's two.
  const hasBreaks = /\\\\(?:\s|$)/.test(source.text.slice(startOf(node), node.position?.end.offset));
  return splitText(node, HABIT, ({ 0: whole, index, groups = {} }) => {
    if (whole === '\\') return hasBreaks ? { type: 'break' } : undefined;
    const start = locate(whole, index);
    // Where the source has a backslash in or before it, the writer meant the characters.
    if (!source.text.startsWith(whole, start) || source.text[start - 1] === '\\') return undefined;
    const made = nodeOf(groups);
    return made && { ...made, position: positionOf(source, start, start + whole.length) };
  });
}

function nodeOf({
  code,
  link,
  braces,
  bang,
  label = '',
  url = '',
}: Partial<Record<string, string>>): RootContent | undefined {
  if (code !== undefined) return { type: 'inlineCode', value: code };
  if (link !== undefined) return wikiLink(link);
  if (braces !== undefined) return wikiBraces(braces);
  return bang ? { type: 'image', url, alt: label } : { type: 'link', url, children: [text(label)] };
}

/** An include is a block, and `##Title##` a heading. */
function blocksOf(paragraph: Paragraph, { source }: Reading): RootContent[] | undefined {
  const nodes: RootContent[] = paragraph.children;
  const includes = nodes.filter(({ type }) => type === 'include');
  if (includes.length > 0) {
    const children = paragraph.children.filter((node: RootContent) => node.type !== 'include');
    const isBlank = children.every((node) => node.type === 'text' && node.value.trim() === '');
    return isBlank ? includes : [{ ...paragraph, children }, ...includes];
  }
  const [only] = nodes;
  if (nodes.length > 1 || only?.type !== 'text' || source.text[only.position?.start.offset ?? 0] !== '#')
    return undefined;
  const [, signs, title] = /^(#{1,6})([^#\n]{1,300})#+$/.exec(only.value) ?? [];
  if (!signs || !title) return undefined;
  const depth = signs.length as Heading['depth'];
  return [{ type: 'heading', depth, children: [{ ...only, value: title.trim() }], position: paragraph.position }];
}

/** Obeys and removes `~~Title: ...~~` and the like, which outside front matter read as struck text. */
export function readMacros(tree: Root, { source, meta, format }: Reading): void {
  const pattern =
    format === 'markdown' ? /^~~(Title:.*|NOCACHE|NOTOC)~~$/ : /^~~(Title:.*|NO[A-Z]+|DISCUSSIONS?\b.*|CODE-.*)~~$/;
  replaceNodes(tree, (node) => {
    if (node.type === 'paragraph') {
      return node.children.every((child) => child.type === 'text' && child.value.trim() === '') ? [] : undefined;
    }
    if (node.type !== 'delete') return undefined;
    const macro = pattern.exec(source.text.slice(node.position?.start.offset, node.position?.end.offset))?.[1];
    if (macro === undefined) return undefined;
    applyMacro(macro, meta);
    return [];
  });
}
