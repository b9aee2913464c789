/** Reads a `<compounddef>`, which is a group, file, page or struct, into pages and entries that have no place yet. */
import { toString } from 'mdast-util-to-string';
import { declarationOf, enumValueOf, realFieldName } from './declarations.ts';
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
  /** The enums that are declared in it, which C makes global, and the names that `@memberof` or `@relates` ties to it. */
  globals: CEntry[];
  /** The ids of its fields that `@ingroup` has moved to a group. */
  movedFields: string[];
}

export interface Reader {
  context: TextContext;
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
      entries: entriesOf(compound, reader),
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
  const { own = [], tied = [] } = Object.groupBy(entriesOf(compound, reader), ({ refids }) =>
    tiedIds.has(refids[0]) ? 'tied' : 'own',
  );
  const fields = own.filter((each) => each.kind !== 'enum' && each.name !== '');
  const entry: CEntry = {
    ...itemOf(compound, fullName.split('::').at(-1) ?? '', '', reader),
    kind,
    header: fileOf(compound),
    members: fields.map((field) => ({
      ...field,
      name: realFieldName(field),
      declaration: withoutOwnType(field.declaration, fullName),
    })),
    uses: fields.flatMap(({ uses }) => uses.map(({ type }) => ({ role: 'Held by', type }))),
  };
  const movedFields = listed('member').map(({ attributes }) => attributes['refid'] ?? '');
  return { entry, fullName, globals: [...own.filter((each) => each.kind === 'enum'), ...tied], movedFields };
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

/** Doxygen 1.9.7 gives a field of a nameless type the type of the struct that it is in, which C does not allow. */
function withoutOwnType(declaration: string, struct: string): string {
  return declaration.replace(/^(struct|union|enum) (\w+)(?= \w)/, (all, kind, tag) =>
    tag === struct ? `${kind} { ... }` : all,
  );
}

function entriesOf(compound: XmlElement, reader: Reader): CEntry[] {
  return childrenNamed(compound, 'sectiondef').flatMap((definition) => {
    const title = childText(definition, 'header');
    const text = blocksOf(childNamed(definition, 'description'), reader.context);
    const section = title || text.length > 0 ? { title: title || 'Related names', text } : undefined;
    return childrenNamed(definition, 'memberdef').flatMap((member) => entryOf(member, section, reader) ?? []);
  });
}

function entryOf(member: XmlElement, section: CSection | undefined, reader: Reader): CEntry | undefined {
  // Doxygen numbers what has no name.
  const name = childText(member, 'name').replace(/^@\d+$|^__unnamed\d*__$/, '');
  const declared = /^\w*$/.test(name) ? declarationOf(member, name) : undefined;
  if (!declared) return void reader.passOver(name, member);
  const { kind, declaration, uses, deprecated } = declared;
  const item = itemOf(member, name, declaration, reader);
  if (deprecated) item.docs.deprecated = true;
  const members = childrenNamed(member, 'enumvalue').map((value) => {
    const valueName = childText(value, 'name');
    return itemOf(value, valueName, enumValueOf(value, valueName), reader);
  });
  return { ...item, kind, header: fileOf(member), members, uses, section };
}

function itemOf(element: XmlElement, name: string, declaration: string, { context }: Reader): CItem {
  return { refids: [element.attributes['id'] ?? ''], name, anchor: '', declaration, docs: docsOf(element, context) };
}

/** A function may be defined in one file and declared in another. */
function fileOf(element: XmlElement): string {
  const { declfile, file } = childNamed(element, 'location')?.attributes ?? {};
  return (declfile ?? file ?? '').replaceAll('\\', '/');
}
