import type { Coverage, Tally } from '../../../eo-loader/checks/coverage.ts';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';

/** What `eodoc check` found. Every path in it is as the user gave it. */
export interface Report {
  diagnostics: readonly Diagnostic[];
  coverage?: CoverageReport;
}

export interface CoverageReport extends CoverageFigure, Pick<Coverage, 'namespaces'> {
  /** The hand-written C. */
  c?: CoverageFigure;
}

export interface CoverageFigure extends Tally {
  /** This is rounded down to a tenth, so 100 means that everything is documented. */
  percent: number;
  /** The percentage that the user asks for. `met` says whether it is reached. */
  minimum?: number;
  met?: boolean;
  kinds: (Tally & { name: string })[];
  /** The most used comes first. */
  missing: MissingDoc[];
}

export interface MissingDoc extends Pick<Diagnostic, 'file' | 'line' | 'column'> {
  name: string;
  kind: string;
  /** How many examples and guides use the item. */
  uses: number;
}

/** Returns how many characters a diagnostic underlines on its line, which is at least one. */
export function underlineLength({ column, length = 1, excerpt }: Diagnostic): number {
  const left = excerpt ? excerpt.firstColumn + Array.from(excerpt.text).length - column : 1;
  return Math.max(1, Math.min(length, left));
}
