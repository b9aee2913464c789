/** One entry on a page of the C API. */
import { isDocumented } from '../../project/doxygen/docs.ts';
import type { CDocs, CEntry, CItem, CPage, CParameter, EntryKind } from '../../project/doxygen/types.ts';
import type { ApiSymbol } from '../../project/catalogue/symbols.ts';
import type { Project } from '../../project/project.ts';
import { exampleBlocks } from '../examples/blocks.ts';
import { urlOfCVersion } from '../indexes/versions.ts';
import { badge } from '../page/badges.ts';
import { fold, paragraph, rows, type Optional } from '../page/blocks.ts';
import { code, joined, link, present, styled, type Badge, type Text } from '../page/text.ts';
import type { Block, Member, Parameter, Row } from '../page/types.ts';
import { usedByBlocks } from '../reference/used-by.ts';
import { setupNote } from './facts.ts';
import { cDeclaration, cDoc, type TextScope } from './text.ts';
import { DEPRECATED, ENTRY_WORDS } from './words.ts';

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
  /** The entry's name in Eolian. */
  eolian?: ApiSymbol;
}

export function shownEntries({ names }: Project, { entries }: CPage): Shown[] {
  const bodies = new Set(entries.map(({ body }) => body));
  const isOwn = ({ name }: CItem): boolean => !names.byCName(name, 'eolian');
  return entries
    .filter((entry) => !bodies.has(entry))
    .map((entry) => {
      const main = entry.body ?? entry;
      const parts = present([entry, entry.body]).filter(isOwn);
      const members = main.kind === 'enum' ? main.members.filter(isOwn) : isOwn(main) ? main.members : [];
      const name = (parts[0] ?? entry).name || `enum { ${main.members[0]?.name}, … }`;
      return { entry, kind: main.kind, name, parts, members, eolian: names.byCName(entry.name, 'eolian') };
    });
}

/** Whether there is more to show than a declaration. */
export function hasBody({ parts, members }: Shown): boolean {
  return members.length > 0 || parts.some((part) => isDocumented(part) || part.declaration.includes('\n'));
}

export function memberOf(outer: TextScope, { entry, kind, name, parts, members, eolian }: Shown): Member {
  const { project, page } = outer;
  const docs = joinedDocs(parts);
  const parameters = docs.parameters.flatMap((each) => each.name?.split(', ') ?? []);
  const scope = { ...outer, url: `${page.url}#${entry.anchor}`, parameters };
  const declaration = parts[0]?.declaration ?? '';
  const head = withoutLongValue(declaration);
  const cNames = [...new Set(present(parts.map((part) => part.name)))];
  const isType = kind !== 'function' && kind !== 'macro' && kind !== 'variable';
  return {
    id: entry.anchor,
    kind: ENTRY_WORDS[kind].one,
    name,
    cNames: [...cNames, ...members.map((member) => member.name)],
    badges: docs.deprecated ? [DEPRECATED] : [],
    meta: present([sinceLink(project, docs), entry.header]),
    signatures: head ? [cDeclaration(scope, wrapped(head))] : [],
    doc: cDoc(scope, docs.before),
    parameters: docs.parameters.map((each) => parameterOf(scope, each)),
    blocks: present<Block>([
      cDoc(scope, docs.after),
      eolian && paragraph([code(entry.name), ' is documented as ', link(eolian.name, eolian.url), '.']),
      rows(
        members.map((member) => memberRow(scope, member, kind)),
        'fields c-fields',
      ),
      seeAlsoBlock(scope, docs),
      setupNote(project, page, entry),
      head !== declaration && fold('Definition', cDeclaration(scope, declaration)),
      ...exampleBlocks(project, [...cNames, ...(kind === 'enum' ? members.map((member) => member.name) : [])]),
      ...(isType && !eolian ? usedByBlocks(project, cNames) : []),
    ]),
  };
}

