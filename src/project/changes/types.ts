import type { Api } from '../../../eo-loader/model/api.ts';
import type { ReportedChange } from './report.ts';

export interface Baseline {
  /** Its git ref, or the last part of its path. */
  label: string;
  api: Api;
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
