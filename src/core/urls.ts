/**
 * The only place that knows a URL. A site URL is a path from the site's root with no leading slash, such as
 * `api/efl/loop/#method-quit`; the home page's is empty. Another site's URL is absolute.
 */
import type { MemberKind } from '../../eo-loader/model/types.ts';
import { compareText } from '../../eo-loader/source/diagnostic.ts';

export const URLS = {
  home: '',
  reference: 'api/',
  guides: 'guides/',
  changes: 'changes/',
  classTree: 'classes/',
  alphabet: 'a-z/',
  versions: 'since/',
  source: 'source/',
  examples: 'examples/',
  handWrittenC: 'c/',
  basics: 'basics/',
  removed: 'removed/',
  releases: 'releases/',
  notFound: '404.html',
  model: 'api.json',
  symbols: 'symbols.json',
  llms: 'llms.txt',
  sitemap: 'sitemap.xml',
  script: 'assets/site.js',
  style: 'assets/site.css',
  customStyle: 'assets/custom.css',
  icon: 'assets/icon.svg',
  searchScript: 'assets/search.js',
  searchStyle: 'assets/search.css',
  nameLookupScript: 'assets/name-lookup.js',
  versionMenuScript: 'assets/version-menu.js',
  versionMenuStyle: 'assets/version-menu.css',
  previewList: 'assets/preview.js',
  symbolIndex: 'search/index.js',
  laterTexts: 'search/texts.js',
  proseIndex: 'search/prose/',
} as const;

/** The way from a page to the site's root, such as `../../`. */
export function rootOf(pageUrl: string): string {
  return '../'.repeat(pageUrl.split('/').length - 1) || './';
}

/** The `href` for a URL on a page whose way to the root is `root`. */
export function href(root: string, url: string): string {
  return url.startsWith('#') || isAbsolute(url) ? url : root + url;
}

export function isAbsolute(url: string): boolean {
  return /^(?:[a-z][a-z0-9+.-]*:|\/)/i.test(url);
}

/** The URL of a site or folder, ready for a path to follow. */
export function withFinalSlash(url: string): string {
  return url.endsWith('/') ? url : `${url}/`;
}

/** The value of a route's `[...path]` parameter for a page. */
export function routeParameter(pageUrl: string): string | undefined {
  return decodeURIComponent(pageUrl).slice(0, -1) || undefined;
}

export function memberAnchor(kind: MemberKind, name: string): string {
  return `${kind}-${name.replaceAll(',', '_')}`;
}

/** Gives a function that makes anchors unique on one page: the second use of an anchor gets `-2`, and so on. */
export function uniqueAnchors(taken: Iterable<string> = []): (anchor: string) => string {
  const uses = new Map(Array.from(taken, (anchor) => [anchor, 1]));
  return (plain) => {
    let anchor = plain;
    let use = uses.get(plain) ?? 1;
    while (uses.has(anchor)) anchor = `${plain}-${++use}`;
    uses.set(anchor, 1).set(plain, use);
    return anchor;
  };
}

export function memberUrl(pageUrl: string, kind: MemberKind, name: string): string {
  return `${pageUrl}#${memberAnchor(kind, name)}`;
}

/** Where a declaration or namespace is, unless another's name differs from its own only by case. */
export function plainPageUrl(name: string): string {
  return `${URLS.reference}${name.toLowerCase().replaceAll('.', '/')}/`;
}

/**
 * A page for each name. Of names that differ only by case, a declaration comes before a namespace and fewer capitals
 * before more. The first has the plain URL; each other has a suffix that depends on its own spelling alone.
 */
export function pageUrls(declarations: Iterable<string>, namespaces: Iterable<string>): Map<string, string> {
  const ranked = (names: Iterable<string>): string[] =>
    Array.from(names, (name) => ({ name, capitals: name.replace(/[^A-Z]/g, '').length }))
      .toSorted((a, b) => a.capitals - b.capitals || compareText(a.name, b.name))
      .map(({ name }) => name);
  const urls = new Map<string, string>();
  const taken = new Set<string>();
  for (const name of new Set([...ranked(declarations), ...ranked(namespaces)])) {
    const plain = plainPageUrl(name);
    urls.set(name, taken.has(plain) ? `${plain.slice(0, -1)}-${fingerprint(name)}/` : plain);
    taken.add(plain);
  }
  return urls;
}

