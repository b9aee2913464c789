/** The globs of `--exclude`. */
import { isAbsolute, posix, relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import type { FoundFile } from './find-files.ts';

/**
 * Gives a test for whether a file is left out. A glob is matched against the file's path from the folder `from`, and
 * against its name, which is its path from the source or content folder. It may match any folder on that path instead.
 * As in `.gitignore`, a glob with no slash but a final one matches at any depth. One that starts with `./` is
 * matched against the path only.
 */
export function excluder(globs: readonly string[], from = '.'): (file: FoundFile) => boolean {
  if (globs.length === 0) return () => false;
  const all = globs
    .map((glob) => glob.normalize('NFC').replace(/(?<=.)\/+$/, ''))
    // A path with a character such as `(` in it must match itself too.
    .flatMap((glob) => [glob, escapeGlob(glob)]);
  const matchesAbsolute = matcher(all.filter((glob) => isAbsolute(glob)));
  const matchesPath = matcher(all.filter((glob) => !isAbsolute(glob)));
  const matchesName = matcher(
    all.filter((glob) => !glob.startsWith('./')).map((glob) => (glob.includes('/') ? glob : `**/${glob}`)),
  );
  return ({ path, name }) => matchesName(name) || matchesPath(relative(from, path)) || matchesAbsolute(resolve(path));
}

/** The globs that make `glob`, as written in a config file in `folder`, work from the working folder. */
export function globsFrom(folder: string, glob: string): string[] {
  const way = withSlashes(relative('.', folder));
  if (way === '' || isAbsolute(glob)) return [glob];
  const placed = `./${posix.join(escapeGlob(way), glob)}`;
  return /^\.\.?\//.test(glob) ? [placed] : [glob, placed];
}

/** A glob that matches only this path. */
export function escapeGlob(path: string): string {
  return path.replace(/[*?[\]{}()!+@|]/g, '\\$&');
}

function matcher(globs: readonly string[]): (path: string) => boolean {
  const withContents = globs.map((glob) => posix.normalize(glob)).flatMap((glob) => [glob, `${glob}/**`]);
  const matches = picomatch(withContents, { dot: true, nonegate: true });
  return (path) => matches(withSlashes(path).normalize('NFC'));
}

function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}
