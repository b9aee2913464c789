import type { Coverage, CoverageItem } from '../../../eo-loader/checks/coverage.ts';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';

/** What `eodoc check` found. Every path in it is as the user gave it. */
export interface Report {
  diagnostics: readonly Diagnostic[];
  coverage?: CoverageReport;
}

export interface CoverageReport extends Omit<Coverage, 'missing'> {
  /** This is rounded down to a tenth, so 100 means that everything is documented. */
  percent: number;
  /** The value of `--min-coverage`. `met` says whether it is reached. */
  minimum?: number;
  met?: boolean;
  missing: (Omit<CoverageItem, 'place'> & CoverageItem['place'])[];
}

/** Returns how many characters a diagnostic underlines on its line, which is at least one. */
export function underlineLength({ column, length = 1, excerpt }: Diagnostic): number {
  const left = excerpt ? excerpt.firstColumn + Array.from(excerpt.text).length - column : 1;
  return Math.max(1, Math.min(length, left));
}
