import type { Blockquote, InlineCode, List, Paragraph, PhrasingContent, Root } from 'mdast';
import type { CalloutKind, Doc, DocBlock, DocToken, ReferenceToken } from './types.ts';

declare module 'mdast' {
  interface InlineCodeData {
    /** Makes this code a reference to the API. */
    reference?: ReferenceToken;
  }
  interface BlockquoteData {
    /** Makes this quote a box of the given kind, such as `note`. */
    callout?: string;
  }
}

/**
 * Converts a doc to standard mdast. A reference becomes `inlineCode` with `data.reference`, and a note a `blockquote`.
 */
export function docToMdast(doc: Doc): Root {
  const root: Root = { type: 'root', children: [] };
  for (const block of doc.blocks) {
    const paragraph: Paragraph = { type: 'paragraph', children: phrasingOf(block) };
    if (block.kind === 'paragraph') root.children.push(paragraph);
    else if (block.kind === 'bullet' || block.kind === 'numbered') {
      listFor(root, block).children.push({ type: 'listItem', spread: false, children: [paragraph] });
    } else root.children.push(callout(block.kind, paragraph));
  }
  return root;
}

/** Converts one block, such as a doc's summary, to inline mdast nodes. */
export function phrasingOf(block: DocBlock): PhrasingContent[] {
  return block.tokens.map(tokenToMdast);
}

/** Returns the text of a block as a reader sees it, without markup. */
export function blockText(block: DocBlock): string {
  return block.tokens.map(shownText).join('');
}

/** Returns a doc's first block as plain text, or an empty string if there is none. */
export function summaryText(doc: Doc | undefined): string {
  const first = doc?.blocks[0];
  return first ? blockText(first) : '';
}

function shownText(token: DocToken, index: number, tokens: readonly DocToken[]): string {
  if (token.kind !== 'reference') return token.text;
  // An unresolved reference that starts in the middle of a word is most likely part of an e-mail address.
  if (!token.target && /\w$/.test(tokens[index - 1]?.text.slice(-1) ?? '')) return `@${token.text}`;
  return token.text.startsWith('.') ? token.text.slice(1) : token.text;
}

function tokenToMdast(token: DocToken, index: number, tokens: readonly DocToken[]): PhrasingContent {
  const value = shownText(token, index, tokens);
  const start = { line: token.line, column: token.column };
  // Lines were joined, so a token has no simple range in the source. Only its start is recorded.
  const position = { start, end: start };
  switch (token.kind) {
    case 'text':
      return { type: 'text', value, position };
    case 'code':
      return { type: 'inlineCode', value, position };
    case 'url':
      return { type: 'link', url: value, children: [{ type: 'text', value }], position };
    case 'reference':
      return { type: 'inlineCode', value, data: { reference: token }, position } satisfies InlineCode;
  }
}

function callout(kind: CalloutKind, paragraph: Paragraph): Blockquote {
  return { type: 'blockquote', data: { callout: kind }, children: [paragraph] };
}

/** Returns the list that an item continues, or starts a new one. Items keep the numbers that they were written with. */
function listFor(root: Root, { kind, number }: DocBlock): List {
  const ordered = kind === 'numbered';
  const last = root.children.at(-1);
  if (last?.type === 'list' && last.ordered === ordered) {
    if (!ordered || number === (last.start ?? 1) + last.children.length) return last;
  }
  const list: List = { type: 'list', ordered, start: number, spread: false, children: [] };
  root.children.push(list);
  return list;
}
