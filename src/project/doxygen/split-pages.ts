/** Spreads the entries of a long page over several parts, so that no page is slow to load. */
import { toString } from 'mdast-util-to-string';
import { cPartUrl } from '../../core/c-urls.ts';
import { eachBlockNode } from './blocks.ts';
import { textsOf } from './docs.ts';
import type { Blocks, CApi, CEntry, CItem, CPage } from './types.ts';

/** In estimated bytes of HTML. They leave room for what is not known here, such as excerpts of examples. */
const LONGEST_WHOLE_PAGE = 300_000;
const LONGEST_PART = 200_000;

/** Gives each long page its `movedAnchors`, and makes the symbols and link targets lead to the parts. */
export function splitLongPages({ pages, symbols, fields, targets }: CApi): void {
  const newUrls = new Map<string, string>();
  for (const page of pages) {
    page.movedAnchors = partsByAnchor(page);
    for (const [anchor, part] of page.movedAnchors ?? []) newUrls.set(`${page.url}#${anchor}`, `${part}#${anchor}`);
  }
  for (const each of [...symbols, ...fields, ...targets.values()]) each.url = newUrls.get(each.url) ?? each.url;
}

/** The parts are of about one size, and keep the order of the entries. */
function partsByAnchor(page: CPage): Map<string, string> | undefined {
  // A typedef and its body have one anchor, and stay together.
  const units = [...Map.groupBy(page.entries, ({ anchor }) => anchor).values()].map((entries) => {
    const items = entries.flatMap((entry: CEntry) => [entry, ...entry.members]);
    return { items, size: items.reduce((sum, item) => sum + estimatedBytes(item), 0) };
  });
  const total = units.reduce((sum, { size }) => sum + size, 0);
  if (total <= LONGEST_WHOLE_PAGE || units.length < 2) return undefined;
  const partSize = total / Math.ceil(total / LONGEST_PART);
  const parts = new Map<string, string>();
  let [number, filled] = [1, 0];
  for (const { items, size } of units) {
    if (filled >= partSize) [number, filled] = [number + 1, 0];
    for (const anchor of items.flatMap(anchorsOfItem)) parts.set(anchor, cPartUrl(page.url, number));
    filled += size;
  }
  return parts;
}

/** The factors come from EFL's pages. An item with text has a heading, and a line in the summary and in the contents. */
function estimatedBytes({ name, declaration, docs }: CItem): number {
  const text = toString(textsOf(docs).flat()).length;
  return (text > 0 ? 700 : 250) + 6 * name.length + 3 * declaration.length + 1.5 * text + 80 * docs.parameters.length;
}

function anchorsOfItem({ anchor, formerAnchors = [], docs, section, depth }: CItem): string[] {
  // A section of fields moves with its struct, but the text of a section of entries stays on the first page.
  const sectionText = depth === undefined ? [] : (section?.text ?? []);
  return [anchor, ...formerAnchors, ...anchorsInText([...textsOf(docs).flat(), ...sectionText])];
}

function anchorsInText(text: Blocks): string[] {
  const anchors: string[] = [];
  eachBlockNode(text, ({ data }) => data?.id !== undefined && anchors.push(data.id));
  return anchors;
}
