/** Highlighted code as HTML. */
import { escapeHtml } from '../../core/escape.ts';
import { href, lineAnchor } from '../../core/urls.ts';
import { ROLES, type Token } from '../highlight/roles.ts';
import type { DiffLine } from '../page/types.ts';

const DIFF_TAGS = { before: 'del', after: 'ins', both: 'span' };

/** The inside of `<code>`. */
export function codeHtml(lines: readonly Token[][], root: string): string {
  return lines.map((line) => lineHtml(line, root)).join('\n');
}

/** The inside of `<code>` for a shell command. Each word with a hyphen is an element, so that it can stay whole. */
export function commandHtml(command: string): string {
  return command
    .split(' ')
    .map((word) => (word.includes('-') ? `<span>${escapeHtml(word)}</span>` : escapeHtml(word)))
    .join(' ');
}

/** The inside of `<code>` for a whole file. The line numbers come from CSS, so that they are not copied. */
export function listingHtml(lines: readonly (Token[] | undefined)[], root: string): string {
  const html = lines.map((line, index) => {
    const followsGap = index > 0 && !lines[index - 1];
    if (!line) return followsGap ? '' : '<span class="gap">/* Beta API is left out. */\n</span>';
    const number = followsGap ? ` style="counter-set:line ${index + 1}"` : '';
    return `<span id="${lineAnchor(index + 1)}"${number}>${lineHtml(line, root)}\n</span>`;
  });
  return html.join('');
}

export function diffHtml(lines: readonly DiffLine[], root: string): string {
  return lines.map(({ side, tokens }) => `<${DIFF_TAGS[side]}>${lineHtml(tokens, root)}</${DIFF_TAGS[side]}>`).join('');
}

/** Neighbouring tokens of one CSS class share an element, along with the spaces between them. */
function lineHtml(tokens: readonly Token[], root: string): string {
  let html = '';
  let open = '';
  let gap = '';
  for (const token of tokens) {
    if (token.text === ' ') {
      gap += ' ';
      continue;
    }
    const { css } = ROLES[token.role];
    const { url, mark } = token;
    const text = escapeHtml(token.text);
    if (url === undefined && css === open) {
      html += gap + text;
    } else {
      html += (open && '</span>') + gap;
      open = url === undefined ? css : '';
      if (url === undefined) html += (css && `<span class="${css}">`) + text;
      else html += `<a${linkAttributes(css, mark)} href="${escapeHtml(href(root, url))}">${text}</a>`;
    }
    gap = '';
  }
  return html + (open && '</span>') + gap;
}

function linkAttributes(css: string, mark: Token['mark']): string {
  if (!mark) return css && ` class="${css}"`;
  return ` class="${css && `${css} `}${mark.kind}" title="${escapeHtml(mark.title)}"`;
}
