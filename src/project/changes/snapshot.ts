/** Copies a commit's inputs to a folder, so that they can be read like any other files. */
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { diagnosticFor, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { escapeGlob } from '../../../eo-loader/source/exclude.ts';
import { BUILD_MARKERS } from '../../../eo-loader/source/find-copies.ts';
import { SITE_MARKER } from '../../../eo-loader/source/find-files.ts';
import { isEolianFile } from '../../../eo-loader/source/find-sources.ts';
import { isWithin } from '../../../eo-loader/source/paths.ts';
import { inputsOf, mapPaths, type Settings } from '../../core/settings.ts';
import { readDoxyfile } from '../doxyfile/doxyfile.ts';
import { dependenciesOf } from '../doxyfile/inputs.ts';
import { copyIgnoredInputs } from '../doxyfile/versions.ts';
import type { ProjectSettings } from '../project.ts';
import { findCommit, findModuleFolder, findRepository, findSuperprojects } from './git.ts';
import { GitProblem, isTracked, listTree, readBlobs, type TreeEntry } from './git.ts';

const LOCAL_IGNORES = '.git/info/exclude';
/** The files that a header may include. */
const INCLUDABLE = /\.(?:h|x|inc|inl|def)(?:\.in)?$/;

/** Fills the empty folder `copy`, and returns the settings that load the project at `ref`. Throws a GitProblem. */
export function takeSnapshot(
  ref: string,
  settings: Settings,
  copy: string,
): { settings: ProjectSettings; root: string; diagnostics: Diagnostic[] } {
  const { sources, includes, links, doxygen, headers, content } = settings;
  const { root, submodule } = repositoryOf(sources);
  const inRepository = (paths: string[]): string[] => paths.map(realPathOf).filter((path) => isWithin(path, root));
  const { eolian, others } = inputsOf(settings);
  const doxyfile = settings.doxyfile === undefined ? undefined : readDoxyfile(settings.doxyfile, []);
  const forDoxygen = doxyfile && dependenciesOf(doxyfile);
  const layout: Layout = {
    root,
    copy,
    eolian: inRepository(eolian),
    others: inRepository(others),
    // An #include is looked for in the folders around its header, and under the sources.
    includable: inRepository(headers.flatMap(({ file }) => [dirname(file), join(file, '../..'), ...sources])),
    forDoxygen,
    diagnostics: [],
  };
  copyCommit(layout, root, root, findCommit(root, ref, submodule));
  const otherVersion = { label: ref, from: root, to: realPathOf(copy) };
  if (doxyfile) copyIgnoredInputs(doxyfile, otherVersion);
  const placeOf = (path: string): string | undefined =>
    isWithin(realPathOf(path), root) ? join(copy, relative(root, realPathOf(path))) : undefined;
  const inCopy = (path: string): string | undefined => [placeOf(path)].find((place) => place && existsSync(place));
  // An input that git tracks now, but that the ref lacks, is absent there. One that git does not track is on the disk.
  const atRef = (path: string): string => {
    const place = placeOf(path);
    return place && (existsSync(place) || isTracked(root, realPathOf(path))) ? place : path;
  };
  const inputs = mapPaths(settings, (path, kind) => (kind === 'input' ? atRef(path) : path));
  // A glob may name a guide by its path from the working folder.
  const globs =
    inputs.content === content
      ? []
      : settings.excludes.map((glob) =>
          resolve(escapeGlob(realPathOf('.')), glob).replace(escapeGlob(root), () => escapeGlob(copy)),
        );
  // A source that did not exist yet is no error. Everything in it is new.
  const copied = sources.flatMap((given) =>
    [inCopy(given)].filter((path) => path !== undefined).map((path) => ({ given, path })),
  );
  const settingsAtRef: ProjectSettings = {
    ...inputs,
    doxyfile: settings.doxyfile,
    excludes: [...settings.excludes, ...globs],
    sources: copied.map(({ path }) => path),
    mayLackEolian: true,
    otherVersion,
    standsFor: (file) =>
      copied.flatMap(({ given, path }) => (isWithin(file.path, path) ? join(given, relative(path, file.path)) : [])),
    // The sources need these to be read, so they come from the disk whenever the ref lacks them.
    includes: includes.map((path) => inCopy(path) ?? path),
    links: links.map((link) => ({ ...link, file: inCopy(link.file) ?? link.file })),
    // XML on the disk is made from today's headers, so it cannot stand for the ref.
    doxygen: doxygen && inCopy(join(doxygen, 'index.xml')) && inCopy(doxygen),
  };
  return { settings: settingsAtRef, root, diagnostics: layout.diagnostics };
}

/**
 * Finds the repository that a ref belongs to. That is the one that holds the sources, unless that one is a submodule of
 * the one that the user is in.
 */
export function repositoryOf(sources: readonly string[]): { root: string; submodule?: string } {
  const [first = '.'] = sources;
  let folder = realPathOf(first);
  while (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) folder = dirname(folder);
  const own = realPathOf(findRepository(folder, first));
  const holdsUser = (path: string): boolean => isWithin(realPathOf('.'), path);
  const root = holdsUser(own) ? own : (findSuperprojects(own).map(realPathOf).find(holdsUser) ?? own);
  const outside = sources.find((path) => !isWithin(realPathOf(path), root));
  if (outside === undefined) return { root, submodule: root === own ? undefined : own };
  throw new GitProblem(
    `'${outside}' is not in the same repository as '${first}'`,
    'Give it with -I if it is a dependency, or compare the repositories one by one.',
  );
}

interface Layout {
  root: string;
  copy: string;
  /** The real paths whose Eolian files are copied. All of `others` is copied. Both lists are under `root`. */
  eolian: string[];
  others: string[];
  /** The folders whose headers are copied. */
  includable: string[];
  forDoxygen?: ReturnType<typeof dependenciesOf>;
  diagnostics: Diagnostic[];
}

/** `folder` is the root, or the place of a submodule under it. `repository` is where git finds its commits. */
function copyCommit(layout: Layout, folder: string, repository: string, commit: string): void {
  const { root, copy, eolian, others, includable, forDoxygen } = layout;
  const wanted = [...eolian, ...others, ...includable, ...(forDoxygen?.roots ?? [])];
  const placeOf = ({ path }: TreeEntry): string => join(folder, path);
  const inCopy = (path: string): string => (isWithin(path, root) ? join(copy, relative(root, path)) : path);
  const isWanted = (entry: TreeEntry): boolean =>
    isInAny(placeOf(entry), wanted) || wanted.some((path) => isInAny(path, [placeOf(entry)]));
  const entries = listTree(repository, commit).filter(({ path }) => !path.split(/[/\\]/).includes('..'));
  const ofKind = (kind: TreeEntry['kind']): TreeEntry[] => entries.filter((entry) => entry.kind === kind);

  // A link can lead anywhere in the repository.
  const hasLinks = ofKind('link').some(isWanted);
  const links = readBlobs(repository, hasLinks ? ofKind('link') : []).map(([entry, target]) => ({
    place: placeOf(entry),
    target: resolve(dirname(placeOf(entry)), target.toString()),
  }));
  const linked = new Set(links.filter(({ place }) => isEolianFile(place)).map(({ target }) => target));
  const files = ofKind('file').filter((entry) =>
    isEolianFile(entry.path)
      ? hasLinks || isWanted(entry)
      : (linked.size > 0 && linked.has(placeOf(entry))) ||
        basename(entry.path) === '.gitignore' ||
        forDoxygen?.matters(placeOf(entry)) ||
        isInAny(placeOf(entry), others) ||
        (INCLUDABLE.test(entry.path) && isInAny(placeOf(entry), includable)),
  );
  copyMarkers(entries, folder, inCopy(folder));
  for (const place of [...files.map(placeOf), ...links.map((link) => link.place)]) {
    mkdirSync(dirname(inCopy(place)), { recursive: true });
  }
  for (const [entry, content] of readBlobs(repository, files)) writeFileSync(inCopy(placeOf(entry)), content);
  for (const entry of ofKind('submodule').filter(isWanted)) {
    const place = placeOf(entry);
    // A submodule that is not checked out is an empty folder, which both sides leave out.
    if (statSync(place, { throwIfNoEntry: false })?.isDirectory() && readdirSync(place).length === 0) continue;
    const inner = existsSync(join(place, '.git')) ? place : findModuleFolder(repository, commit, entry.path);
    if (inner) copyCommit(layout, place, inner, entry.id);
    else layout.diagnostics.push(unreadSubmodule(inCopy(place)));
  }
  // Links come last, so that nothing is written through one.
  for (const { place, target } of links) symlinkSync(inCopy(target), inCopy(place));
}

/** A quicker `isWithin` for real paths, which matters for the thousands of files in a commit. */
function isInAny(path: string, folders: readonly string[]): boolean {
  return folders.some((folder) => path.startsWith(folder) && (path[folder.length] ?? sep) === sep);
}

function unreadSubmodule(path: string): Diagnostic {
  const message = 'This was a submodule that the clone does not have, so any Eolian in it is not compared';
  const hint = "To compare it, check out that ref once and run 'git submodule update --init'.";
  return diagnosticFor(path, { severity: 'warning', code: 'unread-submodule', message, hint });
}

/** Marks build folders, built sites and repositories in the copy. The loader only asks whether a marker exists. */
function copyMarkers(entries: readonly TreeEntry[], folder: string, copy: string): void {
  const markers = entries.flatMap(({ kind, path }) => {
    const names = kind === 'file' ? path.split('/') : [];
    const depth = names.findIndex((name) => name === SITE_MARKER || BUILD_MARKERS.includes(name));
    return depth === -1 ? [] : join(...names.slice(0, depth + 1));
  });
  for (const marker of new Set([...markers, '.git/info'])) mkdirSync(join(copy, marker), { recursive: true });
  if (existsSync(join(folder, LOCAL_IGNORES))) copyFileSync(join(folder, LOCAL_IGNORES), join(copy, LOCAL_IGNORES));
}

function realPathOf(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : resolve(path);
}
