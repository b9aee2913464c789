import { describe, expect, test } from 'vitest';
import { docsOf } from '../../../eo-loader/model/walk.ts';
import { apiOf, loadText, placesOf } from '../../support/eolian.ts';

const textsOf = (items) => items.map(({ doc }) => doc?.text);

describe('each doc stays with its item', () => {
  test('enum members', () =>
    expect(textsOf(apiOf('enum E { a, [[A]] b [[B]] }').get('E').members)).toEqual(['A', 'B']));

  test('parameters', () => {
    const [method] = apiOf('class C { methods { f { params { a: int; [[A]] b: int; [[B]] } } } }').get('C').members;
    expect(textsOf(method.params)).toEqual(['A', 'B']);
  });

  test('a property, its getter and the value that the getter returns', () => {
    const of = apiOf('class C { methods { @property p { [[P]] get { [[G]] } set {} values { v: int; [[V]] } } } }').get(
      'C',
    );
    const [property] = of.members;
    expect(textsOf([property, property.get, property.set, ...property.get.values])).toEqual(['P', 'G', undefined, 'V']);
    expect(property.get).toMatchObject({ returnsValue: true, cReturnType: 'int' });
    expect(docsOf(of).map(({ text }) => text)).toEqual(['P', 'G', 'V']);
  });
});

describe('versions', () => {
  test("a field has its type's", () => {
    const { members } = apiOf('struct S { [[S @since 1.24]] a: int; [[A]] b: int; [[B @since 1.25]] }').get('S');
    expect(members.map(({ since }) => since)).toEqual(['1.24', '1.25']);
  });

  test("a getter has its property's, not its class's", () => {
    const text = 'class C { [[C @since 1.22]] methods { @property p { [[P @since 1.25]] get { [[G]] } } f {} } }';
    const [property, method] = apiOf(text).get('C').members;
    expect([property.get.since, method.since]).toEqual(['1.25', '1.22']);
  });

  test("a type after the class has the class's", () => {
    const api = apiOf('struct A; [[A]] class C { [[C @since 1.22]] } struct B; [[B]]');
    expect([api.get('A').since, api.get('B').since]).toEqual([undefined, '1.22']);
  });
});

describe('an override', () => {
  const BASE = 'class P { methods { f { [[F]] } @property p { [[P]] get { [[G]] } set { [[S]] } } } }';

  test('with no doc shows that of the original', () => {
    const [override] = apiOf(BASE, 'class C extends P { implements { P.f; } }').get('C').overrides;
    expect(override).toMatchObject({ owner: 'P', name: 'f', doc: { text: 'F' }, docFrom: 'P' });
  });

  test('fills each empty slot from the nearest class that has it', () => {
    const api = apiOf(
      'class A extends B { implements { P.p { get; set; [[Own]] } } }',
      'class B extends P { implements { P.p { [[Middle]] set; } } }',
      BASE,
    );
    const [override] = api.get('A').overrides;
    expect(textsOf([override, override.get, override.set])).toEqual(['Middle', 'G', 'Own']);
    expect([override, override.get, override.set].map(({ docFrom }) => docFrom)).toEqual(['B', 'P', undefined]);
  });

  test('follows the first branch that has the member, and no other', () => {
    const api = apiOf(
      'interface I { methods { f {} } } mixin M extends I { implements { I.f; [[M]] } }',
      'abstract P implements I {} class C extends P implements M { implements { I.f; } }',
    );
    expect(api.get('C').overrides[0].doc).toBeUndefined();
  });

  test('in a mixin shows the doc of the class that it requires', () => {
    expect(apiOf(BASE, 'mixin M requires P { implements { P.f; } }').get('M').overrides[0].doc.text).toBe('F');
  });

  test.each([
    ['P.g;', 'unknown-member', "Did you mean 'P.f'?"],
    ['B.f;', 'unknown-member', "Name the class that declares it: 'P.f'."],
    ['P.f { get; }', 'unknown-member', "Remove 'get;'."],
    ['P.f; P.f;', 'repeated-override', 'Merge it into the entry on line 1.'],
  ])('%s is reported', (entry, code, hint) => {
    const { diagnostics } = loadText(BASE, 'class B extends P {}', `class C extends B { implements { ${entry} } }`);
    expect(diagnostics).toMatchObject([{ code, hint }]);
  });
});

describe('references', () => {
  const API = `struct S { x: int; } enum E { on } const K: int = 1; error Err = "e";
    class P { methods { up {} } events { gone: void; } parts { back: P; } }`;
  const load = (text) =>
    loadText(
      API,
      `class C extends P { [[${text} ]] methods { f {} @property p { get {} } } events { a,b: void; f: void; } }`,
    );
  const member = (declaration, name, memberKind) => ({ declaration, member: name, memberKind });

  test.each([
    ['@S', { target: { declaration: 'S' } }],
    ['@K', { target: { declaration: 'K' } }],
    ['@Err', { target: { declaration: 'Err' } }],
    ['@S.x', { target: member('S', 'x', 'field') }],
    ['@E.on', { target: member('E', 'on', 'field') }],
    ['@C.f', { target: member('C', 'f', 'method') }],
    ['@[C.f]', { target: member('C', 'f', 'event') }],
    ['@.p.get', { target: { ...member('C', 'p', 'property'), accessor: 'get' } }],
    ['@[C.a,b]', { target: member('C', 'a,b', 'event') }],
    ['@[.a,b]', { target: member('C', 'a,b', 'event') }],
    ['@.up', { target: member('P', 'up', 'method'), inherited: true }],
    ['@[C.gone]', { target: member('P', 'gone', 'event'), inherited: true }],
  ])('%s', (text, resolved) => {
    const { api, diagnostics } = load(text);
    expect(diagnostics).toEqual([]);
    expect(api.get('C').doc.blocks[0].tokens).toMatchObject([resolved]);
  });

  test.each([
    ['@.upp', "Did you mean '@.up'?"],
    ['@P.gone', "Did you mean '@[P.gone]'?"],
    ['@Errr', "Did you mean '@Err'?"],
    ['@Pp.up', "Did you mean '@P.up'?"],
    ['@C.p.set', "'C' has no such member."],
    ['@level', "Write '@.level' for a member of this class, '$level' for code, or '\\@' for a plain @."],
    ['@deprecated Use @.up', expect.stringContaining("Start a paragraph with 'Warning: '")],
    ['@param', "Describe the parameter in a doc after its ';'."],
    ['@c', "Write code as '$word' or '$[any text]'."],
  ])('%s is unknown', (text, hint) =>
    expect(load(text).diagnostics).toMatchObject([{ code: 'unknown-reference', hint }]),
  );

  test.each(['@P.back', '@.back'])('%s links to a part, with a warning', (text) => {
    const { api, diagnostics } = load(text);
    expect(diagnostics).toMatchObject([{ code: 'part-reference', hint: "Write '$back'." }]);
    expect(api.get('C').doc.blocks[0].tokens).toMatchObject([{ target: member('P', 'back', 'part') }]);
  });

  test('a bad one is reported once, at its @, however many classes inherit it', () => {
    const { diagnostics } = loadText(
      'class P { methods { f { [[One\n\nsee @Nope]] } } }',
      'class A extends P { implements { P.f; } } class B extends P { implements { P.f; } }',
    );
    expect(placesOf(diagnostics)).toEqual(['3:5 unknown-reference']);
  });
});
