/** Decides which page shows each entry. */
import type { ReadPage, ReadStruct } from './compounds.ts';
import { isDocumented, joinDocs, textsOf } from './docs.ts';
import { isLeftOut, isPlumbing, isSourceFile, sameFiles, documentingHeaders, type Visibility } from './public-names.ts';
import type { CEntry, CPage } from './types.ts';

/** Each entry that is to be shown, with its page. */
type Homes = Map<CEntry, CPage>;

/**
 * A group keeps all of its entries, and a header those that are documented or public. Pages that have nothing to show
 * go.
 */
export function placeEntries(
  read: ReadPage[],
  structs: ReadStruct[],
  visibility: Visibility,
): { pages: ReadPage[]; knownNames: Set<string> } {
  const pages = [...read];
  const homes: Homes = new Map(read.flatMap(({ page }) => page.entries.map((entry) => [entry, page] as const)));
  placeStructs(pages, structs, homes);
  const all = [...homes.keys()];
  const knownNames = new Set(
    all.flatMap((entry) => [entry, ...(entry.kind === 'enum' ? entry.members : [])]).map(({ name }) => name),
  );
  knownNames.delete('');
  for (const entry of all) if (isLeftOut(entry)) homes.delete(entry);
  joinDefinitions(homes, pages);
  const documenting = documentingHeaders(homes, pages);
  const { publicFiles } = visibility;
  const publicHeaders = publicFiles
    ? sameFiles([...new Set(all.map(({ header }) => header))], publicFiles)
    : documenting;
  const isPublic = ({ header }: CEntry): boolean => publicHeaders.has(header);
  dropRepeats(homes, isPublic);
  joinTypedefs(homes, isPublic);
  for (const { page } of pages) page.entries = [];
  const typedefs = new Map(all.map((entry) => [entry.body, entry]));
  const hasDocs = (entry: CEntry): boolean => isDocumented(entry) || isDocumented(entry.body ?? entry);
  for (const [entry, page] of homes) {
    const main = typedefs.get(entry) ?? entry;
    if (entry.isPrivate || (!hasDocs(main) && isPlumbing(entry, visibility.roles))) entry.unlisted = true;
    const { kind, members } = main.body ?? main;
    const hasValues = kind === 'enum' && members.some(({ name }) => !name.startsWith('_'));
    // The values of an enum that has a typedef explain the documented functions beside it.
    const isNeeded = hasValues && (isPublic(main) || (main.body !== undefined && documenting.has(main.header)));
    const isShown =
      page.kind === 'group' || hasDocs(main) || isNeeded || (isPublic(main) && !isPlumbing(main, visibility.roles));
    if (isShown && (entry.name !== '' || entry.members.length > 0)) page.entries.push(entry);
  }
  return {
    pages: pages.filter(({ page }) => page.kind !== 'header' || page.entries.length + page.text.length > 0),
    knownNames,
  };
}

/** A function or variable that a header declares and a source file defines is one entry, which belongs to the header. */
function joinDefinitions(homes: Homes, pages: readonly ReadPage[]): void {
  const headers = new Map(pages.filter(({ page }) => page.kind === 'header').map(({ page }) => [page.name, page]));
  const isDefinition = (entry: CEntry): boolean =>
    isSourceFile(entry.header) || isSourceFile(homes.get(entry)?.name ?? '');
  const linked = [...homes.keys()].filter(({ kind }) => kind === 'function' || kind === 'variable');
  const declarations = new Map(linked.filter((entry) => !isDefinition(entry)).map((entry) => [entry.name, entry]));
  for (const definition of linked.filter(isDefinition)) {
    const declaration = declarations.get(definition.name);
    const page = homes.get(definition) as CPage;
    if (!declaration) {
      if (page.kind !== 'group') homes.set(definition, headers.get(definition.header) ?? page);
      continue;
    }
    // The prototype that is shown is the one whose parameters the docs name.
    if (declaration.docs.parameters.length === 0 && definition.docs.parameters.length > 0)
      declaration.tree = definition.tree;
    const parameters = declaration.docs.parameters.length > 0 ? [] : definition.docs.parameters;
    declaration.docs = joinDocs([declaration.docs, { ...definition.docs, parameters }]);
    declaration.refids.push(...definition.refids);
    if (page.kind === 'group' && homes.get(declaration)?.kind !== 'group') homes.set(declaration, page);
    homes.delete(definition);
  }
}

