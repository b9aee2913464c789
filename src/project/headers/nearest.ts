/** Finds the public headers through which a program gets hand-written C. There are none without `--header`. */
import { basename, dirname, posix, sep } from 'node:path';
import { isWithin } from '../../../eo-loader/source/paths.ts';
import { memoize, memoizePairs } from '../../core/memoize.ts';
import { offerOf, unconditionalFirst } from './offer.ts';
import type { HeaderScan, PublicHeader, ScannedHeader } from './types.ts';

interface WithHeaderScan {
  headerScan?: HeaderScan;
}

/** The nearest header that gives a function, macro, typedef or variable. Tags and enum values are not known. */
export function headerOfCName({ headerScan }: WithHeaderScan, cName: string): PublicHeader | undefined {
  return headerScan && headersOfCName(headerScan, cName)[0];
}

const headersOfCName = memoizePairs(({ headers }: HeaderScan, cName: string): PublicHeader[] => {
  const found = headers.flatMap((scanned) => {
    const path = scanned.declaredIn.get(cName);
    return path ? { scanned, path, key: cName } : [];
  });
  return nearestFirst(found);
});

/**
 * The public headers that are a file or include it, nearest first. `file` is a path as Doxygen gives it: whole, or
 * only its end, such as `eina/eina_list.h`.
 */
export function publicHeadersReaching({ headerScan }: WithHeaderScan, file: string): PublicHeader[] {
  const found = (headerScan && filesByName(headerScan).get(posix.basename(file, '.in'))) ?? [];
  return nearestFirst(found.filter(({ path }) => endsWithPath(path, file)));
}

/** The include names of the public headers in a file's folder, whether they reach it or not. Larger ones come first. */
export function publicHeadersBeside({ headerScan }: WithHeaderScan, file: string): string[] {
  const beside = headerScan?.headers.filter(({ path }) =>
    endsWithPath(path, posix.join(posix.dirname(file), basename(path))),
  );
  return beside?.toSorted((a, b) => b.depths.size - a.depths.size).map(({ header }) => header) ?? [];
}

/** The headers to include before one that uses their types, and does not include them itself. */
export function headersNeededBefore(project: WithHeaderScan, { header }: PublicHeader): PublicHeader[] {
  const types = project.headerScan?.headers.find((scanned) => scanned.header === header)?.undeclaredTypes ?? [];
  return types.flatMap((type) => headerOfCName(project, type) ?? []);
}

/** A file that a public header reaches. `key` is what is wanted of it: one of its names, or its path for all of it. */
interface ReachedFile {
  scanned: ScannedHeader;
  path: string;
  key: string;
}

const filesByName = memoize(({ headers }: HeaderScan) =>
  Map.groupBy(
    headers.flatMap((scanned) => Array.from(scanned.depths.keys(), (path) => ({ scanned, path, key: path }))),
    ({ path }) => basename(path, '.in'),
  ),
);

function endsWithPath(path: string, end: string): boolean {
  const tail = posix.join('/', end.replace(/\.in$/, ''));
  return posix.join('/', ...path.replace(/\.in$/, '').split(sep)).endsWith(tail);
}

/**
 * A header in the file's folder or above it is nearest, then the one with the fewest includes between them, then the
 * one whose name starts most like the file's: Ecore.h, and not Efl_Core.h, for Ecore_Common.h. The user's order is last.
 */
function nearestFirst(files: readonly ReachedFile[]): PublicHeader[] {
  const sorted = files.toSorted((a, b) => {
    const [first, second] = [distanceTo(a.scanned, a.path), distanceTo(b.scanned, b.path)];
    return first.foreign - second.foreign || first.depth - second.depth || second.likeness - first.likeness;
  });
  return unconditionalFirst(sorted.flatMap(({ scanned, key }) => offerOf(scanned, [key]) ?? []));
}

/** Each of a file's many names asks for this. */
const distanceTo = memoizePairs((scanned: ScannedHeader, path: string) => ({
  foreign: Number(!isWithin(path, dirname(scanned.path))),
  depth: scanned.depths.get(path) ?? 0,
  likeness: likenessOf(scanned, path),
}));

/** How many first letters the names of the file and of the public header share. */
function likenessOf(scanned: ScannedHeader, path: string): number {
  const [file = '', header = ''] = [path, scanned.path].map((each) => basename(each).toLowerCase());
  let length = 0;
  while (length < file.length && file[length] === header[length]) length++;
  return length;
}
