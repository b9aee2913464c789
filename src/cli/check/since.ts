import type { CheckOptions } from '../../../eo-loader/checks/run.ts';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { printable } from '../../../eo-loader/source/format-diagnostic.ts';
import { countProblems, printNote } from '../../core/node/terminal.ts';
import { loadRef, type LoadedProject } from '../../project/changes/versions.ts';
import type { InputCache } from '../../project/input-cache.ts';
import { findNewProblems } from '../diff/new-problems.ts';

/** Gives the problems that `ref` lacks, and prints how many others there are. `cache` is that of the current project. */
export async function problemsSince(
  ref: string,
  current: LoadedProject,
  cache: InputCache,
  checks: CheckOptions,
): Promise<Diagnostic[]> {
  const { settings } = current.project;
  const version = await loadRef(ref, settings);
  if (!version.loadSite) return version.diagnostics;
  const before = await version.loadSite(cache, checks).finally(version.close);
  const { problems, old } = findNewProblems(before, current, settings.rules);
  if (old.length > 0) printNote(printable(`Not shown: ${countProblems(old)} that ${ref} has too.`));
  return problems;
}
