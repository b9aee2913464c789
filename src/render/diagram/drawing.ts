import type { Relation, Relative } from './family.ts';

/** In pixels. Names are set in a 12px monospace font, whose widths are known without a browser. */
export const SIZE = { character: 7.25, captionCharacter: 6.2, padding: 9, box: 22, row: 26 };

const LONGEST_LABEL = 48;

export interface Point {
  x: number;
  y: number;
}

/** A layout's result: where each box's top left corner is, and the lines and words between the boxes. */
export class Drawing {
  readonly places = new Map<Relative, Point>();
  /** SVG path data, by the relation that it stands for. */
  readonly lines = new Map<Relation, string>();
  readonly heads = new Map<Relation, string>();
  readonly captions: (Point & { text: string })[] = [];
  width = 0;
  height = 0;

  place(relative: Relative, x: number, y: number): void {
    this.places.set(relative, { x, y });
    this.#cover(x + widthOf(relative), y + SIZE.box);
  }

  /** `y` is the baseline. */
  caption(text: string, x: number, y: number): void {
    this.captions.push({ text, x, y });
    this.#cover(x + captionWidth(text), y + 4);
  }

  line(relation: Relation, path: string): void {
    this.lines.set(relation, (this.lines.get(relation) ?? '') + path);
  }

  /** An arrowhead with its tip at a point. */
  head(relation: Relation, direction: 'up' | 'right', x: number, y: number): void {
    this.heads.set(relation, `${this.heads.get(relation) ?? ''}M${x} ${y}${HEADS[relation][direction]}`);
  }

  #cover(x: number, y: number): void {
    this.width = Math.max(this.width, x + 2);
    this.height = Math.max(this.height, y + 2);
  }
}

const TRIANGLE = { up: 'l5 8h-10z', right: 'l-8 5v-10z' };
const HEADS: Record<Relation, { up: string; right: string }> = {
  extends: TRIANGLE,
  implements: TRIANGLE,
  composites: { up: 'l4 6-4 6-4-6z', right: 'l-6 4-6-4 6-4z' },
  requires: { up: 'm-4 7 4-7 4 7', right: 'm-7-4 7 4-7 4' },
};

export function labelOf({ name, cut }: Relative): string {
  const label = name.length > LONGEST_LABEL ? `…${name.slice(1 - LONGEST_LABEL)}` : name;
  return cut ? `${label} …` : label;
}

/** A box is at least as wide as the lines that leave it. */
export function widthOf(relative: Relative): number {
  const text = Math.ceil(labelOf(relative).length * SIZE.character) + 2 * SIZE.padding;
  return Math.max(text, 14 * (relative.branches.length + 2));
}

export function captionWidth(text: string): number {
  return Math.ceil(text.length * SIZE.captionCharacter);
}
