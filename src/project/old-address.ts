import { findRemoved } from './history/removed.ts';
import type { Project } from './project.ts';

/** A page of a site that this one replaces, and where a reader should go instead. */
export interface OldPage extends NewPlace {
  /** The path of its file, from the root of the old site. */
  path: string;
  /** The new place of each anchor that the page had. */
  anchors: Map<string, NewPlace>;
}

export interface NewPlace {
  /** A site URL. */
  url: string;
  /** This site has nothing of the same subject, so `url` is only the nearest page. */
  isNearest?: boolean;
}

/** The entry of a C name, in the reference or else in the list of removed API. */
export function urlOfLiveOrRemoved({ names, history }: Project, cName: string): string | undefined {
  return names.byCName(cName)?.url ?? (history && findRemoved(history, cName)?.url);
}
