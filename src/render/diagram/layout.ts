/**
 * Places the boxes of a diagram. The chain of parents runs down the left edge. On a wide page each class's other bases stand to its
 * right, in columns; on a narrow one they stand under it. A tree needs no search for fewer crossings, so this is linear.
 */
import { captionWidth, Drawing, SIZE, widthOf, type Point } from './drawing.ts';
import type { Branch, Relation, Relative } from './family.ts';

/** The width of the text column on a laptop. */
const WIDE = 750;
const MARGIN = 2;
const MIDDLE = SIZE.box / 2;
/** The distance between the lines that leave one box. */
const LANE = 14;
/** The distance from a vertical line to the boxes that hang from it. */
const STUB = 20;
const COLUMN_GAP = 14;
/** How far above the first column the line to the second one runs. */
const DETOUR = 6;
/** Room for a caption over the line to the right. */
const CAPTION_GAP = 84;
const SHORTEST_SPLIT = 4;

const INVERSE: Record<Relation, string> = {
  extends: 'extended by',
  implements: 'implemented by',
  composites: 'composited by',
  requires: 'required by',
};

export type Shape = 'wide' | 'narrow';

export function layOut(chain: readonly Relative[], shape: Shape): Drawing {
  const drawing = new Drawing();
  const basesX = MARGIN + CAPTION_GAP + Math.max(...chain.map((step) => (hasBases(step) ? widthOf(step) : 0)));
  let y = MARGIN + DETOUR;
  for (const step of chain) {
    const isLast = step === chain.at(-1);
    const top = y;
    const bottom = top + SIZE.box;
    drawing.place(step, MARGIN, top);
    y += SIZE.row;
    for (const [index, branch] of step.branches.entries()) {
      // The first branch takes the lane furthest right, so that no later one has to cross it.
      const lane = MARGIN + LANE * (step.branches.length - index + (isLast ? 0 : 1));
      if (branch.below) drawing.head(branch.relation, 'up', lane, bottom + 1);
      if (shape === 'narrow') {
        y += branch.below ? 8 : 0;
        drawing.caption(captionOf(branch), lane + 8, y + 10);
        y = drawColumn(drawing, branch, { x: lane, y: bottom }, y + 16);
        continue;
      }
      const isBeside = index === 0 && !branch.below;
      const busX = branch.below ? lane + captionWidth(INVERSE.implements) + 20 : basesX;
      const rowY = isBeside ? top : y + (branch.below ? 22 : 12);
      const start = isBeside ? `M${MARGIN + widthOf(step)} ${rowY + MIDDLE}` : `M${lane} ${bottom}V${rowY + MIDDLE}`;
      drawing.line(branch.relation, `${start}H${busX}`);
      drawing.caption(captionOf(branch), branch.below ? lane + 10 : busX - CAPTION_GAP + 12, rowY + MIDDLE - 5);
      y = drawColumns(drawing, branch, busX, rowY);
    }
    if (isLast) break;
    y = Math.max(y + (shape === 'wide' ? 14 : 6), bottom + 22);
    drawing.line('extends', `M${MARGIN + LANE} ${y}V${bottom}`);
    drawing.head('extends', 'up', MARGIN + LANE, bottom + 1);
  }
  return drawing;
}

function hasBases({ branches }: Relative): boolean {
  return branches.some(({ below }) => !below);
}

function captionOf({ relation, below }: Branch): string {
  return below ? INVERSE[relation] : relation;
}

/** Places columns of boxes side by side, and returns the y below the longest. */
function drawColumns(drawing: Drawing, branch: Branch, x: number, y: number): number {
  const [first, second] = split(branch, WIDE - x);
  const end = drawColumn(drawing, first, { x, y: y + MIDDLE }, y);
  if (!second) return end;
  const secondX = x + extentOf(first).x + COLUMN_GAP;
  drawing.line(branch.relation, `M${x} ${y + MIDDLE}V${y - DETOUR}H${secondX}`);
  return Math.max(end, drawColumn(drawing, second, { x: secondX, y: y - DETOUR }, y));
}

/** Splits the boxes into two columns of about equal height if those fit in `room`, and otherwise keeps one column. */
function split(branch: Branch, room: number): [Branch, Branch?] {
  let best: [Branch, Branch?] = [branch];
  let lowest = extentOf(branch).y;
  if (lowest < SHORTEST_SPLIT * SIZE.row) return best;
  for (let at = 1; at < branch.relatives.length; at++) {
    const first = { ...branch, relatives: branch.relatives.slice(0, at), omitted: 0 };
    const second = { ...branch, relatives: branch.relatives.slice(at) };
    const [left, right] = [extentOf(first), extentOf(second)];
    const height = Math.max(left.y, right.y);
    if (height <= lowest && left.x + COLUMN_GAP + right.x <= room) [best, lowest] = [[first, second], height];
  }
  return best;
}

/** The size of a column, measured from its vertical line. */
function extentOf({ relatives, omitted }: Branch): Point {
  const extent = omitted > 0 ? { x: STUB + captionWidth(moreText(omitted)), y: SIZE.row } : { x: 0, y: 0 };
  for (const relative of relatives) {
    extent.x = Math.max(extent.x, STUB + widthOf(relative));
    extent.y += SIZE.row;
    for (const [index, branch] of relative.branches.entries()) {
      const inner = extentOf(branch);
      extent.x = Math.max(extent.x, STUB + innerLane(relative, index) + inner.x);
      extent.y += inner.y;
    }
  }
  return extent;
}

/** Hangs boxes, and their own bases, from a vertical line that starts at `from`. Returns the y below them. */
function drawColumn(drawing: Drawing, branch: Branch, from: Point, top: number): number {
  const { relation, below, relatives, omitted } = branch;
  const x = from.x + STUB;
  let y = top;
  let lastY = from.y;
  for (const relative of relatives) {
    const bottom = y + SIZE.box;
    lastY = y + MIDDLE;
    drawing.place(relative, x, y);
    drawing.line(relation, `M${from.x} ${lastY}h${STUB - 1}`);
    if (!below) drawing.head(relation, 'right', x - 1, lastY);
    y += SIZE.row;
    for (const [index, inner] of relative.branches.entries()) {
      y = drawColumn(drawing, inner, { x: x + innerLane(relative, index), y: bottom }, y);
    }
  }
  if (omitted > 0) {
    lastY = y + MIDDLE;
    drawing.line(relation, `M${from.x} ${lastY}h${STUB - 1}`);
    drawing.caption(moreText(omitted), x + 4, lastY + 4);
    y += SIZE.row;
  }
  drawing.line(relation, `M${from.x} ${from.y}V${lastY}`);
  return y;
}

function innerLane({ branches }: Relative, index: number): number {
  return 12 * (branches.length - index);
}

function moreText(count: number): string {
  return `and ${count} more`;
}
