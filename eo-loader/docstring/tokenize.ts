import type { DocToken } from './types.ts';

type Locate = (index: number) => { line: number; column: number };

const ID = '[A-Za-z_]\\w*';
/** Matches backslashes with the character after them, or one of `$word`, `$[`, `@name` and `@[event]`, which each have a capture group. */
const MARKUP = new RegExp(
  [
    String.raw`\\+[^]?`,
    String.raw`\$(${ID})`,
    String.raw`(\$\[)`,
    String.raw`@(\.?${ID}(?:\.${ID}){0,100})`,
    String.raw`@\[(\.?${ID}(?:\.${ID}){0,100}(?:,${ID}){0,100})\]`,
  ].join('|'),
  'g',
);
const HAS_MARKUP = /[\\$@]|:\/\//;
const URL_START = /\b(?:https?|ftp):\/\/[^\s<>"]{1,2000}/g;

/** Splits the text of one block into tokens. `@.name` is a reference only if there is a `className`. */
export function tokenize(text: string, locate: Locate, className: string | undefined): DocToken[] {
  if (text !== '' && !HAS_MARKUP.test(text)) {
    const { line, column } = locate(0);
    return [{ kind: 'text', text, line, column }];
  }
  const tokens: DocToken[] = [];
  const add = (kind: 'text' | 'code' | 'url', value: string, index: number): void => {
    if (value === '') return;
    const { line, column } = locate(index);
    tokens.push({ kind, text: value, line, column });
  };

  let done = 0;
  const addTextUpTo = (end: number): void => {
    const start = done;
    const stretch = text.slice(start, end);
    if (!stretch.includes('://')) return add('text', unescape(stretch), start);
    for (const match of stretch.matchAll(URL_START)) {
      const url = trimUrl(match[0]);
      if (!URL.canParse(unescape(url))) continue;
      add('text', unescape(text.slice(done, start + match.index)), done);
      add('url', unescape(url), start + match.index);
      done = start + match.index + url.length;
    }
    add('text', unescape(text.slice(done, end)), done);
  };

  MARKUP.lastIndex = 0;
  for (let match = MARKUP.exec(text); match; match = MARKUP.exec(text)) {
    const { 1: word, 2: bracket, 3: reference, 4: event } = match;
    const written = reference ?? event;
    if (match[0].startsWith('\\') || (written?.startsWith('.') && className === undefined)) continue;
    addTextUpTo(match.index);
    if (word) add('code', word, match.index);
    else if (bracket) {
      const end = closingBracket(text, MARKUP.lastIndex);
      add('code', unescape(text.slice(MARKUP.lastIndex, end)), match.index);
      MARKUP.lastIndex = Math.min(end + 1, text.length);
    } else if (written) {
      const name = written.startsWith('.') ? className + written : written;
      const { line, column } = locate(match.index);
      tokens.push({
        kind: 'reference',
        text: written,
        name,
        event: event ? true : undefined,
        line,
        column,
        target: undefined,
      });
    }
    done = MARKUP.lastIndex;
  }
  addTextUpTo(text.length);
  return tokens;
}

function closingBracket(text: string, start: number): number {
  let end = start;
  while (end < text.length && text[end] !== ']') end += text[end] === '\\' ? 2 : 1;
  return Math.min(end, text.length);
}

function unescape(text: string): string {
  return text.includes('\\') ? text.replace(/\\([^])/g, '$1') : text;
}

/** Removes the sentence's punctuation from the end of a URL, but keeps a `)` that closes a `(` in the URL. */
function trimUrl(candidate: string): string {
  let unopened = candidate.split(')').length - candidate.split('(').length;
  let end = candidate.length;
  while (".,;:!?']".includes(candidate.charAt(end - 1)) || (candidate[end - 1] === ')' && unopened-- > 0)) end--;
  return candidate.slice(0, end);
}
