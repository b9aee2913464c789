import type { ClassKind, NameUse } from '../model/types.ts';
import { didYouMean } from '../source/suggest.ts';
import { attempt, parseList, parseSections } from './blocks.ts';
import type { Cursor } from './cursor.ts';
import { parseConstructor, parseImplement } from './parse-implements.ts';
import { parseEvent, parseFunction, parsePart, parseSetting } from './parse-members.ts';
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
  if (head.beta) cursor.existsIn(22);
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
    cursor.existsIn(clause === 'composites' ? 23 : 22);
    if (clause === 'requires' || clause === 'composites') node[clause] = cursor.names('a class name');
    else if (clause === 'extends' && clauses.includes('implements')) node.parent = cursor.name("the parent's name");
    else node.extensions = cursor.names('a class name');
  }
  if (cursor.at('{')) return;
  const order = `This ${node.kind} can have these clauses, in this order: ${clauses.join(', ')}.`;
  const oneParent = "A class has one parent; list its mixins and interfaces after 'implements'.";
  cursor.unexpected("'{'", cursor.at(',') ? oneParent : (didYouMean(cursor.token.text, clauses) ?? order));
}

/** "(" [Qs] ")" */
function parseOldBases(cursor: Cursor, node: ClassNode): void {
  cursor.existsIn(18, 21);
  cursor.expect('(');
  if (!cursor.at(')')) node.bases = cursor.names('a class name');
  cursor.expect(')');
}

function parseSection(cursor: Cursor, keyword: string, node: ClassNode): boolean {
  const section: SectionNode = { name: keyword, place: cursor.place(cursor.previous) };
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
  else if (keyword === 'properties') refuseOldProperties(cursor);
  else return false;
  node.sections.push(section);
  const releases = SECTION_RELEASES.get(keyword);
  if (releases) cursor.existsIn(...releases);
  return true;
}

const SECTION_RELEASES = new Map<string, [first: number, last?: number]>([
  ['eo_prefix', [18, 22]],
  ['event_prefix', [18, 22]],
  ['legacy_prefix', [18, 21]],
  ['composite', [22, 22]],
  ['parts', [21]],
  ['c_prefix', [23]],
  ['event_c_prefix', [23]],
]);

/** Q ";" */
function parseOldComposite(cursor: Cursor): NameUse {
  const use = cursor.name("an interface's name");
  cursor.endEntry();
  return use;
}

function refuseOldProperties(cursor: Cursor): never {
  const hint = "Move each into 'methods' as '@property name {...}'; eodoc reads the syntax of EFL 1.18 and later.";
  cursor.fail('syntax-too-old', "A 'properties' section is from before EFL 1.18", hint, cursor.previous);
}
