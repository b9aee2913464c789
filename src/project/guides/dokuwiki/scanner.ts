import type { Node } from 'mdast';
import type { ParseState } from '../document.ts';
import { positionOf } from '../nodes.ts';
import { faultAt } from '../report.ts';

/** The text of a page. Searches are cached, so that a page full of unclosed markup is still read in linear time. */
export class Scanner {
  readonly state: ParseState;
  readonly text: string;
  readonly #found = new Map<string, { from: number; at: number }>();
  /** The offset of the last end tag of each name. */
  #endTags?: Map<string | undefined, number>;

  constructor(state: ParseState) {
    this.state = state;
    this.text = state.source.text;
  }

  /** Returns where `piece` next starts, or infinity if it does not occur. */
  find(piece: string, from: number): number {
    const known = this.#found.get(piece);
    if (known && known.from <= from && from <= known.at) return known.at;
    const index = this.text.indexOf(piece, from);
    const at = index === -1 ? Infinity : index;
    this.#found.set(piece, { from, at });
    return at;
  }

  /** Whether an end tag with this name comes after `from`. */
  closes(name: string, from: number): boolean {
    this.#endTags ??= new Map(Array.from(this.text.matchAll(/<\/(\w+)>/g), (tag) => [tag[1], tag.index]));
    return (this.#endTags.get(name) ?? -1) >= from;
  }

  lineEnd(from: number): number {
    return Math.min(this.find('\n', from), this.text.length);
  }

  paragraphEnd(from: number): number {
    return Math.min(this.find('\n\n', from), this.text.length);
  }

  /** Gives a node its position. */
  place<const T extends Node>(node: T, start: number, end: number): T {
    node.position = positionOf(this.state.source, start, end);
    return node;
  }

  warn(start: number, end: number, message: string, hint: string): void {
    const fault = { code: 'unknown-markup', message, hint, length: end - start } as const;
    this.state.diagnostics.push(faultAt(this.state.source, start, fault));
  }
}
