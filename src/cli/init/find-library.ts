/** Tells a repository's library from its tests, examples and dependencies. */
import { dirname, relative, resolve, sep } from 'node:path';
import { load } from '../../../eo-loader/load.ts';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { escapeGlob } from '../../../eo-loader/source/exclude.ts';
import { commonFolder, findSources } from '../../../eo-loader/source/find-sources.ts';
import { isWithin } from '../../../eo-loader/source/paths.ts';
import { tryGit } from '../../core/node/git.ts';
import type { HeaderSetting } from '../../core/settings.ts';
import { proposeHeaders } from '../../project/headers/propose.ts';

const NOT_API =
  /^(?:(?:.+[_-])?(?:(?:unit)?test(?:s|ing|[_-]?(?:suite|data|cases))?|examples?|samples|demos?|bench(?:marks?)?|fixtures|tutorials?)|docs?)$/i;
const DEPENDENCIES = /^(?:subprojects|vendor|third[_-]?party|3rdparty|external|deps)$/i;
/** Folders that often hold an older copy of a source. */
const COPIES = /(?:^|\/)_?(?:build|dist|install|out|backup|old|tmp)(?:dir|[_-][^/]*)?\//i;

export interface Library {
  sources: string[];
  /** The folders of other projects that the repository holds. */
  includes: string[];
  excludes: string[];
  /** The folders and files that will not be documented. Only those under the sources need to be in `excludes`. */
  leftOut: string[];
  headers: HeaderSetting[];
  /** The paths of the files that will be documented. */
  files: string[];
  /** What a build with these settings will report as errors. */
  errors: Diagnostic[];
}

/** Looks under the `given` paths, or else under the working folder. All paths of the result are relative to that. */
export function findLibrary(given: readonly string[]): Library {
  const roots = given.length > 0 ? given.map(fromHere) : ['.'];
  const all = findSources(roots, []).files.map(({ path }) => fromHere(path));
  const foldersLike = (pattern: RegExp): string[] => [
    ...new Set(all.flatMap((path) => findFolder(path, roots, pattern))),
  ];
  const isOutside = (folders: string[]) => (path: string) => !folders.some((folder) => isWithin(path, folder));
  const others = [...foldersLike(NOT_API), ...foldersLike(DEPENDENCIES)];
  // A repository that has nothing but examples is about those.
  const leftOut = all.some(isOutside(others)) ? others.filter((folder) => isOutside(others)(dirname(folder))) : [];
  const own = all.filter(isOutside(leftOut));
  if (own.length === 0) {
    const headers = proposeHeaders('.', []);
    return { sources: roots, includes: [], excludes: [], leftOut: [], headers, files: [], errors: [] };
  }

  const repeated = findRepeats(own);
  const files = own.filter((path) => !repeated.includes(path));
  const sources = given.length > 0 ? roots : [fromHere(commonFolder(files.map((path) => dirname(resolve(path)))))];
  const excludes = [...leftOut, ...repeated]
    .filter((path) => !isOutside(sources)(path))
    // Without a slash, the name would match at any depth.
    .map((path) => (path.includes('/') ? '' : './') + escapeGlob(path));
  const includes = leftOut.filter((folder) => DEPENDENCIES.test(folder.slice(folder.lastIndexOf('/') + 1)));
  const errors = load({ sources, excludes }).diagnostics.filter(({ severity }) => severity === 'error');
  const headers = proposeHeaders('.', files);
  return { sources, includes, excludes, leftOut: [...leftOut, ...repeated], headers, files, errors };
}

/** The outermost folder between a root and the file whose name matches, as a list of one or none. */
function findFolder(path: string, roots: readonly string[], pattern: RegExp): string[] {
  let found: string[] = [];
  for (let folder = dirname(path); !roots.some((root) => isWithin(root, folder)); folder = dirname(folder)) {
    if (pattern.test(folder.slice(folder.lastIndexOf('/') + 1))) found = [folder];
  }
  return found;
}

/**
 * The files that declare a name which a better file has declared. It is best to be tracked by git, then to be outside
 * the folders of builds and backups, and then to be in a folder named `lib`.
 */
function findRepeats(paths: readonly string[]): string[] {
  const files = Array.from(load({ sources: paths }).trees.values(), ({ source, declarations }) => ({
    path: fromHere(source.path),
    names: declarations.map(({ name }) => name),
  }));
  const tracked = trackedFiles();
  const rank = (path: string): number =>
    (tracked.has(path) ? 0 : 4) + (COPIES.test(path) ? 2 : 0) + (/(?:^|\/)lib\//.test(path) ? 0 : 1);
  const declared = new Set<string>();
  return files
    .toSorted((a, b) => rank(a.path) - rank(b.path))
    .flatMap(({ path, names }) => {
      if (names.some((name) => declared.has(name))) return path;
      for (const name of names) declared.add(name);
      return [];
    });
}

function trackedFiles(): Set<string> {
  try {
    return new Set(tryGit(['ls-files', '-z', '*.eo', '*.eot']).stdout.split('\0'));
  } catch {
    // git is not installed.
    return new Set();
  }
}

function fromHere(path: string): string {
  return relative('.', path).split(sep).join('/') || '.';
}
