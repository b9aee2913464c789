/** DokuWiki's markup in angle brackets, and that of its common plugins. */
import type { Code, Html } from 'mdast';
import { calloutKind } from '../../../core/callout.ts';
import type { Scanner } from './scanner.ts';
import type { Token } from './tokens.ts';

const TAG = /<(\/?)([a-z]\w{0,40})((?:\s[^<>\n]{0,300})?)\/?>/iy;
const MARKS = new Set(['sub', 'sup', 'del', 'kbd', 'key', 'color', 'fs', 'ff', 'hi', 'wrap']);
const BOXES = new Set(['note', 'WRAP', 'columns']);
/** The content of these tags is not wiki text. */
const VERBATIM = new Set(['code', 'file', 'nowiki', 'html', 'php', 'graphviz', 'title', 'js', 'css']);

/** Reads the tag at `start`, if it is wiki markup. Its content must end before `limit`. */
export function scanTag(scanner: Scanner, start: number, limit: number): Token | undefined {
  TAG.lastIndex = start;
  const [whole, slash, written = '', rest = ''] = TAG.exec(scanner.text) ?? [];
  if (whole === undefined || start + whole.length > limit) return undefined;
  const end = start + whole.length;
  const name = written.toLowerCase();
  const words = rest.trim().split(/\s+/).filter(Boolean);
  if (BOXES.has(written)) {
    if (slash) return { kind: 'close', name, start, end };
    const callout = words.map(calloutKind).find(Boolean) ?? (name === 'note' ? 'note' : undefined);
    return whole.endsWith('/>') ? emptyToken(start, end) : { kind: 'open', box: { name, callout }, start, end };
  }
  if (MARKS.has(written)) return { kind: 'mark', name, side: slash ? 'close' : 'open', start, end };
  if (name === 'br') return { kind: 'inline', node: { type: 'break' }, start, end };
  if (name === 'newcolumn') return { kind: 'block', start, end };
  if (slash) return undefined;
  if (!VERBATIM.has(name)) {
    // A tag that stands alone, as in `List<T>` or `<your name>`, is a placeholder in a sentence.
    if (/=|\/>$/.test(whole) || scanner.closes(written, end)) {
      const hint = 'Replace it with wiki markup, or put %% around it if it is meant as text.';
      scanner.warn(start, end, `<${written}> needs a DokuWiki plugin, and is shown as typed`, hint);
    }
    return undefined;
  }
  const close = scanner.find(`</${written}>`, end);
  if (close < limit) {
    return verbatim(scanner, name, words, scanner.text.slice(end, close), start, close + written.length + 3);
  }
  // A bare `<file>` or `<title>` is often a placeholder in a sentence, so it gets no warning.
  if (name === 'code' || name === 'nowiki' || words.length > 0) {
    scanner.warn(start, end, `This <${written}> is never closed`, `End it with </${written}>.`);
  }
  return undefined;
}

/** A token for markup that shows nothing on the page. */
export function emptyToken(start: number, end: number): Token {
  return { kind: 'inline', node: { type: 'text', value: '' }, start, end };
}

function verbatim(scanner: Scanner, name: string, words: string[], value: string, start: number, end: number): Token {
  const opensLine = start === 0 || scanner.text[start - 1] === '\n';
  const block = (node: Code | Html): Token => ({ kind: 'block', node, start, end });
  switch (name) {
    case 'nowiki':
      return { kind: 'inline', node: { type: 'text', value, data: { literal: true } }, start, end };
    case 'title':
      scanner.state.meta.title ??= value.trim() || undefined;
      return emptyToken(start, end);
    case 'js':
    case 'css':
      scanner.warn(start, start + name.length + 2, 'A guide cannot have scripts or styles', 'Remove this block.');
      return emptyToken(start, end);
    case 'html':
      return opensLine ? block({ type: 'html', value }) : { kind: 'inline', node: { type: 'html', value }, start, end };
    default:
      if (!opensLine && words.length === 0 && !value.includes('\n')) {
        return { kind: 'inline', node: { type: 'inlineCode', value }, start, end };
      }
      return block(codeBlock(name === 'code' || name === 'file' ? words : [name === 'php' ? name : 'dot'], value));
  }
}

/** `<code c main.c [options]>`; a dash stands for no language. */
function codeBlock(words: string[], value: string): Code {
  const options = words.findIndex((word) => word.startsWith('['));
  const [lang, ...name] = options === -1 ? words : words.slice(0, options);
  return {
    type: 'code',
    lang: lang === '-' ? undefined : lang,
    meta: options === -1 ? undefined : words.slice(options).join(' '),
    value: value.replace(/^[ \t]*\n/, '').trimEnd(),
    data: { fileName: name.join(' ') || undefined },
  };
}
