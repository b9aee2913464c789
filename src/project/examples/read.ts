import { statSync } from 'node:fs';
import { addTo } from '../../../eo-loader/model/groups.ts';
import { diagnosticAt, diagnosticFor, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import type { FoundFile } from '../../../eo-loader/source/find-files.ts';
import { causeOf, readSource } from '../../../eo-loader/source/read-source.ts';
import { conflictProblem, findConflicts } from '../../../eo-loader/syntax/conflict-markers.ts';
import { describeEscape, findFilesInside } from '../inside-folder.ts';
import { makeUrlsDistinct } from './distinct-urls.ts';
import { scanProgram } from './scan.ts';
import type { ExampleScan, Program } from './types.ts';

/** A larger file is data rather than an example, and its page would be many times its size. */
const MOST_BYTES = 1024 * 1024;

/** `eolian_gen` writes the `.eo.c` files. */
function isExampleFile(name: string): boolean {
  return /(?<!\.eo|\.eo\.legacy)\.c$/.test(name);
}

/** Reads every C file under the folder given to `--examples`. */
export function readExamples({ examples }: { examples: string }): { data: ExampleScan; diagnostics: Diagnostic[] } {
  const problems: Diagnostic[] = [];
  const refusal = whyNoFolder(examples);
  const programs = (refusal ? [] : listPrograms(examples, problems)).flatMap(({ path, name }) => {
    const source = readSource(path, name, problems, MOST_BYTES);
    if (!source) return [];
    const conflicts = findConflicts(source.text);
    for (const { start } of conflicts) problems.push(diagnosticAt(source, source.placeAt(start), conflictProblem()));
    return conflicts.length > 0 ? [] : scanProgram(name, source.text.replace(/\n$/, ''));
  });
  makeUrlsDistinct(programs);
  const users = new Map<string, Program[]>();
  for (const program of programs) for (const name of program.uses.keys()) addTo(users, name, program);
  return { data: { isFolder: !refusal, programs, users }, diagnostics: refusal ? [refusal] : problems.map(asWarning) };
}

function listPrograms(folder: string, problems: Diagnostic[]): FoundFile[] {
  const { files, escapes } = findFilesInside(folder, isExampleFile, problems);
  for (const target of escapes) {
    const fault = describeEscape('examples', `'${target}'`);
    problems.push(diagnosticFor(folder, { severity: 'warning', code: 'skipped-example', ...fault }));
  }
  return files;
}

function whyNoFolder(path: string): Diagnostic | undefined {
  let message = 'This is not a folder';
  try {
    if (statSync(path).isDirectory()) return undefined;
  } catch (error) {
    message = `Cannot open the examples folder: ${causeOf(error)}`;
  }
  const hint = 'Give the folder that holds your C programs; its subfolders are searched too.';
  return diagnosticFor(path, { severity: 'error', code: 'missing-examples', message, hint });
}

/** One example that cannot be read does not stop the site. */
function asWarning(problem: Diagnostic): Diagnostic {
  if (problem.severity === 'warning') return problem;
  return { ...problem, severity: 'warning', code: 'skipped-example', message: `${problem.message}; it is left out` };
}
