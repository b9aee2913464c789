/** Checks the options of the integration, and turns them into settings. */
import { relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroConfig } from 'astro';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { formatDiagnostic } from '../../../eo-loader/source/format-diagnostic.ts';
import { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../core/settings.ts';
import { withFinalSlash } from '../../core/urls.ts';
import { parseConfig, readConfig } from '../../project/config/read-config.ts';
import type { CheckFlags, DiffFlags } from '../../project/config/command-flags.ts';
import { userError } from '../../core/errors.ts';
import type { Components } from './replacements.ts';

/** The keys of eodoc.config.json, and three more. Paths are from the root of the Astro project. */
export type EodocOptions = Partial<Omit<Settings, 'drafts'>> & {
  $schema?: string;
  version?: 1;
  check?: Partial<CheckFlags>;
  diff?: Omit<DiffFlags, 'since'>;
  /** The path of the reference inside the site, such as `'reference'`. By default it is at the site's root. */
  prefix?: string;
  /** The paths of your own components, by the name of the built-in component that each replaces. */
  components?: Components;
  /** A config file to take settings from. The other options win over it. */
  config?: string;
};

/** Config keys that mean nothing inside an Astro site. */
export const COMMAND_KEYS = ['out', 'host', 'port', 'check', 'diff'] as const;

/** Returns the prefix as a site URL: empty, or a path that ends in a slash. */
export function parsePrefix(prefix: unknown = ''): string {
  const segments = typeof prefix === 'string' ? prefix.split('/').filter(Boolean) : undefined;
  if (segments?.every((segment) => /^\w[\w.-]*$/.test(segment))) return segments.map(withFinalSlash).join('');
  throw userError(
    `The prefix ${JSON.stringify(prefix)} is not a path inside the site.`,
    "Give one such as 'reference' or 'docs/api', made of ASCII letters, digits, '_', '-' and '.'.",
  );
}

export function configPathOf({ config }: EodocOptions, astro: AstroConfig): string | undefined {
  if (config === undefined) return undefined;
  if (typeof config !== 'string') throw userError("The option 'config' must be the path of a config file.");
  return relative('.', resolve(fileURLToPath(astro.root), config));
}

/** Options win over the config file, and that over the defaults. Throws one error that lists all wrong values. */
export function settingsOf(options: EodocOptions, astro: AstroConfig): Settings {
  const { prefix, components: _components, config: _config, ...keys } = options;
  const root = relative('.', fileURLToPath(astro.root)) || '.';
  const path = configPathOf(options, astro);
  const inFile: Diagnostic[] = [];
  const inOptions: Diagnostic[] = [];
  const file = path === undefined ? { settings: {} } : readConfig(path, inFile);
  const given = parseConfig(new SourceFile('options', 'options', JSON.stringify(keys)), root, inOptions);
  if (!file || !given) {
    const problems = [
      ...inOptions.map(({ message, hint }) => (hint ? `${message}\n  hint: ${hint}` : message)),
      ...inFile.map((diagnostic) => formatDiagnostic(diagnostic)),
    ];
    throw userError(`The options of eodoc() are wrong.\n${problems.join('\n')}`);
  }
  const site = astro.site && new URL(withFinalSlash(astro.base) + parsePrefix(prefix), astro.site).href;
  return { ...DEFAULT_SETTINGS, sources: [root], site, ...file.settings, ...given.settings };
}
