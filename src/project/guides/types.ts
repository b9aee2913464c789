import type { PhrasingContent, Root } from 'mdast';
import type { Document } from './document.ts';

export interface Heading {
  depth: number;
  id: string;
  text: string;
}

/** Written text, with its links resolved to site URLs. */
export interface Prose {
  tree: Root;
  /** The headings start at depth 2 and skip no level. */
  headings: Heading[];
}

export interface Guide extends Prose {
  url: string;
  title: string;
  /** The first sentences, as plain text. */
  summary: string;
  /** The heading that opens the text, which is not in `tree`. It may differ from `title`. */
  opening?: { id?: string; children: PhrasingContent[] };
  /** The writer asked for no table of contents. */
  noToc?: true;
  /** The page is shown only by `eodoc dev`. */
  draft?: true;
  /** The page was generated for a folder that has no index page. Its tree is empty. */
  generated?: true;
  /** The page is left out of the navigation. It is a redirect, a wiki's sidebar, or a folder with one entry. */
  unlisted?: true;
  /** The URL of the page above it in the navigation. */
  parent?: string;
  /** The URLs of the pages below it, in order. */
  entries: string[];
}

export interface Guides {
  /** The files as they were parsed. */
  documents: readonly Document[];
  /** All pages in navigation order, starting with `guides/`. */
  pages: Guide[];
  /** The top `index.md`, from which the home page takes its introduction. */
  home?: Guide;
  /** Text to add to a declaration's or namespace's page, by full name. The key `''` is the reference's first page. */
  additions: ReadonlyMap<string, Prose[]>;
  /** The guides that mention a declaration or one of its members, by the declaration's full name. */
  mentions: ReadonlyMap<string, Guide[]>;
  /** The path of each image or other file that guides use, by its site URL. */
  media: ReadonlyMap<string, string>;
  /** The URL of each page that has moved, by its earlier URL. */
  redirects: ReadonlyMap<string, string>;
}