/** An entry that has only its declaration, or that Eolian documents. */
export function briefRow(scope: TextScope, { entry, kind, eolian }: Shown): Row {
  const { name, anchor, declaration, docs } = entry;
  return {
    entry: { id: anchor, kind: ENTRY_WORDS[kind].one, name },
    term: [link(name, `#${anchor}`), docs.deprecated && DEPRECATED],
    text: eolian
      ? ['See ', link(eolian.name, eolian.url), '.']
      : declaration && code(cDeclaration({ ...scope, url: `${scope.url}#${anchor}` }, declaration)),
  };
}

/** Doxygen gives a comment on `typedef struct A { … } B` to both names, so a text that is the same is shown once. */
function joinedDocs(parts: readonly CEntry[]): CDocs {
  const all = parts.map(({ docs }) => docs);
  const once = <Item>(pick: (docs: CDocs) => Item[]): Item[] => {
    const [first = [], second = []] = all.map(pick);
    const seen = new Set(second.length > 0 ? first.map((item) => JSON.stringify(item)) : []);
    return [...first, ...second.filter((item) => !seen.has(JSON.stringify(item)))];
  };
  return {
    summary: '',
    before: once(({ before }) => before),
    parameters: once(({ parameters }) => parameters),
    after: once(({ after }) => after),
    seeAlso: once(({ seeAlso }) => seeAlso),
    version: all.find(({ version }) => version)?.version,
    deprecated: all.find(({ deprecated }) => deprecated)?.deprecated,
  };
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

/** A field, or an enum's value. */
function memberRow(scope: TextScope, { name, anchor, declaration, docs }: CItem, kind: EntryKind): Row {
  const { project } = scope;
  const detail = kind === 'enum' ? declaration.slice(name.length).trim() : typeOfField(declaration, name);
  const blocks: Optional<Block>[] = [
    docs.parameters.length > 0 && {
      kind: 'parameters',
      parameters: docs.parameters.map((each) => parameterOf(scope, each)),
    },
    cDoc(scope, docs.after),
    seeAlsoBlock(scope, docs),
  ];
  return {
    entry: { id: anchor, kind: kind === 'enum' ? 'value' : 'field', name },
    term: [
      link(name, `#${anchor}`),
      docs.deprecated && DEPRECATED,
      detail && styled('c-name', cDeclaration(scope, detail)),
    ],
    text: cDoc(scope, docs.before),
    blocks: present(blocks),
    meta: docs.version === undefined ? undefined : [sinceLink(project, docs)],
  };
}

/** The type alone, unless the name stands inside it, as in `void (*f)(int)`. */
function typeOfField(declaration: string, name: string): string {
  const end = `${name.split('.').at(-1)};`;
  return declaration.slice(0, declaration.endsWith(end) ? -end.length : -1).trim();
}

/** A long value of a macro or variable is an implementation, and would hide how the name is used. */
function withoutLongValue(declaration: string): string {
  if (declaration.length <= WIDTH && !declaration.includes('\n')) return declaration;
  return /^#define \w+(?:\([^)]*\))?/.exec(declaration)?.[0] ?? declaration.replace(/^([^(]*?) =.*/s, '$1;');
}

/** A prototype on one line if it fits, else with a line for each parameter. A parameter may have its own brackets. */
function wrapped(declaration: string): string {
  if (declaration.length <= WIDTH || declaration.startsWith('#') || !declaration.endsWith(');')) return declaration;
  const parts: string[] = [];
  let end = declaration.length;
  for (let at = end - 2, depth = 0; at >= 0; at--) {
    const character = declaration[at];
    depth += character === ')' ? 1 : character === '(' ? -1 : 0;
    if (depth > 1 || (depth === 1 && character !== ',')) continue;
    parts.unshift(declaration.slice(at + 1, end).trim());
    end = at + 1;
    if (depth === 0) break;
  }
  return [declaration.slice(0, end), ...parts].join('\n    ');
}
