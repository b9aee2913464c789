/** The URLs and anchors of the hand-written C API. They come from names alone, so that they last. */
import { compareText } from '../../eo-loader/source/diagnostic.ts';
import { fingerprint, safeSegment, URLS } from './urls.ts';

const FOLDERS = { group: '', header: 'headers/', page: 'pages/', example: 'examples/' };

interface Named {
  kind: keyof typeof FOLDERS;
  /** For a header or an example, its path. */
  name: string;
}

/**
 * A URL for each page, in lower case. A header's has only its file name, which no Doxyfile setting changes. Where pages
 * would share a URL, the one with the fewest capitals has it, and each other gets a suffix made from its own name.
 */
export function cPageUrls<Page extends Named>(pages: readonly Page[]): Map<Page, string> {
  const capitals = ({ name }: Named): number => name.replace(/[^A-Z]/g, '').length;
  const urls = new Map<Page, string>();
  const taken = new Set<string>();
  for (const page of pages.toSorted((a, b) => capitals(a) - capitals(b) || compareText(a.name, b.name))) {
    const { kind, name } = page;
    // A folder must not have the name of a page's own files.
    const file = (name.split('/').at(-1) || 'unnamed').toLowerCase().replace(/^index\.(?=html$|md$)/, 'index-');
    let path = URLS.handWrittenC + FOLDERS[kind] + safeSegment(file.slice(0, 60).toWellFormed());
    while (taken.has(path)) path += `-${fingerprint(name)}`;
    taken.add(path);
    urls.set(page, `${path}/`);
  }
  return urls;
}

/** One part of a page that is too long for one, counted from 1. */
export function cPartUrl(pageUrl: string, number: number): string {
  return `${pageUrl}part-${number}/`;
}

/** The page that an entry belongs to, even if the entry's URL leads to a part. */
export function wholePageOf(url: string): string {
  return url.replace(url.startsWith(URLS.handWrittenC) ? /(?:part-\d+\/)?#.*/ : /#.*/, '');
}

/** A suffix keeps `A.png` from `a.png` on a disk that ignores case. */
export function cImageUrl(file: string): string {
  const name = file === file.toLowerCase() ? file : `${fingerprint(file)}-${file.toLowerCase()}`;
  return `${URLS.handWrittenC}images/${safeSegment(name)}`;
}

/** An entry's anchor is its C name. Every other anchor on a page of the C API has a hyphen, so none can be the same. */
export function cEntryAnchor(name: string, kind?: string): string {
  return plain(kind === undefined ? name : `${kind}-${name}`);
}

export function cFieldAnchor(struct: string, field: string): string {
  return plain(`${struct}-${field}`);
}

/** The anchor of a heading or an `@anchor` in written text. */
export function cTextAnchor(label: string): string {
  return plain(`about-${label}`);
}

/** The anchor of a section that lists entries or pages. */
export function cSectionAnchor(title: string): string {
  return plain(`all-${title.toLowerCase()}`);
}

function plain(anchor: string): string {
  return anchor.replace(/[^\p{L}\p{N}_-]+/gu, '-');
}
