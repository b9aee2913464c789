/** Reduces the tree of a docstring or guide to what GitHub's Markdown can express. */
import { slug } from 'github-slugger';
import type { BlockContent, Heading, PhrasingContent, Root, RootContent, Table, TableCell } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { calloutLabel } from '../../core/callout.ts';
import { escapeHtml } from '../../core/escape.ts';
import { isSafeUrl } from '../../core/safe-url.ts';
import { copyNode, replaceNodes, text, type GuideElement } from '../../project/guides/nodes.ts';
import { isInline } from '../guides/text.ts';
import { isSimplePhrase } from '../page/docs.ts';

/** Markdown pads every row to the longest. */
const MAX_COLUMNS = 100;

/** The original tree is left as it is. */
export function markdownBlocks(original: Root): BlockContent[] {
  if (original.children.every(isPlainParagraph)) return original.children as BlockContent[];
  const tree = copyNode(original);
  replaceNodes(tree, (node): RootContent[] | undefined => {
    if (node.type === 'element') return withoutElement(node);
    if (node.type === 'table') return [withoutSpans(node)];
    if (node.type === 'link' && !isSafeUrl(node.url)) return node.children;
    if (node.type === 'blockquote' || node.type === 'listItem') node.children = asBlocks(node.children);
    if (node.type === 'paragraph' || node.type === 'heading') node.children = asPhrasing(node.children);
    if (node.type === 'heading') return withAnchor(node, node.data?.id);
    if (node.type === 'blockquote' && node.data?.callout)
      node.children.unshift(bold([text(`${calloutLabel(node.data.callout, node.data.calloutTitle)}:`)]));
    return undefined;
  });
  return asBlocks(tree.children);
}

/** A Markdown viewer makes a heading's anchor from its text. Where the page has another anchor, that one is added. */
export function withAnchor(heading: Heading, id: string | undefined): BlockContent[] {
  if (id === undefined || id === slug(toString(heading))) return [heading];
  return [{ type: 'html', value: `<a id="${escapeHtml(id)}"></a>` }, heading];
}

function isPlainParagraph(node: RootContent): boolean {
  return node.type === 'paragraph' && node.children.every(isSimplePhrase);
}

function withoutElement(node: GuideElement): RootContent[] {
  const { tagName, children } = node;
  if (tagName === 'summary' || tagName === 'dt') return [bold(asPhrasing(children))];
  if (tagName === 'sup') return [text('^'), ...children];
  return isInline(node) ? children : asBlocks(children);
}

function bold(children: PhrasingContent[]): BlockContent {
  return { type: 'paragraph', children: [{ type: 'strong', children }] };
}

/** Puts each run of inline nodes in a paragraph. */
function asBlocks(nodes: readonly RootContent[]): BlockContent[] {
  const blocks: BlockContent[] = [];
  let run: RootContent[] | undefined;
  for (const node of nodes) {
    if (!isInline(node)) blocks.push(node as BlockContent);
    else if (run) run.push(node);
    else if (node.type !== 'text' || node.value.trim())
      blocks.push({ type: 'paragraph', children: (run = [node]) as PhrasingContent[] });
    if (!isInline(node)) run = undefined;
  }
  return blocks;
}

function asPhrasing(nodes: readonly RootContent[]): PhrasingContent[] {
  return nodes.flatMap((node): PhrasingContent[] => {
    if (isInline(node)) return [node as PhrasingContent];
    if (node.type === 'code') return [text(' '), { type: 'inlineCode', value: node.value.replaceAll('\n', ' ') }];
    return [text(' '), ...('children' in node ? asPhrasing(node.children) : [])];
  });
}

/** Markdown has no spans, so empty cells keep the others in their columns. */
function withoutSpans(table: Table): Table {
  const busyUntil: number[] = [];
  const children = table.children.map((row, index) => {
    const cells: TableCell[] = [];
    for (const { children: content, data } of row.children) {
      while ((busyUntil[cells.length] ?? 0) > index) cells.push({ type: 'tableCell', children: [] });
      for (let column = 0; column < (data?.colSpan ?? 1) && cells.length < MAX_COLUMNS; column++) {
        busyUntil[cells.length] = index + (data?.rowSpan ?? 1);
        cells.push({ type: 'tableCell', children: column === 0 ? asPhrasing(content) : [] });
      }
    }
    return { ...row, children: cells };
  });
  return { ...table, children };
}
