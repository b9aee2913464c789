/** Puts the fields of each struct in the order of the source, with those of a nameless struct or union inside it. */
import { namedTypesIn } from '../c-syntax/print.ts';
import type { CDeclaration } from '../c-syntax/tree.ts';
import type { ReadPage, ReadStruct } from './compounds.ts';
import type { WrittenDeclarations } from './declarations.ts';
import { isDocumented, joinDocs } from './docs.ts';
import { nestFlatFields, type FieldNode } from './flat-fields.ts';
import type { CEntry, CItem } from './types.ts';

/** Returns the structs that have a name, and the fields whose inner fields had to be guessed. */
export function nestFields(
  all: readonly ReadStruct[],
  pages: readonly ReadPage[],
  written: WrittenDeclarations,
): { structs: ReadStruct[]; guessed: Set<CDeclaration> } {
  // A nameless struct may have a file of its own, as `Outer::[struct].field` or `Outer.field`.
  const pathOf = ({ fullName }: ReadStruct): string => fullName.replace(/(?:::)?\[\w+\]/g, '');
  const { inner = [], structs = [] } = Object.groupBy(all, (each) =>
    /[.@]/.test(each.fullName) ? 'inner' : 'structs',
  );
  const innerByOwner = Map.groupBy(inner, (each) => pathOf(each).replace(/\.[^.]*$/, ''));
  const grouped = new Map(pages.flatMap(({ page }) => page.entries).map((entry) => [entry.refids[0], entry]));
  const guessed = new Set<CDeclaration>();

  const nodesOf = (struct: ReadStruct, outermost: ReadStruct): FieldNode[] => {
    const moved = struct.movedFields.flatMap((id) => grouped.get(id) ?? []).filter(({ kind }) => kind === 'variable');
    const fields = [...struct.fields, ...moved].toSorted((a, b) => a.line - b.line);
    for (const field of fields) forgetOwnType(field, outermost.fullName);
    const bodies = innerByOwner.get(pathOf(struct))?.toSorted((a, b) => a.entry.line - b.entry.line);
    if (!bodies) return nestFlatFields(fields, struct.entry.line, written, guessed);
    const unnamed = bodies.filter(({ fullName }) => /\.__unnamed\d*__$/.test(fullName));
    const named = new Map(bodies.map((body) => [body.fullName.split('.').at(-1), body]));
    const nodes = fields.map((field): FieldNode => {
      const body = hasBody(field) ? (field.name === '' ? unnamed.shift() : named.get(field.name)) : undefined;
      if (!body) return { field, children: [] };
      field.docs = joinDocs([field.docs, body.entry.docs]);
      field.refids.push(...body.entry.refids);
      outermost.globals = [...outermost.globals, ...body.globals];
      return { field, children: nodesOf(body, outermost) };
    });
    return withoutCopies(nodes, written);
  };

  for (const struct of structs) struct.entry.members = flatten(nodesOf(struct, struct));
  takeFieldsFromGroups(pages, structs, written);
  // A variable may have a nameless struct as its type, too.
  for (const { page } of pages) {
    const variables = page.entries.filter((entry) => entry.kind === 'variable' && !written.get(entry)?.isLinked);
    if (!variables.some((entry) => written.get(entry)?.namelessType)) continue;
    const entry = { ...(variables[0] as CEntry), line: 0 };
    const file: ReadStruct = { entry, fullName: '', fields: variables, globals: [], movedFields: [] };
    const nodes = new Map(nodesOf(file, file).map(({ field, children }) => [field, flatten(children)]));
    page.entries = page.entries.filter((each) => nodes.has(each) || !variables.includes(each));
    for (const [variable, members] of nodes) variable.members = members;
  }
  return { structs, guessed };
}

/** Doxygen lists a field as a variable of a group, if it has `@ingroup` or its struct is between `@{` and `@}`. */
function takeFieldsFromGroups(
  pages: readonly ReadPage[],
  structs: readonly ReadStruct[],
  written: WrittenDeclarations,
): void {
  const fields = new Map(
    structs.flatMap(({ entry }) =>
      entry.members.map((field) => [`${entry.header} ${field.line} ${field.tree.name}`, field]),
    ),
  );
  for (const { page } of pages) {
    page.entries = page.entries.filter((entry) => {
      const field = written.get(entry)?.isField && fields.get(`${entry.header} ${entry.line} ${entry.name}`);
      if (!field) return !written.get(entry)?.isField || isDocumented(entry);
      field.refids = [...field.refids, ...entry.refids];
      field.isInGroup = true;
      return false;
    });
  }
}

function hasBody({ tree }: CItem): boolean {
  return tree.kind === 'typed' && namedTypesIn(tree.type)[0]?.hasBody === true;
}

/** Doxygen 1.9.7 gives a field of a nameless type the type of the struct that it is in, which C does not allow. */
function forgetOwnType({ tree }: CItem, struct: string): void {
  if (tree.kind !== 'typed' || tree.type.kind !== 'named' || !tree.type.keyword || tree.type.name !== struct) return;
  tree.type = { ...tree.type, name: '', hasBody: true };
}

/** With INLINE_SIMPLE_STRUCTS, an older Doxygen lists an inner field in the outer struct too. Links lead to that copy. */
function withoutCopies(nodes: readonly FieldNode[], written: WrittenDeclarations): FieldNode[] {
  const placeOf = (field: CEntry): string => `${field.name} ${field.line} ${written.get(field)?.column}`;
  const descendants = ({ children }: FieldNode): CEntry[] =>
    children.flatMap((each) => [each.field, ...descendants(each)]);
  const originals = new Map(nodes.flatMap(descendants).map((field) => [placeOf(field), field]));
  for (const { field } of nodes) originals.get(placeOf(field))?.refids.push(...field.refids);
  return nodes.filter(({ field }) => !originals.has(placeOf(field)));
}

function flatten(nodes: readonly FieldNode[], prefix = '', depth = 0): CItem[] {
  return nodes.flatMap(({ field, children }) => {
    const { refids, name, anchor, tree, declaration, line, docs, section } = field;
    const item = { refids, name: name && prefix + name, anchor, tree, declaration, line, docs, section, depth };
    return field.isPrivate ? [] : [item, ...flatten(children, name ? `${item.name}.` : prefix, depth + 1)];
  });
}
