import { diffApis } from '../../../eo-loader/diff/diff.ts';
import type { Settings } from '../../core/settings.ts';
import { locate } from '../../project/changes/locate.ts';
import { REPORT_FORMAT, REPORT_VERSION, type Report } from '../../project/changes/report.ts';
import type { Side } from '../../project/changes/sides.ts';
import { Names } from '../../project/names/names.ts';
import { newlyUndocumented } from './undocumented.ts';
import { newWarnings } from './warnings.ts';

export function compareSides(before: Side, after: Side, rules: Settings['rules']): Report {
  const names = new Names(after.api);
  return {
    format: REPORT_FORMAT,
    version: REPORT_VERSION,
    before: before.label,
    after: after.label,
    changes: diffApis(before.api, after.api).map((change) => locate(after.api, names, change)),
    warnings: newWarnings(before, after, rules).map(({ severity, code, message, file, line, column }) => {
      return { severity, code, message, file, line, column };
    }),
    undocumented: newlyUndocumented(before.api, after.api, names),
  };
}
