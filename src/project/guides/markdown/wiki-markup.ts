/** Reads the DokuWiki markup in EFL's Markdown, and the PHP Markdown forms that CommonMark does not allow. */
import type { Heading, Paragraph, Root, RootContent, Text } from 'mdast';
import { applyMacro, type ParseState } from '../document.ts';
import { wikiBraces, wikiLink } from '../dokuwiki/links.ts';
import { positionOf, replaceNodes, splitText, text } from '../nodes.ts';
import { locator, startOf } from '../report.ts';

const WIKI_MARKUP = new RegExp(
  [
    /''(?<code>[^'\n]{1,300})''/,
    /\[\[(?<link>(?:[^\s[\]|]{0,300}[:/]|[A-Z]\w{0,80}\.)[^[\]\n]{1,300})\]\]/,
    /\{\{(?<braces> ?(?:page>|section>|:)[^{}\n]{1,300})\}\}/,
    /(?<bang>!?)\[(?<label>[^[\]\n]{0,300})\]\((?<url>[^()\n]{1,300})\)/,
    /(?<=\s|^)\\(?=\s|$)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

export function readWikiMarkup(tree: Root, state: ParseState): void {
  replaceNodes(tree, (node) => {
    if (node.type === 'text') return splitMarkup(node, state);
    return node.type === 'paragraph' ? blocksOf(node, state) : undefined;
  });
}

function splitMarkup(node: Text, { source }: ParseState): RootContent[] {
  const locate = locator(source.text, node);
  // A wiki line break is two backslashes, which Markdown has already turned into one.
  const hasBreaks = /\\\\(?:\s|$)/.test(source.text.slice(startOf(node), node.position?.end.offset));
  return splitText(node, WIKI_MARKUP, ({ 0: whole, index, groups = {} }) => {
    if (whole === '\\') return hasBreaks ? { type: 'break' } : undefined;
    const start = locate(whole, index);
    // A backslash in or before the markup means that the writer wants it shown as typed.
    if (!source.text.startsWith(whole, start) || source.text[start - 1] === '\\') return undefined;
    const made = nodeOf(groups);
    return made && { ...made, position: positionOf(source, start, start + whole.length) };
  });
}

function nodeOf(groups: Partial<Record<string, string>>): RootContent | undefined {
  const { code, link, braces, bang, label = '', url = '' } = groups;
  if (code !== undefined) return { type: 'inlineCode', value: code };
  if (link !== undefined) return wikiLink(link);
  if (braces !== undefined) return wikiBraces(braces);
  return bang ? { type: 'image', url, alt: label } : { type: 'link', url, children: [text(label)] };
}

/** Moves includes out of a paragraph, because they are blocks, and turns `##Title##` into a heading. */
function blocksOf(paragraph: Paragraph, { source }: ParseState): RootContent[] | undefined {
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

/** Applies and removes macros such as `~~Title: ...~~`, which remark parses as strikethrough. */
export function readMacros(tree: Root, { source, meta, format }: ParseState): void {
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
