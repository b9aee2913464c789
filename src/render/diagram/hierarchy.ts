import { isClassKind } from '../../../eo-loader/model/members.ts';
import type { Class, ClassKind } from '../../../eo-loader/model/types.ts';
import { escapeHtml } from '../../core/escape.ts';
import { href } from '../../core/urls.ts';
import type { Reference } from '../../project/project.ts';
import { labelOf, SIZE, widthOf, type Drawing } from './drawing.ts';
import { familyOf, type Relation, type Relative } from './family.ts';
import { layOut } from './layout.ts';
import { legendHtml } from './legend.ts';
import { linesSvg, shapeSvg, type Look } from './shapes.ts';

/** The text column of a phone. A diagram that fits in it needs no second layout. */
const PHONE = 343;

/**
 * A class's hierarchy as a figure, or nothing if it has no relatives. Each box is written once and carries its place
 * in both layouts; diagram.css picks one by the room that there is.
 */
export function hierarchySvg(reference: Reference, cls: Class, root: string): string {
  const chain = familyOf(reference.api, cls);
  const wide = layOut(chain, 'wide');
  if (wide.places.size === 1) return '';
  const narrow = wide.width > PHONE ? layOut(chain, 'narrow') : undefined;
  const used = new Set<Look | Relation>(wide.lines.keys());
  const ties = tiesOf(chain, wide);

  const boxes = Array.from(wide.places, ([relative, { x, y }]) => {
    const kind = kindOf(reference, relative.name);
    const look = relative.repeated ? 'again' : (kind ?? 'unknown');
    const isSubject = relative === chain.at(-1);
    const url = isSubject ? undefined : reference.names.urlOf({ declaration: relative.name });
    const other = narrow?.places.get(relative);
    const attributes =
      `class="is-${look}${isSubject ? ' subject' : ''}" transform="translate(${x} ${y})"` +
      (other ? ` style="--at:${other.x}px,${other.y}px"` : '');
    const title = `${kind ?? 'unknown class'} ${relative.name}${ties.get(relative) ?? ''}`;
    const inside =
      `<title>${escapeHtml(title)}${relative.cut ? ', with more bases' : ''}</title>` +
      shapeSvg(look, widthOf(relative), SIZE.box) +
      `<text x="${SIZE.padding}" y="15">${escapeHtml(labelOf(relative))}</text>`;
    used.add(look);
    return url
      ? `<a href="${escapeHtml(href(root, url))}" ${attributes}>${inside}</a>`
      : `<g ${attributes}>${inside}</g>`;
  });

  const size = narrow ? ` class="reflows" style="--width:${narrow.width}px;--height:${narrow.height}px"` : '';
  return (
    `<figure class="diagram"><div tabindex="0" role="group" aria-label="Hierarchy of ${escapeHtml(cls.name)}">` +
    `<svg width="${wide.width}" height="${wide.height}"${size}>` +
    `<g class="lines" aria-hidden="true">${linesSvg(wide)}</g>` +
    (narrow ? `<g class="lines" aria-hidden="true" display="none">${linesSvg(narrow)}</g>` : '') +
    `${boxes.join('')}</svg></div><figcaption>${legendHtml(used)}</figcaption></figure>`
  );
}

/** A linked site tells the kind of a class whose source is not at hand. */
function kindOf({ api, names }: Reference, name: string): ClassKind | undefined {
  const kind = api.get(name)?.kind ?? names.byName(name)?.kind;
  return isClassKind(kind) ? kind : undefined;
}

/** What the lines say, in words: the end of each box's tooltip and spoken name. */
function tiesOf(chain: readonly Relative[], { places }: Drawing): Map<Relative, string> {
  const ties = new Map<Relative, string>();
  for (const [index, step] of chain.entries()) {
    const child = chain[index + 1];
    if (child) ties.set(step, `, which ${child.name} extends`);
  }
  for (const { name, branches } of places.keys()) {
    for (const { relation, below, relatives } of branches) {
      const tie = below ? `, which ${relation} ${name}` : `, which ${name} ${relation}`;
      for (const relative of relatives) ties.set(relative, tie);
    }
  }
  return ties;
}
