/** Guesses the public headers of a checkout, for `eodoc init`. */
import { basename, dirname, join, posix } from 'node:path';
import { compareText } from '../../../eo-loader/source/diagnostic.ts';
import { findFiles } from '../../../eo-loader/source/find-files.ts';
import { isWithin } from '../../../eo-loader/source/paths.ts';
import { readSource } from '../../../eo-loader/source/read-source.ts';
import { memoize } from '../../core/memoize.ts';
import { isHeaderFile } from './include-paths.ts';
import { GENERATED, HeaderScanner } from './scan.ts';
import type { ScannedHeader } from './types.ts';

const OTHER_FOLDER =
  /(?:^|\/)(?:tests?|examples?|samples|demos?|docs?|fuzz\w*|bench(?:marks?)?|bin|tools|modules|subprojects|vendor|third[_-]?party|3rdparty|external|deps|static_libs|bindings|_?build[^/]*)\//i;
const PRIVATE = /priv|internal/i;
const PC_FILE = /\.pc(?:\.in|\.cmake(?:\.?in)?)?$/;
const BUILD_FILE = /^(?:meson\.build|CMakeLists\.txt|.*\.am)$/;
const DOXYFILE = /^Doxyfile(?:\.in)?$/i;

interface Candidate extends ScannedHeader {
  /** The Eolian files that it reaches. */
  eolian: string[];
}

/**
 * The headers under `root` that a user would include, with paths from `root`. Smaller ones come first, so that a
 * declaration gets the header of its own library. Unless hand-written C is documented, which is so without Eolian
 * files or with a Doxyfile, a header that adds no Eolian file is left out.
 */
export function proposeHeaders(root: string, eolianFileNames: readonly string[]): { file: string; package: string }[] {
  const accepts = (name: string): boolean =>
    isHeaderFile(name) || [PC_FILE, BUILD_FILE, DOXYFILE].some((each) => each.test(name));
  const all = findFiles(root, accepts, []);
  const withC = eolianFileNames.length === 0 || all.some(({ name }) => DOXYFILE.test(posix.basename(name)));
  const files = all.filter(({ name }) => !OTHER_FOLDER.test(name));
  const buildFiles = files
    .filter(({ name }) => BUILD_FILE.test(posix.basename(name)))
    .map(({ path, name }) => readSource(path, name, [])?.text.replace(/^[ \t]*#.*/gm, '') ?? '');
  const packages = new Set([
    ...files.flatMap(({ name }) => (PC_FILE.test(name) ? posix.basename(name).replace(PC_FILE, '') : [])),
    ...buildFiles.flatMap(mesonPackages),
  ]);
  const eolian = eolianFileNames.map((name) => basename(name));
  const scanner = new HeaderScanner([root], []);
  const names = likelyPublic(
    files.map(({ name }) => name),
    buildFiles,
    packages,
  );
  const candidates = names.map((file): Candidate => {
    const scanned = scanner.scan(join(root, file), packageOf(file, packages, names));
    return { ...scanned, file, eolian: eolian.filter((each) => scanned.reached.has(`${each}.h`)) };
  });
  const isNamed = ({ file }: Candidate): boolean => packageNamed(stemOf(file), packages) !== undefined;
  const whole = candidates.filter((each) => isNamed(each) || !candidates.some((other) => isPieceOf(each, other)));

  const covered = new Set<string>();
  const addsEolian = (each: Candidate): boolean =>
    covered.size < each.eolian.reduce((set, name) => set.add(name), covered).size;
  // Eina.h includes no generated header, but declares the `@extern` types of eina_types.eot.
  const hasOwnTypes = (each: Candidate): boolean =>
    isNamed(each) && eolian.includes(`${stemOf(each.file).toLowerCase()}_types.eot`);
  return inOrder(whole, commonestPrefix(eolian))
    .filter((each) => withC || addsEolian(each) || hasOwnTypes(each))
    .map(({ file, package: pkg }) => ({ file, package: pkg }));
}

/** Of the headers that the build installs, those with the name or place of a public one, or else all. */
function likelyPublic(
  files: readonly string[],
  buildFiles: readonly string[],
  packages: ReadonlySet<string>,
): string[] {
  const listed = new Set(
    buildFiles.flatMap((text) => (/install_headers|_HEADERS?\b/.test(text) && text.match(/[\w+-]+\.h\b/g)) || []),
  );
  const headers = files.filter((file) => isHeaderFile(file) && !GENERATED.test(file) && !PRIVATE.test(file));
  const installed = headers.filter((file) => listed.has(`${stemOf(file)}.h`));
  const possible = installed.length > 0 ? installed : headers;
  const likely = possible.filter((file) => looksPublic(file, packages));
  return likely.length > 0 ? likely : possible.filter((file) => !/config/i.test(stemOf(file)));
}

/** Ecore_Eo.h is only a piece of its neighbour Ecore.h. But kq.h is no piece of kq_extra.h, which builds on it. */
function isPieceOf(piece: Candidate, whole: Candidate): boolean {
  if (piece === whole || !whole.depths.has(piece.path) || !isWithin(piece.path, dirname(whole.path))) return false;
  if (areNeighbours(piece, whole) && stemOf(whole.file).startsWith(stemOf(piece.file))) return false;
  return !piece.depths.has(whole.path) || stemOf(whole.file).length < stemOf(piece.file).length;
}

/**
 * By size, and each after those that it includes. But of two neighbours, the one named like the API comes first:
 * Efl_Core.h before the older Ecore.h.
 */
function inOrder(candidates: readonly Candidate[], prefix: string): Candidate[] {
  const hasPrefix = ({ file }: Candidate): boolean => stemOf(file).toLowerCase().startsWith(prefix);
  const ownRank = memoize((each: Candidate): number => {
    const preferred = candidates.filter(
      (other) => hasPrefix(other) && !hasPrefix(each) && areNeighbours(each, other) && !other.depths.has(each.path),
    );
    return Math.max(each.eolian.length, ...preferred.map(({ eolian }) => eolian.length + 0.5));
  });
  const rank = memoize(({ depths }: Candidate) =>
    Math.max(...candidates.filter(({ path }) => depths.has(path)).map(ownRank)),
  );
  return candidates.toSorted(
    (a, b) => rank(a) - rank(b) || a.depths.size - b.depths.size || compareText(a.file, b.file),
  );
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
  return (
    /^[A-Z]/.test(stem) ||
    /(?:^|\/)include\//.test(file) ||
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

/**
 * The package named like the header or like one of its folders, else the only one. With none to go by, it is named like
 * the folder under `include/`, or like the header with which this one's name starts.
 */
function packageOf(file: string, packages: ReadonlySet<string>, headers: readonly string[]): string {
  const folders = file.split('/').slice(0, -1).toReversed();
  const names = [stemOf(file), ...folders.filter((folder) => !/^(?:src|libs?|include)$/.test(folder))];
  const named = names.map((name) => packageNamed(name, packages)).find(Boolean);
  const main =
    headers
      .map(stemOf)
      .filter((stem) => stemOf(file).startsWith(stem))
      .toSorted()[0] ?? stemOf(file);
  const guess = /(?:^|\/)include\/([^/]+)\//.exec(file)?.[1] ?? main;
  return named ?? (packages.size === 1 ? [...packages].join() : (packageNamed(main, packages) ?? dashed(guess)));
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
