/** Words the coverage for people. */
import type { Tally } from '../../../eo-loader/checks/coverage.ts';
import { counted } from '../../core/words.ts';
import { percentOf } from './coverage.ts';
import type { CoverageFigure, CoverageReport, MissingDoc } from './report.ts';

/** Each figure once, with the words that tell it from the other. */
function figuresOf(coverage: CoverageReport): [CoverageFigure, string][] {
  const { c, namespaces } = coverage;
  if (!c) return [[coverage, '']];
  const isOnlyC = namespaces.length === 0 && c.total > 0;
  return isOnlyC
    ? [[c, ' in C']]
    : [
        [coverage, ' in Eolian'],
        [c, ' in C'],
      ];
}

/** What has no documentation, the most used first. */
export function missingDocs(coverage: CoverageReport): MissingDoc[] {
  return figuresOf(coverage)
    .flatMap(([{ missing }]) => missing)
    .toSorted((a, b) => b.uses - a.uses);
}

/** Such as `method Lamp.dim, used in 2 examples or guides`. */
export function describeMissing({ kind, name, uses }: MissingDoc): string {
  return `${kind} ${name}${uses > 0 ? `, used in ${counted(uses, 'example or guide', 'examples or guides')}` : ''}`;
}

/** Formats the totals, such as `Documented: 9 of 10 (90%)`. */
export function coverageTotals(coverage: CoverageReport): string[] {
  return figuresOf(coverage).map(([{ documented, total, percent }, where]) => {
    return `Documented${where}: ${total === 0 ? 'there is nothing to count' : `${documented} of ${total} (${percent}%)`}`;
  });
}

/** Gives a message for each minimum that is not met. */
export function coverageShortfalls(coverage: CoverageReport | undefined): string[] {
  return (coverage ? figuresOf(coverage) : []).flatMap(([{ met, total, percent, minimum }, where]) => {
    if (met !== false) return [];
    if (total === 0) return `There is no API${where} to count, so the minimum coverage of ${minimum}% is not met`;
    return `Documentation coverage${where} is ${percent}%, below the minimum of ${minimum}%`;
  });
}

/** Formats a table by namespace, a table by kind, and the totals. */
export function coverageTables(coverage: CoverageReport): string {
  const kinds = figuresOf(coverage).flatMap(([figure]) => figure.kinds);
  return [
    ...table('Namespace', coverage.namespaces),
    ...table('Kind', kinds),
    coverageTotals(coverage).join('\n'),
  ].join('\n\n');
}

function table(title: string, tallies: readonly (Tally & { name: string })[]): string[] {
  const width = tallies.reduce((widest, { name }) => Math.max(widest, name.length), 'Namespace'.length);
  const row = (name: string, ...cells: (string | number)[]): string =>
    name.padEnd(width) + cells.map((cell) => String(cell).padStart(12)).join('');
  const rows = tallies.map((tally) =>
    row(tally.name || '(none)', tally.documented, tally.total, `${percentOf(tally).toFixed(1)}%`),
  );
  return rows.length === 0 ? [] : [[row(title, 'Documented', 'Total', 'Coverage'), ...rows].join('\n')];
}
