import { MAX_FILE_BYTES } from '../../../../eo-loader/source/read-source.ts';
import { tooComplex } from '../limits.ts';

/**
 * Applies DokuWiki's const plugin, which replaces `%%name%%` before the page is parsed, and so also in links and code.
 * Every line keeps its number.
 */
export function expandConstants(text: string): string {
  const start = text.search(/^<const>/m);
  const end = start === -1 ? -1 : text.indexOf('</const>', start);
  if (end === -1 || isInCode(text.slice(0, start))) return text;
  const values = new Map<string, string>();
  let added = 0;
  const expand = (written: string): string =>
    written.replace(/%%([\w.-]+)%%/g, (whole, name: string) => {
      added += values.get(name)?.length ?? 0;
      if (added <= MAX_FILE_BYTES) return values.get(name) ?? whole;
      throw tooComplex(start, 'These constants add more than 4 MiB to the page', 'Use fewer or shorter ones.');
    });
  const lines = text.slice(start + '<const>'.length, end).split('\n');
  for (const line of lines) {
    const equals = line.indexOf('=');
    if (equals !== -1) values.set(line.slice(0, equals).trim(), expand(line.slice(equals + 1).trim()));
  }
  return expand(text.slice(0, start)) + '\n'.repeat(lines.length - 1) + expand(text.slice(end + '</const>'.length));
}

/** Whether a code block is open at the end of this text, in which case what follows is only an example. */
function isInCode(text: string): boolean {
  const tags = text.match(/<\/?(?:code|file|nowiki)\b/g) ?? [];
  return /^<\w/.test(tags.at(-1) ?? '') || (text.match(/^```/gm)?.length ?? 0) % 2 === 1;
}
