/** Gives the catalogue's records for the hand-written C API. */
import type { CKind } from '../../core/kinds.ts';
import { isDocumented } from './docs.ts';
import type { CEntry, CItem, CPage, CSymbol } from './types.ts';

/** One symbol for each name and kind, in an order that puts the one that a link should lead to first. */
export function cSymbolsOf(pages: readonly CPage[]): CSymbol[] {
  const byRank = Map.groupBy(pages.flatMap(symbolsOnPage), ({ page, entry }) => {
    const hasText = isDocumented(entry.body ?? entry) || isDocumented(entry);
    return (hasText ? 0 : 2) + (page.kind === 'group' ? 0 : 1);
  });
  const best = new Map<string, CSymbol>();
  for (const symbol of [0, 1, 2, 3].flatMap((rank) => byRank.get(rank) ?? [])) {
    const key = `${symbol.entry.kind} ${symbol.name}`;
    if (!best.has(key)) best.set(key, symbol);
  }
  return [...best.values()];
}

export function cFieldSymbolsOf(symbols: readonly CSymbol[]): CSymbol[] {
  return symbols.flatMap(({ name: owner, kind, page, entry, typedefName, unlisted }) => {
    const { kind: holder, members } = entry.body ?? entry;
    // A tag's fields are named after its typedef.
    if (kind === 'c-constant' || holder === 'enum' || typedefName) return [];
    return members
      .filter(({ name, tree }) => name !== '' && tree.kind === 'typed')
      .map((field) => ({
        ...cSymbolOf(page, entry, field, 'c-field'),
        name: `${owner}.${field.name}`,
        cNames: [],
        owner,
        nameInGroup: field.isInGroup && field.tree.name,
        unlisted: unlisted ?? ((field.tree.name.startsWith('_') && !isDocumented(field)) || undefined),
      }));
  });
}

export function isTag({ kind }: CEntry): boolean {
  return kind === 'struct' || kind === 'union' || kind === 'enum';
}

/** The entries of a page with the tags last, since C lets a function or a typedef have the same name as a tag. */
export function withTagsLast(entries: readonly CEntry[]): CEntry[] {
  return entries.toSorted((a, b) => Number(isTag(a)) - Number(isTag(b)));
}

function symbolsOnPage(page: CPage): CSymbol[] {
  const typedefs = new Map(page.entries.map((entry) => [entry.body, entry]));
  return withTagsLast(page.entries).flatMap((entry) => {
    const { name, kind, body, members, uses } = entry;
    const typedef = typedefs.get(entry);
    const values = kind === 'enum' ? members.filter((member) => /^\w+$/.test(member.name)) : [];
    const symbols = values.map((value) => cSymbolOf(page, entry, value, 'c-constant'));
    if (name === '' || name === typedef?.name) return symbols;
    const own = cSymbolOf(page, entry, entry, `c-${body?.kind ?? kind}`, typedef ?? body);
    // A tag that has no symbol in the lists leaves the types that it holds to its typedef.
    const held = body && (body.unlisted || body.name === name) ? body.uses : [];
    return [{ ...own, uses: [...uses, ...held], typedefName: typedef?.name }, ...symbols];
  });
}

/** `partner` is shown in the same entry, so its docs stand in for those that the item lacks. */
function cSymbolOf(page: CPage, entry: CEntry, item: CItem, kind: CKind, partner?: CEntry): CSymbol {
  const { name, anchor, docs, declaration } = item;
  return {
    name,
    kind,
    origin: 'c',
    cNames: [name],
    url: `${page.url}#${anchor}`,
    summary: docs.summary || (partner?.docs.summary ?? ''),
    since: docs.version ?? partner?.docs.version,
    deprecated: docs.deprecated ?? partner?.docs.deprecated,
    documented: isDocumented(item) || (partner !== undefined && isDocumented(partner)),
    signature: declaration,
    page,
    entry,
    unlisted: item === entry ? entry.unlisted : undefined,
  };
}
