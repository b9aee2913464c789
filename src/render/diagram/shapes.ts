import type { ClassKind } from '../../../eo-loader/model/types.ts';
import { escapeHtml } from '../../core/escape.ts';
import type { Drawing } from './drawing.ts';

/** How a box is drawn. `unknown` is a name that nothing declares; `again` is one that has its box elsewhere. */
export type Look = ClassKind | 'unknown' | 'again';

/** Each kind has its own outline or, through diagram.css, its own stroke, so none is told by colour alone. */
export function shapeSvg(look: Look, width: number, height: number): string {
  const size = `width="${width}" height="${height}"`;
  const half = height / 2;
  if (look === 'interface') return `<rect ${size} rx="${half}"/>`;
  if (look === 'mixin') return `<path d="M6 0H${width - 6}l6 ${half}-6 ${half}H6l-6-${half}z"/>`;
  return `<rect ${size}/>`;
}

/** The lines, arrowheads and captions of a drawing. */
export function linesSvg({ lines, heads, captions }: Drawing): string {
  return [
    ...Array.from(lines, ([relation, path]) => `<path class="by-${relation}" d="${path}"/>`),
    ...Array.from(heads, ([relation, path]) => `<path class="to-${relation}" d="${path}"/>`),
    ...captions.map(({ text, x, y }) => `<text x="${x}" y="${y}">${escapeHtml(text)}</text>`),
  ].join('');
}
