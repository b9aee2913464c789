import type { Settings } from '../../core/settings.ts';
import { listChanges, whyCIsNotCompared } from '../../project/changes/list-changes.ts';
import { REPORT_FORMAT, REPORT_VERSION, type Report, type ReportedChange } from '../../project/changes/report.ts';
import type { LoadedProject, Version } from '../../project/changes/versions.ts';
import type { RemovedUse } from '../../project/changes/removed-uses.ts';
import { releaseOf, stepOf } from '../../project/history/steps.ts';
import { summarize } from '../../render/changes/sections.ts';
import type { Sites } from './sites.ts';
import { newlyUndocumented, newlyUndocumentedInC } from './undocumented.ts';
import { findNewProblems } from './new-problems.ts';

type ReadVersion = Version & LoadedProject;

/**
 * `sites` are the same two versions with all their inputs, if the older one has more than an API. `hasC` says that the
 * project has hand-written C, even if neither version was loaded with it.
 */
export function compareVersions(
  before: ReadVersion,
  after: ReadVersion,
  rules: Settings['rules'],
  sites?: Sites,
  hasC = false,
): Report {
  const { api, names } = after.project;
  const { problems, uses } = findNewProblems(sites?.before ?? before, sites?.after ?? after, rules);
  const step = stepOf(releaseOf(before.label, before.project), releaseOf(after.label, after.project));
  const changes = listChanges(after.project, step);
  const notCompared = whyCIsNotCompared(step, hasC);
  return {
    format: REPORT_FORMAT,
    version: REPORT_VERSION,
    before: before.label,
    after: after.label,
    summary: summarize(changes, notCompared),
    notCompared,
    changes: withUses(changes, uses),
    warnings: problems.map(({ severity, code, message, file, line, column }) => {
      return { severity, code, message, file, line, column };
    }),
    undocumented: [...newlyUndocumented(before.project.api, api, names), ...newlyUndocumentedInC(step, names)],
    pages: sites?.pages,
  };
}

/** Lists each use of a removed name under the change to its symbol, or else to the declaration that has the symbol. */
function withUses(changes: ReportedChange[], uses: readonly RemovedUse[]): ReportedChange[] {
  const byName = new Map(changes.filter(({ change }) => change !== 'added').map((change) => [change.name, change]));
  for (const { name, symbol, diagnostic } of uses) {
    const change =
      byName.get(symbol.name) ?? byName.get(symbol.owner ?? '') ?? changes.find((each) => hasEnumValue(each, name));
    if (change) (change.usedIn ??= []).push({ name, file: diagnostic.file, line: diagnostic.line });
  }
  return changes;
}

function hasEnumValue({ kind, change, before }: ReportedChange, name: string): boolean {
  return kind === 'c-enum' && change === 'removed' && before?.c.split(/\W+/).includes(name) === true;
}
