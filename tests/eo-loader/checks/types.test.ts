import { expect, test } from 'vitest';
import { checkText, findingsIn } from '../../support/checks.ts';

const TYPES = `struct Size { w: int; } struct Handle; struct @beta Draft { w: int; } struct @free(bag_free) Bag { n: int; }
  enum Mode { off, on } type Name: string; type Names: array<string>; error @beta Jam = "Jammed"; const One: int = 1;`;

const inClass = (body: string) => findingsIn([`${TYPES} class A { ${body} }`, 'class @beta Sketch {}']);
const inMethod = (body: string, tag = '') => inClass(`methods { f ${tag} { ${body} } }`);

test.each([
  ['params { p: array<Draft>; }', 'beta-in-stable: Draft'],
  ['return: Sketch;', 'beta-in-stable: Sketch'],
  ['return: error(Jam);', 'beta-in-stable: Jam'],
  ['params { p: ptr(Size); }', 'unstable-construct: ptr(Size)'],
  ['params { p: void_ptr; }', 'unstable-construct: void_ptr'],
  ['params { p: list<int>; }', 'unstable-construct: list<int>'],
  ['params { p: hash<string, int>; }', 'unstable-construct: hash<string, int>'],
  ['params { p: Handle; }', 'unstable-construct: Handle'],
  ['params { @out p: void; }', 'misplaced-void: void'],
])('only beta API may have: %s', (body, finding) => {
  expect(inMethod(body)).toEqual([finding]);
  expect(inMethod(body, '@beta')).toEqual([]);
});

test.each([
  ['params { p: Name @by_ref; }', 'double-pointer: Name', 'params { p: Size @by_ref; }'],
  ['params { p: ptr(A); }', 'double-pointer: A', 'params { p: ptr(int); }'],
  ['return: string @move;', 'not-ownable: string', 'return: mstring @move;'],
  ['return: ptr(Size) @move;', 'not-ownable: ptr(Size)', 'return: ptr(Bag) @move;'],
  ['return: array<int @move>;', 'not-ownable: int', 'return: array<Names @move> @move;'],
  ['return: iterator<A @move>;', 'not-ownable: A', 'return: iterator<A> @move;'],
  ['params { p: const(string); }', 'misplaced-const: string', 'params { p: const(int); }'],
  ['return: const(Size);', 'misplaced-const: Size', 'return: const(Size) @by_ref;'],
  ['return: const(const(A));', 'misplaced-qualifier: A', 'return: const(A);'],
  ['return: void;', 'misplaced-void: void', 'return: future<void>;'],
  ['params { p: int (3); }', 'misplaced-default: 3', 'params { @out p: int (3); }'],
  ['return: uint (0);', 'value-type: 0', 'return: uint (0u);'],
  ['return: uint (One);', 'value-type: One', 'return: uint (One + 1);'],
  ['return: double (1);', 'value-type: 1', 'return: double (1.0);'],
  ['return: bool (0);', 'value-type: 0', 'return: bool (1 < 2);'],
  ['return: Name (0);', 'value-type: 0', 'return: Name (null);'],
  ['return: Mode (true);', 'value-type: true', 'return: Mode (Mode.on);'],
])('%s', (wrong, finding, right) => {
  expect(inMethod(wrong, '@beta')).toEqual([finding]);
  expect(inMethod(right, '@beta')).toEqual([]);
});

test.each([
  ['array<int>', "Write 'const(array<int>)'"],
  ['const(Names)', "Write 'const(array<string>)'"],
  ['const(int)', "Write 'int'"],
  ['mstring', 'Use string'],
  ['const(iterator<int>)', 'Use const(array<...>)'],
])('a stable event cannot carry %s', (type, hint) => {
  expect(checkText(`${TYPES} class A { events { e: ${type}; } }`)).toMatchObject([
    { code: 'event-type', hint: expect.stringContaining(hint) },
  ]);
  expect(inClass(`events { e @beta: ${type}; }`)).toEqual([]);
});

test('a stable class has no beta parent or part, but may have a beta mixin', () => {
  expect(inClass('parts { a: Sketch; b @beta: Sketch; }')).toEqual(['beta-in-stable: Sketch']);
  expect(findingsIn(['class A extends P implements M {}', 'class @beta P {}', 'mixin @beta M {}'])).toEqual([
    'beta-in-stable: P',
  ]);
});

test('a value that both accessors share is reported once', () => {
  expect(inClass('methods { @property p { values { v: void_ptr; } } }')).toEqual(['unstable-construct: void_ptr']);
});

test('nothing follows from a type that is unknown, or an alias of itself', () => {
  const method = 'f { params { a: Lost @move; b: Loop @by_ref; } return: const(Lost) (1); }';
  expect(findingsIn([`type Loop: Loop; class A { methods { ${method} } events { e: const(Lost); } }`])).toEqual([]);
});

test('long chains of aliases and constants are followed', () => {
  const links = Array.from({ length: 5000 }, (_, n) => `type T${n}: T${n + 1}; const C${n}: int = C${n + 1};`);
  const text = ['const A: T0 = C0;', ...links, 'type T5000: uint; const C5000: int = 1;'].join('\n');
  expect(findingsIn(text)).toEqual(['value-type: C0']);
});
