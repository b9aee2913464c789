import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { findFiles } from '../../../eo-loader/source/find-files.ts';

/** Searching for these among the folders of /usr/include would lead into the C library. */
const STANDARD =
  /^(?:(?:sys|arpa|net|netinet|linux)\/.*|(?:std\w+|assert|ctype|dirent|dlfcn|errno|fcntl|float|glob|inttypes|limits|locale|math|memory|netdb|poll|pthread|sched|signal|strings?|time|unistd|wchar)\.h)$/;

export function isStandardHeader(name: string): boolean {
  return STANDARD.test(name);
}

/** What stands between the quotes or angle brackets of an `#include`. */
export function includedName(operand: string): string {
  return /^[<"]([^>"]+)/.exec(operand)?.[1] ?? '';
}

/** Whether a file is a C header, or the template from which a build writes one. */
export function isHeaderFile(name: string): boolean {
  return /\.h(?:\.in)?$/.test(name);
}

/** Finds included files without knowing the compiler's flags. Each folder is listed once. */
export class IncludeFinder {
  readonly #sources: readonly string[];
  readonly #listings = new Map<string, { names: Set<string>; subfolders: string[] }>();
  #underSources: Map<string, string[]> | undefined;

  constructor(sources: readonly string[]) {
    this.#sources = sources;
  }

  /**
   * Looks first where a compiler does: for a quoted name beside its includer, and then in the folder from which the
   * public header is included as `includeName`. A library's own `time.h` can only be there.
   */
  findIncluded(operand: string, includer: string, publicHeader: string, includeName: string): string | undefined {
    const name = includedName(operand);
    const root = includeName.includes('/') ? dirname(dirname(publicHeader)) : dirname(publicHeader);
    const folders = operand.startsWith('"') ? [dirname(includer), root] : [root];
    const isSystemFolder = (folder: string): boolean =>
      ['stdio.h', 'unistd.h'].every((each) => this.findIn(folder, each));
    for (const folder of folders) {
      const found = this.findIn(folder, name);
      if (found) return isStandardHeader(name) && isSystemFolder(folder) ? undefined : found;
    }
    return isStandardHeader(name) ? undefined : this.find(name, includer, publicHeader);
  }

  /**
   * Looks beside the file that includes `name`, then beside the public header, then in the sibling folders of that,
   * and last anywhere under the sources. All paths are absolute.
   */
  find(name: string, includer: string, publicHeader: string): string | undefined {
    const home = dirname(publicHeader);
    const near = [dirname(includer), home].flatMap((folder) => [folder, ...this.list(folder).subfolders]);
    const parents = name.includes('/') ? [dirname(dirname(includer)), dirname(home)] : [];
    for (const folder of [...near, ...parents, ...this.list(dirname(home)).subfolders]) {
      const found = this.findIn(folder, name);
      if (found) return found;
    }
    return this.#findUnderSources(name, includer);
  }

  findIn(folder: string, name: string): string | undefined {
    const { names } = this.list(folder);
    const [first = ''] = name.split('/');
    if (!names.has(first) && !names.has(`${first}.in`) && !/^\.{0,2}$/.test(first)) return undefined;
    return [name, `${name}.in`].map((each) => resolve(folder, each)).find(isFile);
  }

  /** Of several files with the name, the one nearest to the includer is taken. */
  #findUnderSources(name: string, includer: string): string | undefined {
    this.#underSources ??= Map.groupBy(
      this.#sources
        .flatMap((path) => findFiles(isFile(path) ? dirname(path) : path, isHeaderFile, []))
        .map(({ path }) => resolve(path)),
      (path) => basename(path, '.in'),
    );
    const distance = (path: string): number => relative(includer, path).split(sep).length;
    return this.#underSources
      .get(basename(name))
      ?.filter((path) => path.replace(/\.in$/, '').endsWith(join(sep, name)))
      .toSorted((a, b) => distance(a) - distance(b))[0];
  }

  /** A folder that cannot be listed holds nothing for a compiler either. */
  list(folder: string): { names: Set<string>; subfolders: string[] } {
    let listing = this.#listings.get(folder);
    if (!listing) {
      const entries = attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [];
      const subfolders = entries
        .filter((entry) => !entry.isFile() && !entry.name.startsWith('.') && entry.name !== 'node_modules')
        .map(({ name }) => join(folder, name));
      listing = { names: new Set(entries.map(({ name }) => name)), subfolders: subfolders.toSorted() };
      this.#listings.set(folder, listing);
    }
    return listing;
  }
}

function isFile(path: string): boolean {
  return attempt(() => statSync(path).isFile()) ?? false;
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
