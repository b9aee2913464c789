import { coverage } from '../../../eo-loader/checks/coverage.ts';
import { findSkipped, runChecks, type Skipped } from '../../../eo-loader/checks/run.ts';
import { withoutBeta } from '../../../eo-loader/model/stable.ts';
import { hasErrors, sortDiagnostics, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { countOf, countProblems, paintFor, printNote, printResult } from '../../core/node/terminal.ts';
import { inputsOf, type Settings } from '../../core/settings.ts';
import type { CheckFlags } from '../../project/config/command-flags.ts';
import { completeProject, loadReference } from '../../project/load.ts';
import type { Reference } from '../../project/project.ts';
import { applyRules } from '../../project/rules.ts';
import { coverageReport, coverageShortfall, coverageTotal } from './coverage.ts';
import { formatGithub } from './github.ts';
import { formatJson } from './json.ts';
import { repositoryPaths } from './repository-path.ts';
import { formatSarif } from './sarif.ts';
import { formatText } from './text.ts';
import type { Report } from './report.ts';

/** Runs `eodoc check`, and returns its exit code. */
export async function check(settings: Settings, flags: CheckFlags): Promise<number> {
  const { report, declarations, skipped } = await inspect(settings, flags);
  // With only --min-coverage, people see the long list just when the check fails. JSON and SARIF always have it.
  const isForPeople = flags.format === 'text' || flags.format === 'github';
  const isBrief = isForPeople && !flags.coverage && report.coverage?.met !== false;
  printResult(format(isBrief ? { diagnostics: report.diagnostics } : report, flags.format));

  const problems = countProblems(report.diagnostics);
  const shortfall = coverageShortfall(report.coverage);
  const foundErrors = hasErrors(report.diagnostics);
  const failsStrict = settings.strict && problems !== '' && !foundErrors;
  if (isBrief && report.coverage) printNote(coverageTotal(report.coverage));
  const outcome = `${problems || 'no problems'}${failsStrict ? ', which --strict does not allow' : ''}`;
  const gap = flags.format === 'text' && (problems || flags.coverage) ? '\n' : '';
  printNote(`${gap}Checked ${countOf(declarations, 'declaration')}: ${outcome}.`);
  for (const note of describeSkipped(skipped)) printNote(note);
  if (shortfall) printNote(`${shortfall}.`);
  return foundErrors || failsStrict || shortfall ? 1 : 0;
}

async function inspect(
  settings: Settings,
  flags: CheckFlags,
): Promise<{ report: Report; declarations: number; skipped: Skipped }> {
  // Beta API is loaded even under --no-beta, because one rule reports stable API that uses it.
  const { reference, ...loaded } = await loadReference({ ...settings, beta: true });
  const { diagnostics } = loaded;
  const { api, sources } = reference;
  const unimplementedBeta = process.env.EOLIAN_CLASS_UNIMPLEMENTED_BETA_WARN !== undefined;
  const input = { ...loaded, api, sources };
  const options = { style: flags.style, unimplementedBeta, rules: settings.rules };
  const findings = runChecks(input, options);
  const inOtherInputs = await checkOtherInputs(reference);
  const measured =
    flags.coverage || flags.minCoverage !== undefined ? coverage(settings.beta ? api : withoutBeta(api)) : undefined;
  const report = {
    diagnostics: sortDiagnostics(applyRules([...diagnostics, ...findings, ...inOtherInputs], settings.rules)),
    coverage: measured && coverageReport(measured, sources, flags.minCoverage),
  };
  return { report, declarations: api.declarations.length, skipped: findSkipped(input, options) };
}

/** Finds the problems in guides, examples and the other inputs of a site. Comparing with a baseline is for `diff`. */
async function checkOtherInputs(reference: Reference): Promise<Diagnostic[]> {
  // Copying the reference builds its index of names, which the sources alone do not need.
  if (inputsOf(reference.settings).others.length + reference.settings.releases.length === 0) return [];
  const settings = { ...reference.settings, baseline: undefined };
  return (await completeProject({ ...reference, settings })).diagnostics;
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
