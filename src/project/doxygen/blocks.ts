/** Small helpers that arrange mdast nodes into blocks. */
import type { Paragraph, PhrasingContent, RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import { text } from '../guides/nodes.ts';
import type { Blocks } from './types.ts';

const BLOCK_TYPES = new Set(['paragraph', 'heading', 'list', 'blockquote', 'code', 'table', 'thematicBreak']);
const BLOCK_TAGS = /^(?:blockquote|details|div|dl|figure|hr|ol|p|table|ul)$/;

export function isBlock(node: RootContent): boolean {
  return node.type === 'element' ? BLOCK_TAGS.test(node.tagName) : BLOCK_TYPES.has(node.type);
}

export function paragraph(children: RootContent[]): Paragraph {
  return { type: 'paragraph', children: children as PhrasingContent[] };
}

/** Puts each run of inline nodes in a paragraph. An empty paragraph only ends a run. */
export function asBlocks(nodes: readonly RootContent[]): Blocks {
  const blocks: Blocks = [];
  let run: RootContent[] = [];
  for (const node of [...nodes, paragraph([])]) {
    if (!isBlock(node)) run.push(node);
    else {
      const line = run.length > 0 ? trimmed(run) : run;
      if (line.length > 0) blocks.push(paragraph(line));
      if (node.type !== 'paragraph' || node.children.length > 0) blocks.push(node);
      run = [];
    }
  }
  return blocks;
}

/** Joins neighbouring texts, and drops the spaces and line breaks at both ends. */
export function trimmed(nodes: readonly RootContent[]): RootContent[] {
  const line: RootContent[] = [];
  // To ask this of the joined text would copy all of it each time.
  let endsWithSpace = false;
  for (const node of nodes) {
    const last = line.at(-1);
    if (node.type === 'text' && last?.type === 'text') {
      line[line.length - 1] = text(last.value + (endsWithSpace ? node.value.trimStart() : node.value));
    } else line.push(node);
    endsWithSpace = node.type === 'text' && (node.value === '' ? endsWithSpace : node.value.endsWith(' '));
  }
  const hasContent = (node: RootContent): boolean =>
    node.type === 'text' ? /\S/.test(node.value) : node.type !== 'break';
  const kept = line.slice(Math.max(0, line.findIndex(hasContent)), line.findLastIndex(hasContent) + 1);
  if (kept[0]?.type === 'text') kept[0] = text(kept[0].value.trimStart());
  const last = kept.at(-1);
  if (last?.type === 'text') kept[kept.length - 1] = text(last.value.trimEnd());
  return kept;
}

/** The content of a lone paragraph, or else the blocks as they are. */
export function unwrapped(blocks: Blocks): RootContent[] {
  const [first] = blocks;
  return blocks.length === 1 && first?.type === 'paragraph' ? first.children : blocks;
}

/** Puts `start` at the start of the first paragraph, or in a paragraph of its own. */
export function startingWith(start: RootContent[], blocks: Blocks): Blocks {
  const [first, ...rest] = blocks;
  if (first?.type !== 'paragraph') return [paragraph(start), ...blocks];
  return [paragraph([...start, text(' '), ...first.children]), ...rest];
}

export function strong(children: RootContent[]): RootContent {
  return { type: 'strong', children: children as PhrasingContent[] };
}

/** Such as "**Author:** the text". */
export function labelled(label: string, blocks: Blocks): Blocks {
  return startingWith([strong([text(`${label}:`)])], blocks);
}

export function eachBlockNode(nodes: Blocks, onNode: (node: RootContent) => void): void {
  for (const block of nodes) visit(block, (node) => void onNode(node));
}
