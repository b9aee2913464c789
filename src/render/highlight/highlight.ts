import { tokenizerOf } from './languages.ts';
import type { Role, Token } from './roles.ts';

/** The roles of names that are used, unlike names that are being declared and the words of strings and comments. */
const USES: ReadonlySet<Role> = new Set(['type', 'function', 'macro', 'name', 'reference']);

/**
 * The tokens of each line, with the URL that `urlOf` gives for each name. `eolian`, `c` and `c-signature` are always
 * ready. Any other language is plain text until `loadLanguages` has loaded it.
 */
export function highlight(code: string, language: string, urlOf?: (name: string) => string | undefined): Token[][] {
  const lines = tokenizerOf(language)?.(code) ?? code.split('\n').map((text): Token[] => [{ text, role: 'plain' }]);
  if (!urlOf) return lines;
  return lines.map((line) => withUrls(line, (token) => (isUse(token) ? urlOf(nameOf(token)) : undefined)));
}

export function isUse({ role }: Token): boolean {
  return USES.has(role);
}

/** Tokens are shared between equal lines, so one that gets a URL is copied. */
export function withUrls(tokens: readonly Token[], urlOf: (token: Token) => string | undefined): Token[] {
  return tokens.map((token) => {
    const url = urlOf(token);
    return url === undefined ? token : { text: token.text, role: token.role, url };
  });
}

/** A token's text, less the `@` and brackets of a doc reference. */
export function nameOf({ text, role }: Token): string {
  return role === 'reference' ? text.replace(/[@[\]]/g, '') : text;
}