/** A struct is shown in the group that lists it, or else on the page of its header. */
function placeStructs(pages: ReadPage[], structs: ReadStruct[], homes: Homes): void {
  const listing = new Map(
    pages.toReversed().flatMap(({ page, innerStructs }) => innerStructs.map((id) => [id, page] as const)),
  );
  const headers = new Map(pages.filter(({ page }) => page.kind === 'header').map(({ page }) => [page.name, page]));
  for (const { entry, globals } of structs) {
    let page = listing.get(entry.refids[0] ?? '') ?? headers.get(entry.header);
    if (!page) {
      const name = entry.header || 'unknown.h';
      page = {
        kind: 'header',
        refid: '',
        name,
        title: name,
        url: '',
        summary: '',
        text: [],
        entries: [],
        children: [],
      };
      headers.set(name, page);
      pages.push({ page, innerPages: [], innerStructs: [] });
    }
    for (const each of [entry, ...globals]) homes.set(each, page);
  }
}

/** A name that is declared again, as for another platform, is shown again only if it is described in other words. */
function dropRepeats(homes: Homes, isPublic: (entry: CEntry) => boolean): void {
  const repeats = Map.groupBy(homes.keys(), ({ kind, name, members }) => `${kind} ${name || members[0]?.name}`);
  for (const entries of repeats.values()) {
    if (entries.length === 1) continue;
    const best =
      entries.find(isDocumented) ??
      entries.find((entry) => homes.get(entry)?.kind === 'group') ??
      entries.find(isPublic) ??
      entries[0];
    const byText = new Map<string, CEntry>();
    for (const entry of entries) {
      const key = JSON.stringify(
        [entry, ...entry.members].map(({ name, docs }) => [name, docs.version, textsOf(docs)]),
      );
      const first = isDocumented(entry) ? (byText.get(key) ?? entry) : (best ?? entry);
      if (first === entry) byText.set(key, entry);
      else {
        first.refids.push(...entry.refids);
        homes.delete(entry);
      }
    }
  }
}

/** Brings `typedef struct _A A` and `struct _A` to one page, unless each is in a group of its own. */
function joinTypedefs(homes: Homes, isPublic: (entry: CEntry) => boolean): void {
  const tags = new Map([...homes.keys()].toReversed().map((entry) => [`${entry.kind} ${entry.name}`, entry]));
  for (const [typedef, page] of homes) {
    const { tree } = typedef;
    if (typedef.kind !== 'typedef' || tree.kind !== 'typed' || tree.type.kind !== 'named') continue;
    const { keyword: kind, name: tag, qualifiers } = tree.type;
    if (!kind || !tag || qualifiers) continue;
    // `@struct A` documents the struct under its typedef's name.
    const key = tags.has(`${kind} ${tag}`) ? `${kind} ${tag}` : `${kind} ${typedef.name}`;
    const body = tags.get(key);
    const bodyPage = body && homes.get(body);
    if (!body || !bodyPage) continue;
    // The fields of a struct that is not documented, in a group or in a public header are private.
    if (
      bodyPage.kind === 'group'
        ? page.kind === 'group' && page !== bodyPage
        : !isDocumented(body) && !isPublic(body) && (body.kind !== 'enum' || isSourceFile(body.header))
    )
      continue;
    typedef.body = body;
    tags.delete(key);
    if (bodyPage.kind === 'group') homes.set(typedef, bodyPage);
    else homes.set(body, page);
  }
}
