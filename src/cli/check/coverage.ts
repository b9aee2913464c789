import type { Coverage, Tally } from '../../../eo-loader/checks/coverage.ts';
import type { SourceFile } from '../../../eo-loader/source/source-file.ts';
import type { CoverageReport } from './report.ts';

export function coverageReport(
  { documented, total, kinds, namespaces, missing }: Coverage,
  sources: ReadonlyMap<string, SourceFile>,
  minimum: number | undefined,
): CoverageReport {
  return {
    documented,
    total,
    percent: percentOf({ documented, total }),
    minimum,
    met: minimum === undefined ? undefined : total === 0 || (documented * 100) / total >= minimum,
    kinds,
    namespaces,
    missing: missing.map(({ name, kind, place: { file, line, column } }) => {
      return { name, kind, file: sources.get(file)?.path ?? file, line, column };
    }),
  };
}

function percentOf({ documented, total }: Tally): number {
  return total === 0 ? 100 : Math.floor((documented * 1000) / total) / 10;
}

/** Formats the total, such as `Documented: 9 of 10 (90%)`. */
export function coverageTotal({ documented, total, percent }: CoverageReport): string {
  return `Documented: ${documented} of ${total} (${percent}%)`;
}

/** Returns a message if coverage is below the minimum. */
export function coverageShortfall(coverage: CoverageReport | undefined): string | undefined {
  if (coverage?.met !== false) return undefined;
  return `Documentation coverage is ${coverage.percent}%, below the minimum of ${coverage.minimum}%`;
}

/** Formats a table by namespace, a table by kind, and the total. */
export function coverageTables(coverage: CoverageReport): string {
  return [table('Namespace', coverage.namespaces), table('Kind', coverage.kinds), coverageTotal(coverage)].join('\n\n');
}

function table(title: string, tallies: readonly (Tally & { name: string })[]): string {
  const width = tallies.reduce((widest, { name }) => Math.max(widest, name.length), 'Namespace'.length);
  const row = (name: string, ...cells: (string | number)[]): string =>
    name.padEnd(width) + cells.map((cell) => String(cell).padStart(12)).join('');
  return [
    row(title, 'Documented', 'Total', 'Coverage'),
    ...tallies.map((tally) =>
      row(tally.name || '(none)', tally.documented, tally.total, `${percentOf(tally).toFixed(1)}%`),
    ),
  ].join('\n');
}
