/** Splits the text of a C declaration or expression into tokens. Comments and spaces are left out. */

export interface CToken {
  text: string;
  /** Space or a comment comes before it. */
  isSpaced: boolean;
}

const SPACE = String.raw`(?:\s|\\\n|/\*[^]*?(?:\*/|$)|//.*)+`;
const LITERAL = String.raw`(?:u8|[uUL])?(?:"(?:[^"\\]|\\[^])*"?|'(?:[^'\\]|\\[^])*'?)`;
const NUMBER = String.raw`\.?\d(?:[eEpP][+-]|'?\w|\.)*`;
const WORD = String.raw`[\p{L}_$][\p{L}\p{N}_$]*`;
const OPERATOR = String.raw`\.\.\.|<<=?|>>=?|->|\+\+|--|&&|\|\||##|::|[-+*/%&|^<>=!]=`;
const TOKEN = new RegExp(`(${SPACE})|${LITERAL}|${NUMBER}|${WORD}|${OPERATOR}|[^]`, 'gu');
const WHOLE_WORD = new RegExp(`^${WORD}$`, 'u');

export function tokenizeC(source: string): CToken[] {
  const tokens: CToken[] = [];
  let isSpaced = false;
  for (const [text, space] of source.matchAll(TOKEN)) {
    if (space === undefined) tokens.push({ text, isSpaced });
    isSpaced = space !== undefined;
  }
  return tokens;
}

/** Whether the text is an identifier or a keyword. */
export function isCWord(text: string): boolean {
  return WHOLE_WORD.test(text);
}

/** Puts tokens on one line, spaced as they were. Doxygen writes `a *b` and `a<< b`, which get their other space back. */
export function joinCTokens(tokens: readonly CToken[]): string {
  const isSpacedOperator = (at: number): boolean => {
    const [left, operator, right] = [tokens[at - 1], tokens[at], tokens[at + 1]];
    if (!left || !operator || !right || !/^(?:\*|&|<<|>>)$/.test(operator.text)) return false;
    return (operator.isSpaced || right.isSpaced) && /[\w)]$/.test(left.text) && /^[\w(]/.test(right.text);
  };
  const needsSpace = (at: number): boolean =>
    at > 0 && (tokens[at]?.isSpaced || isSpacedOperator(at) || isSpacedOperator(at - 1));
  return tokens.map(({ text }, at) => (needsSpace(at) ? ` ${text}` : text)).join('');
}
