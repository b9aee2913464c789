import { problem } from '../source/codes.ts';
import type { Problem } from '../source/diagnostic.ts';

/** A `symbol` is always one character, so that `list<list<int>>` ends with two. The expression parser joins `>` `>`. */
export type TokenKind = 'word' | 'attribute' | 'directive' | 'number' | 'string' | 'char' | 'doc' | 'symbol' | 'end';

type Lexeme = Exclude<TokenKind, 'end'> | 'comment' | 'stray';

export interface Token {
  kind: TokenKind;
  /** The source text. It is empty for a doc and for the end of the file. */
  text: string;
  start: number;
  end: number;
}

export interface Lexed {
  /** The last token always has the kind `end`. */
  tokens: Token[];
  /** How many more `{` than `}` there are. */
  braceBalance: number;
  /** True if a doc or comment is never closed, so that it took the rest of the file. */
  isTruncated: boolean;
}

const SYMBOLS = '{}()<>;:,.=+-*/%&|^~!';
const NUMBER = /0[xX][\da-fA-F.]*[pP][+-]?\w*|0[xX]\w*|[\d.]+(?:[eE][+-]\d)?\w*/y;
const STRAY = /[^][^\w\s{}();:,]*/y;
const BLANK = /[\s\u200b]*/y;
const WORD_TAIL = /\w*/y;

type Report = (offset: number, problem: Problem) => void;

/** Splits a file into tokens. Text that is not a token is reported and skipped. */
export function lex(text: string, report: Report): Lexed {
  const tokens: Token[] = [];
  let braceBalance = 0;
  let start = skipBlank(text, 0);
  for (; start < text.length; start = skipBlank(text, start)) {
    const kind = kindAt(text, start);
    const end = kind === 'symbol' ? start + 1 : endOf(kind, text, start, report);
    if (end === -1) break;
    if (kind !== 'comment' && kind !== 'stray') {
      const written = kind === 'doc' ? '' : text.slice(start, end);
      tokens.push({ kind, text: written, start, end });
      if (written === '{') braceBalance++;
      else if (written === '}') braceBalance--;
    }
    start = end;
  }
  const last = text.trimEnd().length;
  tokens.push({ kind: 'end', text: '', start: last, end: last });
  return { tokens, braceBalance, isTruncated: start < text.length };
}

function skipBlank(text: string, start: number): number {
  return matchEnd(BLANK, text, start);
}

function kindAt(text: string, start: number): Lexeme {
  const character = text.charAt(start);
  if (character !== '.' && character !== '/' && SYMBOLS.includes(character)) return 'symbol';
  if (isLetter(character)) return 'word';
  const next = text.charAt(start + 1);
  if (character === '[' && next === '[') return 'doc';
  if (isDigit(character) || (character === '.' && isDigit(next))) return 'number';
  if (character === '/' && (next === '*' || next === '/')) return 'comment';
  if (character === '.' || character === '/') return 'symbol';
  if (character === '@' && isLetter(next)) return 'attribute';
  if (character === '#' && isLetter(next)) return 'directive';
  return character === '"' ? 'string' : character === "'" ? 'char' : 'stray';
}

/** Returns the offset after the lexeme, or -1 for a doc or comment that is never closed. */
function endOf(kind: Exclude<Lexeme, 'symbol'>, text: string, start: number, report: Report): number {
  switch (kind) {
    case 'word':
    case 'attribute':
    case 'directive':
      return matchEnd(WORD_TAIL, text, start + 1);
    case 'number':
      return matchEnd(NUMBER, text, start);
    case 'doc':
      return docEnd(text, start, report);
    case 'comment':
      return commentEnd(text, start, report);
    case 'string':
    case 'char':
      return quoteEnd(text, start, report);
    case 'stray':
      return strayEnd(text, start, report);
  }
}

function docEnd(text: string, start: number, report: Report): number {
  let close = text.indexOf(']]', start + 2);
  while (close !== -1 && text[close - 1] === '\\') close = text.indexOf(']]', close + 2);
  if (close === -1) report(start, problem('syntax', 'This doc is never closed', "End it with ']]'.", 2));
  return close === -1 ? -1 : close + 2;
}

function commentEnd(text: string, start: number, report: Report): number {
  if (text[start + 1] === '/') return text.indexOf('\n', start) + 1 || text.length;
  if (text[start + 2] === '@') {
    const hint = 'Write docs as [[text]]; eodoc reads the syntax of EFL 1.18 and later.';
    report(start, problem('syntax-too-old', "'/*@' doc comments are from before EFL 1.18", hint, 3));
  }
  const close = text.indexOf('*/', start + 2);
  if (close === -1) report(start, problem('syntax', 'This comment is never closed', "End it with '*/'.", 2));
  return close === -1 ? -1 : close + 2;
}

function quoteEnd(text: string, start: number, report: Report): number {
  const quote = text.charAt(start);
  let end = start + 1;
  while (end < text.length && text[end] !== quote && text[end] !== '\n') end += text[end] === '\\' ? 2 : 1;
  if (text[end] === quote) return end + 1;
  report(start, problem('syntax', 'This quote is never closed', `End it with ${quote} on the same line.`));
  return Math.min(end, text.length);
}

function strayEnd(text: string, start: number, report: Report): number {
  const end = matchEnd(STRAY, text, start);
  const stray = text.slice(start, Math.min(end, start + 12)).toWellFormed();
  const hint = stray.startsWith(']]')
    ? "A doc ends at its first ']]'; write '\\]]' to have one inside it."
    : 'Names are made of ASCII letters, digits and underscores; other text belongs in [[a doc]] or a comment.';
  report(start, problem('syntax', `Unexpected '${stray}'`, hint, end - start));
  return end;
}

function isLetter(character: string): boolean {
  return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z') || character === '_';
}

function isDigit(character: string): boolean {
  return character >= '0' && character <= '9';
}

/** Returns the offset after a match. The pattern must be sticky, and must match at `start`. */
function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  pattern.test(text);
  return pattern.lastIndex;
}
