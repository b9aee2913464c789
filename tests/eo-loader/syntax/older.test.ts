import { describe, expect, test } from 'vitest';
import { apiOf, loadText, placesOf } from '../../support/eolian.ts';

const BASES = 'class P {} class Q {} mixin M {} interface I {} struct S;';

/** The model of `X`, less what tells where and for which release it was written. */
function meaningOf(text) {
  const skipped = ['place', 'line', 'column', 'lax', 'cPrototype', 'cParameters', 'cReturnType', 'cType'];
  const parent = 'class O { methods { @property p { values { v: int; } } } }';
  return JSON.parse(
    JSON.stringify(apiOf(BASES, parent, text).get('X'), (key, value) => (skipped.includes(key) ? undefined : value)),
  );
}

const method = (body) => `class X { methods { ${body} } }`;
const parameter = (text) => method(`f { params { ${text}; } }`);

describe('an old form means what its modern one does', () => {
  test.each([
    ['class X (P, M, I) {}', 'class X extends P implements M, I {}'],
    ['class X (P, Q) {}', 'class X extends P implements Q {}'],
    ['class X (I, M) {}', 'class X implements I, M {}'],
    ['class X () {}', 'class X {}'],
    ['mixin X (P, I) {}', 'mixin X requires P extends I {}'],
    ['interface X (I) {}', 'interface X extends I {}'],
    ['class X extends P { composite { I; } }', 'class X extends P composites I {}'],
    [
      'class X { eo_prefix: a; event_prefix: b; legacy_prefix: c; methods { f {} } events { e; } }',
      'class X { c_prefix: a; event_c_prefix: b; methods { f {} } events { e: void; } }',
    ],
    [method('f @class @c_only { legacy: old_f; eo: null; }'), method('f @static {}')],
    [method('@property p { get { legacy: null; } }'), method('@property p { get {} }')],
    ['abstract X { methods { f @virtual_pure {} } }', 'abstract X { methods { f @pure_virtual {} } }'],
    [
      'class X (O) { implements { O.p.get; @empty O.p.set; } }',
      'class X extends O { implements { O.p { get; set @empty; } } }',
    ],
    [
      'class X { methods { @property p {} } implements { @auto .p.get; } }',
      'class X { methods { @property p {} } implements { @auto .p { get; } } }',
    ],
    [
      'class X { methods { f {} } constructors { .f @ctor_param; } }',
      'class X { methods { f {} } constructors { .f; } }',
    ],
    [method('f { return: own(P) @warn_unused; }'), method('f { return: P @move @no_unused; }')],
    [parameter('a: P @nonull; b: P @nullable'), parameter('a: P; b: P')],
    [parameter('a: free(own(list<own(P)>), eina_list_free)'), parameter('a: list<P @move> @move')],
    [parameter('a: list<P @owned> @owned'), parameter('a: list<P @move> @move')],
    [
      parameter('a: own(const(S)*); b: int**; c: const(int*)'),
      parameter('a: ptr(const(S)) @move; b: ptr(ptr(int)); c: const(ptr(int))'),
    ],
    [parameter('a: ref(int); b: legacy(ptr(string))'), parameter('a: ptr(int); b: ptr(string)')],
    [parameter('@cref a: S'), parameter('a: const(S) @by_ref')],
    [
      parameter('a: promise<int>; b: promise<int, S>; c: future<int, S>'),
      parameter('a: future<int>; b: future<int>; c: future<int>'),
    ],
    [parameter('a: generic_value; b: any_value_ptr'), parameter('a: any_value; b: any_value_ref')],
    ['class X { events { e @owned: P; } }', 'class X { events { e: P; } }'],
    ['type @free(x_free) X: P;', 'type X: P;'],
    ['var @extern X: int = 2;', 'const @extern X: int = 2;'],
    ['function X { return: int; }; [[Doc.]]', 'function X { [[Doc.]] return: int; };'],
  ])('%s', (old, modern) => expect(meaningOf(old)).toEqual(meaningOf(modern)));
});

