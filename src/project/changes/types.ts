import type { ReportedChange } from './report.ts';

/** How the API differs from the baseline. */
export interface Changes {
  /** The baseline's git ref, or the last part of its path. */
  baseline: string;
  entries: ListedChange[];
  /** What is new or changed, by the site URL of the declaration or member. */
  marks: ReadonlyMap<string, ChangeMark>;
}

export interface ListedChange extends ReportedChange {
  /** Its id in the list of changes. */
  anchor: string;
}

export interface ChangeMark {
  change: 'added' | 'changed' | 'docs';
  breaking: boolean;
  /** The site URL of its entry in the list of changes. */
  url: string;
}
