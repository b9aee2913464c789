/** Reads a `<compounddef>`, which is a group, file, page or struct, into pages and entries that have no place yet. */
import { toString } from 'mdast-util-to-string';
import type { CDeclaration } from '../c-syntax/tree.ts';
import { readDeclaration, readEnumerator, type WrittenDeclarations } from './declarations.ts';
import { docsOf, summaryOf, textOf } from './docs.ts';
import { blocksOf, lineOf, type TextContext } from './text.ts';
import type { CEntry, CItem, CPage, CSection } from './types.ts';
import { childNamed, childrenNamed, childText, type XmlElement } from './xml.ts';

/** A page, with the ids of the pages and structs that it lists. */
export interface ReadPage {
  page: CPage;
  innerPages: string[];
  innerStructs: string[];
}

export interface ReadStruct {
  entry: CEntry;
  /** Such as `Outer::Inner` for a struct that is declared in another. */
  fullName: string;
  /** Its fields as Doxygen lists them. */
  fields: CEntry[];
  /** The enums that are declared in it, which C makes global, and the names that `@memberof` or `@relates` ties to it. */
  globals: CEntry[];
  /** The ids of its fields that `@ingroup` has moved to a group. */
  movedFields: string[];
}

export interface Reader {
  context: TextContext;
  written: WrittenDeclarations;
  /** Reports something that C does not have. */
  passOver: (name: string, element: XmlElement) => void;
}

export function readPage(compound: XmlElement, kind: CPage['kind'], reader: Reader): ReadPage {
  const name = pageName(compound, kind);
  const text = textOf(compound, reader.context);
  const title = toString(lineOf(childNamed(compound, 'title'), reader.context)) || name;
  const idsOf = (tag: string): string[] =>
    childrenNamed(compound, tag).map(({ attributes }) => attributes['refid'] ?? '');
  const refid = compound.attributes['id'] ?? '';
  return {
    page: {
      kind,
      refid,
      name,
      title,
      url: '',
      summary: summaryOf(text),
      text,
      entries: readEntries(compound, reader),
      children: [],
    },
    innerPages: [...idsOf('innergroup'), ...idsOf('innerpage')],
    innerStructs: idsOf('innerclass'),
  };
}

/** Doxygen names the page of a Markdown file after its whole path, which differs between machines. */
function pageName(compound: XmlElement, kind: CPage['kind']): string {
  const name = childText(compound, 'compoundname');
  if (kind === 'header') return fileOf(compound) || name;
  return (kind === 'page' && name.startsWith('md_') && /([^/]+)\.(?:md|markdown)$/.exec(fileOf(compound))?.[1]) || name;
}

export function readStruct(compound: XmlElement, kind: 'struct' | 'union', reader: Reader): ReadStruct {
  const fullName = childText(compound, 'compoundname');
  const listed = (tag: string): XmlElement[] =>
    childrenNamed(compound, 'sectiondef').flatMap((each) => childrenNamed(each, tag));
  const tiedIds = new Set(
    listed('memberdef')
      .filter((each) => isTiedTo(compound, each))
      .map(({ attributes }) => attributes['id']),
  );
  const { fields = [], globals = [] } = Object.groupBy(readEntries(compound, reader), (entry) =>
    entry.kind === 'enum' || tiedIds.has(entry.refids[0]) ? 'globals' : 'fields',
  );
  const tree: CDeclaration = { kind: 'tag', keyword: kind, name: fullName.split('::').at(-1) ?? '' };
  const entry: CEntry = { ...readItem(compound, tree, reader), kind, header: fileOf(compound), members: [], uses: [] };
  const movedFields = listed('member').map(({ attributes }) => attributes['refid'] ?? '');
  return { entry, fullName, fields, globals, movedFields };
}

/** Doxygen lists such a name among the struct's members, though it is declared outside the braces. */
function isTiedTo(struct: XmlElement, member: XmlElement): boolean {
  const location = childNamed(struct, 'location');
  if (!location || member.attributes['kind'] === 'variable') return false;
  const { bodyfile, bodystart, bodyend } = location.attributes;
  const { file, line } = childNamed(member, 'location')?.attributes ?? {};
  // An end that Doxygen does not know is -1.
  return file !== bodyfile || Number(line) < Number(bodystart) || (bodyend !== '-1' && Number(line) > Number(bodyend));
}

function readEntries(compound: XmlElement, reader: Reader): CEntry[] {
  return childrenNamed(compound, 'sectiondef').flatMap((definition) => {
    const title = childText(definition, 'header');
    const text = blocksOf(childNamed(definition, 'description'), reader.context);
    const section = title || text.length > 0 ? { title: title || 'Related names', text } : undefined;
    return childrenNamed(definition, 'memberdef').flatMap((member) => readEntry(member, section, reader) ?? []);
  });
}

function readEntry(member: XmlElement, section: CSection | undefined, reader: Reader): CEntry | undefined {
  // Doxygen numbers what has no name.
  const name = childText(member, 'name').replace(/^@\d+$|^__(?:unnamed|pad)\d*__$/, '');
  const declared = /^[\p{L}\p{N}_$]*$/u.test(name) ? readDeclaration(member, name) : undefined;
  if (!declared) return void reader.passOver(name, member);
  const { kind, tree, written } = declared;
  const item = readItem(member, tree, reader);
  const members = childrenNamed(member, 'enumvalue').map((value) => ({
    ...readItem(value, readEnumerator(value), reader),
    line: item.line,
  }));
  const entry = { ...item, kind, header: fileOf(member), members, uses: [], section };
  if (written) reader.written.set(entry, written);
  return entry;
}

function readItem(element: XmlElement, tree: CDeclaration, { context }: Reader): CItem {
  const location = childNamed(element, 'location')?.attributes ?? {};
  const line = Number(location['declline'] ?? location['line']) || 0;
  const refids = [element.attributes['id'] ?? ''];
  const isPrivate = element.attributes['prot'] === 'private' || undefined;
  return {
    refids,
    name: tree.name,
    anchor: '',
    tree,
    declaration: '',
    line,
    isPrivate,
    docs: docsOf(element, context),
  };
}

/** A function may be defined in one file and declared in another. */
function fileOf(element: XmlElement): string {
  const { declfile, file } = childNamed(element, 'location')?.attributes ?? {};
  return (declfile ?? file ?? '').replaceAll('\\', '/');
}
