/** Reads one side of a comparison: sources on disk, an exported model, or sources at a git ref. */
import { statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { load, type Loaded } from '../../../eo-loader/load.ts';
import { Api } from '../../../eo-loader/model/api.ts';
import type { ForeignSymbols } from '../../../eo-loader/model/foreign.ts';
import { withoutBeta } from '../../../eo-loader/model/stable.ts';
import { diagnosticFor, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { SITE_MARKER } from '../../../eo-loader/source/find-files.ts';
import { isEolianFile } from '../../../eo-loader/source/find-sources.ts';
import { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { makeScratch, onExit, removeScratch } from '../../core/node/scratch.ts';
import type { Settings } from '../../core/settings.ts';
import { URLS } from '../../core/urls.ts';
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

export type SideOptions = Pick<Settings, 'sources' | 'includes' | 'system' | 'beta'> & { foreign: ForeignSymbols };

export function readSources(options: SideOptions): Side {
  const loaded = load(options);
  const isAbsent = loaded.diagnostics.some(({ code }) => code === 'missing-source' || code === 'no-sources');
  const api = options.beta ? loaded.api : withoutBeta(loaded.api);
  return { ...loaded, api, label: options.sources.join(' '), origin: isAbsent ? 'none' : 'sources' };
}

/** Reads a folder, an Eolian file, an exported model, or the model in a built site. */
export async function readPath(path: string, options: SideOptions): Promise<Side> {
  const model = kindOf(join(path, SITE_MARKER)) ? join(path, URLS.model) : path;
  if (isEolianFile(model) || kindOf(model) !== 'file') return readSources({ ...options, sources: [path] });
  const { readModel } = await import('../../../eo-loader/model/read-json.ts');
  const diagnostics: Diagnostic[] = [];
  const api = readModel(model, diagnostics);
  if (!api) return emptySide(path, diagnostics);
  return { api: options.beta ? api : withoutBeta(api), sources: new Map(), diagnostics, label: path, origin: 'export' };
}

/** Reads the sources as they were at a git ref. Diagnostics name their files as `REF:path`. */
export function readRef(ref: string, options: SideOptions, lead: string = 'Cannot read this git ref'): Side {
  const copy = makeScratch(tmpdir(), 'eodoc-ref-');
  const remove = onExit(() => removeScratch(copy));
  try {
    const side = readSources({ ...options, ...takeSnapshot(ref, options, copy) });
    const shown = (text: string): string => text.replaceAll(copy + sep, () => `${ref}:`);
    const diagnostics = side.diagnostics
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

/** Reads the baseline as a path if one of that name exists, and otherwise as a git ref. */
export async function readBaseline(baseline: string, options: SideOptions): Promise<Side> {
  // A git ref cannot start with a dot or a slash, or end with a slash.
  if (kindOf(baseline) || /^[./]|\/$|\.json$/.test(baseline)) return readPath(baseline, options);
  return readRef(baseline, options, 'The baseline is no file or folder, and cannot be read as a git ref');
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

export function errorsOf({ diagnostics }: Side): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === 'error');
}
