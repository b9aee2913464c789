import type { JoinedParagraph } from './reflow.ts';
import type { CalloutKind, DocBlock } from './types.ts';

/** A block's kind, and the range of its text in the paragraph. The range leaves out a marker such as `Note: `. */
export interface BlockRange extends Omit<DocBlock, 'tokens'> {
  start: number;
  end: number;
}

interface Marker extends Omit<BlockRange, 'end'> {
  /** Where the marker itself starts. */
  index: number;
}

const CALLOUT = /^(Note|Warning|Remark|TODO): +/;
const MAYBE_MARKER = /^\w+: |(?:^|\n[^\S\n]*)[-\d]/;
const ITEM = /(?:-|(\d{1,3})\.)[ \t]+/y;

/** A paragraph is one block, unless lines in it are list items. */
export function splitBlocks(paragraph: JoinedParagraph): BlockRange[] {
  const { text } = paragraph;
  if (!MAYBE_MARKER.test(paragraph.raw)) return [{ kind: 'paragraph', number: undefined, start: 0, end: text.length }];
  const items = listItems(paragraph);
  const [label = '', callout] = CALLOUT.exec(text) ?? [];
  const kind = (callout?.toLowerCase() as CalloutKind | undefined) ?? 'paragraph';
  const markers: Marker[] = items[0]?.index === 0 ? items : [{ kind, index: 0, start: label.length }, ...items];
  return markers.map((marker, position) => {
    const next = markers[position + 1];
    const end = next ? marker.start + text.slice(marker.start, next.index).trimEnd().length : text.length;
    return { kind: marker.kind, number: marker.number, start: marker.start, end };
  });
}

/**
 * Finds the lines that are list items. Line wrapping can put a dash or a number at the start of a line by chance, so a
 * single such line counts only if it starts the paragraph or follows a colon.
 */
function listItems({ text, lineStarts }: JoinedParagraph): Marker[] {
  const items: Marker[] = [];
  let expected = 1;
  for (const index of lineStarts) {
    ITEM.lastIndex = index;
    const match = ITEM.exec(text);
    if (!match) continue;
    const number = match[1] === undefined ? undefined : Number(match[1]);
    if (number !== undefined && index > 0 && number !== expected) continue;
    if (number !== undefined) expected = number + 1;
    items.push({ kind: number === undefined ? 'bullet' : 'numbered', number, index, start: ITEM.lastIndex });
  }
  const [first, second] = items;
  const isList = first && (second || first.index === 0 || text.slice(0, first.index).trimEnd().endsWith(':'));
  return isList ? items : [];
}
