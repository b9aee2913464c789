/** Text within a line as mdast. */
import type { BlockContent, PhrasingContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { text as plain } from '../../project/guides/nodes.ts';
import { isList, type Styled, type Text } from '../page/text.ts';
import { markdownBlocks } from './tree.ts';

/** A link's text shows as code if it is one word that looks like a name. */
const NAME = /^(?!source$|diagram$)[\w.,]+$/;

/** The text as a paragraph. If it holds a doc of several blocks, the other blocks follow. */
export function textBlocks(text: Text): BlockContent[] {
  const later: BlockContent[] = [];
  const children = phrasingOf(text, later);
  const [first] = children;
  if (first?.type === 'text') children[0] = plain(first.value.trimStart());
  return children.length > 0 ? [{ type: 'paragraph', children }, ...later] : later;
}

/** `later` collects the blocks of docs that cannot be part of a line. */
export function phrasingOf(text: Text, later: BlockContent[] = [], nodes: PhrasingContent[] = []): PhrasingContent[] {
  if (!text) return nodes;
  if (typeof text === 'string') add(nodes, plain(/[^\S ]| {2}/.test(text) ? text.replace(/\s+/g, ' ') : text));
  else if (isList(text)) for (const part of text) phrasingOf(part, later, nodes);
  else if (text.kind === 'styled') addStyled(text, later, nodes);
  else if (text.kind === 'code') add(nodes, plain(text.text));
  else if (text.kind === 'badge') phrasingOf(` (${text.text})`, later, nodes);
  else if (text.kind === 'link') {
    const isCode = text.url === undefined || NAME.test(text.text);
    const label: PhrasingContent = isCode ? { type: 'inlineCode', value: text.text } : plain(text.text);
    nodes.push(text.url === undefined ? label : { type: 'link', url: text.url, children: [label] });
  } else {
    markdownBlocks(text.tree).forEach((block, index) => {
      if (index === 0 && block.type === 'paragraph') for (const node of block.children) add(nodes, node);
      else later.push(block);
    });
  }
  return nodes;
}

function addStyled({ style, text }: Styled, later: BlockContent[], nodes: PhrasingContent[]): void {
  if (nodes.length > 0 && ['c-name', 'value', 'notes', 'line'].includes(style)) phrasingOf(' ', later, nodes);
  if (style === 'code' || style === 'c-name' || style === 'key') {
    nodes.push({ type: 'inlineCode', value: toString(phrasingOf(text)) });
  } else if (style === 'strong') nodes.push({ type: 'strong', children: phrasingOf(text) });
  else phrasingOf(text, later, nodes);
}

/** Joins neighbouring texts, since what needs escaping depends on the characters around it. */
function add(nodes: PhrasingContent[], node: PhrasingContent): void {
  const last = nodes.at(-1);
  if (last?.type !== 'text' || node.type !== 'text') nodes.push(node);
  else nodes[nodes.length - 1] = plain(last.value + (last.value.endsWith(' ') ? node.value.trimStart() : node.value));
}
