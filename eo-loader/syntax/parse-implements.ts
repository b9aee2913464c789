import type { GeneratedBody } from '../model/types.ts';
import type { Place } from '../source/source-file.ts';
import { flag, parseAttributes } from './attributes.ts';
import { parseSections } from './blocks.ts';
import type { Cursor } from './cursor.ts';
import type { ConstructorNode, ImplementNode, TargetNode } from './tree.ts';

/** impl = "class" "." ID ";" | [body] target (";" [DOC] | "{" [DOC] <("get" | "set") [body] ";" [DOC]> "}") */
export function parseImplement(cursor: Cursor): ImplementNode | undefined {
  const body = parseGeneratedBody(cursor);
  const start = cursor.token;
  const { owner, name, place } = parseTarget(cursor);
  if (cursor.at('{')) return parseAccessorImplements(cursor, { owner, name, place, body, doc: undefined });
  // `class.constructor` and `class.destructor` set up the class itself, and are not part of its API.
  if (owner === 'class' && (name === 'constructor' || name === 'destructor')) {
    if (body) cursor.tolerate(`'@${body}' on 'class.${name}'`, `Remove '@${body}'.`, start);
    cursor.endUndocumentedEntry();
    return undefined;
  }
  const doc = cursor.endEntry();
  if (owner === undefined || (name !== 'get' && name !== 'set')) return { owner, name, place, body, doc };
  cursor.existsIn({ first: 18, last: 18, hint: `Write '${owner} { ${name}; }'.` }, start, `'${owner}.${name}'`);
  return { ...splitTarget(owner, place), [name]: { body, doc } };
}

function parseAccessorImplements(cursor: Cursor, entry: ImplementNode): ImplementNode {
  const start = cursor.token;
  cursor.existsIn({ first: 19 });
  entry.doc = parseSections(cursor, ['get', 'set'], (keyword) => {
    if (keyword !== 'get' && keyword !== 'set') return false;
    entry[keyword] = { body: parseGeneratedBody(cursor) ?? entry.body, doc: cursor.endEntry() };
    return true;
  });
  if (!entry.get && !entry.set) {
    cursor.tolerate(
      'An entry with braces but no accessor',
      "Add 'get;' or 'set;', or end a method's entry with ';'.",
      start,
    );
  }
  return entry;
}

/** ctor = target ["@optional"] ";" */
export function parseConstructor(cursor: Cursor): ConstructorNode {
  const target = parseTarget(cursor);
  const optional = flag(parseAttributes(cursor, ['@optional', '@ctor_param']), '@optional');
  cursor.endUndocumentedEntry();
  return { ...target, optional };
}

/** body = "@auto" | "@empty" */
function parseGeneratedBody(cursor: Cursor): GeneratedBody | undefined {
  const attributes = parseAttributes(cursor, ['@auto', '@empty']);
  return attributes.has('@auto') ? 'auto' : attributes.has('@empty') ? 'empty' : undefined;
}

/** target = "." ID | ID "." ID {"." ID} */
function parseTarget(cursor: Cursor): TargetNode {
  const start = cursor.token;
  const dot = cursor.accept('.') ? '.' : '';
  const { name, place } = cursor.name("a member, as 'Class.name' or '.name'");
  if (cursor.at(':') && cursor.peek().text === ':') cursor.failTooOld("'::'", "Write '.'");
  if (!dot && !name.includes('.')) {
    const hint = `Write 'Class.${name}', or '.${name}' for this class's own.`;
    cursor.fail('syntax', `'${name}' does not say whose member it is`, hint, start);
  }
  return splitTarget(dot + name, dot ? cursor.place(start) : place);
}

function splitTarget(text: string, place: Place): TargetNode {
  const dot = text.lastIndexOf('.');
  return { owner: dot > 0 ? text.slice(0, dot) : undefined, name: text.slice(dot + 1), place };
}
