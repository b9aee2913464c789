/** Applies today's Doxyfile to another version of the project: a git ref's files, or another folder. */
import { copyFileSync, existsSync, mkdirSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { commonFolder } from '../../../eo-loader/source/find-sources.ts';
import { isWithin } from '../../../eo-loader/source/paths.ts';
import { tryGit } from '../../core/node/git.ts';
import { isHeaderFile } from '../headers/include-paths.ts';
import { readDoxyfile, type Doxyfile } from './doxyfile.ts';
import { findInputs } from './inputs.ts';

/** The folder `to` holds another version of today's folder `from`. */
export interface OtherVersion {
  label: string;
  from: string;
  to: string;
}

export function locate(path: string, { from, to }: OtherVersion): string {
  return isWithin(path, from) ? join(to, relative(from, path)) : path;
}

/** Doxygen still runs in today's folder, so the filters are today's too. */
export function moved(doxyfile: Doxyfile, other: OtherVersion): Doxyfile {
  const move = (paths: string[]): string[] => paths.map((path) => locate(path, other));
  const paths = Object.fromEntries(Object.entries(doxyfile.paths).map(([tag, list]) => [tag, move(list)]));
  const root = locate(doxyfile.root, other);
  return { ...doxyfile, root, paths: paths as Doxyfile['paths'], generated: move(doxyfile.generated) };
}

/** Adds the inputs that git ignores, such as generated headers, to the copy of a ref. No commit has them. */
export function copyIgnoredInputs(doxyfile: Doxyfile, copy: OtherVersion): void {
  const { files } = findInputs(doxyfile, doxyfile.folder);
  const ignored = tryGit(['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'], {
    cwd: copy.from,
  });
  const places = new Set(
    ignored.stdout
      .split('\0')
      .filter(Boolean)
      .map((name) => resolve(copy.from, name)),
  );
  const isIgnored = (path: string): boolean => path !== dirname(path) && (places.has(path) || isIgnored(dirname(path)));
  for (const file of files.filter((each) => isIgnored(each) && !existsSync(locate(each, copy)))) {
    mkdirSync(dirname(locate(file, copy)), { recursive: true });
    copyFileSync(file, locate(file, copy));
  }
}

/** Finds which of today's folders `folder` is a version of, by the headers that both have. It must hold all headers. */
export function versionIn(folder: string, path: string): OtherVersion | undefined {
  const doxyfile = readDoxyfile(path, []);
  const headersOf = (each: Doxyfile): string[] => findInputs(each, each.folder).sources.filter(isHeaderFile);
  const as = (from: string): OtherVersion => ({ label: folder, from, to: resolve(folder) });
  const headers = headersOf(doxyfile);
  const inputs = doxyfile.paths.INPUT.filter((input) => headers.some((header) => isWithin(header, input)));
  const first = commonFolder(inputs.map((input) => (headers.includes(input) ? dirname(input) : input)));
  let best = { shared: 0, version: as(doxyfile.root) };
  for (let from = first; inputs.length > 0 && from !== dirname(from); from = dirname(from)) {
    const shared = headers.filter((header) => existsSync(locate(header, as(from)))).length;
    if (shared > best.shared) best = { shared, version: as(from) };
  }
  const inFolder = (header: string): boolean => isWithin(header, folder);
  return headersOf(moved(doxyfile, best.version)).some(inFolder) ? best.version : undefined;
}
