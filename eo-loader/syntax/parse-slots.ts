/** The grammar of slots, which are the things that have a type: parameters, results and struct fields. */
import type { Type } from '../model/types.ts';
import { flag, parseAttributes } from './attributes.ts';
import { parseList } from './blocks.ts';
import type { Cursor } from './cursor.ts';
import { parseExpression } from './parse-expression.ts';
import { parseType } from './parse-type.ts';
import type { Expression, ParameterNode, ReturnNode, StructFieldNode } from './tree.ts';

/** "{" {param} "}" */
export function parseParameters(cursor: Cursor): ParameterNode[] {
  return parseList(cursor, parseParameter);
}

/** param = ["@in" | "@out" | "@inout"] ID ":" type ["(" expr ")"] <"@optional" | "@move" | "@by_ref"> ";" [DOC] */
function parseParameter(cursor: Cursor): ParameterNode {
  const start = cursor.token;
  const before = parseAttributes(cursor, ['@in', '@out', '@inout', '@cref']);
  if (before.size > 1) cursor.report('syntax', 'A parameter has one direction', "For both, write '@inout'.", start);
  const place = cursor.place();
  const name = cursor.word("a parameter's name");
  const { type, move } = parseSlotType(cursor);
  const byDefault = parseDefault(cursor);
  const after = parseAttributes(cursor, ['@optional', '@move', '@by_ref', '@nonull', '@nullable']);
  return {
    name,
    place,
    direction: before.has('@out') ? 'out' : before.has('@inout') ? 'inout' : 'in',
    type: before.has('@cref') ? { ...type, const: true } : type,
    default: byDefault,
    optional: flag(after, '@optional'),
    move: move ?? flag(after, '@move'),
    byRef: flag(before, '@cref') ?? flag(after, '@by_ref'),
    doc: cursor.endEntry(),
  };
}

/** After "return": ":" type ["(" expr ")"] <"@no_unused" | "@move" | "@by_ref"> ";" [DOC] */
export function parseReturn(cursor: Cursor): ReturnNode {
  const place = cursor.place(cursor.previous);
  const { type, move } = parseSlotType(cursor);
  const byDefault = parseDefault(cursor);
  const attributes = parseAttributes(cursor, ['@no_unused', '@move', '@by_ref']);
  return {
    place,
    type,
    default: byDefault,
    noUnused: flag(attributes, '@no_unused'),
    move: move ?? flag(attributes, '@move'),
    byRef: flag(attributes, '@by_ref'),
    doc: cursor.endEntry(),
  };
}

/** field = ID ":" type <"@by_ref" | "@move"> ";" [DOC] */
export function parseField(cursor: Cursor): StructFieldNode {
  const place = cursor.place();
  const name = cursor.word("a field's name");
  const { type, move } = parseSlotType(cursor);
  const attributes = parseAttributes(cursor, ['@by_ref', '@move']);
  const byRef = flag(attributes, '@by_ref');
  return { kind: 'field', name, place, type, move: move ?? flag(attributes, '@move'), byRef, doc: cursor.endEntry() };
}

/** ":" type. An old `own(T)` around the whole type means the same as `@move` on the slot. */
export function parseSlotType(cursor: Cursor): { type: Type; move?: true } {
  const hint = "Write 'name: type;'. C-style declarations such as 'int x;' are from before EFL 1.18, and are not read.";
  cursor.expect(':', hint);
  const type = parseType(cursor);
  return type.move ? { type: { ...type, move: undefined }, move: true } : { type };
}

/** ["(" expr ")"] */
function parseDefault(cursor: Cursor): Expression | undefined {
  if (!cursor.accept('(')) return undefined;
  const expression = parseExpression(cursor);
  cursor.expect(')');
  return expression;
}
