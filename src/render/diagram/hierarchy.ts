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

/** The width of the text column on a phone. A diagram that fits in it needs no second layout. */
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
  const relations = describeRelations(chain, wide);

  const boxes = Array.from(wide.places, ([relative, { x, y }]) => {
    const kind = kindOf(reference, relative.name);
    const look = relative.repeated ? 'again' : (kind ?? 'unknown');
    const isSubject = relative === chain.at(-1);
    const url = isSubject ? undefined : reference.names.urlOf({ declaration: relative.name });
    const other = narrow?.places.get(relative);
    const attributes =
      `class="is-${look}${isSubject ? ' subject' : ''}" transform="translate(${x} ${y})"` +
      (other ? ` style="--at:${other.x}px,${other.y}px"` : '');
    const title = `${kind ?? 'unknown class'} ${relative.name}${relations.get(relative) ?? ''}`;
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

/** The kind of a class comes from its source, or else from the linked site that documents it. */
function kindOf({ api, names }: Reference, name: string): ClassKind | undefined {
  const kind = api.get(name)?.kind ?? names.byName(name)?.kind;
  return isClassKind(kind) ? kind : undefined;
}

/** Describes in words how each box is related to its neighbour, for tooltips and screen readers. */
function describeRelations(chain: readonly Relative[], { places }: Drawing): Map<Relative, string> {
  const relations = new Map<Relative, string>();
  for (const [index, step] of chain.entries()) {
    const child = chain[index + 1];
    if (child) relations.set(step, `, which ${child.name} extends`);
  }
  for (const { name, branches } of places.keys()) {
    for (const { relation, below, relatives } of branches) {
      const phrase = below ? `, which ${relation} ${name}` : `, which ${name} ${relation}`;
      for (const relative of relatives) relations.set(relative, phrase);
    }
  }
  return relations;
}
