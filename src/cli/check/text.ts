import { formatDiagnostic, type Paint } from '../../../eo-loader/source/format-diagnostic.ts';
import { coverageTables } from './coverage.ts';
import type { CoverageReport, Report } from './report.ts';

/** The coverage figures come last, so that they stay in view in a terminal. */
export function formatText({ diagnostics, coverage }: Report, paint?: Paint): string {
  const blocks = diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, paint));
  if (coverage) blocks.push(listMissing(coverage), coverageTables(coverage));
  return blocks.filter(Boolean).join('\n\n');
}

function listMissing({ missing }: CoverageReport): string {
  return missing
    .map(({ file, line, column, kind, name }) => {
      return `${file.replace(/\p{Cc}/gu, '\ufffd')}:${line}:${column}: undocumented ${kind} ${name}`;
    })
    .join('\n');
}
