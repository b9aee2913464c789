import type { Node } from 'mdast';
import type { Reading } from '../document.ts';
import { positionOf } from '../nodes.ts';
import { faultAt } from '../report.ts';

/** The text of a page, with look-ups that stay linear however much markup is left open. */
export class Scanner {
  readonly reading: Reading;
  readonly text: string;
  readonly #found = new Map<string, { from: number; at: number }>();

  constructor(reading: Reading) {
    this.reading = reading;
    this.text = reading.source.text;
  }

  /** Where `piece` next starts, or infinity. */
  find(piece: string, from: number): number {
    const known = this.#found.get(piece);
    if (known && known.from <= from && from <= known.at) return known.at;
    const index = this.text.indexOf(piece, from);
    const at = index === -1 ? Infinity : index;
    this.#found.set(piece, { from, at });
    return at;
  }

  lineEnd(from: number): number {
    return Math.min(this.find('\n', from), this.text.length);
  }

  paragraphEnd(from: number): number {
    return Math.min(this.find('\n\n', from), this.text.length);
  }

  /** Gives a node its position. */
  place<const T extends Node>(node: T, start: number, end: number): T {
    node.position = positionOf(this.reading.source, start, end);
    return node;
  }

  warn(start: number, end: number, message: string, hint: string): void {
    const fault = { code: 'unknown-markup', message, hint, length: end - start } as const;
    this.reading.diagnostics.push(faultAt(this.reading.source, start, fault));
  }
}
