import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/** Gives a file's path from the root of its repository, or nothing if it lies outside any. */
export type RepositoryPath = (file: string) => string | undefined;

/**
 * GitHub places a finding only by such a path, wherever the command ran. Without a git checkout around the file,
 * the root is the first of `otherRoots` that holds it.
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
    const inside = [gitRootOf(path) ?? [], otherRoots]
      .flat()
      .map((root) => relative(root, path))
      .find((candidate) => !isAbsolute(candidate) && candidate.split(sep)[0] !== '..');
    return inside === '' ? '.' : inside?.replaceAll(sep, '/');
  };
}
