import type { Api } from '../model/api.ts';
import { addTo } from '../model/groups.ts';
import type { Declaration } from '../model/types.ts';
import type { Diagnostic } from '../source/diagnostic.ts';
import type { SourceFile } from '../source/source-file.ts';
import type { FileNode } from '../syntax/tree.ts';
import { findEra } from './era.ts';
import type { CheckedFile, Context } from './rule.ts';

export interface CheckInput extends Pick<Context, 'includedTree'> {
  api: Api;
  sources: ReadonlyMap<string, SourceFile>;
  /** The syntax trees of the sources. An exported model has none. */
  trees?: ReadonlyMap<string, FileNode>;
  /** The loader's diagnostics. A finding that only follows from one of them is not reported. */
  diagnostics?: readonly Diagnostic[];
}

/** After one of these errors, parts of the file may be missing from the model. */
const INCOMPLETE_FILE_CODES = new Set([
  'syntax',
  'syntax-too-old',
  'too-deep',
  'too-many-errors',
  'name-too-long',
  'inheritance-cycle',
]);

/** Makes a function that tells, by its name, whether all of a source or included file is in the model. */
export function fullyReadTest({ sources, diagnostics = [] }: CheckInput): (file: string) => boolean {
  const broken = new Set(diagnostics.filter(({ code }) => INCOMPLETE_FILE_CODES.has(code)).map(({ file }) => file));
  return (file) => !broken.has(sources.get(file)?.path ?? '');
}

const knownFiles = new WeakMap<CheckInput, CheckedFile[]>();

/** Lists the source files, also those that declare nothing. */
export function filesOf(input: CheckInput): readonly CheckedFile[] {
  let files = knownFiles.get(input);
  if (!files) knownFiles.set(input, (files = listFiles(input)));
  return files;
}

function listFiles(input: CheckInput): CheckedFile[] {
  const { api, sources, trees } = input;
  const isFullyRead = fullyReadTest(input);
  const eraOf = findEra(api, trees?.values(), input.includedTree);
  const byFile = new Map<string, Declaration[]>([...(trees?.keys() ?? [])].map((name) => [name, []]));
  for (const declaration of api.declarations) addTo(byFile, declaration.place.file, declaration);
  return [...byFile].flatMap(([name, declarations]) => {
    const source = sources.get(name);
    if (!source) return [];
    return { source, tree: trees?.get(name), declarations, era: eraOf(declarations), isFullyRead: isFullyRead(name) };
  });
}
