import type { Change, DocChange } from '../../../eo-loader/diff/types.ts';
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
  /** The pages that differ. Absent if the older side has only an API, so that pages were not compared. */
  pages?: PageChange[];
}

export interface PageChange {
  title: string;
  kind: 'guide' | 'example' | 'page';
  change: 'added' | 'removed' | 'changed';
  /** The page's site URL. In a report, a removed page has none. */
  url?: string;
  /** The parts of a guide whose words changed. */
  docs: DocChange[];
}

export interface ReportedChange extends Change {
  /** The item's URL from the root of the newer side's site. Removed items have none. */
  url?: string;
  /** Where guides and examples still use a name that this change removes. */
  usedIn?: { name: string; file: string; line: number }[];
}

export interface Undocumented {
  name: string;
  kind: string;
  url?: string;
}
