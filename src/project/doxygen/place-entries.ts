/** Decides which page shows each entry. */
import type { ReadPage, ReadStruct } from './compounds.ts';
import { isDocumented, textsOf } from './docs.ts';
import type { CEntry, CPage } from './types.ts';

const TAGGED_TYPEDEF = /^typedef (struct|union|enum) (\w+) \w+;$/;

/** Each entry that is to be shown, with its page. */
type Homes = Map<CEntry, CPage>;

/** A group keeps all of its entries, and a header those that are documented. Pages that have nothing to show go. */
export function placeEntries(read: ReadPage[], structs: ReadStruct[]): { pages: ReadPage[]; knownNames: Set<string> } {
  const pages = [...read];
  const homes: Homes = new Map(read.flatMap(({ page }) => page.entries.map((entry) => [entry, page] as const)));
  placeStructs(pages, withInnerFields(structs, homes), homes);
  const all = [...homes.keys()];
  const knownNames = new Set(
    all.flatMap((entry) => [entry, ...(entry.kind === 'enum' ? entry.members : [])]).map(({ name }) => name),
  );
  knownNames.delete('');
  dropRepeats(homes);
  joinTypedefs(homes);
  spellTags(all);
  for (const { page } of pages) page.entries = [];
  const bodies = new Set(all.map(({ body }) => body));
  for (const [entry, page] of homes) {
    const isShown =
      page.kind === 'group' || bodies.has(entry) || isDocumented(entry.body ?? entry) || isDocumented(entry);
    if (isShown && (entry.name !== '' || entry.members.length > 0)) page.entries.push(entry);
  }
  return {
    pages: pages.filter(({ page }) => page.kind !== 'header' || page.entries.length + page.text.length > 0),
    knownNames,
  };
}

/** Newer Doxygen gives a nameless struct in another a file of its own, as `Outer::[struct].field`. */
function withInnerFields(structs: ReadStruct[], homes: Homes): ReadStruct[] {
  const byName = new Map(structs.map((struct) => [struct.fullName, struct]));
  const byId = new Map(Array.from(homes.keys(), (entry) => [entry.refids[0], entry]));
  const named: ReadStruct[] = [];
  for (const struct of structs.toSorted((a, b) => b.fullName.length - a.fullName.length)) {
    const { entry, fullName, globals, movedFields } = struct;
    entry.members = [
      ...entry.members,
      ...movedFields
        .flatMap((id) => byId.get(id) ?? [])
        .filter(({ kind }) => kind === 'variable')
        .map((field) => ({ ...field, refids: [] })),
    ];
    const [, outerName = '', field = ''] = /^(.*)::\[\w+\]\.(\w+)$/.exec(fullName) ?? [];
    const outer = byName.get(outerName);
    if (!outer) {
      if (/^\w+$/.test(entry.name)) named.push(struct);
      continue;
    }
    const prefix = field.startsWith('__unnamed') ? '' : `${field}.`;
    const fields = entry.members.map((member) => ({ ...member, name: prefix + member.name }));
    const at = outer.entry.members.findIndex(({ name }) => name === field) + 1 || outer.entry.members.length;
    outer.entry.members = [...outer.entry.members.slice(0, at), ...fields, ...outer.entry.members.slice(at)];
    outer.entry.uses = [...outer.entry.uses, ...entry.uses];
    outer.globals = [...outer.globals, ...globals];
  }
  const kept = new Set(named);
  return structs.filter((struct) => kept.has(struct));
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
function dropRepeats(homes: Homes): void {
  const repeats = Map.groupBy(homes.keys(), ({ kind, name, members }) => `${kind} ${name || members[0]?.name}`);
  for (const entries of repeats.values()) {
    if (entries.length === 1) continue;
    const best = entries.find(isDocumented) ?? entries[0];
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
function joinTypedefs(homes: Homes): void {
  const tags = new Map([...homes.keys()].toReversed().map((entry) => [`${entry.kind} ${entry.name}`, entry]));
  for (const [typedef, page] of homes) {
    const [, kind, tag] = TAGGED_TYPEDEF.exec(typedef.declaration) ?? [];
    // `@struct A` documents the struct under its typedef's name.
    const key = tags.has(`${kind} ${tag}`) ? `${kind} ${tag}` : `${kind} ${typedef.name}`;
    const body = tags.get(key);
    const bodyPage = body && homes.get(body);
    if (!body || !bodyPage) continue;
    // The fields of a struct that is neither documented nor in a group are private.
    if (
      bodyPage.kind === 'group'
        ? page.kind === 'group' && page !== bodyPage
        : body.kind !== 'enum' && !isDocumented(body)
    )
      continue;
    typedef.body = body;
    tags.delete(key);
    if (bodyPage.kind === 'group') homes.set(typedef, bodyPage);
    else homes.set(body, page);
  }
}

/** Doxygen does not say whether a struct's name is a tag or a typedef, but the declarations that use it do. */
function spellTags(entries: readonly CEntry[]): void {
  const types = new Set(entries.flatMap(({ uses }) => uses.map(({ type }) => type)));
  const used = new Set([...types].flatMap((type) => type.match(/(?:\b(?:struct|union|enum) )?\w+/g) ?? []));
  for (const entry of entries) {
    const { kind, name, declaration } = entry;
    if (declaration !== '') continue;
    if (used.has(`${kind} ${name}`)) entry.declaration = `${kind} ${name} { ... };`;
    else if (used.has(name)) entry.declaration = `typedef ${kind} { ... } ${name};`;
  }
}
