import type { Reference } from '../project.ts';
import type { ReportedChange } from './report.ts';

export interface Baseline {
  /** The baseline's git ref, or the last part of its path. */
  label: string;
  reference: Reference;
}

/** How the API differs from the baseline. */
export interface Changes {
  /** The baseline's label. */
  baseline: string;
  /** Reading this compares the whole API. */
  readonly entries: ReportedChange[];
  /** The marks for what is new or changed, keyed by the site URL of the declaration or member. */
  marks: Pick<ReadonlyMap<string, ChangeMark>, 'get'>;
}

export interface ChangeMark {
  change: 'added' | 'changed' | 'docs';
  breaking: boolean;
  /** The site URL of its entry in the list of changes. */
  url: string;
}
