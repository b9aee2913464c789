/** The flags that several commands share, and how they combine with the config file into settings. */
import { lstatSync } from 'node:fs';
import type { Command } from 'commander';
import { sortDiagnostics, type Diagnostic } from '../../eo-loader/source/diagnostic.ts';
import { InvalidSettings } from '../core/errors.ts';
import { printDiagnostics } from '../core/node/terminal.ts';
import { CONFIG_FILE, DEFAULT_SETTINGS, type Settings } from '../core/settings.ts';
import type { Config } from '../project/config/read-config.ts';
import {
  InvalidValue,
  parseChoice,
  parseHeader,
  parseOtherSite,
  parseOtherSiteUrl,
  parsePort,
  parseRelease,
  parseRuleCode,
  parseSiteUrl,
  parseSourceUrl,
  parseText,
  parseVersionsUrl,
  RULE_LEVELS,
} from '../project/config/values.ts';
import { isTurnedOff } from './opposites.ts';

export function addConfigOption(command: Command): Command {
  return command.option('--config <FILE>', `read settings from FILE (default: ${CONFIG_FILE}, if any)`, parseText);
}

/** Adds the flags of every command that reads Eolian. */
export function addSourceOptions(command: Command): Command {
  return addConfigOption(command)
    .option('-I, --include <DIR>', 'read files here only to resolve names (repeatable)', listOf(parseText))
    .option('--exclude <GLOB>', 'leave out these sources or guides (repeatable)', listOf(parseText))
    .option('-S, --no-system', "leave the system's Eolian folder out of the includes")
    .option('--no-beta', 'leave out beta API')
    .option('--link <SYMBOLS.json=URL>', 'link to names on another eodoc site (repeatable)', listOf(parseOtherSite))
    .option('--rule <CODE=LEVEL>', 'set a diagnostic to off, warning or error (repeatable)', addRule);
}

/** Adds the flags for the inputs that are not Eolian. */
export function addGuideOptions(command: Command): Command {
  return command
    .option('--content <DIR>', 'guides, in Markdown or DokuWiki', parseText)
    .option('--media <DIR>', 'the images of DokuWiki guides', parseText)
    .option('--old-site <URL>', 'where links that leave the content folder go', parseOtherSiteUrl)
    .option('--tagfile <FILE=URL>', 'link to C names in a Doxygen tag file (repeatable)', listOf(parseOtherSite))
    .option('--header <FILE=PACKAGE>', 'a public header and its pkg-config package (repeatable)', listOf(parseHeader))
    .option('--examples <DIR>', 'C programs that use the API', parseText)
    .option('--doxygen <DIR>', "Doxygen's XML for the hand-written C API", parseText)
    .option('--release <LABEL=DIR|REF>', 'an earlier release, oldest first (repeatable)', listOf(parseRelease));
}

export function addSiteOptions(command: Command): Command {
  return command
    .option('--title <TEXT>', `the site's name (default: "${DEFAULT_SETTINGS.title}")`, parseText)
    .option('--logo <FILE>', 'an image for the header', parseText)
    .option('--css <FILE>', 'a style sheet to add to every page', parseText)
    .option('--site <URL>', 'where the site is published, for a sitemap and canonical links', parseSiteUrl)
    .option('--source-url <TEMPLATE>', 'link to sources at this URL, with {path} and {line}', parseSourceUrl)
    .option('--baseline <DIR|REF>', 'show changes since this folder, exported model or git ref', parseText)
    .option('--versions <PATH>', 'the list of published versions, for a version menu', parseVersionsUrl)
    .option('--banner <TEXT>', 'a notice at the top of every page', parseText)
    .option('--noindex', 'ask search engines to stay away');
}

export function addServerOptions(command: Command): Command {
  return command
    .option('--port <N>', `the port; 0 takes any free one (default: ${DEFAULT_SETTINGS.port})`, parsePort)
    .option('--host <H>', `the address to listen on (default: ${DEFAULT_SETTINGS.host})`, parseText);
}

/** The setting of each repeatable flag. Every other flag has the name of its setting. */
const LISTS: Record<string, string> = {
  include: 'includes',
  exclude: 'excludes',
  link: 'links',
  tagfile: 'tagfiles',
  header: 'headers',
  release: 'releases',
  rule: 'rules',
};

/** Returns the path of the command's config file, which need not exist. */
export function configPathOf(command: Command): string | undefined {
  return command.getOptionValue('config') ?? (isTurnedOff(command, 'config') ? undefined : CONFIG_FILE);
}

/**
 * Combines the settings. A flag overrides the config file, which overrides the defaults; a repeatable flag adds to the
 * file's list. The file's section for this command sets the command's own flags. Throws a UsageError for a wrong file.
 */
export async function settingsOf(command: Command, sources: readonly string[] = []): Promise<Settings> {
  const { settings: file, commands } = await configOf(command);
  for (const [flag, value] of Object.entries(commands.get(command.name()) ?? {})) {
    if (command.getOptionValueSource(flag) !== 'cli') command.setOptionValueWithSource(flag, value, 'config');
  }
  const inFlags: Partial<Settings> = {};
  for (const flag of command.options.map((option) => option.attributeName())) {
    const key = (LISTS[flag] ?? flag) as keyof Settings;
    const value = command.getOptionValueSource(flag) === 'cli' ? command.getOptionValue(flag) : undefined;
    if (isTurnedOff(command, flag)) delete file[key];
    if (value !== undefined && flag !== 'config') Object.assign(inFlags, { [key]: value });
  }
  const both = { ...DEFAULT_SETTINGS, ...file, ...inFlags };
  const joined = <Item>(first: Item[] = [], second: Item[] = []): Item[] => [...first, ...second];
  return {
    ...both,
    sources: sources.length > 0 ? [...sources] : both.sources,
    includes: joined(inFlags.includes, file.includes),
    excludes: joined(inFlags.excludes, file.excludes),
    links: joined(inFlags.links, file.links),
    tagfiles: joined(inFlags.tagfiles, file.tagfiles),
    headers: joined(inFlags.headers, file.headers),
    // Releases go from old to new, and one on the command line is likely the newest.
    releases: joined(file.releases, inFlags.releases),
    rules: { ...file.rules, ...inFlags.rules },
  };
}

/** The schema library is slow to load, so it is imported only if there is a config file. */
async function configOf(command: Command): Promise<Config> {
  const path = configPathOf(command);
  if (!path || (command.getOptionValue('config') === undefined && !lstatSync(path, { throwIfNoEntry: false }))) {
    return { settings: {}, commands: new Map() };
  }
  const { readConfig } = await import('../project/config/read-config.ts');
  const diagnostics: Diagnostic[] = [];
  const config = readConfig(path, diagnostics);
  if (!config) throw new InvalidSettings(sortDiagnostics(diagnostics));
  printDiagnostics(diagnostics);
  return config;
}

function listOf<Value>(parse: (text: string) => Value): (text: string, earlier?: Value[]) => Value[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

function addRule(text: string, earlier: Settings['rules'] = {}): Settings['rules'] {
  const [, code, level] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  if (code === undefined || level === undefined) {
    throw new InvalidValue(`'${text}' is not of the form CODE=LEVEL`, `The levels are ${RULE_LEVELS.join(', ')}.`);
  }
  return { ...earlier, [parseRuleCode(code)]: parseChoice(level, RULE_LEVELS) };
}
