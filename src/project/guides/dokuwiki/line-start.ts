import type { Scanner } from './scanner.ts';
import type { LineKind, Token } from './tokens.ts';

const ITEM = /^( {2,}|\t+)([*-])(?!\*\S)(?!-\S)/;
/** Even when they are indented, these lines are not code: they belong to the list item or box above them. */
const NOT_CODE = /^\s*(?:<\/(?:note|WRAP|columns)>|<newcolumn\b|\+{4}\s*$)/;
const CONTINUES_ITEM = /^\s+(?=<(?:code|file|note)[\s>])/;

/** Finds the kind of the line at `start`. For a heading, `limit` is where its text ends and the closing `=` begin. */
export function lineStart(scanner: Scanner, start: number, previous?: Token): Token & { limit?: number } {
  const end = scanner.lineEnd(start);
  const written = scanner.text.slice(start, end);
  const token = (line: LineKind, length: number): Token => ({ kind: 'line', line, start, end: start + length });
  const trimmed = written.trim();

  const before = previous?.kind === 'line' ? previous.line : undefined;
  // Once indented code has begun, a line such as `  * a comment` is part of it.
  const isInCode = before?.is === 'indented' && !before.followsItem;
  const [bullet, indent = '', sign] = ITEM.exec(written) ?? [];
  if (bullet !== undefined && !isInCode) {
    return token({ is: 'item', indent: indent.replaceAll('\t', '  ').length, ordered: sign === '-' }, bullet.length);
  }
  const gap = before?.is === 'item' ? CONTINUES_ITEM.exec(written)?.[0] : undefined;
  if (gap !== undefined) return token({ is: 'item', indent: 0, ordered: false }, gap.length);
  if (/^(?: {2}|\t)/.test(written) && (trimmed || before?.is === 'indented') && !NOT_CODE.test(written)) {
    const followsItem = before?.is === 'item' || (before?.is === 'indented' && before.followsItem);
    return token({ is: 'indented', value: written.replace(/^(?: {2}|\t)/, ''), followsItem }, written.length);
  }
  if (/^-{4,}$/.test(trimmed)) return token({ is: 'rule' }, written.length);
  if (/^[|^]/.test(written)) return token({ is: 'row' }, 0);
  const quote = /^>+/.exec(written)?.[0];
  if (quote) return token({ is: 'quote', depth: quote.length }, quote.length);

  const signs = /^={2,}/.exec(trimmed)?.[0].length ?? 0;
  if (signs > 0 && signs < trimmed.length && trimmed.endsWith('==')) {
    let limit = start + written.trimEnd().length;
    while (scanner.text[limit - 1] === '=') limit--;
    const depth = Math.max(1, 7 - signs) as 1 | 2 | 3 | 4 | 5;
    return { ...token({ is: 'heading', depth }, written.indexOf('=') + signs), limit };
  }
  return token({ is: 'text' }, 0);
}
