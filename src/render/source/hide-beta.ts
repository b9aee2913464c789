import type { Role, Token } from '../highlight/roles.ts';

const DOC_ROLES: ReadonlySet<Role> = new Set(['doc', 'label', 'quoted', 'reference']);

/** The lines of an Eolian file without its beta declarations and members. A line of which nothing is left is absent. */
export function hideBeta(lines: readonly Token[][]): (Token[] | undefined)[] {
  // Each token is a new object, because cached lines share their tokens.
  const split = lines.map((line) => line.flatMap(splitPunctuation));
  const hidden = betaTokens(split.flat().filter((token) => !isBlank(token)));
  let isInGap = false;
  return split.map((line) => {
    if (line.every(isBlank)) return isInGap ? undefined : line;
    const kept = line.filter((token) => !hidden.has(token));
    isInGap = kept.every(isBlank);
    return isInGap ? undefined : kept;
  });
}

function splitPunctuation({ text, role }: Token): Token[] {
  return role === 'plain' ? text.split(/([;{}])/).map((part) => ({ text: part, role })) : [{ text, role }];
}

function isBlank({ text }: Token): boolean {
  return text.trim() === '';
}

/** Each statement that has a `@beta` tag, from its first word to the end of its block or doc. */
function betaTokens(tokens: readonly Token[]): Set<Token> {
  const hidden = new Set<Token>();
  let start = 0;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token?.role === 'tag' && token.text === '@beta') {
      at = lastOfStatement(tokens, at);
      for (const part of tokens.slice(start, at + 1)) hidden.add(part);
      start = at + 1;
    } else if (token && (isPunctuation(token, ';{}') || (start === at && opensNoStatement(token)))) {
      start = at + 1;
    }
  }
  return hidden;
}

function lastOfStatement(tokens: readonly Token[], from: number): number {
  let at = from;
  for (let depth = 0; at < tokens.length; at++) {
    if (isPunctuation(tokens[at], '{')) depth++;
    else if (isPunctuation(tokens[at], '}')) depth--;
    if (depth <= 0 && isPunctuation(tokens[at], ';}')) break;
  }
  const isTail = (token: Token | undefined): boolean =>
    isPunctuation(token, ';') || DOC_ROLES.has(token?.role ?? 'plain');
  while (isTail(tokens[at + 1])) at++;
  return at;
}

/** `#version 1` has no semicolon to separate it from what follows. */
function opensNoStatement({ text, role }: Token): boolean {
  return DOC_ROLES.has(role) || role === 'comment' || role === 'literal' || text === '#version';
}

function isPunctuation(token: Token | undefined, marks: string): boolean {
  return token?.role === 'plain' && token.text.length === 1 && marks.includes(token.text);
}
