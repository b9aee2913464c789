import type { Change } from '../../../eo-loader/diff/types.ts';
import type { Severity } from '../../../eo-loader/source/diagnostic.ts';

export const REPORT_FORMAT = 'eodoc-changes';
export const REPORT_VERSION = 1;

/** What `eodoc diff --format json` prints. The other formats are made from it alone. */
export interface Report {
  format: typeof REPORT_FORMAT;
  version: typeof REPORT_VERSION;
  /** What was compared: a path or a git ref. */
  before: string;
  after: string;
  /** By name. */
  changes: ReportedChange[];
  /** Those that only the newer side has. */
  warnings: ReportedWarning[];
  undocumented: Undocumented[];
}

export interface ReportedChange extends Change {
  /** Where the newer side's site documents it, from the site's root. Absent for what is gone. */
  url?: string;
}

export interface ReportedWarning {
  severity: Severity;
  code: string;
  message: string;
  file: string;
  line: number;
  column: number;
}

export interface Undocumented {
  name: string;
  kind: string;
  url?: string;
}
