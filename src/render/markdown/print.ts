/** Prints mdast as GitHub's Markdown. */
import type { InlineCode, RootContent } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { defaultHandlers, type Handle, type Options } from 'mdast-util-to-markdown';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import { printSimpleBlock, type HrefOf } from './simple.ts';

const GFM = gfmToMarkdown({ tablePipeAlign: false });

/** `hrefOf` gives the destination of each link and image. */
export function printMarkdown(blocks: readonly RootContent[], hrefOf: HrefOf = (url) => url): string {
  let markdown = '';
  for (const [index, block] of blocks.entries()) {
    // Two lists that follow each other would be read as one.
    if (block.type === 'list' && blocks[index - 1]?.type === 'list') markdown += '<!---->\n\n';
    markdown += `${printSimpleBlock(block, hrefOf) ?? printAnyBlock(block, hrefOf)}\n\n`;
  }
  return markdown.slice(0, -1);
}

function printAnyBlock(block: RootContent, hrefOf: HrefOf): string {
  const handlers: Options['handlers'] = {
    text,
    inlineCode,
    link: (node, ...rest) => defaultHandlers.link({ ...node, url: hrefOf(node.url) }, ...rest),
    image: (node, ...rest) => defaultHandlers.image({ ...node, url: hrefOf(node.url) }, ...rest),
  };
  return unified()
    .data('toMarkdownExtensions', [GFM])
    .use(remarkStringify, { bullet: '-', resourceLink: true, handlers })
    .stringify({ type: 'root', children: [block] })
    .replace(/\n$/, '');
}

/** An underscore inside a word means nothing in Markdown. */
const text: Handle = (node, ...rest) =>
  defaultHandlers.text(node, ...rest).replace(/(?<=[A-Za-z0-9])\\_(?=[A-Za-z0-9])/g, '_');

const inlineCode: Handle = (node: InlineCode, parent, state, info) => {
  // The backticks of two code spans that touch would run together.
  const gap = info.before === '`' ? ' ' : '';
  const printed = defaultHandlers.inlineCode(node, parent, state);
  return gap + (state.stack.includes('tableCell') ? printed.replaceAll('|', '\\|') : printed);
};