/** Whether a site URL leads to a page that has a Markdown version, rather than to another page or to a file. */
export function hasMarkdown(url: string): boolean {
  const isPage = url.endsWith('/') || url.includes('/#');
  return isPage && [URLS.reference, URLS.guides, URLS.handWrittenC, URLS.basics].some((start) => url.startsWith(start));
}

/** The Markdown version of a page. */
export function markdownUrl(pageUrl: string): string {
  return `${pageUrl}index.md`;
}

/** `path` is the guide's place below `guides/`, such as `core/io`. A folder's own page has the folder's. */
export function guideUrl(path: string): string {
  const segments = path.split('/').filter(Boolean);
  return URLS.guides + segments.map((segment) => `${safeSegment(segment)}/`).join('');
}

/** An image or other file that guides use, by its path from the content or media folder. */
export function mediaUrl(path: string): string {
  const name = path.slice(path.lastIndexOf('/') + 1);
  const url = formerMediaUrl(path);
  // Servers choose a file's type by its extension, so that goes after any suffix that the name was given.
  return url.endsWith(`-${fingerprint(name)}`) ? url.replace(/(\.[a-z\d]+)(-\w+)$/i, '$2$1') : url;
}

/** Where the first release put the same file. It differs only for a name with unusual characters. */
export function formerMediaUrl(path: string): string {
  return `media/${path.split('/').map(safeSegment).join('/')}`;
}

/** The page of an example program, by its path from the folder of examples. */
export function exampleUrl(path: string): string {
  return `${URLS.examples}${path.split('/').map(safeSegment).join('/')}/`;
}

/** The page of what changed in one release. */
export function releaseUrl(label: string): string {
  return `${URLS.releases}${safeSegment(label)}/`;
}

/** The highlighted page of a source file, by the file's name. A suffix keeps `A.eo` from `a.eo` on a case-blind disk. */
export function sourcePageUrl(file: string): string {
  const path = file === file.toLowerCase() ? file : `${file.toLowerCase()}-${fingerprint(file)}`;
  return `${URLS.source}${path.split('/').map(safeSegment).join('/')}/`;
}

export function lineAnchor(line: number): string {
  return `L${line}`;
}

/** Where a line of a source file can be read: on this site, or where the `--source-url` template says. */
export function sourceLineUrl(file: string, line: number, template: string | undefined): string {
  if (template === undefined) return `${sourcePageUrl(file)}#${lineAnchor(line)}`;
  const path = file.split('/').map(encodeURIComponent).join('/');
  return template.replaceAll('{path}', () => path).replaceAll('{line}', String(line));
}

/** One page of the A to Z index. */
export function letterUrl(letter: string): string {
  return `${URLS.alphabet}${safeSegment(letter.toLowerCase())}/`;
}

/** One part of a letter's C names, counted from 1 among those with the same prefix. */
export function letterPartUrl(letter: string, prefix: string, number: number): string {
  return `${letterUrl(letter)}${safeSegment(`${prefix}-${number}`)}/`;
}

/** What came in one `@since` version. */
export function versionUrl(version: string): string {
  return `${URLS.versions}${safeSegment(version)}/`;
}

/** An entry's id in the list of changes. An event's commas become hyphens, as `a,b` and `a_b` can both be there. */
export function changeAnchor(kind: string, name: string): string {
  return `${kind}-${name.replaceAll(',', '-')}`;
}

export function changeUrl(kind: string, name: string): string {
  return `${URLS.changes}#${changeAnchor(kind, name)}`;
}

/** One file of a sitemap that is too large for one, counted from 1. */
export function sitemapPartUrl(number: number): string {
  return `sitemap-${number}.xml`;
}

export function logoUrl(extension: string): string {
  return `assets/logo${extension.toLowerCase()}`;
}

/** The path of the file that holds a site URL, from the output folder. */
export function filePathOf(url: string): string {
  const path = decodeURIComponent(url);
  return path === '' || path.endsWith('/') ? `${path}index.html` : path;
}

/** A name that is one path segment on every disk and server, and stays distinct from its neighbours. */
export function safeSegment(name: string): string {
  const safe = name.normalize('NFC').replace(/[^\p{L}\p{N}\p{M}_.+ -]|^[. ]|[. ]$/gu, '-');
  // This escapes `+` too, which Amazon S3 would read as a space.
  return encodeURIComponent(safe === name.normalize('NFC') ? safe : `${safe}-${fingerprint(name)}`);
}

/** Six hexadecimal digits of FNV-1a. This module runs in the browser too, so it cannot use Node's hashes. */
export function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (((hash >>> 24) ^ hash) & 0xffffff).toString(16).padStart(6, '0');
}
