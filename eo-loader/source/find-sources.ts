import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { problem } from './codes.ts';
import { compareText, diagnosticFor, type Diagnostic } from './diagnostic.ts';
import { excluder } from './exclude.ts';
import { findCopies } from './find-copies.ts';
import { findFiles, type FoundFile, type ListedFile } from './find-files.ts';
import { causeOf } from './read-source.ts';
import { closest } from './suggest.ts';

/** Where EFL installs its `.eo` files. */
const SYSTEM_FOLDERS = ['/usr/local', '/usr', '/opt/homebrew'].map((prefix) => `${prefix}/share/eolian/include`);

export function isEolianFile(name: string): boolean {
  return /\.eot?$/i.test(name);
}

export interface Sources {
  /** A name is the path from the deepest folder that holds all the given paths. */
  files: FoundFile[];
  /** The paths of the files that were passed over, because a build made them by copying a source. */
  copies: string[];
}

/** Lists the files to document, each once. */
export function findSources(paths: readonly string[], diagnostics: Diagnostic[], isExcluded = excluder([])): Sources {
  const found = new Map<string, { file: FoundFile; folder: string }>();
  const folders: string[] = [];
  for (const path of paths) {
    const kind = kindOf(path, diagnostics);
    if (!kind) continue;
    const folder = resolve(kind === 'folder' ? path : dirname(path));
    folders.push(folder);
    const unreadable: Diagnostic[] = [];
    const files = filesAt(path, kind, unreadable);
    diagnostics.push(...unreadable.filter(({ file }) => !isExcluded({ path: file, name: relative(folder, file) })));
    if (files.length === 0) {
      const message = kind === 'folder' ? 'This folder has no .eo or .eot file' : 'This is not an .eo or .eot file';
      const hint = 'Give the folder that holds your Eolian sources; its subfolders are searched too.';
      diagnostics.push(diagnosticFor(path, problem('no-sources', message, hint)));
    }
    for (const file of files) if (!found.has(file.realPath)) found.set(file.realPath, { file, folder });
  }
  // A copy of an excluded file is still a copy, so copies are looked for among all files.
  const copies = findCopies(Array.from(found.values(), ({ file }) => file.path));
  const wanted = [...found.values()].filter(({ file }) => !isExcluded(file));
  const kept = wanted.filter(({ file }) => !copies.has(file.path));
  if (found.size > 0 && kept.length === 0) {
    const hint = "Check --exclude, and 'excludes' in the config file.";
    diagnostics.push(diagnosticFor(paths[0] ?? '.', problem('no-sources', 'Every Eolian file here is excluded', hint)));
  }
  const root = commonFolder(folders);
  const prefixes = new Map(folders.map((folder) => [folder, relative(root, folder).split(sep).join('/')]));
  const files = kept
    .map(({ file: { path, name }, folder }) => ({
      path,
      name: folder === root ? name : `${prefixes.get(folder)}/${name}`,
    }))
    .toSorted((a, b) => compareText(a.name, b.name));
  return { files, copies: wanted.map(({ file }) => file.path).filter((path) => copies.has(path)) };
}

/** Checks the include paths now. Returns a function that lists their files, and then the system's. */
export function findIncludes(paths: readonly string[], system: boolean, diagnostics: Diagnostic[]): () => FoundFile[] {
  const given = paths.filter((path) => kindOf(path, diagnostics));
  return () =>
    [...given, ...(system ? SYSTEM_FOLDERS.filter((folder) => existsSync(folder)) : [])]
      .flatMap((path) => filesAt(path, kindOf(path, []), []))
      // This name cannot clash with a source, and does not reveal where the library is installed.
      .map(({ path }) => ({ path, name: `<include>/${basename(path)}` }));
}

function filesAt(path: string, kind: 'folder' | 'file' | undefined, diagnostics: Diagnostic[]): ListedFile[] {
  if (kind === 'folder') return findFiles(path, isEolianFile, diagnostics);
  return isEolianFile(path) ? [{ path, name: basename(path), realPath: realpathSync.native(path) }] : [];
}

function kindOf(path: string, diagnostics: Diagnostic[]): 'folder' | 'file' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch (error) {
    const similar = closest(basename(path), siblingsOf(path));
    const hint = similar ? `Did you mean '${join(dirname(path), similar)}'?` : 'Check the path.';
    diagnostics.push(diagnosticFor(path, problem('missing-source', `Cannot open this: ${causeOf(error)}`, hint)));
    return undefined;
  }
}

function siblingsOf(path: string): string[] {
  try {
    return readdirSync(dirname(path));
  } catch {
    return [];
  }
}

/** Returns the deepest folder that contains all of these absolute folders. */
export function commonFolder(folders: readonly string[]): string {
  let common = folders[0] ?? '';
  for (const folder of folders) {
    while (relative(common, folder).split(sep)[0] === '..') common = dirname(common);
  }
  return common;
}
