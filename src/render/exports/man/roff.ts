/** Prints written text in the `man` macros of roff. Each function gives whole lines. */
import type { PhrasingContent, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { schemeOf } from '../../../core/safe-url.ts';

type Font = 'R' | 'B' | 'I';

/** roff would read these as commands, or print them as typographic signs that a shell or compiler refuses. */
const ROFF_ESCAPES: Record<string, string> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '"': '\\(dq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
};

/** Gives printable ASCII with no line break, which is safe in a line or as a quoted argument. */
export function escapeRoff(text: string): string {
  return text
    .toWellFormed()
    .replace(/[\p{Cc}\u2028\u2029]/gu, ' ')
    .replace(/[\\'"`^~-]|[^ -~]/gu, (sign) => ROFF_ESCAPES[sign] ?? `\\[u${hexadecimalOf(sign)}]`);
}

function hexadecimalOf(sign: string): string {
  return (sign.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
}

/** A line that starts with a dot would be a request. */
function asTextLine(escaped: string): string {
  return escaped.startsWith('.') ? `\\&${escaped}` : escaped;
}

export function roffCode(text: string): string[] {
  const lines = text.split(/\r\n?|\n/).map((line) => asTextLine(escapeRoff(line.replaceAll('\t', '    ')).trimEnd()));
  return ['.PP', '.nf', ...lines, '.fi'];
}

/** A term with its indented description. */
export function roffItem(term: string, body: readonly string[]): string[] {
  return ['.TP', asTextLine(term.replaceAll('\n', ' ').trim()) || '\\&', ...itemBody(body)];
}

/** The first paragraph stands beside the term. A later one would end the item, unless the margin is moved. */
function itemBody(body: readonly string[]): string[] {
  const lines = body[0] === '.PP' ? body.slice(1) : body;
  const later = lines.findIndex((line) => /^\.(?:PP|TP|IP|RS)/.test(line));
  return later === -1 ? [...lines] : [...lines.slice(0, later), '.RS', ...lines.slice(later), '.RE'];
}

export function roffBlocks(nodes: readonly RootContent[]): string[] {
  return nodes.flatMap((node): string[] => {
    switch (node.type) {
      case 'paragraph':
        return roffParagraph(roffPhrases(node.children));
      case 'heading':
        return roffParagraph(inFont('B', node.children, 'R'));
      case 'code':
        return ['.RS 4', ...roffCode(node.value), '.RE'];
      case 'blockquote':
        return ['.RS 4', ...roffBlocks(node.children), '.RE'];
      case 'list':
        return node.children.flatMap((item, index) => [
          `.IP ${node.ordered ? `${(node.start ?? 1) + index}.` : '\\(bu'} 4`,
          ...itemBody(roffBlocks(item.children)),
        ]);
      case 'table':
        return node.children.flatMap((row, index) =>
          roffParagraph(row.children.map((cell) => inFont(index === 0 ? 'B' : 'R', cell.children, 'R')).join(' | ')),
        );
      // The only HTML that is left in a tree for Markdown is an anchor.
      case 'html':
        return [];
      default:
        return 'children' in node ? roffBlocks(node.children) : roffParagraph(escapeRoff(toString(node)));
    }
  });
}

/** `text` is already roff. A line break in it is one that the reader must see. */
export function roffParagraph(text: string): string[] {
  const lines = text.split('\n').flatMap((line) => line.replace(/ +/g, ' ').trim() || []);
  return lines.flatMap((line, index) => [index === 0 ? '.PP' : '.br', asTextLine(line)]);
}

export function roffPhrases(nodes: readonly PhrasingContent[], font: Font = 'R'): string {
  return nodes.map((node) => roffPhrase(node, font)).join('');
}

function roffPhrase(node: PhrasingContent, font: Font): string {
  switch (node.type) {
    case 'strong':
      return inFont('B', node.children, font);
    case 'emphasis':
      return inFont('I', node.children, font);
    case 'inlineCode':
      return `\\fB${escapeRoff(node.value)}\\f${font}`;
    case 'break':
      return '\n';
    case 'html':
      return '';
    case 'image':
      return escapeRoff(`[Image${node.alt ? `: ${node.alt}` : ''}]`);
    case 'link': {
      const showsUrl = schemeOf(node.url) !== undefined && toString(node) !== node.url;
      return roffPhrases(node.children, font) + (showsUrl ? escapeRoff(` <${node.url}>`) : '');
    }
    default:
      return 'children' in node ? roffPhrases(node.children as PhrasingContent[], font) : escapeRoff(toString(node));
  }
}

function inFont(font: Font, nodes: readonly PhrasingContent[], outer: Font): string {
  return `\\f${font}${roffPhrases(nodes, font)}\\f${outer}`;
}
