/** The table of settings. Their type, defaults, flags, config schema and watched inputs are all derived from it. */
import { hasErrors, type Diagnostic, type Severity } from '../../eo-loader/source/diagnostic.ts';
import * as values from './setting-values.ts';

const { DIR, DIR_OR_REF, EOLIAN, FILE, GLOB, HEADER, OTHER_SITE, OTHER_URL, PORT, RELEASE, SITE_URL, TEXT } = values;

/** A setting's flag is its key in kebab case. A list's flag is singular, and a switch that is on starts with `no-`. */
export interface Setting {
  /** The type of the value, or of each item of a list. A switch has none. */
  type?: values.ValueType;
  default?: unknown;
  /** The text in the config schema. */
  description: string;
  /** The text in `--help`, if that is not the description. */
  help?: string;
  short?: string;
}

type Single<Value> = Setting & { type: values.ValueType<Value> };

function one<Value>(type: values.ValueType<Value>, description: string, help?: string): Single<Value> {
  return { type, description, help };
}

function list<Item>(type: values.ValueType<Item>, description: string, help?: string): Setting & { default: Item[] } {
  return { type, default: [], description, help };
}

function toggle(isOn: boolean, description: string, help?: string): Setting & { default: boolean } {
  return { default: isOn, description, help };
}

/** The settings by group. A command takes the flags of whole groups, but picks those of `other` one by one. */
export const SETTING_GROUPS = {
  eolian: {
    includes: {
      ...list(EOLIAN, 'Folders whose files are read only to resolve names.', 'read files here only to resolve names'),
      short: '-I',
    },
    excludes: list(GLOB, 'Globs for the sources and guides to leave out.', 'leave out these sources or guides'),
    system: {
      ...toggle(true, "Whether the system's Eolian folder is among the includes."),
      help: "leave the system's Eolian folder out of the includes",
      short: '-S',
    },
    beta: toggle(true, 'Whether beta API is documented.', 'leave out beta API'),
    links: list(
      { ...OTHER_SITE, placeholder: 'SYMBOLS.json=URL' },
      'Other eodoc sites to link to, each by its symbols.json.',
      'link to names on another eodoc site',
    ),
    rules: {
      default: {} as Record<string, Severity | 'off'>,
      description: 'The level of a diagnostic, by its code.',
      help: 'set a diagnostic to off, warning or error',
    },
  },
  inputs: {
    content: one(DIR, 'The folder of guides, in Markdown or DokuWiki.', 'guides, in Markdown or DokuWiki'),
    media: one(DIR, 'The folder of images for DokuWiki guides.', 'the images of DokuWiki guides'),
    oldSite: one(OTHER_URL, 'Where links that leave the content folder go.'),
    tagfiles: list(
      OTHER_SITE,
      'Doxygen sites to link to, each by its tag file.',
      'link to C names in a Doxygen tag file',
    ),
    headers: list(
      HEADER,
      'The public C headers. The first that reaches a declaration is its header.',
      'a public header and its pkg-config package',
    ),
    examples: one(DIR, 'A folder of C programs that use the API.', 'C programs that use the API'),
    doxyfile: one(FILE, 'A Doxyfile, or its template, to run Doxygen with for the hand-written C API.'),
    doxygen: one(
      DIR,
      "A folder of Doxygen's XML, for the hand-written C API.",
      "Doxygen's XML for the hand-written C API",
    ),
    releases: list(RELEASE, 'Earlier releases, oldest first.', 'an earlier release, oldest first'),
  },
  site: {
    title: { ...one(TEXT, "The site's name."), default: 'API reference' },
    label: one(TEXT, 'What the current sources are called, such as "1.26".'),
    description: one(TEXT, 'What the library is, in a sentence or two, for the home page.'),
    start: one(values.LINK_URL, 'The page with a first program, which the home page leads to.'),
    menuLinks: list(
      values.MENU_LINK,
      "Links to add to the header. One with a built-in link's URL gives that link its label.",
      'add a link to the header, or give one a label',
    ),
    logo: one(FILE, 'An image for the header.'),
    css: one(FILE, 'A style sheet to add to every page.'),
    site: one(SITE_URL, 'Where the site is published, for a sitemap and canonical links.'),
    sourceUrl: one(
      { placeholder: 'TEMPLATE', parse: values.parseSourceUrl },
      'A URL with {path} and {line} in it, for links to sources.',
      'link to sources at this URL, with {path} and {line}',
    ),
    baseline: one(
      DIR_OR_REF,
      'A folder, exported model or git ref to show changes since.',
      'show changes since this folder, exported model or git ref',
    ),
    versions: one(
      { placeholder: 'PATH', parse: values.parseVersionsUrl },
      'The path of the list of published versions, for the version menu.',
      'the list of published versions, for a version menu',
    ),
    banner: one(TEXT, 'A notice at the top of every page.'),
    synonyms: list(
      { placeholder: 'WORDS', parse: values.parseSynonyms },
      'Groups of words that search takes for one another, such as "image picture photo".',
      'words that search takes for one another',
    ),
    noindex: toggle(false, 'Whether search engines are asked to stay away.', 'ask search engines to stay away'),
  },
  other: {
    out: {
      ...one({ ...DIR, path: 'output' }, 'Where the site is written.', 'where to write the site'),
      default: 'site',
      short: '-o',
    },
    changedOnly: one(
      values.MAIN_SITE_URL,
      "The main site's URL. With it, a build that has a baseline writes only the pages that differ.",
      'with --baseline: write only the pages that differ, and link to the site at URL for the others',
    ),
    strict: toggle(false, 'Whether warnings fail a build or a check.', 'fail on warnings too'),
    cflags: list(
      values.COMPILER_FLAG,
      'Flags for the compiler of check --compile, one in each item.',
      'a compiler flag for --compile, such as -Iinclude',
    ),
    keepGoing: toggle(
      false,
      'Whether a build that fails still writes what can be read.',
      'write what can be read, even if the build fails',
    ),
    host: {
      ...one({ ...TEXT, placeholder: 'H' }, 'The address that dev and preview listen on.', 'the address to listen on'),
      default: '127.0.0.1',
    },
    port: {
      ...one(PORT, 'The port of dev and preview; 0 takes any free one.', 'the port; 0 takes any free one'),
      default: 4321,
    },
  },
} satisfies Record<string, Record<string, Setting>>;

