/** Pairs the formatting marks in one paragraph, list item or cell. A mark without a pair stays text. */
import type { BlockContent, FootnoteDefinition, PhrasingContent } from 'mdast';
import { tagged } from '../nodes.ts';
import type { Scanner } from './scanner.ts';
import type { Token } from './tokens.ts';

export interface Page {
  scanner: Scanner;
  footnotes: FootnoteDefinition[];
}

type Mark = Extract<Token, { kind: 'mark' }>;

/** Converts tokens to paragraphs. A code block or a box among them ends the paragraph before it. */
export function flow(page: Page, tokens: readonly Token[]): BlockContent[] {
  const blocks: BlockContent[] = [];
  let from = 0;
  const endParagraph = (to: number): void => {
    const run = tokens.slice(from, to);
    const nodes = phrasing(page, run);
    const children = trimEnds(nodes.slice(Math.max(0, nodes.findIndex(isShown)), nodes.findLastIndex(isShown) + 1));
    if (children.length === 0) return;
    blocks.push(page.scanner.place({ type: 'paragraph', children }, run[0]?.start ?? 0, run.at(-1)?.end ?? 0));
  };
  tokens.forEach((token, index) => {
    if (token.kind !== 'block') return;
    endParagraph(index);
    if (token.node) blocks.push(token.node);
    from = index + 1;
  });
  endParagraph(tokens.length);
  return blocks;
}

export function phrasing(page: Page, tokens: readonly Token[]): PhrasingContent[] {
  const nodes: PhrasingContent[] = [];
  // Each kind of mark is open at most once, so searching this list is cheap.
  const open: { mark: Mark; index: number }[] = [];
  for (const token of reorderCrossedMarks(tokens)) {
    const partner = token.kind === 'mark' ? open.findIndex(({ mark }) => mark.name === token.name) : -1;
    const opened = open[partner];
    if (token.kind === 'mark' && token.side !== 'open' && opened) {
      open.length = partner;
      const children = joinTexts(nodes.splice(opened.index).slice(1));
      nodes.push(page.scanner.place(marked(page, token.name, children), opened.mark.start, token.end));
      continue;
    }
    if (token.kind === 'mark' && token.side !== 'close' && !opened) open.push({ mark: token, index: nodes.length });
    nodes.push(token.kind === 'inline' ? token.node : asText(page, token));
  }
  return trimEnds(joinTexts(nodes));
}

/** Fixes marks that are closed in the order they were opened, such as bold, italic, end of bold, end of italic. */
function reorderCrossedMarks(tokens: readonly Token[]): Token[] {
  const result = [...tokens];
  const open: string[] = [];
  result.forEach((token, index) => {
    if (token.kind !== 'mark' || token.side !== 'either') return;
    const next = result[index + 1];
    let { name } = token;
    if (open.includes(name) && next?.kind === 'mark' && next.name === open.at(-1) && next.name !== name) {
      result[index] = { ...token, name: next.name };
      result[index + 1] = { ...next, name };
      ({ name } = next);
    }
    if (open.includes(name)) open.length = open.indexOf(name);
    else open.push(name);
  });
  return result;
}

function asText({ scanner }: Page, { start, end }: Token): PhrasingContent {
  return scanner.place({ type: 'text', value: scanner.text.slice(start, end) }, start, end);
}

const NODE_TYPES = new Map(Object.entries({ '**': 'strong', '//': 'emphasis', del: 'delete' } as const));
const TAG_NAMES: Partial<Record<string, string>> = { __: 'u', sub: 'sub', sup: 'sup', kbd: 'kbd', key: 'kbd' };

function marked({ footnotes }: Page, name: string, children: PhrasingContent[]): PhrasingContent {
  const type = NODE_TYPES.get(name);
  if (name !== 'footnote') return type ? { type, children } : tagged(TAG_NAMES[name] ?? 'span', children);
  const identifier = String(footnotes.length + 1);
  footnotes.push({ type: 'footnoteDefinition', identifier, children: [{ type: 'paragraph', children }] });
  return { type: 'footnoteReference', identifier };
}

function joinTexts(nodes: readonly PhrasingContent[]): PhrasingContent[] {
  const joined: PhrasingContent[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (node.type === 'text' && node.value === '') continue;
    if (node.type === 'text' && last?.type === 'text' && !node.data && !last.data && last.position && node.position) {
      const position = { start: last.position.start, end: node.position.end };
      joined[joined.length - 1] = { type: 'text', value: last.value + node.value, position };
    } else joined.push(node);
  }
  return joined;
}

function trimEnds(nodes: PhrasingContent[]): PhrasingContent[] {
  const [first, last] = [nodes[0], nodes.at(-1)];
  if (first?.type === 'text') first.value = first.value.trimStart();
  if (last?.type === 'text') last.value = last.value.trimEnd();
  return nodes.filter((node) => node.type !== 'text' || node.value !== '');
}

/** Line breaks do not count: writers put them around paragraphs for spacing, which the style sheet already gives. */
function isShown(node: PhrasingContent): boolean {
  return node.type !== 'break' && (node.type !== 'text' || node.value.trim() !== '');
}
