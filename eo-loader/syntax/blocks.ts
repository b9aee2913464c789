/** Parses blocks in braces. After a syntax error, parsing resumes at the block's next entry. */
import { didYouMean } from '../source/suggest.ts';
import { ENTRY_FAILED, type Cursor } from './cursor.ts';
import type { Token } from './lexer.ts';
import type { DocNode } from './tree.ts';

/** "{" {entry} "}". An entry with an error is skipped, up to its `separator` or closing brace. */
function parseBlock(cursor: Cursor, entry: () => void, separator = ';'): void {
  cursor.expect('{');
  parseEntries(cursor, cursor.previous, entry, separator);
}

/** "{" [DOC] {entry} "}" */
export function parseDocumentedBlock(cursor: Cursor, entry: () => void, separator = ';'): DocNode | undefined {
  cursor.expect('{');
  const opener = cursor.previous;
  const doc = cursor.doc();
  parseEntries(cursor, opener, entry, separator);
  return doc;
}

/** "{" {item} "}" */
export function parseList<T>(cursor: Cursor, item: (cursor: Cursor) => T | undefined): T[] {
  const items: T[] = [];
  parseBlock(cursor, () => {
    const parsed = item(cursor);
    if (parsed) items.push(parsed);
  });
  return items;
}

/**
 * "{" [DOC] <section | section ...> "}", where each section starts with its keyword. `read` is called after that
 * keyword, and returns `false` if it does not know the keyword.
 */
export function parseSections(
  cursor: Cursor,
  keywords: readonly string[],
  read: (keyword: string) => boolean,
): DocNode | undefined {
  const seen: string[] = [];
  return parseDocumentedBlock(cursor, () => {
    const { kind, text } = cursor.token;
    const expected = (): string => `${keywords.map((keyword) => `'${keyword}'`).join(', ')} or '}'`;
    const hint = (): string => didYouMean(text, keywords) ?? "Remove it, or check the '{' and '}' around it.";
    if (kind !== 'word') cursor.unexpected(expected(), hint());
    if (seen.includes(text)) cursor.report('syntax', `There is a second '${text}' here`, 'Merge it into the first.');
    const keyword = cursor.advance();
    if (!read(text)) cursor.fail('syntax', `Expected ${expected()}, found '${text.slice(0, 40)}'`, hint(), keyword);
    seen.push(text);
  });
}

/** Runs a grammar rule. Returns `false` if a syntax error stopped it. */
export function attempt(rule: () => void): boolean {
  try {
    rule();
    return true;
  } catch (error) {
    if (error !== ENTRY_FAILED) throw error;
    return false;
  }
}

function parseEntries(cursor: Cursor, opener: Token, entry: () => void, separator: string): void {
  const level = cursor.openBraces;
  while (!cursor.atEnd && !isOutdented(cursor, opener)) {
    if (cursor.accept('}')) return;
    if (!attempt(entry)) skipEntry(cursor, level, separator);
  }
  const { line } = cursor.place(opener);
  cursor.report('syntax', `The '{' on line ${line} is not closed`, "Add the missing '}' before this.");
  cursor.unclosedBraces--;
  cursor.openBraces = level - 1;
}

/**
 * If a file lacks a `}`, the indentation shows where it belongs. Without this guess, one error would cause many more.
 */
function isOutdented(cursor: Cursor, opener: Token): boolean {
  if (cursor.unclosedBraces <= 0 || !cursor.startsLine()) return false;
  const indentOf = (token: Token): number => {
    const line = cursor.source.lineText(cursor.place(token).line);
    return line.slice(0, line.search(/\S/)).replace(/ {0,7}\t/g, ' '.repeat(8)).length;
  };
  return indentOf(cursor.token) < indentOf(opener) + (cursor.at('}') || cursor.previous === opener ? 0 : 1);
}

function skipEntry(cursor: Cursor, level: number, separator: string): void {
  while (!cursor.atEnd && !(cursor.at('}') && cursor.openBraces <= level)) {
    const { kind, text } = cursor.advance();
    if (cursor.openBraces <= level && (text === separator || text === '}' || kind === 'doc')) break;
  }
  cursor.doc();
}
