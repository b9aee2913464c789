/** Fills in the folders that autoconf, CMake or Meson would put in a template of a Doxyfile. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

export const PLACEHOLDER = /@\w+@|\$\{\w+\}|\$\(\w+\)/;
const LEADING = new RegExp(`^(?:${PLACEHOLDER.source})(?=/|$)`);

const OWN_FOLDER = /current|^\W+(?:abs_)?(?:src|build)dir\W$/i;
const BUILD_FOLDER = /build|binary|bin_?dir/i;
const KNOWN_FOLDER = /(?:src|source|build|binary|list|project)_?(?:dir|root)|root|top/i;

/** The top of the project that holds `folder`. */
export function findProjectRoot(folder: string): string {
  const isRoot = (path: string): boolean =>
    ['.git', 'configure.ac', 'configure.in'].some((name) => existsSync(join(path, name))) ||
    ['meson.build', 'CMakeLists.txt'].some(
      (name) => existsSync(join(path, name)) && /^\s*project\s*\(/im.test(readFileSync(join(path, name), 'latin1')),
    );
  for (let path = folder; path !== dirname(path); path = dirname(path)) {
    if (isRoot(path) || (path === resolve() && path !== folder)) return path;
  }
  return folder;
}

/** Gives the path in the sources that a word stands for, or nothing if the word's placeholder cannot be told. */
export function fillPath(word: string, folder: string, root: string): string | undefined {
  const [name = ''] = LEADING.exec(word) ?? [];
  const rest = word.slice(name.length);
  if (PLACEHOLDER.test(rest)) return undefined;
  if (!name) return resolve(folder, word);
  const places = (OWN_FOLDER.test(name) ? [folder, root] : [root, folder]).map((base) => join(base, rest));
  const isKnown = KNOWN_FOLDER.test(name);
  const found = places.find((place) => (isKnown || rest.length > 1) && existsSync(place));
  return found ?? (isKnown ? places[0] : undefined);
}

/** Whether a word names a place in the build folder, which holds only what the build generates. */
export function isInBuildFolder(word: string): boolean {
  return BUILD_FOLDER.test(LEADING.exec(word)?.[0] ?? '');
}
