/** Gives everything on a page its anchor, and lists what links can lead to. */
import { slug } from 'github-slugger';
import type { Heading } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { cEntryAnchor, cFieldAnchor, cTextAnchor } from '../../core/c-urls.ts';
import type { CKind } from '../../core/kinds.ts';
import { uniqueAnchors } from '../../core/urls.ts';
import { eachBlockNode } from './blocks.ts';
import { isDocumented, textsOf } from './docs.ts';
import type { Blocks, CApi, CEntry, CItem, CPage, CSymbol, CTarget, EntryKind } from './types.ts';

const SYMBOL_KINDS: Record<EntryKind, CKind> = {
  function: 'c-function',
  macro: 'c-macro',
  variable: 'c-variable',
  callback: 'c-type',
  typedef: 'c-type',
  struct: 'c-type',
  union: 'c-type',
  enum: 'c-type',
};

/** The level of the first heading in a page's own text, and in an entry's. */
const PAGE_LEVEL = 2;
const ENTRY_LEVEL = 4;

interface Index {
  targets: Map<string, CTarget>;
  languages: Set<string>;
  symbols: CSymbol[];
}

export function indexPages(pages: [CPage, ...CPage[]]): Omit<CApi, 'knownNames' | 'images'> {
  const index: Index = { targets: new Map(), languages: new Set(), symbols: [] };
  for (const page of pages) indexPage(page, index);
  return { ...index, top: pages[0], pages, symbols: bestOf(index.symbols) };
}

function indexPage(page: CPage, index: Index): void {
  const unique = uniqueAnchors();
  const addTarget = ({ refids, anchor }: CItem, name?: string): void => {
    for (const id of refids) if (!index.targets.has(id)) index.targets.set(id, { url: `${page.url}#${anchor}`, name });
  };
  index.targets.set(page.refid, { url: page.url });
  const typedefs = new Map(page.entries.map((entry) => [entry.body, entry]));
  const isTag = ({ kind }: CEntry): boolean => kind === 'struct' || kind === 'union' || kind === 'enum';
  const plainNames = new Set(page.entries.filter((entry) => !isTag(entry)).map(({ name }) => name));
  // A tag comes last, since C lets a function or a typedef have the same name.
  for (const entry of page.entries.toSorted((a, b) => Number(isTag(a)) - Number(isTag(b)))) {
    const { kind, name, members } = entry;
    const typedef = typedefs.get(entry);
    const needsKind = name === '' || (isTag(entry) && plainNames.has(name));
    entry.anchor =
      typedef?.anchor ?? unique(cEntryAnchor(name || (members[0]?.name ?? ''), needsKind ? kind : undefined));
    addTarget(entry, name || undefined);
    if (name !== '' && name !== typedef?.name)
      index.symbols.push(symbolOf(page, entry, entry, SYMBOL_KINDS[kind], typedef ?? entry.body));
    for (const member of members) {
      member.anchor = unique(
        kind === 'enum' ? cEntryAnchor(member.name) : cFieldAnchor((typedef ?? entry).name, member.name),
      );
      addTarget(member, kind === 'enum' ? member.name : undefined);
      if (kind === 'enum' && /^\w+$/.test(member.name)) index.symbols.push(symbolOf(page, entry, member, 'c-constant'));
    }
  }
  const anchorText = (blocks: Blocks, level: number): void => indexText(blocks, level, page, unique, index);
  anchorText(page.text, PAGE_LEVEL);
  for (const section of new Set(page.entries.map((entry) => entry.section)))
    anchorText(section?.text ?? [], PAGE_LEVEL + 1);
  for (const entry of page.entries)
    for (const { docs } of [entry, ...entry.members]) anchorText(textsOf(docs).flat(), ENTRY_LEVEL);
}

/** `partner` is shown in the same entry, so it sums up an item that has no text of its own. */
function symbolOf(page: CPage, entry: CEntry, { name, anchor, docs }: CItem, kind: CKind, partner?: CEntry): CSymbol {
  const summary = docs.summary || (partner?.docs.summary ?? '');
  const { version = partner?.docs.version, deprecated = partner?.docs.deprecated } = docs;
  return { name, kind, cNames: [name], url: `${page.url}#${anchor}`, summary, version, deprecated, page, entry };
}

/** One symbol for each name and kind, in an order that puts the one that a link should lead to first. */
function bestOf(symbols: readonly CSymbol[]): CSymbol[] {
  const rank = ({ page, entry }: CSymbol): number =>
    (isDocumented(entry.body ?? entry) || isDocumented(entry) ? 0 : 2) + (page.kind === 'group' ? 0 : 1);
  const best = new Map<string, CSymbol>();
  const byRank = Map.groupBy(symbols, rank);
  for (const symbol of [0, 1, 2, 3].flatMap((each) => byRank.get(each) ?? [])) {
    const key = `${symbol.entry.kind} ${symbol.name}`;
    if (!best.has(key)) best.set(key, symbol);
  }
  return [...best.values()];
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
