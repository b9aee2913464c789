/** Checks and normalizes the values of flags and config keys. */
import { didYouMean } from '../../../eo-loader/source/suggest.ts';
import { Failure } from '../../core/errors.ts';
import type { HeaderSetting, OtherSite, ReleaseSetting } from '../../core/settings.ts';
import { withFinalSlash } from '../../core/urls.ts';
import { ALL_CODES } from '../codes.ts';

export class InvalidValue extends Failure {}

export const RULE_LEVELS = ['off', 'warning', 'error'] as const;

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
export function parseOtherSiteUrl(text: string): string {
  return /^\/(?![/\\])[^?#]*$/.test(text) ? withFinalSlash(text) : parseSiteUrl(text);
}

/** Parses `FILE=URL`. Both parts can contain `=`, so it splits where the URL starts. */
export function parseOtherSite(text: string): OtherSite {
  const [, file, url] = /^(.+?)=(https?:.*)$/is.exec(text) ?? /^(.+)=(.+)$/s.exec(text) ?? [];
  if (file === undefined || url === undefined) {
    throw new InvalidValue(
      `'${text}' is not of the form FILE=URL`,
      "Add where that site is published, as in 'FILE=https://example.org/docs/'.",
    );
  }
  return { file, url: parseOtherSiteUrl(url) };
}

/** Parses `FILE=PACKAGE`. */
export function parseHeader(text: string): HeaderSetting {
  const [, file, name] = /^(.+)=(.+)$/s.exec(text) ?? [];
  if (file !== undefined && name !== undefined) return { file, package: parsePackageName(name) };
  throw new InvalidValue(
    `'${text}' is not of the form FILE=PACKAGE`,
    "Add the name that pkg-config knows the library by, as in 'src/lib/Efl_Ui.h=efl-ui'.",
  );
}

/** Readers paste this name into a shell, so it may have no character that is special there. */
export function parsePackageName(text: string): string {
  if (/^\w[\w.+-]*$/.test(text)) return text;
  throw new InvalidValue(`'${text}' is not the name of a pkg-config package`, "Give one such as 'efl-ui'.");
}

/** Parses `LABEL=DIR|REF`. */
export function parseRelease(text: string): ReleaseSetting {
  const [, label, source] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (label !== undefined && source !== undefined) return { label: parseText(label), source: parseText(source) };
  throw new InvalidValue(
    `'${text}' is not of the form LABEL=DIR or LABEL=REF`,
    "Give the release's name and then its sources, as in '1.2=v1.2.0'.",
  );
}

/** Pages load nothing from other hosts, so the list of versions is given by its path. */
export function parseVersionsUrl(text: string): string {
  if (/^(?!\/\/)[^\s:?#\\]+$/.test(text)) return text;
  throw new InvalidValue(
    `'${text}' is not a path on the site's host`,
    "Give the path from the site's root, such as '../versions.json', or from the host's, such as '/docs/versions.json'.",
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

export function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidValue(`'${text}' is not a port`, 'Give a number up to 65535, or 0 for any free port.');
}

/** Accepts the code of a warning. Rules cannot change errors. */
export function parseRuleCode(code: string): string {
  if (!Object.hasOwn(ALL_CODES, code)) {
    const hint = didYouMean(code, Object.keys(ALL_CODES)) ?? 'Each message ends with its code, in brackets.';
    throw new InvalidValue(`'${code}' is not the code of a diagnostic`, hint);
  }
  if (ALL_CODES[code]?.severity === 'error') {
    const hint = 'Only warnings take rules. --keep-going builds what can be read.';
    throw new InvalidValue(`'${code}' is always an error, as it means that input cannot be read`, hint);
  }
  return code;
}

export function parseChoice<Choice extends string>(text: string, choices: readonly Choice[]): Choice {
  const found = choices.find((choice) => choice === text);
  if (found !== undefined) return found;
  throw new InvalidValue(`'${text}' is not one of ${choices.join(', ')}`, didYouMean(text, choices));
}
