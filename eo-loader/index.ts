/**
 * The entry point `eodoc/loader`, which runs on Node 20. Whatever it exports must keep working, so it exports little.
 */
import { load as loadAll } from './load.ts';
import type { Api as FullApi } from './model/api.ts';
import type { Diagnostic } from './source/diagnostic.ts';
import { formatDiagnostic as formatPainted } from './source/format-diagnostic.ts';

export { docToMdast, summaryText } from './docstring/mdast.ts';
export type * from './docstring/types.ts';
export type { InheritedGroup } from './model/api.ts';
export type * from './model/types.ts';
export type { Diagnostic, Severity } from './source/diagnostic.ts';
export type { Place } from './source/source-file.ts';

export interface LoadOptions {
  /** Folders, searched recursively, or files. */
  sources: readonly string[];
  /** Folders or files that are read only when a name needs them. */
  includes?: readonly string[];
  /** Whether the system's Eolian folder is the last of the includes. Off unless set. */
  system?: boolean;
}

/** The declarations, and look-ups over them. */
export type Api = Pick<FullApi, 'declarations' | 'get' | 'getClass' | 'ancestors' | 'descendants' | 'inherited'>;

export interface Loaded {
  /** Everything that could be read, even when there are errors. */
  api: Api;
  /** Sorted by file, line and column. */
  diagnostics: Diagnostic[];
}

/** Reads Eolian files into the resolved model. Faults in them give diagnostics, never an exception. */
export function load(options: LoadOptions): Loaded {
  const { sources, includes = [], system }: Partial<LoadOptions> = options ?? {};
  if (!isPaths(sources) || sources.length === 0 || !isPaths(includes)) {
    throw new TypeError("'sources' and 'includes' are lists of paths, as in { sources: ['src'] }.");
  }
  const { api, diagnostics } = loadAll({ sources, includes, system });
  return { api, diagnostics };
}

/** Formats a diagnostic as a compiler does, without colour. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  return formatPainted(diagnostic);
}

function isPaths(value: unknown): value is readonly string[] {
  return Array.isArray(value) && value.every((path) => typeof path === 'string');
}
