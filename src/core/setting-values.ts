/** The types of value that settings have, and the functions that check and normalize them. */
import { didYouMean } from '../../eo-loader/source/suggest.ts';
import { Failure } from './errors.ts';
import { isSafeUrl } from './safe-url.ts';
import { isAbsolute, withFinalSlash } from './urls.ts';

export class InvalidValue extends Failure {}

export interface ValueType<Value = unknown> {
  /** What stands for the value in the help. */
  placeholder: string;
  parse: (text: string) => Value;
  /** What the value names on the disk. A config file gives such a value from its own folder. */
  path?: 'eolian' | 'input' | 'output' | 'glob' | 'path or ref';
  /** If only some values have a path, this matches what stands before it in them. */
  beforePath?: RegExp;
  /** The keys of a value that is an object in the config file. */
  fields?: Record<string, [type: ValueType<string>, description: string, optional?: 'optional']>;
}

export const TEXT: ValueType<string> = { placeholder: 'TEXT', parse: parseText };
export const FILE: ValueType<string> = { placeholder: 'FILE', parse: parseText, path: 'input' };
export const DIR: ValueType<string> = { placeholder: 'DIR', parse: parseText, path: 'input' };
export const EOLIAN: ValueType<string> = { placeholder: 'DIR', parse: parseText, path: 'eolian' };
export const GLOB: ValueType<string> = { placeholder: 'GLOB', parse: parseText, path: 'glob' };
export const DIR_OR_REF: ValueType<string> = { placeholder: 'DIR|REF', parse: parseText, path: 'path or ref' };
export const SITE_URL: ValueType<string> = { placeholder: 'URL', parse: parseSiteUrl };
export const OTHER_URL: ValueType<string> = { placeholder: 'URL', parse: parseOtherSiteUrl };
export const MAIN_SITE_URL: ValueType<string> = { placeholder: 'URL', parse: parseMainSiteUrl };
export const PORT: ValueType<number> = { placeholder: 'N', parse: parsePort };

export const COMPILER_FLAG: ValueType<string> = {
  placeholder: 'FLAG',
  parse: parseCompilerFlag,
  path: 'input',
  beforePath: /^-(?:I|isystem|iquote|idirafter|include)(?=.)/,
};

export const OTHER_SITE: ValueType<{ file: string; url: string }> = {
  placeholder: 'FILE=URL',
  parse: parseOtherSite,
  fields: { file: [FILE, 'The local file that lists the names.'], url: [OTHER_URL, 'Where that site is published.'] },
};

export const HEADER: ValueType<{ file: string; package: string }> = {
  placeholder: 'FILE=PACKAGE',
  parse: parseHeader,
  fields: {
    file: [FILE, 'The header that programs include.'],
    package: [{ placeholder: 'PACKAGE', parse: parsePackageName }, 'The name of its pkg-config package.'],
  },
};

export const RELEASE: ValueType<{ label: string; source: string }> = {
  placeholder: 'LABEL=DIR|REF',
  parse: parseRelease,
  fields: {
    label: [TEXT, 'The name of the release, such as "1.2".'],
    source: [DIR_OR_REF, 'A folder, exported model, built site or git ref.'],
  },
};

export const LINK_URL: ValueType<string> = { placeholder: 'URL', parse: parseLinkUrl };

export const MENU_LINK: ValueType<{ label: string; url: string; group?: string; description?: string }> = {
  placeholder: 'LABEL=URL',
  parse: parseMenuLink,
  fields: {
    label: [TEXT, 'The text of the link.'],
    url: [LINK_URL, "A page's path from the site's root, or a whole URL."],
    group: [TEXT, 'The name of the menu that holds the link.', 'optional'],
    description: [TEXT, 'One line that says what the link leads to.', 'optional'],
  },
};

export function parseText(text: string): string {
  if (text.trim() === '') throw new InvalidValue('It is empty', 'Give a value, or leave the setting out.');
  return text;
}

