import type { ClassKind, NameUse } from '../model/types.ts';
import { didYouMean } from '../source/suggest.ts';
import { attempt, parseList, parseSections } from './blocks.ts';
import type { Cursor } from './cursor.ts';
import { parseConstructor, parseImplement } from './parse-implements.ts';
import { parseEvent, parseFunction, parsePart, parseSetting } from './parse-members.ts';
import { renamed, type History } from './releases.ts';
import type { ClassNode, HeadNode, MemberNode, SectionNode } from './tree.ts';

const SECTIONS = ['methods', 'events', 'parts', 'implements', 'constructors', 'c_prefix', 'event_c_prefix', 'data'];

/** The inheritance clauses that each kind of class may have, in the order in which they must be written. */
const CLAUSES: Record<ClassKind, readonly string[]> = {
  class: ['extends', 'implements', 'composites'],
  abstract: ['extends', 'implements', 'composites'],
  mixin: ['requires', 'extends', 'composites'],
  interface: ['extends'],
};

/** After the class's name: inheritance "{" [DOC] <section> "}" */
export function parseClass(cursor: Cursor, kind: ClassKind, head: HeadNode): ClassNode {
  if (head.beta) cursor.existsIn({ first: 22 });
  const node: ClassNode = {
    kind,
    ...head,
    extensions: [],
    requires: [],
    composites: [],
    bases: [],
    members: [],
    implements: [],
    constructors: [],
    sections: [],
  };
  if (!attempt(() => (cursor.at('(') ? parseOldBases(cursor, node) : parseClauses(cursor, node)))) {
    while (!cursor.atEnd && !cursor.at('{')) cursor.advance();
  }
  node.doc = parseSections(cursor, SECTIONS, (keyword) => parseSection(cursor, keyword, node));
  return node;
}

/** ["requires" Qs] ["extends" Qs] ["implements" Qs] ["composites" Qs]. `CLAUSES` says which of them are allowed. */
function parseClauses(cursor: Cursor, node: ClassNode): void {
  const clauses = CLAUSES[node.kind];
  for (const clause of clauses) {
    if (!cursor.accept(clause)) continue;
    cursor.existsIn({ first: clause === 'composites' ? 23 : 22 });
    if (clause === 'requires' || clause === 'composites') node[clause] = cursor.useList('a class name');
    else if (clause === 'extends' && clauses.includes('implements')) node.parent = cursor.use("the parent's name");
    else node.extensions = cursor.useList('a class name');
  }
  if (cursor.at('{')) return;
  const order = `This ${node.kind} can have these clauses, in this order: ${clauses.join(', ')}.`;
  const oneParent = "A class has one parent; list its mixins and interfaces after 'implements'.";
  cursor.unexpected("'{'", cursor.at(',') ? oneParent : (didYouMean(cursor.token.text, clauses) ?? order));
}

/** "(" [Qs] ")" */
function parseOldBases(cursor: Cursor, node: ClassNode): void {
  cursor.expect('(');
  const hint = "Name them after 'extends' and 'implements'.";
  cursor.existsIn({ first: 18, last: 21, hint }, cursor.previous, 'A list of bases in parentheses', node.name);
  if (!cursor.at(')')) node.bases = cursor.useList('a class name');
  cursor.expect(')');
}

function parseSection(cursor: Cursor, keyword: string, node: ClassNode): boolean {
  const start = cursor.previous;
  const section: SectionNode = { name: keyword, place: cursor.place(start) };
  const setting = (): string => (section.setting = parseSetting(cursor)).name;
  const addMembers = (rule: (cursor: Cursor) => MemberNode): void => {
    node.members = node.members.concat(parseList(cursor, rule));
  };
  if (keyword === 'methods') addMembers(parseFunction);
  else if (keyword === 'events') addMembers(parseEvent);
  else if (keyword === 'parts') addMembers(parsePart);
  else if (keyword === 'implements') node.implements = parseList(cursor, parseImplement);
  else if (keyword === 'constructors') node.constructors = parseList(cursor, parseConstructor);
  else if (keyword === 'c_prefix' || keyword === 'eo_prefix') node.cPrefix = setting();
  else if (keyword === 'event_c_prefix' || keyword === 'event_prefix') node.eventCPrefix = setting();
  else if (keyword === 'data' || keyword === 'legacy_prefix') setting();
  else if (keyword === 'composite') node.composites = parseList(cursor, parseOldComposite);
  else if (keyword === 'properties') {
    cursor.failTooOld("A 'properties' section", "Move each into 'methods' as '@property name {...}'", start);
  } else return false;
  node.sections.push(section);
  const history = HISTORY.get(keyword);
  if (history) cursor.existsIn(history, start);
  return true;
}

/** The sections that only some EFL releases have. */
const HISTORY = new Map<string, History>([
  ['eo_prefix', renamed('c_prefix', 18, 22)],
  ['event_prefix', renamed('event_c_prefix', 18, 22)],
  ['legacy_prefix', { first: 18, last: 21, hint: 'Remove it; Eolian no longer generates a legacy API.' }],
  ['composite', { first: 22, last: 22, hint: "Name the interfaces after 'composites', before the class's '{'." }],
  ['parts', { first: 21 }],
  ['c_prefix', { first: 23 }],
  ['event_c_prefix', { first: 23 }],
]);

/** Q ";" */
function parseOldComposite(cursor: Cursor): NameUse {
  const use = cursor.use("an interface's name");
  cursor.endEntry();
  return use;
}
