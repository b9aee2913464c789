/** One entry on a page of the C API. */
import { functionIn, printCDeclaration, printCParameters } from '../../project/c-syntax/print.ts';
import { isDocumented, joinDocs } from '../../project/doxygen/docs.ts';
import type { Blocks, CDocs, CEntry, CItem, CPage, CParameter, EntryKind } from '../../project/doxygen/types.ts';
import type { ApiSymbol } from '../../project/catalogue/symbols.ts';
import { tagged } from '../../project/guides/nodes.ts';
import type { Project } from '../../project/project.ts';
import { exampleBlocks } from '../examples/blocks.ts';
import { cHistoryBlocks } from '../history/c-timeline.ts';
import { urlOfCVersion } from '../indexes/versions.ts';
import { badge, changeBadge } from '../page/badges.ts';
import { fold, paragraph, rows, type Optional } from '../page/blocks.ts';
import { aside, code, joined, link, present, styled, type Badge, type Text } from '../page/text.ts';
import type { Block, Member, Parameter, Row } from '../page/types.ts';
import { usedByBlocks } from '../reference/used-by.ts';
import { setupNote } from './facts.ts';
import { cDeclaration, cDoc, type TextScope } from './text.ts';
import { DEPRECATED, ENTRY_WORDS, PRIVATE, UNDOCUMENTED } from './words.ts';

/** How many characters fit the content column on a laptop. */
const WIDTH = 88;
const IN: Badge = { kind: 'badge', text: 'in', meaning: 'Only read by the function' };

/** What is left of an entry once the names that Eolian has too are taken out. A typedef and its body are one. */
export interface Shown {
  entry: CEntry;
  kind: EntryKind;
  name: string;
  /** The typedef and its body, or the entry alone. */
  parts: CEntry[];
  members: CItem[];
  hasExample: boolean;
  /** The entry's name in Eolian. */
  eolian?: ApiSymbol;
}

export function shownEntries({ names, examples }: Project, { entries }: CPage): Shown[] {
  const bodies = new Set(entries.map(({ body }) => body));
  const isOwn = ({ name }: CItem): boolean => !names.byCName(name, 'eolian');
  return entries
    .filter((entry) => !bodies.has(entry))
    .map((entry) => {
      const main = entry.body ?? entry;
      const parts = present([entry, entry.body]).filter(isOwn);
      const members = main.kind === 'enum' ? main.members.filter(isOwn) : isOwn(main) ? main.members : [];
      const name = (parts[0] ?? entry).name || `enum { ${main.members[0]?.name}, … }`;
      const hasExample = parts.some((part) => examples?.scan.users.has(part.name));
      return { entry, kind: main.kind, name, parts, members, hasExample, eolian: names.byCName(entry.name, 'eolian') };
    });
}

/** Whether there is more to show than a declaration. */
export function hasBody({ parts, members, hasExample }: Shown): boolean {
  return (
    hasExample || members.length > 0 || parts.some((part) => isDocumented(part) || part.declaration.includes('\n'))
  );
}

export function memberOf(outer: TextScope, { entry, kind, name, parts, members, eolian }: Shown): Member {
  const { project, page } = outer;
  const docs = joinDocs(parts.map((part) => part.docs));
  const parameters = docs.parameters.flatMap((each) => each.name?.split(', ') ?? []);
  const scope = { ...outer, url: `${page.url}#${entry.anchor}`, parameters };
  const [first] = parts;
  const head = first && withoutLongValue(first);
  const cNames = [...new Set(present(parts.map((part) => part.name)))];
  return {
    id: entry.anchor,
    kind: ENTRY_WORDS[kind].one,
    name,
    cNames: [...cNames, ...members.map((member) => member.name)],
    badges: present([
      docs.deprecated && DEPRECATED,
      entry.isPrivate && PRIVATE,
      !eolian && !parts.some(isDocumented) && UNDOCUMENTED,
      cChangeBadge(scope, entry),
    ]),
    meta: present([sinceLink(project, docs), entry.header]),
    signatures: head ? [cDeclaration(scope, wrapped(head, first))] : [],
    doc: cDoc(scope, [...present([entry.body]).flatMap(formerAnchorsOf), ...docs.before]),
    parameters: docs.parameters.map((each) => parameterOf(scope, each)),
    blocks: present<Block>([
      cDoc(scope, docs.after),
      eolian && paragraph([code(entry.name), ' is documented as ', link(eolian.name, eolian.url), '.']),
      ...memberBlocks(scope, members),
      seeAlsoBlock(scope, docs),
      setupNote(project, page, entry),
      first && head !== first.declaration && fold('Definition', cDeclaration(scope, first.declaration)),
      ...exampleBlocks(project, [...cNames, ...(kind === 'enum' ? members.map((member) => member.name) : [])], kind),
      ...(isType(kind) && !eolian ? usedByBlocks(project, cNames) : []),
      ...cHistoryBlocks(project, cNames),
    ]),
  };
}

/** An entry that has only its declaration, or that Eolian documents. */
export function briefRow(scope: TextScope, { entry, kind, eolian }: Shown): Row {
  const { name, anchor, declaration, docs } = entry;
  const { project, page } = scope;
  return {
    entry: { id: anchor, kind: ENTRY_WORDS[kind].one, name },
    term: [
      link(name, `#${anchor}`),
      docs.deprecated && DEPRECATED,
      entry.isPrivate && PRIVATE,
      !eolian && UNDOCUMENTED,
      cChangeBadge(scope, entry),
    ],
    text: eolian
      ? ['See ', link(eolian.name, eolian.url), '.']
      : declaration && code(cDeclaration({ ...scope, url: `${scope.url}#${anchor}` }, declaration)),
    blocks: eolian
      ? undefined
      : present([
          setupNote(project, page, entry),
          ...(isType(kind) ? usedByBlocks(project, [name]) : []),
          ...cHistoryBlocks(project, [name]),
        ]),
  };
}

