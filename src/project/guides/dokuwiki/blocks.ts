/** Groups lines into blocks. */
import type { BlockContent, Blockquote, List } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { MAX_DEPTH, tooDeep } from '../limits.ts';
import { flow, phrasing, type Page } from './inline.ts';
import { table } from './table.ts';
import type { Line, Token } from './tokens.ts';

export function blocks(page: Page, tokens: readonly Token[]): BlockContent[] {
  const groups: Line[][] = [];
  let group: Line[] | undefined;
  for (const line of linesOf(tokens)) {
    const { is } = line.line;
    if (is === 'text' && line.tokens.every((token) => isSpace(page, token))) group = undefined;
    else if (group?.[0]?.line.is === is) group.push(line);
    else groups.push((group = [line]));
  }
  return groups.flatMap((lines) => blocksOfGroup(page, lines));
}

function linesOf(tokens: readonly Token[]): Line[] {
  const lines: Line[] = [];
  for (const token of tokens) {
    const { start, end } = token;
    const last = lines.at(-1);
    if (token.kind === 'line') lines.push({ line: token.line, tokens: [], start, end });
    else if (!last) lines.push({ line: { is: 'text' }, tokens: [token], start, end });
    else {
      last.tokens.push(token);
      last.end = end;
    }
  }
  return lines;
}

function isSpace({ scanner }: Page, { kind, start, end }: Token): boolean {
  return kind === 'text' && scanner.text.slice(start, end).trim() === '';
}

/** Converts consecutive lines of the same kind. */
function blocksOfGroup(page: Page, lines: Line[]): BlockContent[] {
  const { scanner } = page;
  const [start, end] = [lines[0]?.start ?? 0, lines.at(-1)?.end ?? 0];
  switch (lines[0]?.line.is) {
    case 'row':
      return [scanner.place(table(page, lines), start, end)];
    case 'item':
      return lists(page, lines);
    case 'quote':
      return quotes(page, lines);
    case 'rule':
      return [scanner.place({ type: 'thematicBreak' }, start, end)];
    case 'indented': {
      const value = lines.map(({ line }) => (line.is === 'indented' ? line.value : '')).join('\n');
      return [scanner.place({ type: 'code', value: value.trimEnd() }, start, end)];
    }
    case 'heading':
      return lines.flatMap((line) => heading(page, line));
    default:
      return flow(page, lines.flatMap(afterLineEnd).slice(1));
  }
}

/** The tokens of a line, after one for the line end before it. */
function afterLineEnd({ start, tokens }: Line): Token[] {
  return [{ kind: 'text', start: start - 1, end: start }, ...tokens];
}

/** As in DokuWiki, `**`, `//`, `__` and `((` are plain characters in a heading: `The __FILE__ macro`. */
function heading(page: Page, { line, tokens, start, end }: Line): BlockContent[] {
  const isPlain = (token: Token): boolean => token.kind === 'mark' && page.scanner.text[token.start] !== '<';
  const literal = tokens.map((token): Token => (isPlain(token) ? { ...token, kind: 'text' } : token));
  const children = phrasing(page, literal);
  if (line.is !== 'heading' || children.length === 0) return [];
  // The anchor is made without the marks, so that published links to it keep working.
  const id = tokens.some(isPlain) ? toString(phrasing({ ...page, footnotes: [] }, tokens)) : undefined;
  return [page.scanner.place({ type: 'heading', depth: line.depth, children, data: { id } }, start, end)];
}

function lists(page: Page, lines: readonly Line[]): BlockContent[] {
  const top: BlockContent[] = [];
  const open: { list: List; indent: number }[] = [];
  const innermost = (): { push: (block: BlockContent) => number } => open.at(-1)?.list.children.at(-1)?.children ?? top;
  for (const { line, tokens, start, end } of lines) {
    if (line.is !== 'item') continue;
    const children = flow(page, tokens);
    if (line.indent === 0) {
      for (const block of children) innermost().push(block);
      continue;
    }
    // As in DokuWiki, two spaces make one level, and an odd space is ignored.
    const indent = Math.floor(line.indent / 2);
    while (open.length > 1 && (open.at(-2)?.indent ?? 0) >= indent) open.pop();
    let level = open.at(-1);
    if (!level || indent > level.indent || level.list.ordered !== line.ordered) {
      if (level && indent <= level.indent) open.pop();
      if (open.length === MAX_DEPTH) throw tooDeep(start);
      const list: List = { type: 'list', ordered: line.ordered, spread: false, children: [] };
      innermost().push(page.scanner.place(list, start, end));
      open.push((level = { list, indent }));
    }
    level.indent = indent;
    level.list.children.push(page.scanner.place({ type: 'listItem', spread: false, children }, start, end));
  }
  return top;
}

function quotes(page: Page, lines: readonly Line[]): BlockContent[] {
  const top: BlockContent[] = [];
  const open: Blockquote[] = [];
  for (const { line, tokens, start, end } of lines) {
    if (line.is !== 'quote') continue;
    if (line.depth > MAX_DEPTH) throw tooDeep(start + MAX_DEPTH);
    open.splice(line.depth);
    while (open.length < line.depth) {
      const quote: Blockquote = page.scanner.place({ type: 'blockquote', children: [] }, start, end);
      (open.at(-1)?.children ?? top).push(quote);
      open.push(quote);
    }
    for (const block of flow(page, tokens)) open.at(-1)?.children.push(block);
  }
  return top;
}
