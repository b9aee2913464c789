import { problem } from '../source/codes.ts';
import type { Problem } from '../source/diagnostic.ts';

/** A `symbol` is always one character, so that `list<list<int>>` ends with two. The expression parser joins `>` `>`. */
export type TokenKind = 'word' | 'attribute' | 'directive' | 'number' | 'string' | 'char' | 'doc' | 'symbol' | 'end';

type Lexeme = Exclude<TokenKind, 'end'> | 'comment' | 'space' | 'stray';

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
  /** The offset of the first space between tokens that is not ASCII, such as a no-break space. */
  oddSpace?: number;
}

const NUMBER = /0[xX][\da-fA-F.]*[pP][+-]?\w*|0[xX]\w*|[\d.]+(?:[eE][+-]\d)?\w*/y;
const STRAY = /[^][^\w\s{}();:,]*/y;
const BLANK = /[ \t-\r]*/y;
const ODD_SPACE = /[\s\u200b]/;
const WORD_TAIL = /\w*/y;

/** The lexeme that each ASCII character starts, where that does not depend on the next character. */
const KIND_BY_CODE = Array.from({ length: 128 }, (_, code): Lexeme | undefined => {
  const character = String.fromCharCode(code);
  if ('{}()<>;:,=+-*%&|^~!'.includes(character)) return 'symbol';
  if (isLetter(character)) return 'word';
  return isDigit(character) ? 'number' : character === '"' ? 'string' : character === "'" ? 'char' : undefined;
});

type Report = (offset: number, problem: Problem) => void;

/** Splits a file into tokens. Text that is not a token is reported and skipped. */
export function lex(text: string, report: Report): Lexed {
  const tokens: Token[] = [];
  let braceBalance = 0;
  let oddSpace: number | undefined;
  let start = matchEnd(BLANK, text, 0);
  for (; start < text.length; start = matchEnd(BLANK, text, start)) {
    const kind = KIND_BY_CODE[text.charCodeAt(start)] ?? kindAt(text, start);
    const end = kind === 'symbol' || kind === 'space' ? start + 1 : endOf(kind, text, start, report);
    if (end === -1) break;
    if (kind === 'space') oddSpace ??= start;
    else if (kind !== 'comment' && kind !== 'stray') {
      const written = kind === 'doc' ? '' : text.slice(start, end);
      tokens.push({ kind, text: written, start, end });
      if (written === '{') braceBalance++;
      else if (written === '}') braceBalance--;
    }
    start = end;
  }
  const last = text.trimEnd().length;
  tokens.push({ kind: 'end', text: '', start: last, end: last });
  return { tokens, braceBalance, isTruncated: start < text.length, oddSpace };
}

function kindAt(text: string, start: number): Lexeme {
  const character = text.charAt(start);
  const next = text.charAt(start + 1);
  if (character === '[' && next === '[') return 'doc';
  if (character === '.') return isDigit(next) ? 'number' : 'symbol';
  if (character === '/') return next === '*' || next === '/' ? 'comment' : 'symbol';
  if (character === '@' && isLetter(next)) return 'attribute';
  if (character === '#' && isLetter(next)) return 'directive';
  return ODD_SPACE.test(character) ? 'space' : 'stray';
}

/** Returns the offset after the lexeme, or -1 for a doc or comment that is never closed. */
function endOf(kind: Exclude<Lexeme, 'symbol' | 'space'>, text: string, start: number, report: Report): number {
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
