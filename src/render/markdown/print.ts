/** Prints mdast as GitHub's Markdown. */
import type { Heading, InlineCode, Link, Root, RootContent, Text } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { defaultHandlers, type Handle } from 'mdast-util-to-markdown';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';

// The default handlers try some forty patterns on each node. Most nodes have nothing to escape, so these skip that.

/** An underscore inside a word means nothing in Markdown. */
const MAY_BE_MARKUP = /[\\`*[\]<>~|&!@#\n\r]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])/;

const text: Handle = (node: Text, parent, state, info) => {
  const { value } = node;
  const startsSafely = !/[\n\]]$/.test(info.before) || /^[A-Za-z]/.test(value);
  const endsSafely = info.after !== '\n' || !/\s$/.test(value);
  if (startsSafely && endsSafely && !MAY_BE_MARKUP.test(value)) return value;
  return defaultHandlers.text(node, parent, state, info).replace(/(?<=[A-Za-z0-9])\\_(?=[A-Za-z0-9])/g, '_');
};

const inlineCode: Handle = (node: InlineCode, parent, state, info) => {
  // The backticks of two code spans that touch would run together.
  const gap = info.before === '`' ? ' ' : '';
  if (!/[`|\n\r]|^ | $|^$/.test(node.value)) return `${gap}\`${node.value}\``;
  const printed = defaultHandlers.inlineCode(node, parent, state);
  return gap + (state.stack.includes('tableCell') ? printed.replaceAll('|', '\\|') : printed);
};

/** Our roots hold only blocks, so there is no need to search them for inline nodes. */
const root: Handle = (node: Root, _, state, info) => state.containerFlow(node, info);

/** A heading stays on one line, so there is no need to search it for line breaks. */
const heading: Handle = (node: Heading, _, state, info) => {
  const exits = [state.enter('headingAtx'), state.enter('phrasing')];
  const title = state.containerPhrasing(node, { ...info, before: '# ', after: '\n' });
  for (const exit of exits) exit();
  return `${'#'.repeat(node.depth)} ${title}`;
};

/** `hrefOf` gives the destination of each link and image. */
export function printMarkdown(children: RootContent[], hrefOf: (url: string) => string = (url) => url): string {
  const link: Handle = (node: Link, parent, state, info) => {
    const url = hrefOf(node.url);
    const [label] = node.children;
    const isName = node.children.length === 1 && label?.type === 'inlineCode' && /^[\w.,]+$/.test(label.value);
    if (isName && !node.title && /^[\w./#%-]+$/.test(url)) return `[\`${label.value}\`](${url})`;
    return defaultHandlers.link({ ...node, url }, parent, state, info);
  };
  const image: Handle = (node, parent, state, info) =>
    defaultHandlers.image({ ...node, url: hrefOf(node.url) }, parent, state, info);
  const handlers = {
    root,
    heading,
    text: startingWith(undefined, text),
    inlineCode: startingWith('`', inlineCode),
    link: startingWith('[', link),
    image: startingWith('!', image),
  };
  return unified()
    .data('toMarkdownExtensions', [GFM])
    .use(remarkStringify, { bullet: '-', resourceLink: true, handlers })
    .stringify({ type: 'root', children });
}

const GFM = gfmToMarkdown({ tablePipeAlign: false });

/** Tells the printer a node's first character, which it would otherwise print the node a second time to learn. */
function startingWith(character: string | undefined, handle: Handle): Handle {
  return Object.assign(handle, { peek: (node: Text) => character ?? node.value });
}
