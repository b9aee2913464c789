import type { NameUse, Scope, Type } from '../model/types.ts';
import { flag, parseAttributes, type Attributes } from './attributes.ts';
import { parseSections } from './blocks.ts';
import type { Cursor } from './cursor.ts';
import { parseParameters, parseReturn, parseSlotType } from './parse-slots.ts';
import type { AccessorNode, EventNode, ListsNode, MethodNode, PartNode, PropertyNode } from './tree.ts';

/** What other languages write before a method's name, and the attribute that Eolian has after it. */
const MODIFIERS = new Map([
  ['protected', '@protected'],
  ['private', '@protected'],
  ['static', '@static'],
  ['const', '@const'],
  ['virtual', '@pure_virtual'],
  ['abstract', '@pure_virtual'],
]);
const PROPERTY_ATTRIBUTES = ['@protected', '@static', '@beta', '@pure_virtual', '@c_only'];
const METHOD_ATTRIBUTES = [...PROPERTY_ATTRIBUTES, '@const'];

/** method | property */
export function parseFunction(cursor: Cursor): MethodNode | PropertyNode {
  return parseAttributes(cursor, ['@property']).size > 0 ? parseProperty(cursor) : parseMethod(cursor);
}

/** method = ID <attribute> "{" [DOC] <params | return> "}" */
function parseMethod(cursor: Cursor): MethodNode {
  const place = cursor.place();
  const name = cursor.word("a method's name or '@property'");
  if (MODIFIERS.has(name) && cursor.token.kind === 'word') {
    const advice = `Write '${cursor.token.text.slice(0, 40)} ${MODIFIERS.get(name)}'`;
    if (name === 'protected') cursor.failTooOld("'protected' before a name", advice, cursor.previous);
    cursor.fail('syntax', `Eolian has no '${name}' before a name`, `${advice}.`, cursor.previous);
  }
  const attributes = parseAttributes(cursor, METHOD_ATTRIBUTES);
  const method: MethodNode = {
    kind: 'method',
    name,
    place,
    scope: scopeOf(attributes),
    beta: flag(attributes, '@beta'),
    static: flag(attributes, '@static'),
    const: flag(attributes, '@const'),
    pureVirtual: flag(attributes, '@pure_virtual'),
    params: [],
  };
  method.doc = parseSections(cursor, ['params', 'return'], (keyword) => {
    if (keyword === 'params') method.params = parseParameters(cursor);
    else if (keyword === 'return') method.returns = parseReturn(cursor);
    else return skipLegacyName(cursor, keyword);
    return true;
  });
  return method;
}

/** After "@property": ID <attribute> "{" [DOC] <"get" accessor | "set" accessor | keys | values> "}" */
function parseProperty(cursor: Cursor): PropertyNode {
  const place = cursor.place();
  const name = cursor.word("a property's name");
  const attributes = parseAttributes(cursor, PROPERTY_ATTRIBUTES);
  const property: PropertyNode = {
    kind: 'property',
    name,
    place,
    beta: flag(attributes, '@beta'),
    static: flag(attributes, '@static'),
    keys: [],
    values: [],
  };
  const plain: AccessorNode = {
    place,
    scope: scopeOf(attributes),
    pureVirtual: flag(attributes, '@pure_virtual'),
    keys: [],
    values: [],
  };
  property.doc = parseSections(cursor, ['get', 'set', 'keys', 'values'], (keyword) => {
    if (keyword !== 'get' && keyword !== 'set') return parseKeysOrValues(cursor, keyword, property);
    property[keyword] = parseAccessor(cursor, plain);
    return true;
  });
  if (!property.get && !property.set) property.get = property.set = plain;
  return property;
}

/** accessor = <"@protected" | "@pure_virtual"> "{" [DOC] <return | keys | values> "}" */
function parseAccessor(cursor: Cursor, plain: AccessorNode): AccessorNode {
  const place = cursor.place(cursor.previous);
  const attributes = parseAttributes(cursor, ['@protected', '@pure_virtual']);
  const accessor: AccessorNode = {
    place,
    scope: attributes.has('@protected') ? 'protected' : plain.scope,
    pureVirtual: plain.pureVirtual ?? flag(attributes, '@pure_virtual'),
    keys: [],
    values: [],
  };
  accessor.doc = parseSections(cursor, ['return', 'keys', 'values'], (keyword) => {
    if (keyword !== 'return') return parseKeysOrValues(cursor, keyword, accessor) || skipLegacyName(cursor, keyword);
    accessor.returns = parseReturn(cursor);
    return true;
  });
  return accessor;
}

function parseKeysOrValues(cursor: Cursor, keyword: string, lists: ListsNode): boolean {
  if (keyword !== 'keys' && keyword !== 'values') return false;
  lists[keyword] = parseParameters(cursor);
  return true;
}

/** After the old "legacy" or "eo": ":" ID ";". Both configured the legacy C API, which is not documented. */
function skipLegacyName(cursor: Cursor, keyword: string): boolean {
  if (keyword !== 'legacy' && keyword !== 'eo') return false;
  cursor.existsIn({ first: 18, last: 21, hint: 'Remove it; Eolian no longer generates a legacy API.' });
  parseSetting(cursor);
  return true;
}

/** After its keyword: ":" ID ";" */
export function parseSetting(cursor: Cursor): NameUse {
  cursor.expect(':');
  const place = cursor.place();
  const name = cursor.word('a C name');
  cursor.endUndocumentedEntry();
  return { name, place };
}

/** event = ID {"," ID} <attribute> ":" type ";" [DOC]. Up to 1.20 the type could be left out. */
export function parseEvent(cursor: Cursor): EventNode {
  const start = cursor.token;
  const { name, place } = cursor.name("an event's name", ',');
  const attributes = parseAttributes(cursor, ['@private', '@protected', '@beta', '@hot', '@restart', '@move']);
  let type: Type | undefined;
  if (attributes.has('@move')) {
    const hint = 'Remove the attribute; listeners never own the payload.';
    cursor.existsIn({ first: 18, last: 22, hint }, start, 'An event that gives its payload away');
  }
  if (cursor.at(';')) {
    cursor.existsIn({ first: 18, last: 20, hint: "Add ': void' before the ';'." }, start, 'An event without a type');
  } else type = parseSlotType(cursor).type;
  return {
    kind: 'event',
    name,
    place,
    scope: scopeOf(attributes),
    beta: flag(attributes, '@beta'),
    hot: flag(attributes, '@hot'),
    restart: flag(attributes, '@restart'),
    type: type?.kind === 'builtin' && type.name === 'void' ? undefined : type,
    doc: cursor.endEntry(),
  };
}

/** part = ID ["@beta"] ":" Q ";" [DOC] */
export function parsePart(cursor: Cursor): PartNode {
  const place = cursor.place();
  const name = cursor.word("a part's name");
  const beta = flag(parseAttributes(cursor, ['@beta']), '@beta');
  cursor.expect(':', "Write 'name: Class;'.");
  return { kind: 'part', name, place, beta, class: cursor.use("the part's class"), doc: cursor.endEntry() };
}

function scopeOf(attributes: Attributes): Scope {
  return attributes.has('@private') ? 'private' : attributes.has('@protected') ? 'protected' : 'public';
}
