import { didYouMean } from '../source/suggest.ts';
import type { Cursor } from './cursor.ts';
import { renamed, type History } from './releases.ts';

/** Maps each attribute that is present to its argument, or to an empty string if it has none. */
export type Attributes = ReadonlyMap<string, string>;

const REMOVE = 'Remove it.';

/** The attributes that only some EFL releases have. `today` is the new name of one that was renamed. */
const HISTORY = new Map<string, History & { today?: string }>([
  ['@class', renamed('@static', 18, 22)],
  ['@virtual_pure', renamed('@pure_virtual', 18, 18)],
  ['@warn_unused', renamed('@no_unused', 18, 22)],
  ['@owned', renamed('@move', 20, 22)],
  ['@c_only', { first: 18, last: 20, hint: REMOVE }],
  ['@nonull', { first: 18, last: 22, hint: "Remove it; a parameter without '@optional' must be given." }],
  ['@nullable', { first: 18, last: 22, hint: "Remove it, or write '@optional' if the parameter may be left out." }],
  ['@ctor_param', { first: 22, last: 22, hint: REMOVE }],
  ['@cref', { first: 21, last: 22, hint: "Write 'name: const(Type) @by_ref'." }],
  ['@static', { first: 23 }],
  ['@no_unused', { first: 23 }],
  ['@move', { first: 23 }],
  ['@by_ref', { first: 23 }],
  ['@c_name', { first: 23 }],
]);

/** Attributes that exclude each other. */
const OPPOSITES = new Map([
  ['@private', '@protected'],
  ['@protected', '@private'],
  ['@auto', '@empty'],
  ['@empty', '@auto'],
]);

const NONE: Attributes = new Map();

/** {"@" ID ["(" ID ")"]}, in any order and each at most once. An old attribute is stored under today's name. */
export function parseAttributes(cursor: Cursor, allowed: readonly string[]): Attributes {
  if (cursor.token.kind !== 'attribute') return NONE;
  const found = new Map<string, string>();
  while (cursor.token.kind === 'attribute') {
    const { text } = cursor.token;
    const history = HISTORY.get(text);
    const name = history?.today ?? text;
    const isAllowed = allowed.includes(name);
    if (!isAllowed) reportMisplaced(cursor, allowed);
    else if (found.has(name)) cursor.report('syntax', `'${text}' is repeated`, 'Remove one.');
    else if (history) cursor.existsIn(history, cursor.token);
    else refuseOpposite(cursor, found);
    cursor.advance();
    const takesArgument = name === '@free' || name === '@c_name';
    if (isAllowed && !takesArgument && cursor.at('('))
      cursor.tolerate(`An argument to '${text}'`, REMOVE, cursor.token);
    found.set(name, takesArgument || cursor.at('(') ? parseArgument(cursor) : '');
  }
  return found;
}

/** Returns `true` if the attribute is present and `undefined` if not, which is how the model stores flags. */
export function flag(attributes: Attributes, name: string): true | undefined {
  return attributes.has(name) || undefined;
}

function refuseOpposite(cursor: Cursor, found: Attributes): void {
  const { text } = cursor.token;
  const opposite = OPPOSITES.get(text);
  if (opposite && found.has(opposite)) cursor.tolerate(`'${text}' beside '${opposite}'`, 'Remove one.', cursor.token);
}

function parseArgument(cursor: Cursor): string {
  cursor.expect('(', `Write '${cursor.previous.text}(c_name)'.`);
  const argument = cursor.word('a C name');
  cursor.expect(')');
  return argument;
}

function reportMisplaced(cursor: Cursor, allowed: readonly string[]): void {
  const { text } = cursor.token;
  if (text === '@virtual') {
    const hint = "Mark the member itself '@pure_virtual'; eodoc reads the syntax of EFL 1.18 and later.";
    return cursor.report('syntax-too-old', "'@virtual' is from before EFL 1.18", hint);
  }
  const current = allowed.filter((name) => HISTORY.get(name)?.last === undefined);
  const hint = didYouMean(text, current) ?? `Allowed here: ${current.join(', ')}.`;
  cursor.report('syntax', `'${text.slice(0, 40)}' is not allowed here`, hint);
}
