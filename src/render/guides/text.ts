/** Guides as text, for search and for programs. */
import type { BlockContent, Nodes, PhrasingContent, RootContent, Table, TableCell } from 'mdast';
import remarkGfm from 'remark-gfm';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import { calloutLabel } from '../../core/callout.ts';
import { href } from '../../core/urls.ts';
import { copyNode, replaceNodes, text, type GuideElement } from '../../project/guides/nodes.ts';
import type { Prose } from '../../project/guides/types.ts';

export interface Section {
  /** Absent for the text before the first heading. */
  id?: string;
  title?: string;
  text: string;
}

const INLINE = new Set(['text', 'inlineCode', 'emphasis', 'strong', 'delete', 'link', 'image', 'break']);
const INLINE_TAGS =
  /^(?:abbr|b|cite|code|del|dfn|em|i|ins|kbd|mark|q|s|samp|small|span|strike|strong|sub|sup|tt|u|var|wbr)$/;
/** Markdown pads every row to the longest. */
const MAX_COLUMNS = 100;

const printer = unified().use(remarkGfm, { tablePipeAlign: false }).use(remarkStringify, { bullet: '-' }).freeze();

/** The plain text under each heading, code included. */
export function proseSections({ tree }: Prose): Section[] {
  const sections: Section[] = [{ text: '' }];
  for (const node of tree.children) {
    const words = wordsOf(node).replace(/\s+/g, ' ').trim();
    const last = sections.at(-1);
    if (node.type === 'heading') sections.push({ id: node.data?.id, title: words, text: '' });
    else if (last && words) last.text += last.text ? ` ${words}` : words;
  }
  return sections.filter((section) => section.title ?? section.text);
}

function wordsOf(node: Nodes): string {
  const own = 'children' in node ? node.children.map(wordsOf).join('') : 'value' in node ? node.value : ' ';
  return isInline(node) ? own : ` ${own} `;
}

function isInline(node: Nodes): boolean {
  return node.type === 'element' ? INLINE_TAGS.test(node.tagName) : INLINE.has(node.type);
}

/** GitHub's Markdown, with links as they are from a page whose way to the site's root is `root`. */
export function proseMarkdown(prose: Prose, root: string): string {
  const tree = copyNode(prose.tree);
  replaceNodes(tree, (node): RootContent[] | undefined => {
    if (node.type === 'element') return withoutElement(node);
    if (node.type === 'table') return [squared(node)];
    if ((node.type === 'link' || node.type === 'image') && !node.url.startsWith('#')) node.url = href(root, node.url);
    if (node.type === 'blockquote' || node.type === 'listItem') node.children = asBlocks(node.children);
    if (node.type === 'paragraph' || node.type === 'heading') node.children = asPhrasing(node.children);
    if (node.type === 'blockquote' && node.data?.callout)
      node.children.unshift(bold([text(`${calloutLabel(node.data.callout)}:`)]));
    return undefined;
  });
  return printer.stringify({ type: 'root', children: asBlocks(tree.children) });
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
function squared(table: Table): Table {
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
