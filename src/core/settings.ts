import { hasErrors, type Diagnostic, type Severity } from '../../eo-loader/source/diagnostic.ts';

/** `FILE=URL`: a local file that lists the names of another site, and where that site is published. */
export interface OtherSite {
  file: string;
  url: string;
}

/** `FILE=PACKAGE`: a public C header, and the pkg-config package that provides it. */
export interface HeaderSetting {
  file: string;
  package: string;
}

/** `LABEL=DIR|REF`: an earlier release. Its source is a folder, exported model, built site or git ref. */
export interface ReleaseSetting {
  label: string;
  source: string;
}

/** The settings of a run, from flags, the config file and defaults. Paths are relative to the working folder. */
export interface Settings {
  sources: string[];
  includes: string[];
  /** Globs for the sources and guides to leave out. */
  excludes: string[];
  /** Whether the system's Eolian folder is among the includes. */
  system: boolean;
  out: string;
  content?: string;
  media?: string;
  /** Where links that leave the content folder go. */
  oldSite?: string;
  tagfiles: OtherSite[];
  links: OtherSite[];
  headers: HeaderSetting[];
  /** A folder of C programs. */
  examples?: string;
  /** A folder of Doxygen's XML. */
  doxygen?: string;
  title: string;
  logo?: string;
  css?: string;
  /** The site's public URL, with a final slash. */
  site?: string;
  /** A URL with `{path}` and `{line}` in it. */
  sourceUrl?: string;
  beta: boolean;
  /** A folder, exported model or git ref to compare with. */
  baseline?: string;
  /** Oldest first. */
  releases: ReleaseSetting[];
  /** The URL of the list of published versions, from the site's root or the host's. */
  versions?: string;
  /** Whether guides marked as drafts are shown. Only the development servers set it. */
  drafts?: boolean;
  banner?: string;
  noindex: boolean;
  strict: boolean;
  keepGoing: boolean;
  /** The level of each warning that the user changed, keyed by its code. */
  rules: Record<string, Severity | 'off'>;
  /** Where `dev` and `preview` listen. */
  host: string;
  port: number;
}

export const CONFIG_FILE = 'eodoc.config.json';

export const DEFAULT_SETTINGS: Settings = {
  sources: ['.'],
  includes: [],
  excludes: [],
  system: true,
  out: 'site',
  tagfiles: [],
  links: [],
  headers: [],
  releases: [],
  title: 'API reference',
  beta: true,
  noindex: false,
  strict: false,
  keepGoing: false,
  rules: {},
  host: '127.0.0.1',
  port: 4321,
};

/** The files and folders that a site is made from. All files in `others` matter, but only Eolian files in `eolian`. */
export function inputsOf(settings: Settings): { eolian: string[]; others: string[] } {
  const { sources, includes, content, media, logo, css, examples, doxygen, links, tagfiles, headers } = settings;
  const files = [...links, ...tagfiles, ...headers].map(({ file }) => file);
  return {
    eolian: [...sources, ...includes],
    others: [content, media, logo, css, examples, doxygen, ...files].filter((path) => path !== undefined),
  };
}

/** Whether a run with these diagnostics exits with 1. */
export function fails(diagnostics: readonly Diagnostic[], { strict }: Settings): boolean {
  return strict ? diagnostics.length > 0 : hasErrors(diagnostics);
}
