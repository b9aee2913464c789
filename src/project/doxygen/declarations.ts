/** Puts the pieces in Doxygen's XML back together as the header had them, and gives that text to the parser of C. */
import { parseCDeclaration } from '../c-syntax/parse.ts';
import { functionIn, namedTypesIn, printCDeclaration, printCType } from '../c-syntax/print.ts';
import type { CDeclaration, CEnumerator, CFunctionType, CType } from '../c-syntax/tree.ts';
import { rolesFromMacros, type WordRoles } from '../c-syntax/words.ts';
import { text } from '../guides/nodes.ts';
import { paragraph } from './blocks.ts';
import type { CDocs, CEntry, CItem, EntryKind, TypeUse } from './types.ts';
import { childNamed, childrenNamed, childText, rawText, type XmlElement } from './xml.ts';

/** Where the name belongs in a type such as `void(*)(int)`. */
const PLACE_OF_NAME = /\([\w ]*\*[\w* ]*(?=\)|\[)/;
/** Doxygen's name for a struct, union or enum that has none, with the types that it is inside. */
const NAMELESS_TYPE = /(?:[\w@]+::)*@\d+/;

/** What Doxygen gave for a function, variable, field or typedef. */
export interface WrittenDeclaration {
  text: string;
  /** What Doxygen took for the name. */
  name: string;
  initializer: string;
  /** The names that the definition of a function gives to its parameters, where they are not those of its declaration. */
  definedNames: string[];
  column: number;
  /** What Doxygen wrongly puts before the type of the next declaration too. */
  leftover?: string;
  /** Such as `shape::@2::@5`, if the type is a struct or union that has no name. */
  namelessType?: string;
  /** It follows the closing brace of its type, as the `B` of `typedef struct A { ... } B;` does. */
  followsBrace: boolean;
  /** It is `extern` or `static`, so it is no field. */
  isLinked: boolean;
  /** It is declared inside a struct or union, wherever Doxygen lists it. */
  isField: boolean;
}

export type WrittenDeclarations = Map<CItem, WrittenDeclaration>;

/** Reads a `<memberdef>`, unless C has no such kind. Its `written` text is parsed later, when all macros are known. */
export function readDeclaration(
  member: XmlElement,
  name: string,
): { kind: EntryKind; tree: CDeclaration; written?: WrittenDeclaration } | undefined {
  const { kind } = member.attributes;
  const parameters = childrenNamed(member, 'param').map((each) => childText(each, 'defname'));
  if (kind === 'define') {
    const list = parameters.length > 0 && { parameters: parameters.filter(Boolean) };
    return { kind: 'macro', tree: { kind: 'macro', name, ...list, body: initializerOf(member) } };
  }
  if (kind === 'enum') return { kind, tree: { kind: 'tag', keyword: kind, name } };
  if (kind !== 'function' && kind !== 'variable' && kind !== 'typedef') return undefined;
  const location = childNamed(member, 'location')?.attributes ?? {};
  const written: WrittenDeclaration = {
    text: joinPieces(member, name),
    name,
    initializer: kind === 'variable' ? initializerOf(member).replace(/^=\s*/, '') : '',
    definedNames: parameters.some(Boolean) ? parameters : [],
    leftover: isCutShort(childText(member, 'argsstring')) ? childText(member, 'type').replace(/[ *]+$/, '') : undefined,
    column: Number(location['column']) || 1,
    namelessType: /^(?:\w+ )*(?:struct|union) +([\w@:]*@\d+)/.exec(childText(member, 'type'))?.[1],
    isField: kind === 'variable' && childText(member, 'definition').includes(`::${childText(member, 'name')}`),
    followsBrace: 'line' in location && !('bodystart' in location) && !('declline' in location),
    isLinked: 'declline' in location || member.attributes['static'] === 'yes',
  };
  return { kind, tree: { kind: 'unparsed', name, text: written.text }, written };
}

export function readEnumerator(value: XmlElement): CEnumerator {
  const initializer = childText(value, 'initializer').replace(/^= ?/, '');
  return { kind: 'enumerator', name: childText(value, 'name'), ...(initializer && { initializer }) };
}

/** The text keeps its lines. */
function initializerOf(member: XmlElement): string {
  const value = rawText(childNamed(member, 'initializer')).trim();
  return value.replace(/(?<![ \t])[ \t]+\\$/gm, ' \\').replaceAll('\n \\\n', '\n');
}

/** In `void f(char *, ...) PRINTF(1, 2);` Doxygen takes the last comma for one between two declared names. */
function isCutShort(declaration: string): boolean {
  return declaration.split('(').length > declaration.split(')').length;
}

function dropLeftovers(entries: readonly CEntry[], written: WrittenDeclarations): void {
  for (const cut of entries.filter((entry) => written.get(entry)?.leftover)) {
    const later = entries.filter(
      ({ kind, header, line }) => kind !== 'macro' && header === cut.header && line > cut.line,
    );
    const next = later.length > 0 ? written.get(later.reduce((a, b) => (b.line < a.line ? b : a))) : undefined;
    const shorter = next?.text.replace(`${written.get(cut)?.leftover} `, '') ?? '';
    if (next && parseCDeclaration(shorter, next.name).kind === 'typed') next.text = shorter;
  }
}

function joinPieces(member: XmlElement, name: string): string {
  const { kind, static: isStatic, inline } = member.attributes;
  // `typedef int (f)(void)` has the type `int()`.
  const type = childText(member, 'type')
    .replace(/ ?:: ?/g, '::')
    .replace(NAMELESS_TYPE, '{ ... }')
    .replace(/\b\w+::(?<=\b(?:struct|union|enum) [\w:]+)|\(\)$/g, '');
  const suffix = childText(member, 'argsstring');
  const place = suffix.startsWith(')') ? null : PLACE_OF_NAME.exec(type);
  const at = place ? place.index + place[0].length : type.length;
  const [before, after] = [type.slice(0, at), type.slice(at)];
  let whole = `${type} ${name}${suffix}`;
  // `int(*)` with `(void)` is a pointer to a function, but `void(*)(int)` with `(void)` is a function that returns one.
  if (/^\) ?[([]/.test(after)) whole = `${before} ${name}${suffix}${after}`;
  else if (/^(?:\[.*\])?\)$/.test(after) && kind !== 'function' && suffix) whole = `${before} ${name}${after}${suffix}`;
  whole = whole.replace(/\bEODOC_OPEN_(\w+) ?/g, '$1(').replace(/ ?\bEODOC_CLOSE\b/g, ')');
  if (isCutShort(whole)) whole += ')';
  const storage = [isStatic === 'yes' && 'static', inline === 'yes' && 'inline', kind === 'typedef' && kind];
  const width = childText(member, 'bitfield');
  return `${[...storage, whole.trim(), width && `: ${width}`].filter(Boolean).join(' ')};`;
}

/** Gives each entry its tree, and the name and kind that the tree shows. Returns what the library's macros are for. */
export function parseDeclarations(entries: readonly CEntry[], written: WrittenDeclarations): WordRoles {
  dropLeftovers(entries, written);
  const macroRoles = rolesFromMacros(entries.map(({ tree }) => tree));
  const types = new Set(entries.filter(({ kind }) => /typedef|enum|struct|union/.test(kind)).map(({ name }) => name));
  const roles: WordRoles = (word) => macroRoles(word) ?? (types.has(word) ? 'type' : undefined);
  for (const entry of entries) {
    const given = written.get(entry);
    const tree = given && parseCDeclaration(given.text, given.name, roles);
    if (tree?.kind !== 'typed') continue;
    if (given?.initializer) tree.initializer = given.initializer;
    const isType = tree.storage?.includes('typedef');
    if (isType) entry.kind = functionIn(tree.type) ? 'callback' : 'typedef';
    else entry.kind = tree.type.kind === 'function' ? 'function' : 'variable';
    entry.name = tree.name;
    entry.tree = tree;
    if (tree.deprecated) entry.docs.deprecated = true;
    if (tree.type.kind === 'function') useDocumentedNames(tree.type, given?.definedNames ?? [], entry.docs);
  }
  return roles;
}

/** Docs that are written at a function's definition name the parameters as the definition does. So does the prototype then. */
function useDocumentedNames({ parameters }: CFunctionType, definedNames: readonly string[], docs: CDocs): void {
  const documented = docs.parameters.flatMap(({ name }) => name?.split(', ') ?? []);
  const declared = parameters.map(({ name }) => name);
  if (documented.every((name) => declared.includes(name) || !definedNames.includes(name))) return;
  for (const [at, parameter] of parameters.entries()) {
    const [defined, inHeader] = [definedNames[at], parameter.name];
    if (!defined || defined === inHeader) continue;
    parameter.name = defined;
    const described = docs.parameters.filter(
      ({ name }) => name === defined || (name === inHeader && !definedNames.includes(name)),
    );
    for (const each of described) each.name = defined;
    const note = paragraph([text('The header calls it '), { type: 'inlineCode', value: inHeader }, text('.')]);
    if (inHeader) described.at(-1)?.text.push(note);
  }
}

/** Fills in what pages need of the finished trees: their text, and the types that the entry uses. */
export function printEntry(entry: CEntry): void {
  for (const item of [entry, ...entry.members]) item.declaration = printCDeclaration(item.tree);
  entry.uses = [entry, ...entry.members].flatMap(({ tree }): TypeUse[] => {
    if (tree.kind !== 'typed') return [];
    const uses = (role: TypeUse['role'], type: CType): TypeUse[] =>
      namedTypesIn(type).map((named) => ({ role, type: printCType(named) }));
    const called = entry.kind === 'function' || entry.kind === 'callback' ? functionIn(tree.type) : undefined;
    if (!called) return uses(entry.kind === 'typedef' ? 'Aliased by' : 'Held by', tree.type);
    return [...called.parameters.flatMap(({ type }) => uses('Taken by', type)), ...uses('Returned by', called.returns)];
  });
}
