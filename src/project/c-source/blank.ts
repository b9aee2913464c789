/** Hides the parts of C text that are not code. Each is replaced by spaces, so every offset and line stays the same. */

const COMMENT = String.raw`/\*[^]*?(?:\*/|$)|//(?:[^\n]*\\\n)*[^\n]*`;
/** A string that is not closed ends with its line. A lone apostrophe, as in `#error don't`, opens nothing. */
const LITERAL = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?|'(?:\\.\w*|[^'\\\n]{1,4})'`;

/** The source of a pattern that matches a comment, as its first group, or a string or character, as its second. */
export const COMMENT_OR_LITERAL = `(${COMMENT})|(${LITERAL})`;
const PATTERN = new RegExp(COMMENT_OR_LITERAL, 'g');

export function blank(text: string): string {
  return text.includes('\n') ? text.replace(/[^\n]+/g, (line) => ' '.repeat(line.length)) : ' '.repeat(text.length);
}

/** Hides comments, and what is between the quotes of strings and characters. */
export function blankCommentsAndStrings(text: string): string {
  return text.replace(PATTERN, (match, comment?: string) => (comment ? blank(match) : `"${blank(match.slice(1))}`));
}

/** Joins continued lines and makes each comment one space, as a compiler does before it reads directives. */
export function withoutComments(text: string): string {
  return text.replaceAll('\\\n', '').replace(PATTERN, (match, comment?: string) => (comment ? ' ' : match));
}
