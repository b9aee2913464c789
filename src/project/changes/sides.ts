/** Reads one side of a comparison: sources on disk, an exported model, or sources at a git ref. */
import { statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve, sep } from 'node:path';
import { load, type Loaded, type LoadOptions } from '../../../eo-loader/load.ts';
import { Api } from '../../../eo-loader/model/api.ts';
import type { ForeignSymbols } from '../../../eo-loader/model/foreign.ts';
import { withoutBeta } from '../../../eo-loader/model/stable.ts';
import { diagnosticFor, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { SITE_MARKER } from '../../../eo-loader/source/find-files.ts';
import { commonFolder, isEolianFile } from '../../../eo-loader/source/find-sources.ts';
import { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { makeScratch, onExit, removeScratch } from '../../core/node/scratch.ts';
import type { Settings } from '../../core/settings.ts';
import { URLS } from '../../core/urls.ts';
import { loadLinks } from '../links/load.ts';
import { GitProblem } from './git.ts';
import { takeSnapshot } from './snapshot.ts';

export interface Side extends Omit<Loaded, 'trees'> {
  /** Absent when the side was not read from sources. */
  trees?: Loaded['trees'];
  /** The path or ref, as the user gave it. */
  label: string;
  /** This is `none` if there was nothing to read, so a comparison would be meaningless. */
  origin: 'sources' | 'export' | 'none';
}

export type SideOptions = Pick<Settings, 'sources' | 'includes' | 'excludes' | 'system' | 'beta'> & {
  foreign: ForeignSymbols;
};

/** The options for a side other than the current sources, which report the problems of `--link` themselves. */
export async function sideOptions(settings: Settings): Promise<SideOptions> {
  return { ...settings, foreign: (await loadLinks(settings, [])).foreign };
}

export function readSources(options: SideOptions & Pick<LoadOptions, 'standsFor'>): Side {
  const loaded = load(options);
  const isAbsent = loaded.diagnostics.some(({ code }) => code === 'missing-source' || code === 'no-sources');
  const api = options.beta ? loaded.api : withoutBeta(loaded.api);
  return { ...loaded, api, label: options.sources.join(' '), origin: isAbsent ? 'none' : 'sources' };
}

/** Reads a folder, an Eolian file, an exported model, or the model in a built site. */
export async function readPath(path: string, options: SideOptions): Promise<Side> {
  const model = kindOf(join(path, SITE_MARKER)) ? join(path, URLS.model) : path;
  if (isEolianFile(model) || kindOf(model) !== 'file') {
    const places = placesOf(path, options.sources);
    return readSources({
      ...options,
      sources: [path],
      standsFor: ({ name }) => places.map((place) => join(place, name)),
    });
  }
  const { readModel } = await import('../../../eo-loader/model/read-json.ts');
  const diagnostics: Diagnostic[] = [];
  const api = readModel(model, diagnostics);
  if (!api) return emptySide(path, diagnostics);
  return { api: options.beta ? api : withoutBeta(api), sources: new Map(), diagnostics, label: path, origin: 'export' };
}

/** The folders that `path` may be another version of. A glob that leaves out `src/tests` must also leave out its tests. */
function placesOf(path: string, sources: readonly string[]): string[] {
  const isWholeCheckout = sources.every((source) => kindOf(join(path, relative('.', source))));
  return [...sources, commonFolder(sources.map((source) => resolve(source))), ...(isWholeCheckout ? ['.'] : [])];
}

/** Reads the sources as they were at a git ref. Diagnostics name their files as `REF:path`. */
export function readRef(ref: string, options: SideOptions, lead: string = 'Cannot read this git ref'): Side {
  const copy = makeScratch(tmpdir(), 'eodoc-ref-');
  const remove = onExit(() => removeScratch(copy));
  try {
    const { unread, ...paths } = takeSnapshot(ref, options, copy);
    const side = readSources({ ...options, ...paths });
    const shown = (text: string): string => text.replaceAll(copy + sep, () => `${ref}:`);
    const diagnostics = [...unread.map(unreadSubmodule), ...side.diagnostics]
      .filter(({ code }) => code !== 'no-sources')
      .map((at) => ({ ...at, file: shown(at.file), message: shown(at.message), hint: at.hint && shown(at.hint) }));
    const sources = new Map(
      Array.from(side.sources, ([name, { path, text }]) => [name, new SourceFile(name, shown(path), text)]),
    );
    return { ...side, sources, diagnostics, label: ref, origin: 'sources' };
  } catch (error) {
    if (!(error instanceof GitProblem)) throw error;
    const problem = { code: 'unreadable-ref', message: `${lead}: ${error.message}`, hint: error.hint };
    return emptySide(ref, [diagnosticFor(ref, { severity: 'error', ...problem })]);
  } finally {
    remove();
  }
}

function unreadSubmodule(path: string): Diagnostic {
  const message = 'This was a submodule that the clone does not have, so any Eolian in it is not compared';
  const hint = "To compare it, check out that ref once and run 'git submodule update --init'.";
  return diagnosticFor(path, { severity: 'warning', code: 'unread-submodule', message, hint });
}

/** Reads a baseline or release as a path if one of that name exists, and otherwise as a git ref. */
export async function readBaseline(baseline: string, options: SideOptions, subject = 'The baseline'): Promise<Side> {
  // A git ref cannot start with a dot or a slash, or end with a slash.
  if (kindOf(baseline) || /^[./]|\/$|\.json$/.test(baseline)) return readPath(baseline, options);
  return readRef(baseline, options, `${subject} is no file or folder, and cannot be read as a git ref`);
}

/** A pipe, such as the shell's `<(eodoc export)`, counts as a file. */
function kindOf(path: string): 'folder' | 'file' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

function emptySide(label: string, diagnostics: Diagnostic[]): Side {
  return { api: new Api({ declarations: [] }), sources: new Map(), diagnostics, label, origin: 'none' };
}

/** What keeps a side from being read whole. Its other warnings are about sources that can no longer be changed. */
export function problemsOf({ diagnostics }: Side): Diagnostic[] {
  return diagnostics.filter(({ severity, code }) => severity === 'error' || code === 'unread-submodule');
}

export function errorsOf({ diagnostics }: Side): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === 'error');
}
