import { formatDiagnostic, type Paint } from '../../../eo-loader/source/format-diagnostic.ts';
import { coverageTables, describeMissing, missingDocs } from './coverage-text.ts';
import type { CoverageReport, Report } from './report.ts';

/** The coverage figures come last, so that they stay in view in a terminal. */
export function formatText({ diagnostics, coverage }: Report, paint?: Paint): string {
  const blocks = diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, paint));
  if (coverage) blocks.push(listMissing(coverage), coverageTables(coverage));
  return blocks.filter(Boolean).join('\n\n');
}

function listMissing(coverage: CoverageReport): string {
  return missingDocs(coverage)
    .map((item) => `${item.file}:${item.line}:${item.column}: undocumented ${describeMissing(item)}`)
    .map((line) => line.replace(/\p{Cc}/gu, '\ufffd'))
    .join('\n');
}
