import type { ReportedChange } from './report.ts';

/** How the API differs from the baseline. */
export interface Changes {
  /** The baseline's git ref, or the last part of its path. */
  baseline: string;
  entries: ListedChange[];
  /** The marks for what is new or changed, keyed by the site URL of the declaration or member. */
  marks: ReadonlyMap<string, ChangeMark>;
}

export interface ListedChange extends ReportedChange {
  /** The entry's HTML id on the page of changes. */
  anchor: string;
}

export interface ChangeMark {
  change: 'added' | 'changed' | 'docs';
  breaking: boolean;
  /** The site URL of its entry in the list of changes. */
  url: string;
}
