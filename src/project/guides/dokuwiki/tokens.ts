import type { BlockContent, PhrasingContent } from 'mdast';

export interface Span {
  start: number;
  end: number;
}

/** The kind of a line, which its first characters decide. */
export type LineKind =
  | { is: 'text' | 'rule' | 'row' }
  | { is: 'heading'; depth: 1 | 2 | 3 | 4 | 5 }
  /** An item with an indent of 0 continues the item above it. */
  | { is: 'item'; indent: number; ordered: boolean }
  | { is: 'quote'; depth: number }
  /** `followsItem` is set for the lines right after a list item, which the next bullet ends. */
  | { is: 'indented'; value: string; followsItem: boolean };

/** `<note>`, `<WRAP>`, `<columns>` or a `++++` fold. */
export interface Box {
  name: string;
  callout?: string;
  title?: Token[];
}

export type Token = Span &
  (
    | { kind: 'text' }
    | { kind: 'line'; line: LineKind }
    | { kind: 'mark'; name: string; side: 'open' | 'close' | 'either' }
    | { kind: 'bar'; header: boolean }
    | { kind: 'inline'; node: PhrasingContent }
    /** Without a node, it only ends the paragraph. */
    | { kind: 'block'; node?: BlockContent }
    | { kind: 'open'; box: Box }
    | { kind: 'close'; name: string }
  );

export interface Line<Kind extends LineKind = LineKind> extends Span {
  line: Kind;
  tokens: Token[];
}
