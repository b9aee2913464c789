import { describe, expect, test } from 'vitest';
import { findSkipped, runChecks } from '../../../eo-loader/checks/run.ts';
import { load } from '../../../eo-loader/load.ts';
import { checkText, findingsIn, treeOf } from '../../support/checks.ts';
import { loadText } from '../../support/eolian.ts';
import { folderWith } from '../../support/files.ts';

const FAULTY = 'class Lamp { methods { dim { return: void_ptr; } } }';
const FAULT = 'unstable-construct: void_ptr';
const OWNED = 'class Old { methods { f { return: mstring @owned; } } }';
const method = (text) => `class @beta X { methods { ${text} } }`;

describe("among today's sources", () => {
  test('one old form silences nothing, not even its own file', () => {
    const both = 'class Old { methods { f { return: mstring @owned; } g { return: void_ptr; } } }';
    expect(findingsIn([FAULTY, both])).toEqual([FAULT, 'old-syntax: @owned', FAULT]);
    expect(findingsIn(['struct S { a: void_ptr; }', OWNED])).toEqual(['old-syntax: @owned', FAULT]);
  });

  test('nor do as many old classes as others', () => {
    expect(findingsIn([FAULTY, 'class B {}', OWNED, 'class C () {}'])).toContain(FAULT);
  });

  test('nor do old files of types', () => {
    expect(findingsIn([FAULTY, 'var A: int;', 'var B: int;'])).toEqual([FAULT, 'old-syntax: var', 'old-syntax: var']);
  });

  test('nor does one old form in the root class', () => {
    expect(findingsIn([FAULTY, OWNED.replace('Old', 'Efl.Object')])).toEqual(['old-syntax: @owned', FAULT]);
  });

  test.each([
    [method('f { return: mstring @owned; }'), "'@move'"],
    [method('f @class {}'), "'@static'"],
    [method('f { return: int @warn_unused; }'), "'@no_unused'"],
    [method('f { params { a: int *; } }'), "'@by_ref'"],
    [method('f { params { @cref a: int; } }'), 'const(Type) @by_ref'],
    [method('f { params { a: P @nullable; } }'), "'@optional'"],
    [method('f { params { a: own(P); } }'), '@move'],
    [method('f { params { a: generic_value; } }'), "'any_value'"],
    [method('f { params { a: future<int, int>; } }'), 'Remove it'],
    [method('f { legacy: null; }'), 'Remove it'],
    ['class X (P, I) {}', "Write 'class X extends P implements I'."],
    ['class X (I) {}', "Write 'class X implements I'."],
    ['class X { eo_prefix: x; }', "'c_prefix'"],
    ['class X { composite { I; } }', "'composites'"],
    ['class X { events { e; } }', "': void'"],
    ['class X { events { e @move: P; } }', 'Remove the attribute'],
    ['class X extends P { implements { P.p.get; } }', "'P.p { get; }'"],
    ['var X: int = 1;', "'const'"],
    ['type @free(x) X: int;', "Remove '@free'"],
    ['function @beta X { }; [[X.]]', "after the '{'"],
  ])("%s gets today's spelling", (text, spelling) => {
    const found = checkText([text, 'class P { methods { @property p {} } }', 'interface I {}']);
    expect(found).toMatchObject([{ code: 'old-syntax', hint: expect.stringContaining(spelling) }]);
  });
});

test.each([
  ['class X extends P { methods { f @beta { params { level: int *; } } } }', 'old-syntax: *'],
  ['class X { methods { f @class {} g @static {} } }', 'old-syntax: @class'],
])('a file that no release accepts is reported, alone or among old ones: %s', (text, finding) => {
  expect(findingsIn(text)).toEqual([finding]);
  expect(findingsIn([text, 'class P () {}', 'class Q () {}', 'class R () {}'])).toEqual([finding]);
});

test.each([
  ['c_prefix', ['old-syntax', 'old-syntax']],
  ['eo_prefix', []],
])('an included EFL decides, whose root has %s', (keyword, codes) => {
  const includes = folderWith(treeOf(`abstract Efl.Object { ${keyword}: efl; }`));
  const sources = folderWith(treeOf('class A (Efl.Object) {}', 'class B (A) {}'));
  expect(runChecks(load({ sources: [sources], includes: [includes] })).map(({ code }) => code)).toEqual(codes);
});

test('an included EFL decides even if the sources use only its types', () => {
  const includes = folderWith(treeOf('abstract Efl.Object { c_prefix: efl; }', 'struct Size { w: int; }'));
  const sources = folderWith({ 'a.eot': 'import types1; struct @beta A { size: Size *; }' });
  expect(runChecks(load({ sources: [sources], includes: [includes] }))).toMatchObject([{ code: 'old-syntax' }]);
});

test.each([
  ['most classes are old', [OWNED, 'class B () {}']],
  [
    'the root class and another are old',
    [OWNED, 'abstract Efl.Object { eo_prefix: efl; }', 'class B {}', 'class C {}'],
  ],
])('later rules are skipped, and counted, if %s', (_, others) => {
  const loaded = loadText(treeOf(FAULTY, ...others));
  expect(runChecks(loaded)).toEqual([]);
  expect(findSkipped(loaded).older).toEqual([{ release: '1.22', files: others.length + 1, rules: expect.any(Number) }]);
});

test("a repeated base is reported among today's sources and those for 1.21, but 1.20 allowed it", () => {
  const foo = 'class Foo (Bar, Bar) {}';
  expect(findingsIn([foo, 'class Bar {}'])).toContain('repeated-entry: B');
  expect(findingsIn([foo, 'class Bar () {}'])).toEqual(['repeated-entry: B']);
  expect(findingsIn([foo, 'class Bar () { events { e; } }'])).toEqual([]);
});

test.each([
  ['enum E { }', 'enum'],
  ['enum @beta E { a, legacy: e; b }', 'legacy'],
  ['class A { events { e @private @protected: void; } }', '@protected'],
  ['class A { methods { f {} } implements { @auto @empty .f; } }', '@empty'],
  ['class A { methods { f @beta(x) {} } }', '('],
  ['class A { methods { f {} } constructors { .f; [[F.]] } }', '[['],
  ['class A { data: null; [[None.]] }', '[['],
  ['const C: double = 1e5;', '1e5'],
  ['const C: ulong = 1lu;', '1lu'],
  [String.raw`const C: string = "a\"b";`, String.raw`"a\"b"`],
  ["const C: char = 'é';", "'é'"],
  ['struct\u00a0S;', '\u00a0'],
  ['class A { implements { @empty class.constructor; } }', 'class'],
])("%s is read, but EFL's tools refuse it", (text, underlined) => {
  expect(findingsIn(text)).toEqual([`refused-syntax: ${underlined}`]);
});
