import type { Api } from './model/api.ts';
import type { ForeignSymbols } from './model/foreign.ts';
import { Includes } from './model/includes.ts';
import { resolve } from './model/resolve.ts';
import { PLAIN_READER, type Reader } from './reader.ts';
import { sortDiagnostics, type Diagnostic } from './source/diagnostic.ts';
import { excluder } from './source/exclude.ts';
import type { FoundFile } from './source/find-files.ts';
import { findIncludes, findSources } from './source/find-sources.ts';
import type { SourceFile } from './source/source-file.ts';
import type { FileNode } from './syntax/tree.ts';

export interface ResolveOptions {
  /** Folders or files that are read only when a name needs them. Sources win over them. */
  includes?: readonly string[];
  /** Whether the system's Eolian folder is the last of the includes. Off unless set. */
  system?: boolean;
  foreign?: ForeignSymbols;
  reader?: Reader;
}

export interface LoadOptions extends ResolveOptions {
  /** Folders, searched recursively, or files. */
  sources: readonly string[];
  /** Globs for the sources to leave out. */
  excludes?: readonly string[];
  /** For another version of the sources: the paths that a file stands for. The globs are tried on these too. */
  standsFor?: (file: FoundFile) => string[];
}

export interface Loaded {
  /** Everything that could be read, even when there are errors. */
  api: Api;
  /** The source files and the included files that were needed. The key is the name that a place has as its `file`. */
  sources: Map<string, SourceFile>;
  /** The syntax trees of the source files, with the same keys. Some checks need details that the model leaves out. */
  trees: ReadonlyMap<string, FileNode>;
  /** Parses the included file of this name, for the checks that follow imports. */
  includedTree?: (fileName: string) => FileNode | undefined;
  /** The paths of files in build folders that were passed over as copies of sources. */
  copies?: string[];
  /** Sorted by file, line and column. */
  diagnostics: Diagnostic[];
}

/** Reads Eolian files into the resolved model. Bad input gives diagnostics, never an exception. */
export function load(options: LoadOptions): Loaded {
  const diagnostics: Diagnostic[] = [];
  const matches = excluder(options.excludes ?? []);
  const isExcluded = (file: FoundFile): boolean =>
    matches(file) || (options.standsFor?.(file) ?? []).some((path) => matches({ ...file, path }));
  const found = findSources(options.sources, diagnostics, isExcluded);
  const { read } = options.reader ?? PLAIN_READER;
  const files = found.files.flatMap(({ path, name }) => read(path, name, diagnostics) ?? []);
  return { ...loadFiles(files, options, diagnostics), copies: found.copies };
}

/** Like `load`, for files that are already in memory. `earlier` holds the diagnostics from reading them. */
export function loadFiles(
  files: readonly SourceFile[],
  { includes: includePaths = [], system = false, foreign = new Map(), reader = PLAIN_READER }: ResolveOptions = {},
  earlier: readonly Diagnostic[] = [],
): Loaded {
  const diagnostics = [...earlier];
  const includes = new Includes(findIncludes(includePaths, system, diagnostics), diagnostics, reader);
  const trees = files.map((source) => reader.parse(source, diagnostics));
  const api = resolve(trees, includes, foreign, diagnostics);
  const sources = new Map([...trees, ...includes.parsedFiles()].map(({ source }) => [source.name, source]));
  const treesByName = new Map(trees.map((tree) => [tree.source.name, tree]));
  return { api, sources, trees: treesByName, includedTree: includes.treeOf, diagnostics: sortDiagnostics(diagnostics) };
}
