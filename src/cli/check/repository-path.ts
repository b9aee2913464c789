import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { isWithin } from '../../../eo-loader/source/paths.ts';

/** Returns a file's path from the root of its repository, or undefined if it is in none. */
export type RepositoryPath = (file: string) => string | undefined;

/**
 * GitHub needs paths from the repository's root, wherever the command ran. For a file outside any git checkout,
 * the root is the first of `otherRoots` that contains it.
 */
export function repositoryPaths(otherRoots: readonly string[]): RepositoryPath {
  const gitRoots = new Map<string, string | undefined>();
  const gitRootOf = (folder: string): string | undefined => {
    if (!gitRoots.has(folder)) {
      const above = dirname(folder);
      gitRoots.set(folder, existsSync(join(folder, '.git')) ? folder : above === folder ? undefined : gitRootOf(above));
    }
    return gitRoots.get(folder);
  };
  return (file) => {
    const path = resolve(file);
    const root = [gitRootOf(path) ?? [], otherRoots].flat().find((folder) => isWithin(path, folder));
    return root && (relative(root, path).replaceAll(sep, '/') || '.');
  };
}
