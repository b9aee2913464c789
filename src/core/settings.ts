import { hasErrors, type Diagnostic, type Severity } from '../../eo-loader/source/diagnostic.ts';

/** `FILE=URL`: a local file that lists the names of another site, and where that site is published. */
export interface OtherSite {
  file: string;
  url: string;
}

/** The settings of a run, from flags, the config file and defaults. Paths are relative to the working folder. */
export interface Settings {
  sources: string[];
  includes: string[];
  /** Whether the system's Eolian folder is among the includes. */
  system: boolean;
  out: string;
  content?: string;
  media?: string;
  /** Where links that leave the content folder go. */
  oldSite?: string;
  tagfiles: OtherSite[];
  links: OtherSite[];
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
  system: true,
  out: 'site',
  tagfiles: [],
  links: [],
  title: 'API reference',
  beta: true,
  noindex: false,
  strict: false,
  keepGoing: false,
  rules: {},
  host: '127.0.0.1',
  port: 4321,
};

/** Whether a run with these diagnostics exits with 1. */
export function fails(diagnostics: readonly Diagnostic[], { strict }: Settings): boolean {
  return strict ? diagnostics.length > 0 : hasErrors(diagnostics);
}