describe('C is spelled as in the release that the sources are for', () => {
  test.each([
    [parameter('a: static_array<int, 4>; b: terminated_array<string>'), 'void x_f(Eo *obj, int a[4], const char **b);'],
    [parameter('a: inarray<int>; b: inlist<int>'), 'void x_f(Eo *obj, Eina_Inarray *a, Eina_Inlist *b);'],
    [parameter('a: __builtin_event_cb; b: __builtin_free_cb'), 'void x_f(Eo *obj, Efl_Event_Cb a, Eina_Free_Cb b);'],
    [parameter('a: promise<int>'), 'void x_f(Eo *obj, Eina_Promise *a);'],
    [parameter('a: future<int, int>'), 'void x_f(Eo *obj, Efl_Future *a);'],
    ['class X () { methods { f @class {} } }', 'void x_f(const Eo *obj);'],
    ['class X { methods { f @class {} } }', 'void x_f(void);'],
    [
      'abstract X { eo_prefix: x_ui_text; methods { ui_text_z @virtual_pure {} } }',
      'void x_ui_text_ui_text_z(Eo *obj);',
    ],
  ])('%s', (text, prototype) => expect(apiOf(text).get('X').members[0].cPrototype).toBe(prototype));
});

test('a var needs no value', () => {
  expect(apiOf('var A.B: int;').get('A.B')).toMatchObject({ kind: 'constant', cMacro: 'A_B', value: undefined });
});

test('a value cannot be made from a var', () => {
  const { diagnostics } = loadText('var V: int = 1; const C: int = V + 1; enum E { a = V }');
  expect(placesOf(diagnostics)).toEqual(['1:32 unknown-constant', '1:52 unknown-constant']);
});

describe('a property and a method of one name', () => {
  const members = 'methods { @property glow { values { on: bool; } } glow { [[See @.glow and @.glow.set.]] } }';
  const lamp = `class Lamp () { ${members} implements { @empty .glow; @auto .glow.get; } constructors { .glow; } }`;

  test('are both kept in old sources, each with its C name and body', () => {
    expect(apiOf(lamp).get('Lamp').members).toMatchObject([
      { kind: 'property', get: { cName: 'lamp_glow_get', body: 'auto' }, set: { cName: 'lamp_glow_set' } },
      { kind: 'method', cName: 'lamp_glow', body: 'empty' },
    ]);
  });

  test('are told apart by references and overrides', () => {
    const api = apiOf(lamp, 'class Torch (Lamp) { implements { Lamp.glow.get; Lamp.glow; Lamp.glow.set; } }');
    const targets = api.get('Lamp').members[1].doc.blocks[0].tokens.flatMap(({ target }) => target?.memberKind ?? []);
    expect(targets).toEqual(['method', 'property']);
    expect(api.get('Torch').overrides).toMatchObject([{ kind: 'property', get: {}, set: {} }, { kind: 'method' }]);
  });

  test("are an error in today's sources", () => {
    expect(loadText(`class Lamp { ${members} }`).diagnostics).toMatchObject([{ code: 'duplicate-name' }]);
  });
});

test('a member that an old class repeats does not stop a build', () => {
  const { api, diagnostics } = loadText('class A () { events { e; [[One.]] e; [[Two.]] } }');
  expect(diagnostics).toMatchObject([{ code: 'repeated-member', severity: 'warning', column: 35 }]);
  expect(api.get('A').members).toMatchObject([{ doc: { text: 'One.' } }]);
});

test('later keywords can be plain names', () => {
  const api = apiOf('struct event; struct slice; struct error; struct S { a: event; b: slice; c: error; }');
  expect(api.get('S').members.map(({ cType }) => cType)).toEqual(['event', 'slice', 'error']);
});

describe("today's rules are relaxed", () => {
  const laxOf = (...texts) => apiOf(...texts).declarations.map(({ lax }) => Boolean(lax));

  test('for all of an old tree, also files that show no age', () => {
    expect(laxOf('class A () {}', 'struct B;', 'class C (A) {}', 'struct D;')).toEqual([true, true, true, true]);
  });

  test('not for others because of one old file', () => {
    expect(laxOf('class A () {}', 'struct B;')).toEqual([true, false]);
  });

  test('not for a file that no release accepts', () => {
    expect(laxOf('class A {}', 'class B extends A { events { e: int *; } }')).toEqual([false, false]);
  });

  test('only for the old file of a modern tree', () => {
    expect(laxOf('class A () {}', 'struct B;', 'class C { c_prefix: c; }')).toEqual([true, false, false]);
  });
});