/** Parses the URL of a whole site, and adds a final slash. */
export function parseSiteUrl(text: string): string {
  const url = URL.parse(text);
  if (!url || !/^https?:$/.test(url.protocol) || /[?#]/.test(text)) {
    throw new InvalidValue(
      `'${text}' is not the URL of a site`,
      "Give one such as 'https://example.org/docs/', with no '?' or '#'.",
    );
  }
  return withFinalSlash(url.href);
}

/** Also accepts a path such as `/efl/`, for another site on the same host. */
function parseOtherSiteUrl(text: string): string {
  return /^\/(?![/\\])[^?#]*$/.test(text) ? withFinalSlash(text) : parseSiteUrl(text);
}

/** Also accepts `../`, for a preview that is published in a folder of the main site. */
function parseMainSiteUrl(text: string): string {
  return /^(?:\.\.\/)+[\w./-]*$|^\.\.$/.test(text) ? withFinalSlash(text) : parseOtherSiteUrl(text);
}

/** Both parts can contain `=`, so the text is split where the URL starts. */
function parseOtherSite(text: string): { file: string; url: string } {
  const [, file, url] = /^(.+?)=(https?:.*)$/is.exec(text) ?? /^(.+)=(.+)$/s.exec(text) ?? [];
  if (file === undefined || url === undefined) {
    throw new InvalidValue(
      `'${text}' is not of the form FILE=URL`,
      "Add where that site is published, as in 'FILE=https://example.org/docs/'.",
    );
  }
  return { file, url: parseOtherSiteUrl(url) };
}

function parseHeader(text: string): { file: string; package: string } {
  const [, file, name] = /^(.+)=(.+)$/s.exec(text) ?? [];
  if (file !== undefined && name !== undefined) return { file, package: parsePackageName(name) };
  throw new InvalidValue(
    `'${text}' is not of the form FILE=PACKAGE`,
    "Add the name that pkg-config knows the library by, as in 'src/lib/Efl_Ui.h=efl-ui'.",
  );
}

/** Readers paste this name into a shell, so no character of the name may be special there. */
function parsePackageName(text: string): string {
  if (/^\w[\w.+-]*$/.test(text)) return text;
  throw new InvalidValue(`'${text}' is not the name of a pkg-config package`, "Give one such as 'efl-ui'.");
}

/** A flag and its path become one argument, so that the path can be found again. */
function parseCompilerFlag(text: string): string {
  if (/^-\S/.test(text) && !/\s-/.test(text) && text !== '-I') return text.replace(/^(-[IDU]|-i\w+) +/, '$1');
  throw new InvalidValue(
    `'${text}' is not one flag of a compiler`,
    "Give each by itself, as in '-Iinclude' or '-DNAME=1'.",
  );
}

function parseRelease(text: string): { label: string; source: string } {
  const [, label, source] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (label !== undefined && source !== undefined) return { label: parseText(label), source: parseText(source) };
  throw new InvalidValue(
    `'${text}' is not of the form LABEL=DIR or LABEL=REF`,
    "Give the release's name and then its sources, as in '1.2=v1.2.0'.",
  );
}

function parseMenuLink(text: string): { label: string; url: string } {
  const [, label, url] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (label !== undefined && url !== undefined) return { label: parseText(label), url: parseLinkUrl(url) };
  throw new InvalidValue(
    `'${text}' is not of the form LABEL=URL`,
    "Give one such as 'Source=https://example.org/repo'.",
  );
}

/** A path of this site is written as its pages' URLs are, with escapes and a final slash. */
function parseLinkUrl(text: string): string {
  if (!isSafeUrl(parseText(text)) || text.startsWith('#')) {
    throw new InvalidValue(
      `'${text}' is not the address of a page`,
      "Give one such as 'guides/setup/' or 'https://example.org/'.",
    );
  }
  if (isAbsolute(text)) return text;
  const { pathname, hash } = new URL(`./${text}`, 'file:///');
  return withFinalSlash(pathname).slice(1).replaceAll('+', '%2B') + hash;
}

/** Pages load nothing from other hosts, so the list of versions is given by its path. */
export function parseVersionsUrl(text: string): string {
  if (/^(?!\/\/)[^\s:?#\\]+$/.test(text)) return text;
  throw new InvalidValue(
    `'${text}' is not a path on the site's host`,
    "Give the path from the site's root, such as '../versions.json', or from the host's, such as '/docs/versions.json'.",
  );
}

export function parseSynonyms(text: string): string {
  if (/^[\p{L}\p{M}\p{N}]+(?: +[\p{L}\p{M}\p{N}]+)+$/u.test(text.trim())) return text;
  throw new InvalidValue(
    `'${text}' is not a group of synonyms`,
    "Give two or more single words with spaces between them, such as 'image picture photo'.",
  );
}

export function parseSourceUrl(text: string): string {
  const example = "Give one such as 'https://example.org/repo/blob/main/src/{path}#L{line}'.";
  for (const [placeholder] of text.matchAll(/\{[^{}]*\}/g)) {
    if (placeholder === '{path}' || placeholder === '{line}') continue;
    throw new InvalidValue(`'${placeholder}' is neither '{path}' nor '{line}'`, example);
  }
  if (!text.includes('{path}')) throw new InvalidValue(`'${text}' has no '{path}' in it`, example);
  if (!/^(?:https?:\/\/|\/)/i.test(text)) throw new InvalidValue(`'${text}' is not a web address`, example);
  return text;
}

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidValue(`'${text}' is not a port`, 'Give a number up to 65535, or 0 for any free port.');
}

export function parseChoice<Choice extends string>(text: string, choices: readonly Choice[]): Choice {
  const found = choices.find((choice) => choice === text);
  if (found !== undefined) return found;
  throw new InvalidValue(`'${text}' is not one of ${choices.join(', ')}`, didYouMean(text, choices));
}