const sources = { ...list(EOLIAN, 'Folders or files of Eolian to document.'), default: ['.'] };
const TABLE = {
  sources,
  ...SETTING_GROUPS.eolian,
  ...SETTING_GROUPS.inputs,
  ...SETTING_GROUPS.site,
  ...SETTING_GROUPS.other,
};

type Table = typeof TABLE;
export type SettingKey = keyof Table;
type KeyWithDefault = { [Key in SettingKey]: Table[Key] extends { default: unknown } ? Key : never }[SettingKey];

/** The settings of a run, from flags, the config file and defaults. Paths are relative to the working folder. */
export type Settings = { [Key in KeyWithDefault]: Table[Key]['default'] } & {
  [Key in Exclude<SettingKey, KeyWithDefault>]?: ReturnType<Table[Key]['type']['parse']>;
} & {
  /** Whether guides marked as drafts are shown. Only the development servers set this. */
  drafts?: boolean;
};

export type OtherSite = Settings['links'][number];
export type HeaderSetting = Settings['headers'][number];
export type ReleaseSetting = Settings['releases'][number];

export const CONFIG_FILE = 'eodoc.config.json';

export const SETTINGS: Record<SettingKey, Setting> = TABLE;
export const SETTING_KEYS = Object.keys(TABLE) as SettingKey[];

export const DEFAULT_SETTINGS = Object.fromEntries(
  SETTING_KEYS.filter((key) => 'default' in SETTINGS[key]).map((key) => [key, SETTINGS[key].default]),
) as Settings;

/** Copies the settings, with what `change` gives in place of each path. In a list, one path may become several. */
export function mapPaths<Some extends Partial<Settings>>(
  settings: Some,
  change: (path: string, kind: NonNullable<values.ValueType['path']>) => string | string[],
): Some {
  const visit = (value: unknown, type?: values.ValueType): unknown => {
    if (Array.isArray(value)) return value.flatMap((item) => visit(item, type));
    if (typeof value === 'string' && type?.path) {
      const start = type.beforePath ? type.beforePath.exec(value)?.[0] : '';
      if (start === undefined) return value;
      const changed = change(value.slice(start.length), type.path);
      return start === '' ? changed : [changed].flat().map((path) => start + path);
    }
    if (!value || !type?.fields) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, field]) => [key, visit(field, type.fields?.[key]?.[0])]),
    );
  };
  const given = SETTING_KEYS.filter((key) => key in settings);
  return { ...settings, ...Object.fromEntries(given.map((key) => [key, visit(settings[key], SETTINGS[key].type)])) };
}

/** The files and folders that a site is made from. All files in `others` matter, but only Eolian files in `eolian`. */
export function inputsOf(settings: Settings): { eolian: string[]; others: string[] } {
  const inputs = { eolian: [] as string[], others: [] as string[] };
  mapPaths(settings, (path, kind) => {
    if (kind === 'eolian') inputs.eolian.push(path);
    if (kind === 'input') inputs.others.push(path);
    return path;
  });
  return inputs;
}

/** Whether a run with these diagnostics exits with 1. */
export function fails(diagnostics: readonly Diagnostic[], { strict }: Settings): boolean {
  return strict ? diagnostics.length > 0 : hasErrors(diagnostics);
}
