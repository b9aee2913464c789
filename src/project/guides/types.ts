import type { PhrasingContent, Root } from 'mdast';

export interface Heading {
  depth: number;
  id: string;
  text: string;
}

/** Written text, with its links resolved to site URLs. */
export interface Prose {
  tree: Root;
  /** They start at depth 2 and skip no level. */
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
  /** Stands for a folder that has no index page; its tree is empty. */
  generated?: true;
  /** Has a page, but no place in the navigation: a redirect, a wiki's sidebar, or a folder with one entry. */
  unlisted?: true;
  /** The URL of the page above it in the navigation. */
  parent?: string;
  /** The URLs of the pages below it, in order. */
  entries: string[];
}

export interface Guides {
  /** In navigation order; `guides/` comes first. */
  pages: Guide[];
  /** The top `index.md`, which leads the home page. */
  home?: Guide;
  /** Hand-written text for a declaration's or namespace's page, by full name; under `''`, for the reference's own. */
  additions: ReadonlyMap<string, Prose[]>;
  /** The guides that mention a declaration or one of its members, by the declaration's full name. */
  mentions: ReadonlyMap<string, Guide[]>;
  /** The path of each image or other file that guides use, by its site URL. */
  media: ReadonlyMap<string, string>;
}
