/** Parses DokuWiki's `[[...]]` and `{{...}}`, which EFL's Markdown also uses. */
import type { Image, Link, PhrasingContent } from 'mdast';
import { text, type Include } from '../nodes.ts';

const INTERWIKI = new Map([
  ['wp', 'https://en.wikipedia.org/wiki/'],
  ['wpde', 'https://de.wikipedia.org/wiki/'],
  ['wpes', 'https://es.wikipedia.org/wiki/'],
  ['wpfr', 'https://fr.wikipedia.org/wiki/'],
  ['doku', 'https://www.dokuwiki.org/'],
  ['rfc', 'https://www.rfc-editor.org/rfc/rfc'],
  ['man', 'https://man.cx/'],
  ['google', 'https://www.google.com/search?q='],
  ['youtube', 'https://www.youtube.com/watch?v='],
  ['vimeo', 'https://vimeo.com/'],
]);

const EXTERNAL = /^(?:[a-z][a-z0-9+.-]*:\/\/|(?:mailto|tel|javascript|vbscript):)/i;
const ADDRESS = /^[\w.+-]+@[\w-]+\.[\w.-]+$/;
const IMAGE = /\.(?:png|jpe?g|gif|svg|webp|avif|ico)$/i;

/** Parses `target|label`. An interwiki link with an unknown prefix becomes plain text. */
export function wikiLink(inside: string): PhrasingContent {
  const [target, label] = splitAt(inside, '|').map((part) => part.trim()) as [string, string];
  const picture = /^\{\{.*\}\}$/s.test(label) ? wikiMedia(label.slice(2, -2)) : undefined;
  const shown = (fallback: string): PhrasingContent =>
    picture?.type === 'image' ? picture : text(withoutMarks(label) || fallback);
  if (EXTERNAL.test(target)) return { type: 'link', url: target, children: [shown(target)] };
  if (ADDRESS.test(target)) return { type: 'link', url: `mailto:${target}`, children: [shown(target)] };
  if (target.startsWith('\\\\')) return shown(target);
  if (/^[\w.]+>/.test(target)) {
    const [site, page] = splitAt(target, '>');
    if (site === 'this') return { type: 'link', url: `/${page}`, children: [shown(page)] };
    const base = INTERWIKI.get(site.toLowerCase());
    return base ? { type: 'link', url: base + page, children: [shown(page)] } : shown(page);
  }
  const [page, anchor] = splitAt(target, '#');
  const name = anchor.replaceAll('_', ' ') || (page.split(/[:/]/).findLast(Boolean) ?? target);
  const unlabelled = label || anchor ? undefined : true;
  return { type: 'link', url: target, children: [shown(name)], data: { wiki: 'page', unlabelled } };
}

/** A label is plain text, as in `char **argv`. Only marks that come in a pair around words are dropped. */
function withoutMarks(label: string): string {
  return label.replace(/^\*\*([^*]+)\*\*$/, '$1').replace(/(%%|'')([^]*?)\1/g, '$2');
}

/**
 * Parses ` id?200x50&flags |caption` to an image, or a link to any other file. Spaces around the id set the alignment.
 */
function wikiMedia(inside: string): Image | Link {
  const [padded, caption] = splitAt(inside, '|');
  const [url, query] = splitAt(padded.trim(), '?');
  const wiki = EXTERNAL.test(url) ? undefined : 'media';
  const flags = query.split(/[&?]/);
  if (!IMAGE.test(url) || flags.includes('linkonly')) {
    const name = caption.trim() || (url.split(/[:/]/).at(-1) ?? url);
    return { type: 'link', url: wiki ? url : padded.trim(), children: [text(name)], data: { wiki } };
  }
  const size = flags.map((flag) => /^(\d{1,5})(?:x(\d{1,5}))?$/.exec(flag)).find(Boolean);
  const [before, after] = [padded.startsWith(' '), padded.endsWith(' ')];
  const align = before && after ? 'center' : before ? 'right' : after ? 'left' : undefined;
  const hProperties = {
    width: Number(size?.[1]) || undefined,
    height: Number(size?.[2]) || undefined,
    className: align && [`align-${align}`],
  };
  return { type: 'image', url, alt: caption.trim(), data: { wiki, hProperties } };
}

/** Parses the text inside `{{...}}`. Returns nothing if it needs a plugin that eodoc does not support. */
export function wikiBraces(inside: string): Image | Link | Include | undefined {
  const plugin = /^\s*(\w+)(?:>|\s[^|]*$(?<!\.\w{1,5}(?:\?\S{0,80})?\s{0,20}))/.exec(inside.slice(0, 500))?.[1];
  if (plugin === undefined) return wikiMedia(inside);
  const [argument, label] = splitAt(splitAt(inside, '>')[1], '|').map((part) => part.trim()) as [string, string];
  if (plugin === 'page' || plugin === 'section') {
    const [target = '', ...flags] = argument.split('&').map((part) => part.trim());
    // Writers sometimes put a link's brackets around the page.
    return { type: 'include', target: target.replace(/^\[\[|\]\]$/g, '').trim(), flags };
  }
  const first = argument.replace(/^(?:small|medium|large|\d+x\d+):/, '').split(/\s/)[0] ?? '';
  if (plugin === 'url' && first) return { type: 'link', url: first, children: [text(label || first)] };
  if (plugin !== 'youtube' && plugin !== 'vimeo') return undefined;
  return { type: 'link', url: INTERWIKI.get(plugin) + splitAt(first, '?')[0], children: [text(label || 'Video')] };
}

/** What comes before and after the first separator. */
export function splitAt(whole: string, separator: string): [string, string] {
  const at = whole.indexOf(separator);
  return at === -1 ? [whole, ''] : [whole.slice(0, at), whole.slice(at + 1)];
}
