/** The flags that several commands share, and how they combine with the config file into settings. */
import { lstatSync } from 'node:fs';
import { Option, type Command } from 'commander';
import { sortDiagnostics, type Diagnostic } from '../../eo-loader/source/diagnostic.ts';
import { InvalidSettings } from '../core/errors.ts';
import { printDiagnostics } from '../core/node/terminal.ts';
import { InvalidValue, parseChoice, parseText } from '../core/setting-values.ts';
import { CONFIG_FILE, DEFAULT_SETTINGS, SETTING_GROUPS, SETTING_KEYS, SETTINGS } from '../core/settings.ts';
import type { SettingKey, Settings } from '../core/settings.ts';
import type { Config } from '../project/config/read-config.ts';
import { parseRuleCode, RULE_LEVELS } from '../project/config/rules.ts';
import { isTurnedOff } from './opposites.ts';

/** Adds `--config`, and the flags of these groups of settings. */
export function addSettingFlags(command: Command, ...groups: (keyof typeof SETTING_GROUPS)[]): void {
  command.option('--config <FILE>', `read settings from FILE (default: ${CONFIG_FILE}, if any)`, parseText);
  const keys = groups.flatMap((group) => Object.keys(SETTING_GROUPS[group]) as SettingKey[]);
  for (const key of keys) command.addOption(flagOf(key));
}

/** Makes a setting's flag. A command for which the setting means something else gives its own `help`. */
export function flagOf(key: SettingKey, help = SETTINGS[key].help): Option {
  const { type, default: initial, description, short } = SETTINGS[key];
  const name = attributeOf(key).replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const flag = `${short ? `${short}, ` : ''}--${initial === true ? 'no-' : ''}${name}`;
  const text = help ?? description.charAt(0).toLowerCase() + description.slice(1, -1);
  if (key === 'rules') return new Option(`${flag} <CODE=LEVEL>`, `${text} (repeatable)`).argParser(addRule);
  if (!type) return new Option(flag, text);
  if (Array.isArray(initial)) {
    const addItem = (item: string, earlier: unknown[] = []): unknown[] => [...earlier, type.parse(item)];
    return new Option(`${flag} <${type.placeholder}>`, `${text} (repeatable)`).argParser(addItem);
  }
  const note = initial ? ` (default: ${String(initial).replace(/.* .*/, '"$&"')})` : '';
  return new Option(`${flag} <${type.placeholder}>`, text + note).argParser(type.parse);
}

/** The name under which commander keeps the value of a setting's flag. */
function attributeOf(key: SettingKey): string {
  return typeof SETTINGS[key].default === 'object' ? key.replace(/s$/, '') : key;
}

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
  const settings = { ...DEFAULT_SETTINGS };
  for (const key of SETTING_KEYS) {
    const flag = attributeOf(key);
    const inFile = isTurnedOff(command, flag) ? undefined : file[key];
    const inFlags = command.getOptionValueSource(flag) === 'cli' ? command.getOptionValue(flag) : undefined;
    const value = inFile && inFlags ? combine(key, inFile, inFlags) : (inFlags ?? inFile);
    if (value !== undefined) Object.assign(settings, { [key]: value });
  }
  // Both settings give the C API, so the flag of one replaces the other's key.
  if (command.opts().doxyfile && !command.opts().doxygen) delete settings.doxygen;
  if (command.opts().doxygen && !command.opts().doxyfile) delete settings.doxyfile;
  return sources.length > 0 ? { ...settings, sources: [...sources] } : settings;
}

function combine<Value>(key: SettingKey, inFile: Value, inFlags: Value): unknown {
  if (!Array.isArray(inFile) || !Array.isArray(inFlags)) return key === 'rules' ? { ...inFile, ...inFlags } : inFlags;
  // Releases go from old to new, and one on the command line is likely the newest.
  return key === 'releases' ? [...inFile, ...inFlags] : [...inFlags, ...inFile];
}

/** The schema library is slow to load, and is imported only if there is a config file. */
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

function addRule(text: string, earlier: Settings['rules'] = {}): Settings['rules'] {
  const [, code, level] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  if (code === undefined || level === undefined) {
    throw new InvalidValue(`'${text}' is not of the form CODE=LEVEL`, `The levels are ${RULE_LEVELS.join(', ')}.`);
  }
  return { ...earlier, [parseRuleCode(code)]: parseChoice(level, RULE_LEVELS) };
}
