/** Compiles the whole programs of the guides, and the examples. Nothing is linked or run. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { isEolianFile } from '../../../eo-loader/source/find-sources.ts';
import { makeScratch, onExit, removeScratch } from '../../core/node/scratch.ts';
import type { Settings } from '../../core/settings.ts';
import type { Project } from '../project.ts';
import { compileError, errorsIn } from './errors.ts';
import { compilationOfExample, compilationsOfGuide, isIncluded, type Compilation } from './programs.ts';
import { compilerFlags, runTool, type ToolResult } from './tools.ts';

export interface CompileSummary {
  /** How many blocks of the guides were compiled. */
  programs: number;
  examples: number;
  failed: number;
  fragments: number;
  /** How many blocks are marked `no-compile`. */
  optedOut: number;
  /** The packages that pkg-config does not know, for which the user's flags stand in. */
  unknownPackages: string[];
}

export async function compilePrograms(
  project: Project,
): Promise<{ summary: CompileSummary; diagnostics: Diagnostic[] }> {
  const { settings } = project;
  const guides = project.guides.documents.map(compilationsOfGuide);
  const programs = guides.flatMap(({ found }) => found);
  const examples =
    project.examples?.scan.programs.map((each) => compilationOfExample(settings.examples ?? '', each)) ?? [];
  const { flags, unknownPackages } = await compilerFlags(settings);
  const scratch = makeScratch(tmpdir(), 'eodoc-compile-');
  const remove = onExit(() => removeScratch(scratch));
  const failures: Diagnostic[][] = [];
  const queue = [...programs, ...examples].entries();
  const work = async (): Promise<void> => {
    for (const [index, compilation] of queue) {
      const errors = await compile(compilation, join(scratch, String(index)), flags, settings);
      if (errors.length > 0) failures.push(errors);
    }
  };
  const outcomes = await Promise.allSettled(Array.from({ length: availableParallelism() }, work));
  remove();
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  const total = (key: 'fragments' | 'optedOut'): number => guides.reduce((sum, guide) => sum + guide[key], 0);
  const counts = { programs: programs.length, examples: examples.length, failed: failures.length };
  return {
    summary: { ...counts, fragments: total('fragments'), optedOut: total('optedOut'), unknownPackages },
    diagnostics: failures.flat(),
  };
}

async function compile(
  compilation: Compilation,
  folder: string,
  flags: string[],
  settings: Settings,
): Promise<Diagnostic[]> {
  const { main, files, refusal } = compilation;
  if (refusal) return [compileError(refusal, refusal.message)];
  for (const { name, text } of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), `${text}\n`);
  }
  for (const file of files.filter(({ name }) => isEolianFile(name) && isIncluded(name, compilation))) {
    const result = await generate(join(folder, file.name), folder, settings);
    if (!result.succeeded) return errorsIn(result, { main: file, files }, folder);
  }
  // The path is absolute, so the compiler cannot take it for a flag.
  const result = await runTool('cc', [`-I${folder}`, ...flags, '-x', 'c', resolve(folder, main.name)]);
  return result.succeeded ? [] : errorsIn(result, compilation, folder);
}

/** Has `eolian_gen` write the C files of an Eolian file beside it. */
async function generate(path: string, folder: string, { sources, includes, system }: Settings): Promise<ToolResult> {
  const folders = [...sources, ...includes].map((each) => resolve(isEolianFile(each) ? dirname(each) : each));
  const own = [...(system ? [] : ['-S']), ...folders.flatMap((each) => ['-I', each])];
  const result = await runTool('eolian_gen', [...own, '-I', folder, path]);
  // It refuses two files of one name, as when the library is installed too. The installed files then have to do.
  return result.output.includes('conflicting paths') ? runTool('eolian_gen', ['-I', folder, path]) : result;
}
