/** Splits a page into tokens in one pass. A piece whose content is not wiki text, such as code, is one token. */
import type { PhrasingContent } from 'mdast';
import { applyMacro } from '../document.ts';
import { tagged, text } from '../nodes.ts';
import { lineStart } from './line-start.ts';
import { wikiBraces, wikiLink } from './links.ts';
import type { Scanner } from './scanner.ts';
import { emptyToken, scanTag } from './tags.ts';
import type { Token } from './tokens.ts';

const MARKUP =
  /[\n|^<]|\*\*|\/\/|__|''|%%|\[\[?|\{\{|\(\(|\)\)(?!\))|\\\\(?=\s|$)|~~|\+{4}|\b(?:(?:https?|ftp|irc|git|ssh):\/\/|www\.)/g;
const BARE_URL = /[^\s<>"'|^\\[\]{}*]*[^\s<>"'|^\\[\]{}*.,:;!?]/y;
const ADDRESS = /<([\w.+-]{1,64}@[\w-]{1,64}\.[\w.-]{1,200})>/y;
const MACRO = /~~((?:[Tt]itle\s?:|[A-Z][A-Z_-]{2,})[^\n]{0,300}?)~~/y;
/** Besides the title, these control only the wiki's server or its layout, so a reader does not miss them. */
const KNOWN_MACRO = /^(?:[Tt]itle|TITLE|NO[A-Z]+|DISCUSSION|CODE-|META|CLEAR|TOC)/;
const FOLD = /\+{4}(?!\+)([^|\n]{0,300})\|/y;
const MARKDOWN_LINK = /\[([^[\]\n]{1,300})\]\(((?:https?:\/)?\/[^\s()]{0,2000})\)/y;

export function tokenize(scanner: Scanner): Token[] {
  const tokens: Token[] = [];
  let previous: Token | undefined;
  for (let at = 0; at < scanner.text.length; at++) {
    const { limit, ...token } = lineStart(scanner, at, previous);
    tokens.push((previous = token));
    at = scanLine(scanner, tokens, token.end, limit ?? scanner.text.length);
    if (limit !== undefined) at = scanner.lineEnd(at);
  }
  return tokens;
}

/** Adds the tokens of one line, stopping at `limit`, and returns where it stopped. One token can span several lines. */
function scanLine(scanner: Scanner, tokens: Token[], from: number, limit: number, isTitle = false): number {
  let done = from;
  let at = from;
  for (;;) {
    MARKUP.lastIndex = at;
    const match = MARKUP.exec(scanner.text);
    const start = Math.min(match?.index ?? limit, limit);
    const isLast = !match || match[0] === '\n' || start + match[0].length > limit;
    const token = isLast || (isTitle && match[0] === '++++') ? undefined : scanMarkup(scanner, match[0], start, limit);
    if (!isLast && (!token || token.end > limit)) {
      at = start + 1;
      continue;
    }
    const end = isLast && match?.[0] !== '\n' ? limit : start;
    if (end > done) tokens.push({ kind: 'text', start: done, end });
    if (!token) return end;
    if ('node' in token && token.node) scanner.place(token.node, token.start, token.end);
    tokens.push(token);
    done = at = token.end;
  }
}

function scanMarkup(scanner: Scanner, markup: string, start: number, limit: number): Token | undefined {
  const end = start + markup.length;
  const inline = (node: PhrasingContent, size: number): Token => ({ kind: 'inline', node, start, end: start + size });
  const matchOf = (pattern: RegExp, at = start): RegExpExecArray | null => {
    pattern.lastIndex = at;
    return pattern.exec(scanner.text);
  };
  /** The text up to `closer`, if that comes before `bound`. */
  const until = (closer: string, bound: number): string | undefined => {
    const close = scanner.find(closer, end);
    return close + closer.length <= Math.min(bound, limit) ? scanner.text.slice(end, close) : undefined;
  };
  switch (markup) {
    case '|':
    case '^':
      return { kind: 'bar', header: markup === '^', start, end };
    case '//':
    case '**':
    case '__':
      if (markup === '//' && /^\w:$/.test(scanner.text.slice(start - 2, start)) && /\S/.test(scanner.text[end] ?? '')) {
        return { kind: 'text', start, end };
      }
      return { kind: 'mark', name: markup, side: 'either', start, end };
    case '((':
    case '))':
      return { kind: 'mark', name: 'footnote', side: markup === '((' ? 'open' : 'close', start, end };
    case '\\\\':
      return inline({ type: 'break' }, 2);
    case '%%': {
      const value = until('%%', limit);
      return value === undefined ? value : inline({ ...text(value), data: { literal: true } }, value.length + 4);
    }
    case "''": {
      const value = until("''", scanner.paragraphEnd(end));
      return value === undefined ? value : inline(monospace(scanner, value, end), value.length + 4);
    }
    case '[[': {
      let inside = until(']]', scanner.paragraphEnd(end));
      while (inside !== undefined && scanner.text[end + inside.length + 2] === ']') inside += ']';
      return inside?.trim() ? inline(link(scanner, inside, start), inside.length + 4) : undefined;
    }
    case '{{': {
      const inside = until('}}', scanner.paragraphEnd(end));
      return inside?.trim() && !inside.includes('{{') ? braces(scanner, inside, start) : undefined;
    }
    case '[': {
      // Writers who use both formats sometimes write a Markdown link in a wiki page.
      const [whole, label = '', url = ''] = matchOf(MARKDOWN_LINK) ?? [];
      return whole === undefined ? whole : inline({ type: 'link', url, children: [text(label)] }, whole.length);
    }
    case '<': {
      const [whole, address = ''] = matchOf(ADDRESS) ?? [];
      return whole === undefined ? scanTag(scanner, start, limit) : inline(wikiLink(address), whole.length);
    }
    case '~~': {
      const [whole, macro = ''] = matchOf(MACRO) ?? [];
      if (whole === undefined) return undefined;
      if (macro.startsWith('REDIRECT>')) return inline(wikiLink(macro.slice('REDIRECT>'.length)), whole.length);
      if (!KNOWN_MACRO.test(macro)) return needsPlugin(scanner, start, start + whole.length);
      applyMacro(macro, scanner.state.meta);
      return emptyToken(start, start + whole.length);
    }
    case '++++': {
      const opening = matchOf(FOLD)?.[0];
      if (opening === undefined) return { kind: 'close', name: 'fold', start, end };
      const title: Token[] = [];
      scanLine(scanner, title, end, start + opening.length - 1, true);
      return { kind: 'open', box: { name: 'fold', title }, start, end: start + opening.length };
    }
    default: {
      const rest = matchOf(BARE_URL, end)?.[0];
      if (rest === undefined) return undefined;
      const written = markup + trimUrl(rest);
      const url = markup === 'www.' ? `http://${written}` : written;
      return inline({ type: 'link', url, children: [text(written)] }, written.length);
    }
  }
}

/** Removes trailing punctuation from a bare URL, and the end of any brackets or emphasis around it. */
function trimUrl(url: string): string {
  let unopened = url.split(')').length - url.split('(').length;
  let end = url.length;
  for (;;) {
    const tail = url.slice(Math.max(0, end - 2), end);
    if (tail === '//' || tail === '__') end -= 2;
    else if (/[.,]$/.test(tail) || (tail.endsWith(')') && unopened-- > 0)) end--;
    else return url.slice(0, end);
  }
}

/** Reads `''code''` literally, because `**` and `__` are part of C. Only a link or bold around all of it is markup. */
function monospace(scanner: Scanner, written: string, start: number): PhrasingContent {
  const end = start + written.length;
  const code = (typed: string): PhrasingContent => {
    const value = typed.replace(/%%([^]*?)%%|<\/?nowiki>/g, '$1').replaceAll('\n', ' ');
    return scanner.place({ type: 'inlineCode', value }, start, end);
  };
  const inside = written.slice(2, -2);
  if (written.startsWith('[[') && written.endsWith(']]') && /^[^\s[\]]*[:/|][^[\]]*$/.test(inside.slice(0, 500))) {
    return tagged('code', [link(scanner, inside, start)]);
  }
  if (/^\*\*[^*]+\*\*$/.test(written)) return { type: 'strong', children: [code(inside)] };
  return code(written);
}

function link(scanner: Scanner, inside: string, start: number): PhrasingContent {
  const node = scanner.place(wikiLink(inside), start, start + inside.length + 4);
  if (node.type === 'link') for (const child of node.children) child.position = node.position;
  return node;
}

function braces(scanner: Scanner, inside: string, start: number): Token {
  const end = start + inside.length + 4;
  const node = wikiBraces(inside);
  if (node?.type === 'include') return { kind: 'block', node, start, end };
  return node ? { kind: 'inline', node, start, end } : needsPlugin(scanner, start, end);
}

function needsPlugin(scanner: Scanner, start: number, end: number): Token {
  scanner.warn(start, end, 'This needs a DokuWiki plugin, and is left out', 'Replace it with text or a link.');
  return emptyToken(start, end);
}
