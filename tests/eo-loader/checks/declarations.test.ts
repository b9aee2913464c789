import { expect, test } from 'vitest';
import { runChecks } from '../../../eo-loader/checks/run.ts';
import { checkText, findingsIn } from '../../support/checks.ts';
import { loadText } from '../../support/eolian.ts';

test.each([
  ['class A { methods { f @pure_virtual {} } }', 'misplaced-pure-virtual: f'],
  ['interface A { methods { @property p { get @pure_virtual {} } } }', 'misplaced-pure-virtual: p'],
  ['struct S { data: int; } interface @beta A { data: null; }', 'misplaced-section: data'],
  ['mixin A { data: null; constructors { } }', 'misplaced-section: constructors'],
  ['interface A { methods { f {} } implements { class.constructor; @empty .f; } }', 'misplaced-section: .f'],
  ['class A { methods { get {} } }', 'invalid-name: get'],
  ['class A { c_prefix: my_Lamp; }', 'invalid-name: my_Lamp'],
  ['struct A.list { }', 'invalid-name: A.list'],
  ['type T: const(int);', 'misplaced-qualifier: int'],
  ['function F { return: mstring @move; };', 'misplaced-qualifier: mstring'],
  ['class A { methods { @property p { values { @out v: int; } } } }', 'misplaced-qualifier: v'],
  ['enum E { legacy: e; a }', 'unstable-construct: E'],
  ['enum E { a = 1.5 }', 'value-type: 1.5'],
])('%s', (text, finding) => {
  expect(findingsIn(text)).toEqual([finding]);
});

test.each([
  ['struct S { [[S]] a: int; [[A]] }', ['S']],
  ['const C: int = 1; [[C]]', ['C']],
  ['class A { [[A]] methods { f { [[F]] } } }', ['A']],
  ['class A { methods { f @beta { [[F]] } g { [[G @since 1.0]] } } events { e: int; [[E]] } }', ['A.f']],
  ['class A { [[A @since 1.0]] methods { f { [[F]] } } } struct S { [[S]] }', []],
  ['class @beta A { [[A]] } error E = "e"; [[E]] struct S { }', []],
])('@since in: %s', (text, names) => {
  expect(checkText(text).map(({ code, message }) => `${code} ${message.split("'")[1]}`)).toEqual(
    names.map((name) => `missing-since ${name}`),
  );
});

test("an override's own doc needs @since, but not one that it inherits", () => {
  const base = 'class Base { [[B @since 1.0]] methods { f { [[F]] } g { [[G]] } } }';
  expect(findingsIn([base, 'class A extends Base { implements { Base.f; Base.g; [[Mine]] } }'])).toEqual([
    'missing-since: [[',
  ]);
});

test('a reference to an inherited member suggests the declaring class', () => {
  const base = 'class Base { methods { @property p {} } events { a,b: int; } }';
  const texts = [base, 'class @beta A extends Base { [[See\n  @.p.get, @[A.a,b], @[.a,b] and @Base.p.]] }'];
  expect(findingsIn(texts)).toEqual(['inherited-reference: @.p.get', 'inherited-reference: @[A.a,b]']);
  expect(checkText(texts).map(({ hint }) => hint)).toEqual([
    "Name the class that declares it: '@Base.p.get'.",
    "Name the class that declares it: '@[Base.a,b]'.",
  ]);
});

test.each([
  [{ 'ui/lamp.eo': 'class My.Lamp {}' }, "The class 'My.Lamp' is in 'lamp.eo', where EFL's own tools will not find it"],
  [
    { 'my_lamp.eot': 'class My.Lamp {}' },
    "The class 'My.Lamp' is in a .eot file, which is for other declarations only",
  ],
  [{ 'a.eo': 'class My.Lamp {} class A {}' }, "The class 'My.Lamp' shares a file with 'A'"],
])('a class lives in its own file: %j', (files, message) => {
  expect(runChecks(loadText(files))).toMatchObject([
    { code: 'file-name', message, hint: expect.stringContaining("'my_lamp.eo'") },
  ]);
});

test.each([
  ['namespace-clash', ['class A {}', 'struct A.B { }'], 'A.B', ['class @beta A {}', 'struct A.B { }']],
  [
    'unused-import',
    ['import types1; class A {}', 'enum E { a }'],
    'types1',
    ['import types1; const C: int = E.a;', 'enum E { a }'],
  ],
  ['efl-since', ['class A { [[A @since 1.8]] }'], '[[', ['class A { [[A @since 1.22]] }']],
])('%s runs only when a rule names it', (code, wrong, underlined, right) => {
  const options = { rules: { [code]: 'warning' as const } };
  expect(findingsIn(wrong, { style: false })).toEqual([]);
  expect(findingsIn(wrong, options)).toEqual([`${code}: ${underlined}`]);
  expect(findingsIn(right, options)).toEqual([]);
});
