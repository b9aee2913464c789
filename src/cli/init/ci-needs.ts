/** Finds what a fresh checkout lacks to build a config. */
import { existsSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { load } from '../../../eo-loader/load.ts';
import { isWithin } from '../../../eo-loader/source/paths.ts';
import { tryGit } from '../../core/node/git.ts';
import { inputsOf, type Settings } from '../../core/settings.ts';

/** What the CI files do by themselves. */
export interface CiNeeds {
  /** Debian packages. */
  packages: string[];
  /** Shell commands that run before eodoc. */
  commands: string[];
  history: boolean;
  submodules: boolean;
  cache: boolean;
}

/** An input that only the user can provide. */
export interface MissingInput {
  /** Such as `'../wiki' is in another repository`. */
  problem: string;
  /** The shell command to add. */
  command: string;
}

export const NO_NEEDS: CiNeeds = { packages: [], commands: [], history: false, submodules: false, cache: false };

/** The working folder must be the top of the repository. */
export function findCiNeeds(settings: Settings): { needs: CiNeeds; missing: MissingInput[] } {
  const earlier = [settings.baseline ?? [], settings.releases.map(({ source }) => source)].flat();
  const refs = earlier.filter((source) => !existsSync(source) && !/^[./]|\/$|\.json$/.test(source));
  const branches = refs.filter((ref) => tryGit(['show-ref', '--verify', `refs/heads/${ref}`]).ok);
  const xml = settings.doxygen && !isTracked(settings.doxygen) ? settings.doxygen : undefined;
  const doxyfile = xml && doxyfileAbove(xml);
  const { eolian, others } = inputsOf({ ...settings, doxygen: doxyfile ?? settings.doxygen });
  const inputs = [...eolian, ...others, ...earlier.filter((source) => !refs.includes(source))];
  const submodules = Array.from(tryGit(['ls-files', '--stage', '-z']).stdout.matchAll(/160000 \w+ \d\t([^\0]+)/g));
  const needs: CiNeeds = {
    packages: [
      ...(settings.doxyfile || xml ? ['doxygen'] : []),
      ...(usesInstalledEolian(settings) ? ['libefl-all-dev'] : []),
    ],
    commands: [
      // CI has every branch but the one that it builds only as `origin/NAME`.
      ...branches.map(
        (name) => `git rev-parse -q --verify ${quoted(name)} || git branch ${quoted(name)} ${quoted(`origin/${name}`)}`,
      ),
      ...(doxyfile ? [`(cd ${quoted(dirname(doxyfile))} && doxygen)`] : []),
    ],
    history: refs.length > 0,
    submodules: submodules.some(([, folder = '']) => inputs.some((path) => overlap(resolve(folder), resolve(path)))),
    cache: settings.doxyfile !== undefined,
  };
  const missing = inputs.flatMap((path) => missingInput(path, path === xml) ?? []);
  return { needs, missing: [...new Map(missing.map((each) => [each.command, each])).values()] };
}

function missingInput(path: string, isXml: boolean): MissingInput | undefined {
  if (isWithin(resolve(path), resolve('.'))) {
    const isIgnored = tryGit(['check-ignore', '--quiet', '--', path]).ok;
    if (existsSync(path) && !isIgnored && !isXml && !isAbsolute(path)) return undefined;
    if (isXml)
      return { problem: `git does not track '${path}', and no Doxyfile is above it`, command: 'doxygen YOUR_DOXYFILE' };
    return { problem: `A checkout will not have '${path}'`, command: `YOUR_COMMAND_THAT_MAKES ${quoted(path)}` };
  }
  const folder = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? path : dirname(path);
  const top = tryGit(['-C', folder, 'rev-parse', '--show-cdup']);
  const root = join(folder, top.stdout);
  if (!top.ok || isWithin(resolve('.'), resolve(root))) {
    return { problem: `'${path}' is outside the repository`, command: `YOUR_COMMAND_THAT_FETCHES ${quoted(path)}` };
  }
  const place = isAbsolute(path) ? resolve(root) : relative('.', root);
  const command = `git clone --depth 1 ${quoted(publicUrlOf(root) ?? `URL_OF_${basename(place)}`)} ${quoted(place)}`;
  return { problem: `'${place}' is another repository`, command };
}

/** CI has no SSH key, and a password must not get into a workflow. */
function publicUrlOf(repository: string): string | undefined {
  const { ok, stdout } = tryGit(['-C', repository, 'config', 'remote.origin.url']);
  const url = stdout
    .replace(/^(?:ssh:\/\/)?[\w.-]+@([\w.-]+)(?::\d+\/|[:/])/, 'https://$1/')
    .replace(/\/\/[^/]*@/, '//');
  return ok ? url : undefined;
}

function isTracked(path: string): boolean {
  return tryGit(['--literal-pathspecs', 'ls-files', '--error-unmatch', '--', path]).ok;
}

/** Doxygen usually writes below the folder of its Doxyfile. */
function doxyfileAbove(xml: string): string | undefined {
  for (let folder = dirname(resolve(xml)); isWithin(folder, resolve('.')); folder = dirname(folder)) {
    if (existsSync(join(folder, 'Doxyfile'))) return relative('.', join(folder, 'Doxyfile'));
  }
  return undefined;
}

/** Whether the sources need a name that only the Eolian files of the system have. */
function usesInstalledEolian(settings: Settings): boolean {
  const filesRead = (system: boolean): number => load({ ...settings, system }).sources.size;
  return settings.system && filesRead(true) > filesRead(false);
}

function overlap(a: string, b: string): boolean {
  return isWithin(a, b) || isWithin(b, a);
}

/** Quotes a word for the shell. GitHub would evaluate `${{` even there, so the quotes also split that. */
function quoted(word: string): string {
  return /^[\w./:@+][\w./:@+-]*$/.test(word)
    ? word
    : `'${word.replaceAll("'", `'\\''`).replaceAll('${{', () => "$''{{")}'`;
}
