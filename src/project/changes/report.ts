import type { Change } from '../../../eo-loader/diff/types.ts';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';

export const REPORT_FORMAT = 'eodoc-changes';
export const REPORT_VERSION = 1;

/** What `eodoc diff --format json` prints. The other formats are made from it alone. */
export interface Report {
  format: typeof REPORT_FORMAT;
  version: typeof REPORT_VERSION;
  /** The older side, as a path or a git ref. `after` is the newer side. */
  before: string;
  after: string;
  /** The changes, sorted by name. */
  changes: ReportedChange[];
  /** The warnings that only the newer side has. */
  warnings: Pick<Diagnostic, 'severity' | 'code' | 'message' | 'file' | 'line' | 'column'>[];
  undocumented: Undocumented[];
}

export interface ReportedChange extends Change {
  /** The item's URL from the root of the newer side's site. Removed items have none. */
  url?: string;
}

export interface Undocumented {
  name: string;
  kind: string;
  url?: string;
}
