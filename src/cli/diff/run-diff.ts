import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { hasErrors, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { SITE_MARKER } from '../../../eo-loader/source/find-files.ts';
import { Failure } from '../../core/errors.ts';
import { countProblems, printDiagnostics, printNote, printResult, styled } from '../../core/node/terminal.ts';
import type { Settings } from '../../core/settings.ts';
import { URLS } from '../../core/urls.ts';
import type { Report } from '../../project/changes/report.ts';
import { errorsOf, problemsOf, readPath, readRef, readSources, type Side } from '../../project/changes/sides.ts';
import type { DiffFlags } from '../../project/config/command-flags.ts';
import { loadLinks } from '../../project/links/load.ts';
import { compareSides } from './compare.ts';
import { renderMarkdown } from './markdown.ts';
import { renderText } from './text.ts';

/** Runs `eodoc diff`, and returns its exit code. Without `--since`, `settings.sources` are OLD and NEW. */
export async function runDiff(settings: Settings, flags: DiffFlags): Promise<number> {
  const linkProblems: Diagnostic[] = [];
  const options = { ...settings, foreign: (await loadLinks(settings, linkProblems)).foreign };
  printDiagnostics(linkProblems);
  if (hasErrors(linkProblems)) return 1;

  const [old = '', current = ''] = settings.sources;
  const before = flags.since === undefined ? await readPath(old, options) : readRef(flags.since, options);
  const after = flags.since === undefined ? await readPath(current, options) : readSources(options);
  printDiagnostics(problemsOf(before).filter(({ severity }) => severity === 'warning'));
  const isComplete = reportErrors(before, after, settings.keepGoing);
  if (flags.since !== undefined && before.sources.size === 0) {
    printNote(
      `At ${before.label} there is no Eolian in ${after.label}, so all is new. If it has moved, give a folder that holds both places.`,
    );
  }
  // A built site has a folder for its C API.
  const hasC = (site: string): boolean => [SITE_MARKER, URLS.cApi].every((name) => existsSync(join(site, name)));
  if (settings.doxygen !== undefined || settings.sources.some(hasC)) {
    printNote('Only the Eolian API is compared, and not the hand-written C API.');
  }

  const report = compareSides(before, after, settings.rules);
  printResult(render(report, flags));
  const fails = flags.failOn === 'breaking' && report.changes.some(({ breaking }) => breaking);
  if (fails) printNote('The stable API has breaking changes, and --fail-on breaking is set.');
  return isComplete && !fails ? 0 : 1;
}

/**
 * Returns true if neither side has an error. An error stops the comparison unless `keepGoing` is set, because
 * unreadable API would show as removed or added.
 */
function reportErrors(before: Side, after: Side, keepGoing: boolean): boolean {
  const broken = Object.entries({ older: before, newer: after }).filter(([, side]) => errorsOf(side).length > 0);
  if (broken.length === 0) return true;
  for (const [, side] of broken) printDiagnostics(errorsOf(side));
  const counts = broken.map(([age, side]) => `the ${age} side (${side.label}) has ${countProblems(errorsOf(side))}`);
  const canGoOn = before.origin !== 'none' && after.origin !== 'none';
  if (!canGoOn || !keepGoing) {
    const isMissing = before.diagnostics.some(({ code, file }) => code === 'missing-source' && file === before.label);
    const ifRef = isMissing ? `If '${before.label}' is a git ref, write '--since ${before.label}'.` : undefined;
    const hint = canGoOn ? '--keep-going compares what can be read.' : ifRef;
    throw new Failure(`Nothing was compared: ${counts.join(', and ')}`, hint);
  }
  printNote(`What could not be read may show as removed or added: ${counts.join(', and ')}.`);
  return false;
}

function render(report: Report, { format, previewUrl }: DiffFlags): string {
  if (format === 'json') return JSON.stringify(report, undefined, 2);
  if (format === 'markdown') return renderMarkdown(report, { previewUrl });
  return renderText(report, (style, text) => styled(process.stdout, style, text));
}
