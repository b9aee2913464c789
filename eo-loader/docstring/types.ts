import type { AccessorKind, MemberKind } from '../model/types.ts';
import type { Place } from '../source/source-file.ts';

/** A `[[...]]` block. */
export interface Doc {
  /** The place of the opening brackets. */
  place: Place;
  /** The text with its markup, one line for each paragraph, with blank lines between. The first is the summary. */
  text: string;
  /** Empty for `[[]]`. Each list item is a block of its own. */
  blocks: DocBlock[];
  /** The version written in this block. */
  since?: string;
}

export type CalloutKind = 'note' | 'warning' | 'remark' | 'todo';

export interface DocBlock {
  kind: 'paragraph' | CalloutKind | 'bullet' | 'numbered';
  /** The number written before a numbered item. */
  number?: number;
  /** The content, without a leading `Note: `, `- ` or `1. `. */
  tokens: DocToken[];
}

export type DocToken = TextToken | ReferenceToken;

interface TokenBase {
  /** Where the token starts in the doc's file: at its `@` or `$`, if it has one. */
  line: number;
  column: number;
}

export interface TextToken extends TokenBase {
  kind: 'text' | 'code' | 'url';
  text: string;
}

export interface ReferenceToken extends TokenBase {
  kind: 'reference';
  /** The reference as it is written, without `@` and brackets: `Efl.Io.Reader.read` or `.source`. */
  text: string;
  /** The full name, in which a leading dot is expanded to the name of the class. */
  name: string;
  /** Written as `@[...]`. */
  event?: true;
  /** Absent when nothing has this name. */
  target?: Target;
  /** The named class only inherits the member, which EFL's own tools refuse. */
  inherited?: true;
}

/** What a reference points to: a declaration, or a member and the declaration that declares it. */
export interface Target {
  declaration: string;
  member?: string;
  memberKind?: MemberKind;
  accessor?: AccessorKind;
}
