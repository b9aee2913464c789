import { didYouMean } from '../source/suggest.ts';
import type { Cursor } from './cursor.ts';

/** Maps each attribute that is present to its argument, or to an empty string if it has none. */
export type Attributes = ReadonlyMap<string, string>;

/** The attributes that only some EFL releases have: the first and last such release, and today's spelling. */
const HISTORY = new Map<string, { first: number; last?: number; today?: string }>([
  ['@class', { first: 18, last: 22, today: '@static' }],
  ['@virtual_pure', { first: 18, last: 18, today: '@pure_virtual' }],
  ['@warn_unused', { first: 18, last: 22, today: '@no_unused' }],
  ['@owned', { first: 20, last: 22, today: '@move' }],
  ['@c_only', { first: 18, last: 20 }],
  ['@nonull', { first: 18, last: 22 }],
  ['@nullable', { first: 18, last: 22 }],
  ['@ctor_param', { first: 22, last: 22 }],
  ['@cref', { first: 21, last: 22 }],
  ['@static', { first: 23 }],
  ['@no_unused', { first: 23 }],
  ['@move', { first: 23 }],
  ['@by_ref', { first: 23 }],
  ['@c_name', { first: 23 }],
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
    if (!allowed.includes(name)) reportMisplaced(cursor, allowed);
    else if (found.has(name)) cursor.report('syntax', `'${text}' is repeated`, 'Remove one.');
    else if (history) cursor.existsIn(history.first, history.last);
    cursor.advance();
    found.set(name, name === '@free' || name === '@c_name' || cursor.at('(') ? parseArgument(cursor) : '');
  }
  return found;
}

/** Returns `true` if the attribute is present and `undefined` if not, which is how the model stores flags. */
export function flag(attributes: Attributes, name: string): true | undefined {
  return attributes.has(name) || undefined;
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
