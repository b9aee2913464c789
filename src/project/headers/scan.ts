import { basename, dirname } from 'node:path';
import { addTo } from '../../../eo-loader/model/groups.ts';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { readSource } from '../../../eo-loader/source/read-source.ts';
import { BETA_MACRO } from '../../core/words.ts';
import { directivesOf, type Directive } from './directives.ts';
import { IncludeFinder, isStandardHeader } from './include-paths.ts';
import { preprocess } from './preprocess.ts';
import type { Requirement, ScannedHeader } from './types.ts';

/** The headers that `eolian_gen` writes. They include no others, so they are never read. */
export const GENERATED = /\.(?:eot?|eo\.legacy)\.h$/;
/** The sets of opt-in macros double with each macro. They are tried from the smallest up. */
const MOST_DEFINE_SETS = 64;

/** Finds what public headers bring in. Files that several of them include are read once. */
export class HeaderScanner {
  /** The directives of each file that was read, keyed by its absolute path. */
  readonly #files = new Map<string, Directive[]>();
  readonly #finder: IncludeFinder;
  readonly #diagnostics: Diagnostic[];

  constructor(sources: readonly string[], diagnostics: Diagnostic[]) {
    this.#finder = new IncludeFinder(sources);
    this.#diagnostics = diagnostics;
  }

  /** `path` is absolute. `includes` holds the path of every hand-written header that it brings in. */
  scan(path: string, pkg: string): Omit<ScannedHeader, 'file' | 'package'> & { includes: Set<string> } {
    const reached = new Map<string, Requirement[]>();
    const found = new Map<string, { name: string; included?: string }>();
    const defineSets = new Map([[], [BETA_MACRO]].map((defines) => [defines.join(), defines]));
    for (const defines of defineSets.values()) {
      const always = { defines };
      const add = (key: string, condition?: string): void => {
        if (reached.get(key)?.at(-1) !== always) addTo(reached, key, condition ? { defines, condition } : always);
      };
      preprocess(path, defines, {
        directivesOf: (file) => this.#read(file),
        declare: (names, condition) => names.forEach((name) => add(name, condition)),
        include: (name, includer, condition) => {
          if (GENERATED.test(name)) {
            if (!condition || !this.#wasNotBuilt(name, includer, path)) add(basename(name), condition);
            return undefined;
          }
          const key = `${dirname(includer)}\0${name}`;
          if (!found.has(key) && !isStandardHeader(name)) {
            found.set(key, { name, included: this.#finder.find(name, includer, path) });
          }
          return found.get(key)?.included;
        },
        missOptIn(macro) {
          const more = [...new Set([...defines, macro])].toSorted();
          if (defineSets.size < MOST_DEFINE_SETS) defineSets.set(more.join(), more);
        },
      });
    }
    const all = [...found.values()];
    return {
      header: this.#includeName(path, pkg),
      reached,
      includes: new Set(all.flatMap(({ included }) => included ?? [])),
      notFound: [...new Set(all.filter(({ included }) => !included).map(({ name }) => name))],
    };
  }

  #read(path: string): Directive[] {
    let directives = this.#files.get(path);
    if (!directives) {
      const problems: Diagnostic[] = [];
      const source = readSource(path, path, problems);
      // Only names matter here, so the encoding of a header's comments does not.
      if (!source) {
        this.#diagnostics.push(
          ...problems.map((problem): Diagnostic => ({ ...problem, severity: 'warning', code: 'unreadable-include' })),
        );
      }
      this.#files.set(path, (directives = directivesOf(source?.text ?? '')));
    }
    return directives;
  }

  #includesOf(path: string): string[] {
    return this.#read(path).flatMap((directive) => (directive.kind === 'include' ? directive.operand : []));
  }

  /** A checkout has no generated headers. An installed library has them all, except those for other platforms. */
  #wasNotBuilt(name: string, includer: string, header: string): boolean {
    const exists = (each: string): boolean => this.#finder.find(each, includer, header) !== undefined;
    return (
      !exists(name) &&
      this.#includesOf(includer).some((operand) => GENERATED.test(operand.slice(1, -1)) && exists(operand.slice(1, -1)))
    );
  }

  /**
   * A header is included with its folder, as in `<lark/Lark.h>`, if it includes its own neighbours that way. If its
   * includes do not tell, that is so for `include/PACKAGE/`, in any case and with or without `lib`.
   */
  #includeName(path: string, pkg: string): string {
    const home = dirname(path);
    const [folder, file] = [basename(home), basename(path, '.in')];
    const operands = this.#includesOf(path);
    const isNeighbour = (name: string): boolean => GENERATED.test(name) || !!this.#finder.findIn(home, name);
    const usesFolder = operands.some(
      (operand) =>
        operand.startsWith(`${folder}/`, 1) &&
        !this.#finder.findIn(home, operand.slice(1, -1)) &&
        isNeighbour(operand.slice(folder.length + 2, -1)),
    );
    const usesBareName = operands.some((operand) => operand.startsWith('<') && isNeighbour(operand.slice(1, -1)));
    const bare = (name: string): string => name.toLowerCase().replace(/^lib/, '');
    const isPackageFolder = basename(dirname(home)) === 'include' && bare(folder) === bare(pkg);
    return usesFolder || (isPackageFolder && !usesBareName) ? `${folder}/${file}` : file;
  }
}
