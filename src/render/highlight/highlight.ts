import { escapeHtml } from '../../core/escape.ts';
import { tokenizerOf } from './languages.ts';
import { ROLES, type Role, type Token } from './roles.ts';

export { loadLanguages } from './languages.ts';

/** Gives the `href` for a name that the code uses. */
export type Link = (name: string) => string | undefined;

/** Names in use, as against those being declared and the words of strings and comments. */
const USES: ReadonlySet<Role> = new Set(['type', 'function', 'macro', 'name', 'reference']);

/**
 * The HTML for the inside of `<pre class="code"><code>`. `eolian`, `c` and `c-signature` are always ready;
 * any other language is plain text until `loadLanguages` has readied it.
 */
export function highlight(code: string, language: string, link?: Link): string {
  const tokenize = tokenizerOf(language);
  if (!tokenize) return escapeHtml(code);
  const hrefOf = (token: Token): string | undefined => (link && USES.has(token.role) ? link(nameOf(token)) : undefined);
  return tokenize(code)
    .map((tokens) => lineHtml(tokens, hrefOf))
    .join('\n');
}

/** A token's text, less the `@` and brackets of a doc reference. */
export function nameOf({ text, role }: Token): string {
  return role === 'reference' ? text.replace(/[@[\]]/g, '') : text;
}

/** One line. Neighbours of one class share an element, along with the spaces between them. */
export function lineHtml(tokens: readonly Token[], hrefOf: (token: Token) => string | undefined): string {
  let html = '';
  let open = '';
  let gap = '';
  for (const token of tokens) {
    if (token.text === ' ') {
      gap += ' ';
      continue;
    }
    const { css } = ROLES[token.role];
    const href = hrefOf(token);
    const text = escapeHtml(token.text);
    if (href === undefined && css === open) {
      html += gap + text;
    } else {
      html += (open && '</span>') + gap;
      open = href === undefined ? css : '';
      if (href === undefined) html += (css && `<span class="${css}">`) + text;
      else html += `<a${css && ` class="${css}"`} href="${escapeHtml(href)}">${text}</a>`;
    }
    gap = '';
  }
  return html + (open && '</span>') + gap;
}
