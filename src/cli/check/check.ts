import type { Skipped } from '../../../eo-loader/checks/run.ts';
import { hasErrors } from '../../../eo-loader/source/diagnostic.ts';
import { printable } from '../../../eo-loader/source/format-diagnostic.ts';
import { countOf, countProblems, paintFor, printNote, printResult } from '../../core/node/terminal.ts';
import type { Settings } from '../../core/settings.ts';
import type { CompileSummary } from '../../project/compile/compile.ts';
import type { CheckFlags } from '../../project/config/command-flags.ts';
import { InputCache } from '../../project/input-cache.ts';
import { loadProject } from '../../project/load.ts';
import { coverageShortfalls, coverageTotals } from './coverage-text.ts';
import { measureCoverage } from './coverage.ts';
import { formatGithub } from './github.ts';
import { formatJson } from './json.ts';
import { repositoryPaths } from './repository-path.ts';
import { formatSarif } from './sarif.ts';
import { formatText } from './text.ts';
import type { Report } from './report.ts';

/** Runs `eodoc check`, and returns its exit code. */
export async function check(given: Settings, flags: CheckFlags): Promise<number> {
  // Unlike a true error, a program that does not compile can be lowered to a warning.
  const settings: Settings = { ...given, rules: { 'does-not-compile': 'error', ...given.rules } };
  const checks = {
    style: flags.style,
    compile: flags.compile,
    unimplementedBeta: process.env.EOLIAN_CLASS_UNIMPLEMENTED_BETA_WARN !== undefined,
  };
  const { since } = flags;
  const cache = new InputCache();
  const { project, diagnostics: all, skipped, compiled } = await loadProject(settings, cache, checks);
  const diagnostics =
    since === undefined
      ? all
      : await (await import('./since.ts')).problemsSince(since, { project, diagnostics: all }, cache, checks);
  const isMeasured = flags.coverage || (flags.minCoverage ?? flags.minCCoverage) !== undefined;
  const report = { diagnostics, coverage: isMeasured ? measureCoverage(project, flags) : undefined };
  const shortfalls = coverageShortfalls(report.coverage);
  // With only a minimum, people see the long list just when the check fails. JSON and SARIF always have it.
  const isForPeople = flags.format === 'text' || flags.format === 'github';
  const isBrief = isForPeople && !flags.coverage && shortfalls.length === 0;
  printResult(format(isBrief ? { diagnostics: report.diagnostics } : report, flags.format));

  const problems = countProblems(report.diagnostics);
  const foundErrors = hasErrors(report.diagnostics);
  const failsStrict = settings.strict && problems !== '' && !foundErrors;
  if (isBrief && report.coverage) printNote(coverageTotals(report.coverage).join('\n'));
  const found =
    since === undefined
      ? problems || 'no problems'
      : `${problems ? `${problems} new` : 'no new problems'} since ${printable(since)}`;
  const outcome = `${found}${failsStrict ? ', which --strict does not allow' : ''}`;
  const gap = flags.format === 'text' && (problems || flags.coverage) ? '\n' : '';
  printNote(`${gap}Checked ${countOf(project.api.whole.declarations.length, 'declaration')}: ${outcome}.`);
  for (const note of compiled ? describeCompiled(compiled) : []) printNote(note);
  for (const note of skipped ? describeSkipped(skipped) : []) printNote(note);
  for (const shortfall of shortfalls) printNote(`${shortfall}.`);
  return foundErrors || failsStrict || shortfalls.length > 0 ? 1 : 0;
}

function describeCompiled({
  programs,
  examples,
  failed,
  fragments,
  optedOut,
  unknownPackages,
}: CompileSummary): string[] {
  return [
    `Compiled ${countOf(programs, 'program')} of the guides and ${countOf(examples, 'example')}: ${failed || 'none'} failed.`,
    `Passed over ${countOf(fragments, 'fragment')} and ${countOf(optedOut, 'block')} marked no-compile.`,
    ...unknownPackages.map((name) => `pkg-config does not find '${name}', so only the given flags stood for it.`),
  ];
}

function describeSkipped({ unreadable, older }: Skipped): string[] {
  const notes = older.map(({ release, files, rules }) => {
    const age = release === '1.22' ? '1.22 or older' : release;
    return `Skipped ${countOf(rules, 'rule')} of later releases in ${countOf(files, 'file')} written for EFL ${age}.`;
  });
  return unreadable > 0 ? [...notes, `Skipped the rules in ${countOf(unreadable, 'file')} with errors.`] : notes;
}

function format(report: Report, name: CheckFlags['format']): string {
  const pathOf = repositoryPaths([process.env.GITHUB_WORKSPACE || [], process.cwd()].flat());
  switch (name) {
    case 'text':
      return formatText(report, paintFor(process.stdout));
    case 'json':
      return formatJson(report);
    case 'github':
      return formatGithub(report, pathOf);
    case 'sarif':
      return formatSarif(report, pathOf);
  }
}
