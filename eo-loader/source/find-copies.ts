/** Finds the copies of sources that a build or an install has left in the source tree. */
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { addTo } from '../model/groups.ts';
import { isWithin } from './paths.ts';

/** Meson and CMake write one of these at the top of a build folder. */
export const BUILD_MARKERS = ['meson-info', 'meson-private', 'build.ninja', 'CMakeCache.txt'];

/** What is known of a file or folder. */
interface Status {
  /** The folders that hold it, or the path itself, that a build made or that git ignores. */
  generated: string[];
  /** The ignore files that apply inside it. */
  rules: { folder: string; patterns: Ignore }[];
}

/**
 * A file is a copy if it is in a build folder or ignored by git, and a file of the same name is not. Of equal files that
 * are all generated, all but the first are copies. A generated file that has no original is no copy.
 */
export function findCopies(paths: readonly string[]): Set<string> {
  const byName = new Map<string, string[]>();
  for (const path of paths) addTo(byName, basename(path), path);
  const known = new Map<string, Status>();
  const copies = new Set<string>();
  for (const namesakes of byName.values()) {
    if (namesakes.length === 1) continue;
    // A generated folder that holds all of them, as when a whole checkout is ignored, tells none from the others.
    const isGenerated = (path: string): boolean =>
      statusOf(resolve(path), false, known).generated.some((top) => !namesakes.every((each) => isWithin(each, top)));
    const generated = namesakes.filter(isGenerated);
    const texts = new Set<string>();
    const isRepeated = (path: string): boolean => texts.size === texts.add(textOf(path)).size;
    for (const path of generated) if (generated.length < namesakes.length || isRepeated(path)) copies.add(path);
  }
  return copies;
}

function statusOf(path: string, isFolder: boolean, known: Map<string, Status>): Status {
  const cached = known.get(path);
  if (cached) return cached;
  const outer = dirname(path) === path ? { generated: [], rules: [] } : statusOf(dirname(path), true, known);
  const has = (name: string): boolean => isFolder && existsSync(join(path, name));
  const verdicts = outer.rules.map(({ folder, patterns }) =>
    patterns.test(relative(folder, path).replaceAll(sep, '/') + (isFolder ? '/' : '')),
  );
  // The nearest ignore file that has a matching pattern decides.
  const isIgnored = verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored;
  const isGenerated = isIgnored || BUILD_MARKERS.some(has);
  // Rules end at another repository. One that matches a folder would match all that is in it, so it ends there too.
  const rules = has('.git') ? [] : outer.rules.filter((_, index) => !verdicts[index]?.ignored);
  for (const name of ['.git/info/exclude', '.gitignore'].filter(has)) {
    rules.push({ folder: path, patterns: ignore({ allowRelativePaths: true }).add(textOf(join(path, name))) });
  }
  const status = { generated: isGenerated ? [...outer.generated, path] : outer.generated, rules };
  known.set(path, status);
  return status;
}

/** The loader reports a source that cannot be read, when it comes to read it. */
function textOf(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}
