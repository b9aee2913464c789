import type { Diagnostic } from './diagnostic.ts';

export type Paint = (role: 'error' | 'warning' | 'place' | 'margin' | 'hint', text: string) => string;

/** Prints a diagnostic as a compiler does: place, message and code, then excerpt, caret and hint. */
export function formatDiagnostic(diagnostic: Diagnostic, paint: Paint = (_, text) => text): string {
  const { severity, code, message, file, line, column, excerpt, hint, length = 1 } = diagnostic;
  const place = printable(excerpt ? `${file}:${line}:${column}:` : `${file}:`);
  const lines = [`${paint('place', place)} ${paint(severity, `${severity}:`)} ${printable(message)} [${code}]`];
  const margin = ' '.repeat(Math.max(4, String(line).length + 1));
  if (excerpt) {
    const text = printable(excerpt.text);
    const characters = Array.from(text);
    const before = characters.slice(0, column - excerpt.firstColumn);
    const indent = before.map(blankOfSameWidth).join('');
    const caret = '^'.padEnd(Math.min(length, characters.length - before.length), '~');
    lines.push(`${paint('margin', `${String(line).padStart(margin.length)} |`)} ${text}`);
    lines.push(`${paint('margin', `${margin} |`)} ${indent}${paint(severity, caret)}`);
  }
  if (hint) lines.push(`${margin} ${paint('hint', '= hint:')} ${printable(hint)}`);
  return lines.join('\n');
}

/** Replaces the characters with which source text could control the terminal, or be read as a command in a CI log. */
export function printable(text: string): string {
  return text
    .replace(/[^\P{Cc}\t]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, '\ufffd')
    .replace(/(?<=##)\[|(?<=^ {0,80}):(?=:)/g, '\ufffd');
}

function blankOfSameWidth(character: string): string {
  if (character === '\t') return '\t';
  if (/\p{Mn}/u.test(character)) return '';
  return /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/u.test(character) ? '  ' : ' ';
}
