import { basename, dirname, resolve } from 'node:path';
import { addTo } from '../../../eo-loader/model/groups.ts';
import { compareText, diagnosticAt, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { readSource } from '../../../eo-loader/source/read-source.ts';
import { conflictProblem, findConflicts, keepFirstVersions } from '../../../eo-loader/syntax/conflict-markers.ts';
import { BETA_MACRO } from '../../core/words.ts';
import { directivesOf, type Directive } from './directives.ts';
import { includedName, IncludeFinder, isStandardHeader } from './include-paths.ts';
import type { OptIn } from './opt-in.ts';
import { preprocess } from './preprocess.ts';
import type { Requirement, ScannedHeader } from './types.ts';

/** The headers that `eolian_gen` writes. They include no others, so they are never read. */
export const GENERATED = /\.(?:eot?|eo\.legacy)\.h$/;
/** The sets of opt-in macros double with each macro. They are tried from the smallest up. */
const MOST_DEFINE_SETS = 64;
const MOST_ALTERNATIVES = 4;

/** The conditions under which each thing is reached, of which one must hold. There are none if it always is. */
type Conditions = Map<string, Set<string> | undefined>;

/** Finds what public headers bring in. Files that several of them include are read once. */
export class HeaderScanner {
  /** The directives of each file that was read, keyed by its absolute path. */
  readonly #files = new Map<string, Directive[]>();
  /** Whether any generated header that a file includes exists. */
  readonly #isInstalled = new Map<string, boolean>();
  readonly #finder: IncludeFinder;
  readonly #diagnostics: Diagnostic[];

  constructor(sources: readonly string[], diagnostics: Diagnostic[]) {
    this.#finder = new IncludeFinder(sources);
    this.#diagnostics = diagnostics;
  }

  scan(file: string, pkg: string): ScannedHeader {
    const path = resolve(file);
    const header = this.#includeName(path, pkg);
    const reached = new Map<string, Requirement[]>();
    const declaredIn = new Map<string, string>();
    const includes = new Map<string, Map<string, string | undefined>>();
    const optInSets = new Map<string, OptIn[]>();
    const tryLater = (optIns: OptIn[]): void => {
      const sorted = optIns.toSorted((a, b) => compareText(a.name, b.name));
      if (optInSets.size < MOST_DEFINE_SETS) optInSets.set(JSON.stringify(sorted), sorted);
    };
    tryLater([]);
    tryLater([{ name: BETA_MACRO, value: '1' }]);
    for (const optIns of optInSets.values()) {
      const conditions: Conditions = new Map([[path, undefined]]);
      const { defines, wanted, isRefused } = preprocess(path, optIns, {
        directivesOf: (each) => this.#read(each),
        declare(names, where, condition) {
          for (const name of names) {
            addCondition(conditions, name, condition);
            if (!declaredIn.has(name)) declaredIn.set(name, where);
          }
        },
        include: (operand, includer, condition) => {
          const name = includedName(operand);
          if (GENERATED.test(name)) {
            if (!condition || !this.#wasNotBuilt(name, includer, path))
              addCondition(conditions, basename(name), condition);
            return undefined;
          }
          const found = includes.get(includer) ?? new Map<string, string | undefined>();
          includes.set(includer, found);
          if (!found.has(operand)) found.set(operand, this.#finder.findIncluded(operand, includer, path, header));
          const included = found.get(operand);
          if (included) addCondition(conditions, included, condition);
          return included;
        },
      });
      for (const optIn of wanted) tryLater([...optIns, optIn]);
      const always = { defines };
      for (const [key, tests] of isRefused ? [] : conditions) {
        addTo(reached, key, tests ? { defines, condition: anyOf(tests) } : always);
      }
    }
    const depths = new Map([[path, 0]]);
    const notFound = new Set<string>();
    for (const [includer, depth] of depths) {
      for (const [operand, included] of includes.get(includer) ?? []) {
        if (included && !depths.has(included)) depths.set(included, depth + 1);
        if (!included && !isStandardHeader(includedName(operand))) notFound.add(includedName(operand));
      }
    }
    const types = new Set(this.#read(path).flatMap((directive) => (directive.kind === 'code' ? directive.types : [])));
    const undeclaredTypes = [...types].filter((type) => !declaredIn.has(type));
    return { file, path, package: pkg, header, reached, declaredIn, depths, undeclaredTypes, notFound: [...notFound] };
  }

  writtenNames(): Set<string> {
    const directives = [...this.#files.values()].flat();
    return new Set(
      directives.flatMap((each) => (each.kind === 'code' ? each.names : each.kind === 'define' ? each.name : [])),
    );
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
      const conflicts = findConflicts(source?.text ?? '');
      for (const { start } of conflicts) {
        if (source) this.#diagnostics.push(diagnosticAt(source, source.placeAt(start), conflictProblem()));
      }
      this.#files.set(path, (directives = directivesOf(keepFirstVersions(source?.text ?? '', conflicts))));
    }
    return directives;
  }

  #includesOf(path: string): string[] {
    return this.#read(path).flatMap((directive) => (directive.kind === 'include' ? directive.operand : []));
  }

  /** A checkout has no generated headers. An installed library has them all, except those for other platforms. */
  #wasNotBuilt(name: string, includer: string, header: string): boolean {
    const exists = (each: string): boolean => this.#finder.find(each, includer, header) !== undefined;
    if (!this.#isInstalled.has(includer)) {
      const names = this.#includesOf(includer).map(includedName);
      this.#isInstalled.set(
        includer,
        names.some((each) => GENERATED.test(each) && exists(each)),
      );
    }
    return this.#isInstalled.get(includer) === true && !exists(name);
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
    const usesBareName = operands.some(
      (operand) =>
        operand.startsWith('<') && !isStandardHeader(includedName(operand)) && isNeighbour(includedName(operand)),
    );
    const bare = (name: string): string => name.toLowerCase().replace(/^lib/, '');
    const isPackageFolder = basename(dirname(home)) === 'include' && bare(folder) === bare(pkg);
    return usesFolder || (isPackageFolder && !usesBareName) ? `${folder}/${file}` : file;
  }
}

function addCondition(conditions: Conditions, key: string, condition: string | undefined): void {
  if (!condition || !conditions.has(key)) conditions.set(key, condition ? new Set() : undefined);
  if (condition) conditions.get(key)?.add(condition);
}

function anyOf(tests: ReadonlySet<string>): string {
  return [...tests].slice(0, MOST_ALTERNATIVES).join(' || ') + (tests.size > MOST_ALTERNATIVES ? ' || ...' : '');
}
