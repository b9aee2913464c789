/** Guesses the public headers of a checkout, for `eodoc init`. */
import { basename, dirname, posix, resolve } from 'node:path';
import { compareText } from '../../../eo-loader/source/diagnostic.ts';
import { findFiles } from '../../../eo-loader/source/find-files.ts';
import { readSource } from '../../../eo-loader/source/read-source.ts';
import { isHeaderFile } from './include-paths.ts';
import { GENERATED, HeaderScanner } from './scan.ts';

const OTHER_FOLDER = /(?:^|\/)(?:tests?|examples?|benchmarks?|bin|modules|subprojects|_?build[^/]*)\//i;
const PRIVATE = /priv|internal/i;
const PC_FILE = /\.pc(?:\.in|\.cmake)?$/;
const BUILD_FILE = /^(?:meson\.build|CMakeLists\.txt|.*\.am)$/;

interface Candidate {
  file: string;
  package: string;
  path: string;
  /** The Eolian files that it reaches. */
  reached: string[];
  includes: Set<string>;
}

/**
 * The headers under `root` that a user would include to get these Eolian files, with paths from `root`. Smaller ones
 * come first, so that a declaration gets the header of its own library. One that adds nothing is left out.
 */
export function proposeHeaders(root: string, eolianFileNames: readonly string[]): { file: string; package: string }[] {
  const accepts = (name: string): boolean => isHeaderFile(name) || PC_FILE.test(name) || BUILD_FILE.test(name);
  const files = findFiles(root, accepts, []).filter(({ name }) => !OTHER_FOLDER.test(name));
  const buildFiles = files
    .filter(({ name }) => BUILD_FILE.test(posix.basename(name)))
    .map(({ path, name }) => readSource(path, name, [])?.text.replace(/^[ \t]*#.*/gm, '') ?? '');
  const packages = new Set([
    ...files.flatMap(({ name }) => (PC_FILE.test(name) ? posix.basename(name).replace(PC_FILE, '') : [])),
    ...buildFiles.flatMap(mesonPackages),
  ]);
  const installed = new Set(
    buildFiles.flatMap((text) => (/install_headers|_HEADERS/.test(text) && text.match(/[\w+-]+\.h\b/g)) || []),
  );
  const eolian = eolianFileNames.map((name) => basename(name));
  const scanner = new HeaderScanner([root], []);

  const candidates = files.flatMap(({ path, name }): Candidate[] => {
    if (!looksPublic(name, packages) || (installed.size > 0 && !installed.has(`${stemOf(name)}.h`))) return [];
    const pkg = packageOf(name, packages);
    const { reached, includes } = scanner.scan(resolve(path), pkg);
    const own = eolian.filter((each) => reached.has(`${each}.h`));
    return own.length > 0 ? [{ file: name, package: pkg, path: resolve(path), reached: own, includes }] : [];
  });
  // A header such as Ecore_Eo.h is only a piece of its neighbour, unless a package has its name.
  const whole = candidates.filter(
    (each) =>
      packageNamed(stemOf(each.file), packages) ||
      !candidates.some((other) => other !== each && areNeighbours(each, other) && other.includes.has(each.path)),
  );

  const covered = new Set<string>();
  return inOrder(whole, commonestPrefix(eolian))
    .filter(({ reached }) => covered.size < reached.reduce((all, name) => all.add(name), covered).size)
    .map(({ file, package: pkg }) => ({ file, package: pkg }));
}

/** By size. But of two neighbours, the one named like the API comes first: Efl_Core.h before the older Ecore.h. */
function inOrder(candidates: readonly Candidate[], prefix: string): Candidate[] {
  const hasPrefix = ({ file }: Candidate): boolean => stemOf(file).toLowerCase().startsWith(prefix);
  const rank = (each: Candidate): number => {
    const preferred = candidates.filter(
      (other) => hasPrefix(other) && !hasPrefix(each) && areNeighbours(each, other) && !other.includes.has(each.path),
    );
    return Math.max(each.reached.length, ...preferred.map(({ reached }) => reached.length + 0.5));
  };
  return candidates.toSorted((a, b) => rank(a) - rank(b) || compareText(a.file, b.file));
}

function commonestPrefix(names: readonly string[]): string {
  const groups = Map.groupBy(names, (name) => `${name.split(/[_.]/)[0]}_`.toLowerCase());
  return [...groups].toSorted(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? '';
}

function areNeighbours(a: Candidate, b: Candidate): boolean {
  return dirname(a.path) === dirname(b.path);
}

function looksPublic(file: string, packages: ReadonlySet<string>): boolean {
  const stem = stemOf(file);
  if (!isHeaderFile(file) || GENERATED.test(file) || PRIVATE.test(file)) return false;
  return (
    /^[A-Z]/.test(stem) ||
    file.startsWith('include/') ||
    stem === posix.basename(posix.dirname(file)) ||
    packageNamed(stem, packages) !== undefined
  );
}

/** A meson file may make its packages in a loop, as EFL's does. Then any of its quoted words can name one. */
function mesonPackages(text: string): string[] {
  if (!/\b(?:pkg\w*|import\('pkgconfig'\))\.generate\(/.test(text)) return [];
  const named = (key: string): string[] =>
    Array.from(text.matchAll(new RegExp(`\\b${key} *: *'([\\w.+-]+)' *[,)\\n]`, 'g')), ([, name = '']) => name);
  const literal = [named('filebase'), named('name')].find((names) => names.length > 0);
  if (literal && !/\bforeach\b/.test(text)) return literal;
  return Array.from(text.matchAll(/'([a-z][\w-]*)'/g), ([, word = '']) => dashed(word));
}

/** The package named like the header or like one of its folders, else the only one, else the header's name. */
function packageOf(file: string, packages: ReadonlySet<string>): string {
  const folders = file.split('/').slice(0, -1).toReversed();
  const names = [stemOf(file), ...folders.filter((folder) => !/^(?:src|libs?|include)$/.test(folder))];
  const named = names.map((name) => packageNamed(name, packages)).find(Boolean);
  return named ?? (packages.size === 1 ? [...packages].join() : dashed(stemOf(file)));
}

/** `Ecore_Con` names `ecore-con`, and `Lark` names `liblark-1.0`. */
function packageNamed(name: string, packages: ReadonlySet<string>): string | undefined {
  if (packages.has(dashed(name))) return dashed(name);
  return [...packages].find((each) => dashed(each).replace(/^lib|-[\d.]+$/g, '') === dashed(name));
}

function dashed(name: string): string {
  return name.toLowerCase().replaceAll('_', '-');
}

function stemOf(file: string): string {
  return posix.basename(file).replace(/\.h(?:\.in)?$/, '');
}
