import type { BuiltinType, Type } from '../model/types.ts';
import type { Place } from '../source/source-file.ts';
import { parseAttributes } from './attributes.ts';
import { CONTAINER_TYPES, SIMPLE_TYPES } from './builtins.ts';
import { MAX_DEPTH, type Cursor } from './cursor.ts';
import { readNumber } from './literals.ts';

/** The type keywords that only some EFL releases have: the first and last such release, and today's spelling. */
const HISTORY = new Map<string, { first: number; last?: number; today?: string }>([
  ['own', { first: 18, last: 20 }],
  ['free', { first: 18, last: 22 }],
  ['legacy', { first: 21, last: 21 }],
  ['ref', { first: 18, last: 18, today: 'ptr' }],
  ['promise', { first: 18, last: 18, today: 'future' }],
  ['generic_value', { first: 18, last: 20, today: 'any_value' }],
  ['any_value_ptr', { first: 21, last: 22, today: 'any_value_ref' }],
  ['static_array', { first: 18, last: 20 }],
  ['terminated_array', { first: 18, last: 20 }],
  ['inarray', { first: 21, last: 21 }],
  ['inlist', { first: 21, last: 21 }],
  ['__builtin_event_cb', { first: 18, last: 19 }],
  ['__builtin_free_cb', { first: 19, last: 22 }],
  ['ptr', { first: 19 }],
  ['future', { first: 19 }],
  ['mstring', { first: 21 }],
  ['error', { first: 23 }],
  ['any_value_ref', { first: 23 }],
]);

const WRAPPERS = new Set(['const', 'ptr', 'error', 'own', 'free', 'legacy']);

/** These words are keywords in every release, so they never name a declared type. */
const ALWAYS_CONTAINERS = new Set(['array', 'list', 'hash', 'iterator', 'accessor']);

/** type = bare {"*"}. Only EFL 1.18 has the stars. An old `own(T)` sets `move`, which the caller passes to the slot. */
export function parseType(cursor: Cursor): Type {
  let type = parseBareType(cursor);
  for (let stars = 1; cursor.accept('*'); stars++) {
    if (stars > MAX_DEPTH) cursor.fail('too-deep', `This has over ${MAX_DEPTH} levels of pointers`, 'Flatten it.');
    cursor.existsIn(18, 18);
    type = pointerTo(type, type.place);
  }
  return type;
}

/** bare = wrapper "(" ... ")" | container "<" ... ">" | SIMPLE | Q */
function parseBareType(cursor: Cursor): Type {
  const { name: written, place } = cursor.name('a type');
  const history = HISTORY.get(written);
  const name = history?.today ?? written;
  const isWrapper = WRAPPERS.has(name) && cursor.at('(');
  const isContainer = CONTAINER_TYPES.has(name) && (cursor.at('<') || ALWAYS_CONTAINERS.has(name));
  if (!isWrapper && !isContainer && !SIMPLE_TYPES.has(name)) return { kind: 'named', name: written, place };
  if (history) cursor.existsIn(history.first, history.last);
  if (isContainer) return parseContainer(cursor, name, place);
  if (!isWrapper) return { kind: 'builtin', name, place };
  cursor.expect('(');
  const type = parseWrapped(cursor, name, place);
  cursor.expect(')');
  return type;
}

/** Parses the text in the parentheses of `const`, `ptr` and `error`, or of the old `own`, `free` and `legacy`. */
function parseWrapped(cursor: Cursor, wrapper: string, place: Place): Type {
  if (wrapper === 'error') return { kind: 'error', errors: cursor.names("an error's name"), place };
  const inner = cursor.nested(parseType);
  if (wrapper === 'const' && inner.const) cursor.doubleConsts.add(inner.place);
  if (wrapper === 'const') return { ...inner, const: true };
  if (wrapper === 'ptr') return pointerTo(inner, place);
  if (wrapper === 'own') return { ...inner, move: true };
  if (wrapper === 'free') {
    cursor.expect(',');
    cursor.word('the function that releases it');
  }
  return inner;
}

function pointerTo({ move, ...target }: Type, place: Place): Type {
  return { kind: 'pointer', target, move, place };
}

/** container "<" argument ["," (argument | INT)] ">" */
function parseContainer(cursor: Cursor, name: string, place: Place): Type {
  cursor.expect('<', `Say what it holds: '${name}<${name === 'hash' ? 'string, int' : 'int'}>'.`);
  const held = [parseArgument(cursor)];
  const type: BuiltinType = { kind: 'builtin', name, arguments: held, place };
  if (name === 'hash') {
    cursor.expect(',', "A hash has a key and a value: 'hash<string, int>'.");
    held.push(parseArgument(cursor));
  } else if (name === 'static_array') {
    cursor.expect(',');
    const length = readNumber(cursor.token.text)?.value;
    if (typeof length !== 'bigint') cursor.unexpected("the array's length", "Write 'static_array<int, 4>'.");
    cursor.advance();
    type.length = Number(length);
  } else if (name === 'future' && cursor.accept(',')) {
    // The second argument was the type of the progress reports, which futures no longer have.
    cursor.existsIn(18, 20);
    parseArgument(cursor);
  }
  cursor.expect('>');
  return type;
}

/** argument = type ["@move"] */
function parseArgument(cursor: Cursor): Type {
  const type = cursor.nested(parseType);
  return parseAttributes(cursor, ['@move']).has('@move') ? { ...type, move: true } : type;
}
