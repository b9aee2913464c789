import type { Doc } from '../docstring/types.ts';
import { mapPair, type Pair } from './findings.ts';
import type { DocChange } from './types.ts';

interface Documented {
  doc?: Doc;
  /** The item's own version, or else that of the declaration or property that contains it. */
  since?: string;
}

/** Compares an item's own doc. Line wrapping is ignored, and `@.name` is the same as `@Class.name`. */
export function compareDocs(of: string, before: Documented | undefined, after: Documented | undefined): DocChange[] {
  const items: Pair<Documented> = { before: before ?? {}, after: after ?? {} };
  const written = mapPair(items, ({ doc }) => doc?.since);
  const effective = mapPair(items, ({ doc, since }) => since ?? doc?.since);
  // A change of an inherited version is reported on the class. Writing out the inherited version is not a change.
  const versionChanged = written.before !== written.after && effective.before !== effective.after;
  if (!versionChanged && items.before.doc?.text === items.after.doc?.text) return [];
  const texts = mapPair(items, ({ doc }) =>
    [plainText(doc), versionChanged && doc?.since && `@since ${doc.since}`].filter(Boolean).join(' '),
  );
  return texts.before === texts.after ? [] : [{ of, ...texts }];
}

function plainText(doc: Doc | undefined): string {
  if (!doc) return '';
  const owner = ownerOfRelativeReferences(doc);
  const text = owner ? doc.text.replace(/(?<!\\)@\[?(?=\.[A-Za-z_])/g, (start) => start + owner) : doc.text;
  return text
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.replace(/\s+/g, ' ').trim())
    .filter(Boolean)
    .join('\n\n');
}

function ownerOfRelativeReferences({ blocks }: Doc): string | undefined {
  for (const token of blocks.flatMap(({ tokens }) => tokens)) {
    if (token.kind === 'reference' && token.text.startsWith('.')) return token.name.slice(0, -token.text.length);
  }
  return undefined;
}
