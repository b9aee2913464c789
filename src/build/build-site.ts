import { lstatSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasErrors, type Diagnostic } from '../../eo-loader/source/diagnostic.ts';
import { printable } from '../../eo-loader/source/format-diagnostic.ts';
import { Failure } from '../core/errors.ts';
import { Progress } from '../core/node/progress.ts';
import { countOf, countProblems, printDiagnostics, printFailure, printNote, styled } from '../core/node/terminal.ts';
import { fails, type Settings } from '../core/settings.ts';
import { loadProject } from '../project/load.ts';
import type { Project } from '../project/project.ts';
import { present } from '../render/page/text.ts';
import { checkOutFolder, type OutFolder } from './out-folder.ts';
import { recover, replaceFolder } from './swap.ts';
import { writeSite } from './write-site.ts';

/** Builds the site, reports on it, and gives the exit code. */
export async function buildSite(settings: Settings): Promise<number> {
  const progress = new Progress();
  const out = await claimOutFolder(settings);
  progress.start('Reading sources');
  const { project, diagnostics } = await loadProject(settings).finally(() => progress.clear());
  printDiagnostics(diagnostics);
  for (const note of notesOn(project)) printNote(printable(note));
  if (out instanceof Failure) {
    printFailure(out);
    return out.exitCode;
  }

  const failed = fails(diagnostics, settings);
  const cNames = project.names.c.length;
  const hasContent = project.api.declarations.length + project.guides.pages.length + cNames > 0;
  if (failed && !(settings.keepGoing && hasContent)) {
    const advice = hasContent ? ' --keep-going builds what can be read.' : '';
    const verdict = styled(process.stderr, ['bold', 'red'], 'Failed');
    printNote(`${verdict} with ${describe(diagnostics, failed)}. Nothing was written to ${out.name}.${advice}`);
    return 1;
  }
  const pageCount = await replaceSite(out, project, progress);
  const verdict = styled(process.stderr, ['bold', failed ? 'yellow' : 'green'], 'Built');
  const declarations = project.api.declarations.length;
  const subjects = present([
    (declarations > 0 || cNames === 0) && countOf(declarations, 'declaration'),
    cNames > 0 && countOf(cNames, 'C name'),
  ]);
  const size = `${countOf(pageCount, 'page')} for ${subjects.join(' and ')}`;
  const problems = diagnostics.length > 0 ? `, with ${describe(diagnostics, failed)}` : '';
  printNote(`${verdict} ${size} into ${out.name} in ${process.uptime().toFixed(1)} s${problems}.`);
  return failed ? 1 : 0;
}

/** Says which inputs the site rightly does without. */
function notesOn({ copies = [], examples, settings, changes, names }: Project): string[] {
  const unused = examples?.scan.programs.filter((program) => !examples.published.has(program)) ?? [];
  return present([
    copies[0] && `Passed over ${countOf(copies.length, 'file')} that a build copied, such as ${copies[0]}.`,
    unused[0] && `Left out ${countOf(unused.length, 'example')} with no use of the API, such as ${unused[0].name}.`,
    settings.changedOnly &&
      names.hasC &&
      changes?.baselineHasC === false &&
      'The C of the baseline is not known, so all pages of C are written. With --doxyfile it is.',
  ]);
}

/** Returns a refusal instead of throwing it, so that the same run can also report the errors in the sources. */
async function claimOutFolder(settings: Settings): Promise<OutFolder | Failure> {
  try {
    const out = checkOutFolder(settings);
    await recover(out);
    return out;
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}

async function replaceSite(out: OutFolder, project: Project, progress: Progress): Promise<number> {
  const pageCount = await replaceFolder(out, (folder) => {
    progress.start('Writing indexes');
    return writeSite(folder, project, progress);
  }).finally(() => progress.clear());
  turnOffJekyll(out);
  return pageCount;
}

/** Without this file, GitHub Pages would render each `index.md` over its `index.html`. The user may have made it. */
function turnOffJekyll({ path }: OutFolder): void {
  const file = join(path, '.nojekyll');
  if (!lstatSync(file, { throwIfNoEntry: false })) writeFileSync(file, '');
}

function describe(diagnostics: readonly Diagnostic[], failed: boolean): string {
  return countProblems(diagnostics) + (failed && !hasErrors(diagnostics) ? ' under --strict' : '');
}
