/**
 * Escapes text for a GitHub comment. Backslashes are not enough: GitHub looks for mentions, issue references and emoji
 * after it renders the Markdown, everywhere except in code. So anything but plain words is written as code.
 */
import { spansOf } from '../../render/changes/sections.ts';

const MAX_INLINE = 300;
const MAX_BLOCK_LINE = 1000;
const PLAIN_WORD = /^\(?(?:[A-Za-z]+(?:['-][A-Za-z]+)*|\d{1,6})?[),.:;]{0,2}$/;

export function codeSpan(text: string): string {
  const content = oneLine(text, MAX_INLINE).trim();
  if (content === '') return '';
  const ticks = ticksAround(content, 1);
  return content.includes('`') ? `${ticks} ${content} ${ticks}` : ticks + content + ticks;
}

/** Formats a sentence that has code between backticks. The result must not start a line. */
export function sentence(text: string): string {
  const spans = spansOf(oneLine(text, 4 * MAX_INLINE));
  const isPlain = spans.every(({ text: words, code }, index) =>
    // Two code spans with nothing between them would run their backticks together.
    code ? words.trim() !== '' && !spans[index + 1]?.code : words.split(' ').every((word) => PLAIN_WORD.test(word)),
  );
  if (!isPlain) return codeSpan(text);
  return spans.map((span) => (span.code ? codeSpan(span.text) : span.text)).join('');
}

export function diffBlock(lines: readonly string[]): string[] {
  const content = lines.map((line) => oneLine(line, MAX_BLOCK_LINE));
  const fence = ticksAround(content.join('\n'), 3);
  return [`${fence}diff`, ...content, fence];
}

/** `label` must already be Markdown. */
export function link(label: string, url: string): string {
  const encode = (character: string): string => `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return `[${label}](${url.replace(/[\p{Cc} ()<>[\]\\`"]/gu, encode)})`;
}

/** Returns a run of at least `least` backticks that is longer than any run in `content`. */
function ticksAround(content: string, least: number): string {
  const runs = content.match(/`+/g) ?? [];
  return '`'.repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), least));
}

function oneLine(text: string, limit: number): string {
  const cut = text.length > limit ? `${text.slice(0, limit)}…` : text;
  return (
    cut
      .toWellFormed()
      .replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, ' ')
      // GitHub's parser does not accept a very long run of backticks as a delimiter.
      .replace(/`{32,}/g, '`…`')
  );
}
