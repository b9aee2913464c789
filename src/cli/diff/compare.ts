import { diffApis } from '../../../eo-loader/diff/diff.ts';
import type { Settings } from '../../core/settings.ts';
import { locate } from '../../project/changes/locate.ts';
import { REPORT_FORMAT, REPORT_VERSION, type Report } from '../../project/changes/report.ts';
import type { Version } from '../../project/changes/versions.ts';
import { newlyUndocumented } from './undocumented.ts';
import { newWarnings } from './warnings.ts';

export function compareVersions(before: Required<Version>, after: Required<Version>, rules: Settings['rules']): Report {
  const { api, names } = after.project;
  return {
    format: REPORT_FORMAT,
    version: REPORT_VERSION,
    before: before.label,
    after: after.label,
    changes: diffApis(before.project.api, api).map((change) => locate(api, names, change)),
    warnings: newWarnings(before, after, rules).map(({ severity, code, message, file, line, column }) => {
      return { severity, code, message, file, line, column };
    }),
    undocumented: newlyUndocumented(before.project.api, api, names),
  };
}
