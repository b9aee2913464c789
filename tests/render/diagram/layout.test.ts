import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SIZE, widthOf } from '../../../src/render/diagram/drawing.ts';
import { familyOf } from '../../../src/render/diagram/family.ts';
import { layOut } from '../../../src/render/diagram/layout.ts';
import { loadText } from '../../support/eolian.ts';

/** Classes of any kind, each with bases among those before it. */
const hierarchies = fc
  .array(
    fc.record({
      kind: fc.constantFrom('class', 'mixin', 'interface'),
      length: fc.nat(25),
      picks: fc.array(fc.nat(), { minLength: 3, maxLength: 9 }),
    }),
    { minLength: 2, maxLength: 25, size: 'max' },
  )
  .map((specs) => {
    const names = specs.map(({ length }, index) => `C${index}${'x'.repeat(length)}`);
    return specs.map(({ kind, picks }, index) => {
      if (index === 0) return `${kind} ${names[0]} {}`;
      const [first, second, ...rest] = picks.map((pick) => names[pick % index]);
      const heads = {
        class: `extends ${first} implements ${rest} composites ${second}`,
        mixin: `requires ${first} extends ${rest} composites ${second}`,
        interface: `extends ${rest}`,
      };
      return `${kind} ${names[index]} ${heads[kind]} {}`;
    });
  });

/** The straight pieces of a path of M, H, V and h, as rectangles of no thickness. */
function segmentsOf(path: string) {
  let [x, y] = [0, 0];
  return [...path.matchAll(/([MHVh])(\d+)(?: (\d+))?/g)].flatMap(([, command, a, b]) => {
    const [fromX, fromY] = [x, y];
    [x, y] = { M: [+a, +b], H: [+a, y], V: [x, +a], h: [x + +a, y] }[command]!;
    if (command === 'M') return [];
    return { left: Math.min(fromX, x), right: Math.max(fromX, x), top: Math.min(fromY, y), bottom: Math.max(fromY, y) };
  });
}

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

test.each(['wide', 'narrow'] as const)('in the %s layout no box meets a box, a line or the edge', (shape) => {
  fc.assert(
    fc.property(hierarchies, fc.nat(), (texts, pick) => {
      const { api } = loadText(...texts);
      const drawing = layOut(familyOf(api, api.declarations[pick % texts.length]), shape);
      const boxes = Array.from(drawing.places, ([relative, { x, y }]) => {
        return { left: x, top: y, right: x + widthOf(relative), bottom: y + SIZE.box };
      });
      const shapes = [...boxes, ...[...drawing.lines.values()].flatMap(segmentsOf)];
      expect(boxes.filter((box) => shapes.some((other) => other !== box && overlap(box, other)))).toEqual([]);
      expect(shapes.filter(({ right, bottom }) => right > drawing.width || bottom > drawing.height)).toEqual([]);
    }),
    { seed: 1, numRuns: 200 },
  );
});
