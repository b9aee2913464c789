import type { BuiltinType, Type } from '../model/types.ts';
import type { Place } from '../source/source-file.ts';
import { didYouMean } from '../source/suggest.ts';
import { parseAttributes } from './attributes.ts';
import { CONTAINER_TYPES, CURRENT_CONTAINERS, SIMPLE_TYPES } from './builtins.ts';
import { MAX_DEPTH, type Cursor } from './cursor.ts';
import type { Token } from './lexer.ts';
import { readNumber } from './literals.ts';
import { renamed, type History } from './releases.ts';

const USE_ARRAY = "Write 'array<Type>' or 'slice<Type>'.";
const USE_FUNCTION = "Declare a 'function' type, and name it here.";

/** The type keywords that only some EFL releases have. `today` is the new name of one that was renamed. */
const HISTORY = new Map<string, History & { today?: string }>([
  ['own', { first: 18, last: 20, hint: "Write 'Type @move'." }],
  ['free', { first: 18, last: 22, hint: "Write the type alone; a struct can name its function with '@free'." }],
  ['legacy', { first: 21, last: 21, hint: 'Write the type alone.' }],
  ['ref', renamed('ptr', 18, 18)],
  ['promise', renamed('future', 18, 18)],
  ['generic_value', renamed('any_value', 18, 20)],
  ['any_value_ptr', renamed('any_value_ref', 21, 22)],
  ['static_array', { first: 18, last: 20, hint: USE_ARRAY }],
  ['terminated_array', { first: 18, last: 20, hint: USE_ARRAY }],
  ['inarray', { first: 21, last: 21, hint: USE_ARRAY }],
  ['inlist', { first: 21, last: 21, hint: "Write 'iterator<Type>' or 'list<Type>'." }],
  ['__builtin_event_cb', { first: 18, last: 19, hint: USE_FUNCTION }],
  ['__builtin_free_cb', { first: 19, last: 22, hint: USE_FUNCTION }],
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
    const hint = "Write '@by_ref' after the type, or 'ptr(Type)' in beta API. A class or a container needs neither.";
    cursor.existsIn({ first: 18, last: 18, hint }, cursor.previous, "'*' after a type");
    type = pointerTo(type, type.place);
  }
  return type;
}

/** bare = wrapper "(" ... ")" | container "<" ... ">" | SIMPLE | Q */
function parseBareType(cursor: Cursor): Type {
  const start = cursor.token;
  const { name: written, place } = cursor.name('a type');
  const history = HISTORY.get(written);
  const name = history?.today ?? written;
  const isWrapper = WRAPPERS.has(name) && cursor.at('(');
  const isContainer = CONTAINER_TYPES.has(name) && (cursor.at('<') || ALWAYS_CONTAINERS.has(name));
  if (!isWrapper && !isContainer && !SIMPLE_TYPES.has(name)) {
    if (cursor.at('<')) refuseArguments(cursor, written, start);
    const type: Type = { kind: 'named', name: written, place };
    cursor.uses.push(type);
    return type;
  }
  if (history) cursor.existsIn(history, start);
  if (isContainer) return parseContainer(cursor, name, place);
  if (!isWrapper) return { kind: 'builtin', name, place };
  cursor.expect('(');
  const type = parseWrapped(cursor, name, place);
  cursor.expect(')');
  return type;
}

function refuseArguments(cursor: Cursor, name: string, start: Token): never {
  if (name === 'Promise') cursor.failTooOld("'Promise<...>'", "Write 'future<...>'", start);
  const hint = didYouMean(name, CURRENT_CONTAINERS) ?? `Only these do: ${CURRENT_CONTAINERS.join(', ')}.`;
  cursor.fail('syntax', `'${name.slice(0, 40)}' does not take a type in '<...>'`, hint, start);
}

/** Parses the text in the parentheses of `const`, `ptr` and `error`, or of the old `own`, `free` and `legacy`. */
function parseWrapped(cursor: Cursor, wrapper: string, place: Place): Type {
  if (wrapper === 'error') return { kind: 'error', errors: cursor.useList("an error's name"), place };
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
    const hint = 'Remove it; futures no longer report progress.';
    cursor.existsIn({ first: 18, last: 20, hint }, cursor.token, "A future's second type");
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
