/** Docstrings as Markdown. */
import type { PhrasingContent } from 'mdast';
import { phrasingOf } from '../../../eo-loader/docstring/mdast.ts';
import type { Doc, DocBlock } from '../../../eo-loader/docstring/types.ts';
import { calloutLabel } from '../../core/callout.ts';
import { targetLink, type Twin } from './links.ts';
import { code, item, link, paragraph, quote, text } from './syntax.ts';

export function docMarkdown(twin: Twin, doc: Doc | undefined): string {
  const blocks = doc?.blocks ?? [];
  const gapBefore = ({ kind }: DocBlock, index: number): string => {
    if (index === 0) return '';
    return (kind === 'bullet' || kind === 'numbered') && kind === blocks[index - 1]?.kind ? '\n' : '\n\n';
  };
  return blocks.map((block, index) => gapBefore(block, index) + blockMarkdown(twin, block)).join('');
}

/** A doc's first paragraph, to follow other text on a line. */
export function summaryMarkdown(twin: Twin, doc: Doc | undefined): string {
  const first = doc?.blocks[0];
  return first ? inlineMarkdown(twin, first).trim() : '';
}

/** A line that names something, then that thing's doc: on the same line if the doc starts with a paragraph. */
export function described(twin: Twin, term: string, doc: Doc | undefined): string {
  const first = doc?.blocks[0];
  return first ? term + (first.kind === 'paragraph' ? ': ' : '\n\n') + docMarkdown(twin, doc) : term;
}

function blockMarkdown(twin: Twin, block: DocBlock): string {
  const inline = inlineMarkdown(twin, block);
  switch (block.kind) {
    case 'paragraph':
      return paragraph(inline);
    case 'bullet':
      return item(paragraph(inline));
    case 'numbered':
      return item(paragraph(inline), `${block.number ?? 1}.`);
    case 'note':
    case 'warning':
    case 'remark':
    case 'todo':
      return quote(`**${calloutLabel(block.kind)}:** ${inline.trim()}`);
  }
}

function inlineMarkdown(twin: Twin, block: DocBlock): string {
  return phrasingOf(block)
    .map((node) => nodeMarkdown(twin, node))
    .reduce((line, next) => {
      // The backticks of two code spans that touch would run together.
      return line.endsWith('`') && next.startsWith('`') ? `${line} ${next}` : line + next;
    }, '');
}

function nodeMarkdown(twin: Twin, node: PhrasingContent): string {
  if (node.type === 'inlineCode') return targetLink(twin, node.value, node.data?.reference?.target);
  if (node.type !== 'link') return 'value' in node ? text(node.value) : '';
  return /^\w{2,}:[^\s<>&]+$/.test(node.url) ? `<${node.url}>` : link(code(node.url), node.url);
}
