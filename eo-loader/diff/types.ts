import type { Target } from '../docstring/types.ts';
import type { DeclarationKind, MemberKind } from '../model/types.ts';

/** All changes to one declaration or member. */
export interface Change {
  /** The full name, such as `Efl.Io.Copier.flush`. */
  name: string;
  kind: DeclarationKind | MemberKind;
  change: 'added' | 'removed' | 'changed' | 'docs';
  /** True if it was stable API, and one of the reasons is incompatible. */
  breaking: boolean;
  /** True if it is beta on every side where it exists. */
  beta: boolean;
  /** True if it was beta and is now stable. */
  promoted: boolean;
  /** What changed. The incompatible reasons come first. */
  reasons: Reason[];
  before?: Signature;
  after?: Signature;
  docs: DocChange[];
}

/** A change, with links into the newer model. */
export interface TargetedChange extends Change {
  /** The item that changed. Absent if it was removed. */
  target?: Target;
  /** The members that changed because their declaration did, and that have no entries of their own. */
  affected?: Target[];
}

export interface Reason {
  /** A sentence, with code between backticks. */
  text: string;
  /** True if code that called or extended the older version may no longer build or work. */
  incompatible: boolean;
}

export interface Signature {
  eolian: string;
  /** The prototypes, macros and typedefs, one on each line. */
  c: string;
}

/** Both versions of one docstring, with lines joined. A side without a docstring has an empty string. */
export interface DocChange {
  /** Which doc it is, such as `description`, `getter` or ``parameter `size` ``. */
  of: string;
  before: string;
  after: string;
}