function cChangeBadge({ project, page }: TextScope, { anchor }: Pick<CItem, 'anchor'>): Badge | undefined {
  return changeBadge(project, `${page.movedAnchors?.get(anchor) ?? page.url}#${anchor}`);
}

function isType(kind: EntryKind): boolean {
  return kind !== 'function' && kind !== 'macro' && kind !== 'variable';
}

function seeAlsoBlock(scope: TextScope, { seeAlso }: CDocs): Optional<Block> {
  const docs = present(seeAlso.map((blocks) => cDoc(scope, blocks)));
  const fitsLine = seeAlso.every(([first]) => first?.type === 'paragraph');
  const blocks = fitsLine ? [paragraph(['See also ', joined(docs, ', ')])] : [paragraph('See also'), ...docs];
  return docs.length > 0 && { kind: 'related', blocks };
}

function sinceLink(project: Project, { version }: CDocs): Text {
  const url = version && urlOfCVersion(project, version);
  return version && (url ? link(`since ${version}`, url) : `since ${version}`);
}

function parameterOf(scope: TextScope, { name, label, direction, text }: CParameter): Parameter {
  return { name, label, badges: direction && [direction === 'in' ? IN : badge(direction)], doc: cDoc(scope, text) };
}

/** The fields or values in the order of the source. Each part that `@name` makes starts with its title and text. */
function memberBlocks(scope: TextScope, members: readonly CItem[]): Optional<Block>[] {
  const starts = [...members.keys()].filter((at) => at === 0 || members[at]?.section !== members[at - 1]?.section);
  return starts.flatMap((start, index) => {
    const { section } = members[start] ?? {};
    const isFirst = members.findIndex((member) => member.section === section) === start;
    const list = members
      .slice(start, starts[index + 1])
      .map((member, at) => memberRow(scope, member, () => members.slice(start + at + 1)));
    return [
      section && paragraph(styled('strong', section.title)),
      section && isFirst && cDoc(scope, section.text),
      rows(list, 'fields c-fields'),
    ];
  });
}

/** A field, or an enum's value. `following` gives the members that come after it. */
function memberRow(scope: TextScope, member: CItem, following: () => CItem[]): Row {
  const { name, anchor, tree, docs } = member;
  const detail = detailOf(member);
  const label = name || (tree.kind === 'typed' && tree.bitWidth === undefined ? 'unnamed' : 'unnamed padding');
  const inside = name === '' ? fieldsInside(member, following()) : [];
  const blocks: Optional<Block>[] = [
    inside.length > 0 &&
      paragraph([
        'Holds ',
        joined(
          inside.map((each) => link(each.name, `#${each.anchor}`)),
          ', ',
        ),
        '.',
      ]),
    docs.parameters.length > 0 && {
      kind: 'parameters',
      parameters: docs.parameters.map((each) => parameterOf(scope, each)),
    },
    cDoc(scope, docs.after),
    seeAlsoBlock(scope, docs),
  ];
  return {
    entry: { id: anchor, kind: tree.kind === 'enumerator' ? 'value' : 'field', name: label },
    term: [
      name ? link(name, `#${anchor}`) : aside(label),
      docs.deprecated && DEPRECATED,
      cChangeBadge(scope, member),
      detail && styled('c-name', cDeclaration(scope, detail)),
    ],
    text: cDoc(scope, [...formerAnchorsOf(member), ...docs.before]),
    blocks: present(blocks),
    meta: docs.version === undefined ? undefined : [sinceLink(scope.project, docs)],
  };
}

function formerAnchorsOf({ formerAnchors = [] }: CItem): Blocks {
  return formerAnchors.map((id) => ({ ...tagged('span', []), data: { id } }));
}

function fieldsInside({ depth = 0 }: CItem, following: readonly CItem[]): CItem[] {
  const end = following.findIndex((each) => (each.depth ?? 0) <= depth);
  return following
    .slice(0, end === -1 ? undefined : end)
    .filter((each) => each.depth === depth + 1 && each.name !== '');
}

/** A value's initializer, or a field's type. The name stays where it stands inside the type, as in `void (*f)(int)`. */
function detailOf({ tree, declaration }: CItem): string {
  if (tree.kind === 'enumerator') return tree.initializer === undefined ? '' : `= ${tree.initializer}`;
  const end = `${tree.name};`;
  return declaration.slice(0, declaration.endsWith(end) ? -end.length : -1).trim();
}

/** A long value of a macro or variable is an implementation, and would hide how the name is used. */
function withoutLongValue(item: CItem): string {
  const { tree, declaration } = item;
  // With no docs, the value is all that explains the name.
  if (declaration.length <= WIDTH * (isDocumented(item) ? 1 : 2) && !declaration.includes('\n')) return declaration;
  if (tree.kind === 'macro') return printCDeclaration({ ...tree, body: '' });
  return tree.kind === 'typed' ? printCDeclaration({ ...tree, initializer: undefined }) : declaration;
}

/** A prototype on one line if it fits, else with a line for each parameter. */
function wrapped(declaration: string, { tree }: CItem): string {
  const type = tree.kind === 'typed' && declaration.length > WIDTH ? functionIn(tree.type) : undefined;
  const parameters = type ? printCParameters(type) : [];
  return declaration.replace(`(${parameters.join(', ')})`, (list) =>
    type ? `(\n    ${parameters.join(',\n    ')})` : list,
  );
}
