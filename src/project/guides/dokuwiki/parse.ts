import type { BlockContent, Root } from 'mdast';
import type { ParseState } from '../document.ts';
import { MAX_DEPTH, tooDeep } from '../limits.ts';
import { tagged, text } from '../nodes.ts';
import { blocks } from './blocks.ts';
import { phrasing, type Page } from './inline.ts';
import { tokenize } from './lexer.ts';
import { Scanner } from './scanner.ts';
import type { Box, Token } from './tokens.ts';

export function parseDokuWiki(state: ParseState): Root {
  const page: Page = { scanner: new Scanner(state), footnotes: [] };
  const children = blocks(page, groupBoxes(page, tokenize(page.scanner)));
  return { type: 'root', children: [...children, ...page.footnotes] };
}

/** Replaces each box and its content with one token, so that a list item or a table cell can contain a box. */
function groupBoxes(page: Page, tokens: readonly Token[]): Token[] {
  const { scanner } = page;
  const done: Token[] = [];
  const open: { box: Box; start: number; end: number; index: number }[] = [];
  const close = (end: number, isClosed: boolean): void => {
    const opened = open.pop();
    if (!opened) return;
    if (!isClosed) {
      const closer = opened.box.name === 'fold' ? '++++' : `</${opened.box.name.replace('wrap', 'WRAP')}>`;
      scanner.warn(opened.start, opened.end, 'This is never closed', `End it with ${closer}.`);
    }
    const node = boxNode(page, opened.box, blocks(page, done.splice(opened.index)));
    done.push({ kind: 'block', node: scanner.place(node, opened.start, end), start: opened.start, end });
  };
  for (const token of tokens) {
    if (token.kind === 'open') {
      if (open.length === MAX_DEPTH) throw tooDeep(token.start);
      open.push({ ...token, index: done.length });
    } else if (token.kind === 'close' && open.some(({ box }) => box.name === token.name)) {
      while (open.at(-1)?.box.name !== token.name) close(token.start, false);
      close(token.end, true);
    } else done.push(token);
  }
  while (open.length > 0) close(scanner.text.length, false);
  return done;
}

function boxNode(page: Page, { callout, title }: Box, children: BlockContent[]): BlockContent {
  if (callout) return { type: 'blockquote', children, data: { callout } };
  if (!title) return tagged('div', children);
  const summary = phrasing(page, title);
  return tagged('details', [tagged('summary', summary.length > 0 ? summary : [text('Details')]), ...children]);
}
