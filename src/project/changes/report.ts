import type { Change, DocChange } from '../../../eo-loader/diff/types.ts';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import type { CKind } from '../../core/kinds.ts';

export const REPORT_FORMAT = 'eodoc-changes';
export const REPORT_VERSION = 1;

/** The URL of an entry of the reference or the C API. It has no colon or segment of dots, so it stays in the site. */
export const ENTRY_URL = /^(?:api|c)\/(?:(?!(?:\.|%2[eE])+\/)[\w%.~-]+\/)*(?:#[\w%.~-]+)?$/;

/** What `eodoc diff --format json` prints. The other formats are made from it alone. */
export interface Report {
  format: typeof REPORT_FORMAT;
  version: typeof REPORT_VERSION;
  /** The older side, as a path or a git ref. `after` is the newer side. */
  before: string;
  after: string;
  /** The headline, such as `Stable API: 2 breaking, 5 added.` */
  summary?: string;
  /** Why the hand-written C API is not compared. Absent if it is, or if there is none. */
  notCompared?: string;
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

export interface ReportedChange extends Omit<Change, 'kind'> {
  kind: Change['kind'] | CKind;
  /** The new item that takes the place of a removed one. That item has no entry of its own. */
  renamedTo?: Pick<ReportedChange, 'name' | 'kind'>;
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
