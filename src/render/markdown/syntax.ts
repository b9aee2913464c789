/** Writes Markdown (CommonMark with GitHub's extensions). Text goes through one of these, and so stays text. */

/** Blocks of Markdown; what is empty or false is left out. */
export type Blocks = string | false | undefined | readonly Blocks[];

/** An underscore inside a word means nothing, and neither does an ampersand that starts no entity. */
const MARKUP = /[\\`*[\]<~|]|&(?=#?\w*(?:;|$))|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|!$/g;

/** Text within a line. */
export function text(plain: string): string {
  return plain.replace(/\s+/g, ' ').replace(MARKUP, String.raw`\$&`);
}

/** Inline Markdown, made safe to start a line with. */
export function paragraph(inline: string): string {
  return inline.trim().replace(/^(?:\d+(?=[.)])|(?=[#>+=-]))/, '$&\\');
}

export function heading(depth: number, inline: string): string {
  return `${'#'.repeat(depth)} ${inline.trim().replace(/#$/, String.raw`\#`)}`;
}

export function code(plain: string): string {
  const line = plain.replaceAll('\n', ' ');
  if (line === '') return '';
  const ticks = ticksAround(line, 1);
  return /^`|`$|^ .*\S.* $/.test(line) ? `${ticks} ${line} ${ticks}` : ticks + line + ticks;
}

export function codeBlock(language: string, lines: readonly string[]): string {
  const content = lines.join('\n');
  const fence = ticksAround(content, 3);
  return content && `${fence}${language}\n${content}\n${fence}`;
}

/** A run of backticks that nothing in `content` can close. */
export function ticksAround(content: string, least: number): string {
  const runs = content.match(/`+/g) ?? [];
  return '`'.repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), least));
}

export function link(inline: string, url: string): string {
  const destination = url.replace(/[\s\p{Cc}<>\\]/gu, encodeURIComponent).replace(/[()]|&(?=#?\w+;)/g, String.raw`\$&`);
  return `[${inline}](${destination})`;
}

export function quote(content: string): string {
  return content && content.replace(/^/gm, '> ');
}

/** An item of a list, which may have several blocks. */
export function item(content: string, marker = '-'): string {
  return `${marker} ${content.replace(/\n(?!\n)/g, `\n${' '.repeat(marker.length + 1)}`)}`;
}

export function list(items: Blocks): string {
  return present(items)
    .map((content) => item(content))
    .join('\n');
}

/** Nothing if there is no content. */
export function section(title: string, content: Blocks): Blocks {
  const found = present(content);
  return found.length > 0 && [heading(2, title), found];
}

export function joinBlocks(blocks: Blocks, separator = '\n\n'): string {
  return present(blocks).join(separator);
}

function present(blocks: Blocks, found: string[] = []): string[] {
  if (typeof blocks === 'object') for (const block of blocks) present(block, found);
  else if (blocks) found.push(blocks);
  return found;
}
