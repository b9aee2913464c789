import { Drawing } from './drawing.ts';
import type { Relation } from './family.ts';
import { linesSvg, shapeSvg, type Look } from './shapes.ts';

const LOOKS: [Look, string][] = [
  ['class', 'class'],
  ['abstract', 'abstract class'],
  ['mixin', 'mixin'],
  ['interface', 'interface'],
  ['unknown', 'not found'],
  ['again', 'shown elsewhere'],
];
const RELATIONS: Relation[] = ['extends', 'implements', 'composites', 'requires'];

const ENTRIES = new Map<Look | Relation, string>([
  ...LOOKS.map(
    ([look, text]) =>
      [look, entry(look === 'again' ? '<text y="11">A.B</text>' : shapeSvg(look, 28, 14), `is-${look}`, text)] as const,
  ),
  ...RELATIONS.map((relation) => [relation, entry(arrowSvg(relation), 'lines', relation)] as const),
]);

/** Explains the boxes and lines that one diagram has. */
export function legendHtml(used: ReadonlySet<Look | Relation>): string {
  const group = (keys: readonly (Look | Relation)[]): string =>
    `<p>${keys.map((key) => (used.has(key) ? ENTRIES.get(key) : '')).join('')}</p>`;
  return group(LOOKS.map(([look]) => look)) + group(RELATIONS);
}

function entry(picture: string, className: string, text: string): string {
  return `<span><svg class="${className}" width="28" height="14" aria-hidden="true">${picture}</svg>${text}</span>`;
}

function arrowSvg(relation: Relation): string {
  const drawing = new Drawing();
  drawing.line(relation, 'M0 7h28');
  drawing.head(relation, 'right', 28, 7);
  return linesSvg(drawing);
}
