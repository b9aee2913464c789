import type { ApiDiff } from '../../../eo-loader/diff/diff.ts';
import type { Pair } from '../../../eo-loader/diff/findings.ts';
import type { Signature } from '../../../eo-loader/diff/types.ts';
import type { Api } from '../../../eo-loader/model/api.ts';
import type { DeclarationKind, MemberKind } from '../../../eo-loader/model/types.ts';
import type { EolianSymbol } from '../catalogue/eolian-symbols.ts';

/** The earlier releases, which do not depend on the current sources. */
export interface Releases {
  /** The steps between them, oldest first. Each remembers what has been compared. */
  steps: Step[];
  /** Absent if no release could be read. */
  newest?: Release;
}

export interface Release {
  /** As the user gave it. The label of the current sources is `this version`. */
  label: string;
  api: Api;
}

/** Two releases that follow one another. */
export interface Step extends Pair<Release> {
  diff: ApiDiff;
  /** The site URL of its page of changes. */
  url: string;
}

export interface History {
  /** Oldest first. The last step leads to the current sources. */
  steps: Step[];
  /** The names that an earlier release had and the current sources lack, the latest to go first. */
  readonly removed: Removed[];
}

export interface Removed {
  /** The full Eolian name. If that outlived the C names, it is the first C name. */
  name: string;
  kind: DeclarationKind | MemberKind;
  /** Only the C names that are gone. */
  cNames: string[];
  /** The label of the first release without it, or `this version`. */
  release: string;
  /** The label of the last release with it. */
  lastSeen: string;
  summary: string;
  url: string;
  /** The declaration or member, as it was in the last release with it. */
  item: EolianSymbol;
  step: Step;
  /** True if the Eolian name stayed, and only C names went. */
  onlyInC: boolean;
}

/** What took the place of an item in the next release. It may have been removed since. */
export interface Successor {
  item: EolianSymbol;
  evidence: Evidence;
}

export type Evidence =
  'eolian-name' | 'c-name' | 'member-name' | 'signature-and-doc' | 'members' | 'summary-and-members';

/** What happened to a declaration or member in one release. */
export interface HistoryEntry {
  release: string;
  /** The site URL of the change. The oldest release has none. */
  url?: string;
  /** `oldest` means that it was there already, so it may be older still. */
  presence?: 'oldest' | 'added' | 'renamed' | 'removed' | 'returned';
  /** The full names that it had before (`renamed`), or that it replaces (`added`). */
  formerNames?: string[];
  /** What it turned into. With `oldest` or `added`, what it started as. */
  stability?: 'stable' | 'beta';
  signatures?: Pair<Signature>;
}
