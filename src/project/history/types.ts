import type { ApiDiff } from '../../../eo-loader/diff/diff.ts';
import type { Pair } from '../../../eo-loader/diff/findings.ts';
import type { Signature } from '../../../eo-loader/diff/types.ts';
import type { Api } from '../../../eo-loader/model/api.ts';
import type { CModel, CModelItem } from '../c-changes/model.ts';
import type { EolianSymbol } from '../catalogue/eolian-symbols.ts';
import type { ApiSymbol } from '../catalogue/symbols.ts';

/** The earlier releases, which do not depend on the current sources. */
export interface Releases {
  /** The steps between them, oldest first. Each remembers what has been compared. */
  steps: Step[];
  /** Absent if no release could be read. */
  newest?: Release;
}

export interface Release {
  /** As the user gave it. Without `--label`, the label of the current sources is `this version`. */
  label: string;
  api: Api;
  /** It is absent if the release has no hand-written C API, or if that cannot be read. */
  c?: CModel;
  isCurrent?: true;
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

/** For a removed name, `cNames` has only the C names that are gone, and `url` is its entry under `removed/`. */
interface RemovedName extends Pick<ApiSymbol, 'name' | 'cNames' | 'summary' | 'url'> {
  kind: Exclude<ApiSymbol['kind'], 'namespace'>;
  /** The label of the first release without the name. */
  release: string;
  /** The label of the last release with the name. */
  lastSeen: string;
  step: Step;
  /** The declaration, or the prefix of C names, under which the name is listed. */
  group: string;
  /** True if the Eolian name stayed and only C names went. `name` is then the first of those. */
  onlyInC?: boolean;
  /** The C name by which programs still reach what has left Eolian. */
  keptCName?: string;
}

/** `item` is the declaration or member as it was in the last release with it. */
export type Removed = RemovedName & ({ origin: 'eolian'; item: EolianSymbol } | { origin: 'c'; item: CModelItem });

/** What took the place of an item in the next release. The successor may have been removed since. */
export interface Successor<Item = EolianSymbol> {
  item: Item;
  evidence: Evidence;
}

export type Evidence =
  | 'eolian-name'
  | 'c-name'
  | 'member-name'
  | 'signature-and-doc'
  | 'class-and-doc'
  | 'members'
  | 'summary-and-members'
  | 'deprecation';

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
