import type { Project } from '../project.ts';
import type { ReportedChange } from './report.ts';

export interface Baseline {
  /** The baseline's git ref, or the last part of its path. */
  label: string;
  project: Project;
  /** Loads the baseline with all its inputs. Absent if it has only an API. */
  loadSite?: () => Promise<Project>;
}

/** How the API differs from the baseline. */
export interface Changes extends Pick<Baseline, 'loadSite'> {
  /** The baseline's label. */
  baseline: string;
  /** Whether the baseline has hand-written C of its own. If not, its pages are made with today's. */
  readonly baselineHasC: boolean;
  /** Why the hand-written C API is not compared, if there is one and it is not. */
  notCompared?: string;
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
