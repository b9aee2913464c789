/** Gives everything on a page its anchor, and lists what links can lead to. */
import { slug } from 'github-slugger';
import type { Heading } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { cEntryAnchor, cFieldAnchor, cTextAnchor } from '../../core/c-urls.ts';
import { uniqueAnchors } from '../../core/urls.ts';
import { eachBlockNode } from './blocks.ts';
import { textsOf } from './docs.ts';
import { cFieldSymbolsOf, cSymbolsOf, isTag, withTagsLast } from './records.ts';
import type { Blocks, CApi, CItem, CPage, CTarget } from './types.ts';

/** The level of the first heading in a page's own text, and in an entry's. */
const PAGE_LEVEL = 2;
const ENTRY_LEVEL = 4;

interface Index {
  targets: Map<string, CTarget>;
  languages: Set<string>;
}

export function indexPages(
  pages: [CPage, ...CPage[]],
): Pick<CApi, 'top' | 'pages' | 'symbols' | 'fields' | keyof Index> {
  const index: Index = { targets: new Map(), languages: new Set() };
  for (const page of pages) indexPage(page, index);
  const symbols = cSymbolsOf(pages);
  return { ...index, top: pages[0], pages, symbols, fields: cFieldSymbolsOf(symbols) };
}

function indexPage(page: CPage, index: Index): void {
  const unique = uniqueAnchors();
  const addTarget = ({ refids, anchor }: CItem, name?: string): void => {
    for (const id of refids) if (!index.targets.has(id)) index.targets.set(id, { url: `${page.url}#${anchor}`, name });
  };
  index.targets.set(page.refid, { url: page.url });
  const typedefs = new Map(page.entries.map((entry) => [entry.body, entry]));
  const plainNames = new Set(page.entries.filter((entry) => !isTag(entry)).map(({ name }) => name));
  for (const entry of withTagsLast(page.entries)) {
    const { kind, name, members } = entry;
    const typedef = typedefs.get(entry);
    const needsKind = name === '' || (isTag(entry) && plainNames.has(name));
    entry.anchor =
      typedef?.anchor ?? unique(cEntryAnchor(name || (members[0]?.name ?? ''), needsKind ? kind : undefined));
    addTarget(entry, name || undefined);
    for (const member of members) {
      member.anchor = unique(
        kind === 'enum' ? cEntryAnchor(member.name) : cFieldAnchor((typedef ?? entry).name, member.name || 'unnamed'),
      );
      addTarget(member, kind === 'enum' ? member.name : undefined);
    }
  }
  // Earlier releases took an inner field for one of the outer struct, and a field in a group for a variable.
  for (const entry of page.entries) {
    for (const field of entry.members.filter(
      ({ name, tree, isInGroup }) => name !== '' && (name !== tree.name || isInGroup),
    )) {
      const former = [
        cFieldAnchor((typedefs.get(entry) ?? entry).name, field.tree.name),
        ...(field.isInGroup ? [field.tree.name] : []),
      ];
      field.formerAnchors = former.filter((anchor) => anchor !== field.anchor).map(unique);
    }
  }
  // Earlier releases showed an enum without its typedef, if only the enum's values had docs.
  for (const { body, name } of page.entries) {
    if (body?.kind === 'enum' && body.name !== name && !plainNames.has(body.name))
      body.formerAnchors = [unique(cEntryAnchor(body.name))];
  }
  const anchorText = (blocks: Blocks, level: number): void => indexText(blocks, level, page, unique, index);
  anchorText(page.text, PAGE_LEVEL);
  for (const section of new Set(page.entries.flatMap((entry) => [entry, ...entry.members]).map((item) => item.section)))
    anchorText(section?.text ?? [], PAGE_LEVEL + 1);
  for (const entry of page.entries)
    for (const { docs } of [entry, ...entry.members]) anchorText(textsOf(docs).flat(), ENTRY_LEVEL);
}

/** Makes the headings start at `level` and skip none, and gives them and the anchors their ids. */
function indexText(blocks: Blocks, level: number, page: CPage, unique: (anchor: string) => string, index: Index): void {
  const above: number[] = [];
  eachBlockNode(blocks, (node) => {
    if (node.type === 'code' && node.lang) index.languages.add(node.lang);
    const { refid, id: htmlId } = node.data ?? {};
    if (node.type === 'link' || (node.type !== 'heading' && (refid ?? htmlId) === undefined)) return;
    // Doxygen numbers the headings of Markdown, and those numbers change with each edit.
    const label = htmlId ?? labelOf(refid ?? '', page);
    const id = unique(cTextAnchor(label === '' || /autotoc_md\d+$/.test(label) ? slug(toString(node)) : label));
    node.data = { ...node.data, id };
    if (refid !== undefined && !index.targets.has(refid)) index.targets.set(refid, { url: `${page.url}#${id}` });
    if (node.type !== 'heading') return;
    while ((above.at(-1) ?? 0) >= node.depth) above.pop();
    above.push(node.depth);
    node.depth = Math.min(6, level + above.length - 1) as Heading['depth'];
  });
}

/** An id is that of a page, then `_1`, then the label from the source. */
function labelOf(refid: string, page: CPage): string {
  const start = `${page.refid}_1`;
  return refid.startsWith(start) ? refid.slice(start.length) : refid.replace(/^.*?(?<!_)_1/, '');
}
