import type { Coverage, CoverageItem } from '../../../eo-loader/checks/coverage.ts';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';

/** What `eodoc check` found. Every path in it is as the user gave it. */
export interface Report {
  diagnostics: readonly Diagnostic[];
  coverage?: CoverageReport;
}

export interface CoverageReport extends Omit<Coverage, 'missing'> {
  /** Rounded down to a tenth, so that 100 means all. */
  percent: number;
  /** What `--min-coverage` asked for, and whether it is reached. */
  minimum?: number;
  met?: boolean;
  missing: (Omit<CoverageItem, 'place'> & CoverageItem['place'])[];
}
