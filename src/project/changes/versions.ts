/** Loads a version of the project to compare: the current files, those of a git ref, or another path. */
import { statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve, sep } from 'node:path';
import type { CheckOptions } from '../../../eo-loader/checks/run.ts';
import { cachingReader } from '../../../eo-loader/reader.ts';
import { diagnosticFor, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { SITE_MARKER } from '../../../eo-loader/source/find-files.ts';
import { commonFolder, isEolianFile } from '../../../eo-loader/source/find-sources.ts';
import { isWithin } from '../../../eo-loader/source/paths.ts';
import { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { spawnGit } from '../../core/node/git.ts';
import { makeScratch, onExit, removeScratch } from '../../core/node/scratch.ts';
import { printNote } from '../../core/node/terminal.ts';
import { mapPaths, type Settings } from '../../core/settings.ts';
import { URLS } from '../../core/urls.ts';
import { locate, versionIn } from '../doxyfile/versions.ts';
import { InputCache } from '../input-cache.ts';
import { apiInputsOf, loadProject } from '../load.ts';
import type { Project, ProjectSettings } from '../project.ts';
import { GitProblem } from './git.ts';
import { takeSnapshot } from './snapshot.ts';

export interface LoadedProject {
  project: Project;
  diagnostics: Diagnostic[];
}

export interface Version {
  /** The path or ref, as the user gave it. */
  label: string;
  /** Has only the API. Absent if there was nothing to read, so that a comparison would be meaningless. */
  project?: Project;
  /** No rule raises a warning here, so an error always means that input could not be read. */
  diagnostics: Diagnostic[];
  /**
   * Loads the version with its guides, examples and all other inputs, if it has those. Diagnostics name today's paths.
   * `current` is the cache with which the current project was loaded.
   */
  loadSite?: (current: InputCache, checks?: CheckOptions) => Promise<LoadedProject>;
  /** Removes the copy of a ref's files. The end of the process does so too. */
  close?: () => void;
}

export async function loadVersion(
  settings: ProjectSettings,
  checks?: CheckOptions,
  cache?: InputCache,
): Promise<Version> {
  const inputs = apiInputsOf(settings);
  const levels = Object.entries(inputs.rules).map(([code, level]) => [code, level === 'off' ? level : 'warning']);
  const rules = Object.fromEntries(levels);
  const { project, diagnostics } = await loadProject({ ...inputs, rules }, cache, checks);
  const isAbsent = diagnostics.some(
    ({ code, file }) => /^(?:missing-source|no-sources)$/.test(code) || file === settings.model,
  );
  return { label: settings.sources.join(' '), project: isAbsent ? undefined : project, diagnostics };
}

/**
 * Loads a folder, an Eolian file, an exported model or a built site in place of the sources. The XML of `--doxygen` is
 * today's, so only a newer side that holds today's sources gets it.
 */
export async function loadPath(
  path: string,
  settings: Settings,
  checks?: CheckOptions,
  isNewer = false,
): Promise<Version> {
  const file = kindOf(join(path, SITE_MARKER)) ? join(path, URLS.model) : path;
  const model = kindOf(file) === 'file' && !isEolianFile(file) ? file : undefined;
  const places = placesOf(path, settings.sources);
  const standsFor: ProjectSettings['standsFor'] = ({ name }) => places.map((place) => join(place, name));
  const otherVersion = settings.doxyfile && kindOf(file) === 'folder' ? versionIn(path, settings.doxyfile) : undefined;
  const doxyfile = otherVersion && settings.doxyfile;
  const isToday = isNewer && !model && isWithin(path, '.');
  const moved = otherVersion
    ? settings.headers.map((each) => ({ ...each, file: locate(resolve(each.file), otherVersion) }))
    : [];
  const c = {
    doxygen: isToday ? settings.doxygen : undefined,
    doxyfile,
    headers: existing(isToday && !otherVersion ? settings.headers : moved),
  };
  const atPath = { ...settings, ...c, sources: [path], otherVersion, model, standsFor };
  const cache = new InputCache(cachingReader());
  const version = await loadVersion(atPath, checks, cache);
  const inPath = (input: string): string => (isWithin(input, '.') ? join(path, relative('.', input)) : input);
  const { sources, content = [], examples = [] } = settings;
  const isCheckout =
    !model &&
    [sources, content, examples].flat().every((input) => kindOf(inPath(input))) &&
    sources.every((source) => isWithin(source, '.'));
  if (!isCheckout) return version;
  const inputs = mapPaths(settings, (input, kind) =>
    /^(?:eolian|input)$/.test(kind) && kindOf(inPath(input)) ? inPath(input) : input,
  );
  const site = { ...inputs, doxygen: undefined, doxyfile, otherVersion, standsFor, current: settings };
  return { ...version, loadSite: siteLoader(site, cache, path, '.') };
}

/** A public header may be newer than the version. */
function existing(headers: Settings['headers']): Settings['headers'] {
  return headers.filter(({ file }) => kindOf(file));
}

/** `folder` holds the version's files in the places that they have in `today`. */
function siteLoader(
  settings: ProjectSettings & { current: Settings },
  cache: InputCache,
  folder: string,
  today: string,
): Version['loadSite'] {
  const { doxygen, doxyfile } = settings.current;
  // Without any C, every page that links to a C name would differ.
  const c = (settings.doxygen ?? settings.doxyfile) ? {} : { doxygen, doxyfile, otherVersion: undefined };
  const prefix = relative('.', today);
  return async (current, checks) => {
    cache.shared = current;
    const loaded = await loadProject({ ...settings, ...c, baseline: undefined }, cache, checks);
    return { ...loaded, diagnostics: renamePaths(loaded, folder, prefix && prefix + sep) };
  };
}

/** Puts `prefix` in place of the folder, in the paths of a project's sources and of the diagnostics that it returns. */
function renamePaths({ project, diagnostics }: Omit<Version, 'label'>, folder: string, prefix: string): Diagnostic[] {
  const shown = (text: string): string => text.replaceAll(join(folder, sep), () => prefix);
  const sources = Array.from(
    project?.sources.values() ?? [],
    ({ name, path, text }) => new SourceFile(name, shown(path), text),
  );
  if (project) project.sources = new Map(sources.map((file) => [file.name, file]));
  return diagnostics.map((each) => {
    return { ...each, file: shown(each.file), message: shown(each.message), hint: each.hint && shown(each.hint) };
  });
}

/** The folders that `path` may be another version of. A glob that leaves out `src/tests` must also leave out its tests. */
function placesOf(path: string, sources: readonly string[]): string[] {
  const isWholeCheckout = sources.every((source) => kindOf(join(path, relative('.', source))));
  return [...sources, commonFolder(sources.map((source) => resolve(source))), ...(isWholeCheckout ? ['.'] : [])];
}

/** Loads the project as it was at a git ref. Diagnostics name the ref's files as `REF:path`. */
export async function loadRef(
  ref: string,
  settings: Settings,
  checks?: CheckOptions,
  lead: string = 'Cannot read this git ref',
): Promise<Version> {
  const copy = makeScratch(tmpdir(), 'eodoc-ref-');
  const close = onExit(() => removeScratch(copy));
  try {
    const snapshot = takeSnapshot(ref, settings, copy);
    const cache = new InputCache(cachingReader());
    const { project, diagnostics: found } = await loadVersion(
      { ...snapshot.settings, headers: existing(snapshot.settings.headers) },
      checks,
      cache,
    );
    const diagnostics = renamePaths({ project, diagnostics: [...snapshot.diagnostics, ...found] }, copy, `${ref}:`);
    const loadSite = siteLoader({ ...snapshot.settings, current: settings }, cache, copy, snapshot.root);
    return { label: ref, project, diagnostics, loadSite, close };
  } catch (error) {
    close();
    if (!(error instanceof GitProblem)) throw error;
    const problem = { code: 'unreadable-ref', message: `${lead}: ${error.message}`, hint: error.hint };
    return { label: ref, diagnostics: [diagnosticFor(ref, { severity: 'error', ...problem })] };
  }
}

/** Loads a baseline or release from a path if one of that name exists, and otherwise from a git ref. */
export async function loadEarlier(
  source: string,
  settings: Settings,
  subject: string = 'The baseline',
): Promise<Version> {
  // A git ref cannot start with a dot or a slash, or end with a slash.
  if (/^[./]|\/$|\.json$/.test(source)) return loadPath(source, settings);
  if (kindOf(source)) return explainNamesake(source, await loadPath(source, settings));
  return loadRef(source, settings, undefined, `${subject} is no file or folder, and cannot be read as a git ref`);
}

/** If a branch or tag has the name of the path that was read, the user may have meant the ref. */
function explainNamesake(path: string, version: Version): Version {
  const { stdout } = spawnGit(
    ['rev-parse', '--verify', '--quiet', '--symbolic-full-name', '--end-of-options', path],
    {},
  );
  const ref = stdout?.toString().trim();
  if (!ref) return version;
  const message = `'${path}' is both a path and a git ref, and is read as a path`;
  const hint = `For the ref, write '${ref}'.`;
  if (version.project) {
    printNote(`${message}. ${hint}`);
    return version;
  }
  const problem = { code: 'no-sources', message: `${message}, which has no sources`, hint };
  return { ...version, diagnostics: [diagnosticFor(path, { severity: 'error', ...problem })] };
}

/** A pipe, such as the shell's `<(eodoc export)`, counts as a file. */
function kindOf(path: string): 'folder' | 'file' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

/**
 * What keeps an earlier version from being read whole. Its other warnings are about files that can no longer be
 * changed, and the current project reports the problems of the files of `--link` that both read.
 */
export function problemsOf({ diagnostics }: Version, { links }: Settings): Diagnostic[] {
  return diagnostics.filter(
    ({ severity, code, file }) =>
      (severity === 'error' || code === 'unread-submodule') && !links.some((link) => link.file === file),
  );
}
