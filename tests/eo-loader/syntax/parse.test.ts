import { describe, expect, test } from 'vitest';
import { printDeclaration, printMember } from '../../../eo-loader/model/print.ts';
import { formatDiagnostic } from '../../../eo-loader/source/format-diagnostic.ts';
import { apiOf, loadText, placesOf } from '../../support/eolian.ts';

const oneLine = (text) => text.replace(/\s+/g, ' ');

describe('what is read prints back the same', () => {
  const others = 'class P {} mixin M {} interface I {} interface J {} error E1 = "e"; error E2 = "e"; struct S;';

  test.each([
    'class @beta X extends P implements M, I composites J',
    'abstract X extends P',
    'mixin X requires P extends M, I composites J',
    'interface X extends I, J',
  ])('%s', (head) => expect(printDeclaration(apiOf(others, `${head} {}`).get('X'))).toBe(head));

  test.each([
    'struct @beta @extern @free(x_free) X;',
    'type X: hash<string @move, array<list<const(S)>> @move>;',
    'type X: __undefined_type;',
    'const X: int = (1 + 2) * -3;',
    'error @extern X = "it \\"broke\\"";',
    'function @beta X { params { @out a: int; } return: bool; };',
  ])('%s', (text) => expect(printDeclaration(apiOf(others, text).get('X'))).toBe(text));

  test.each([
    ['methods', 'f @static @const @beta @protected @pure_virtual {}'],
    ['methods', 'f { params { a: S @optional @by_ref @move; @inout b: ptr(int); @out c: int (3); } }'],
    ['methods', 'f { return: error(E1, E2) (0) @no_unused; }'],
    ['methods', 'class { params { list: list<int>; parse: int; return: int; } }'],
    ['methods', '@property p @static { get {} set @protected { return: bool; } keys { k: int; } values { v: int; } }'],
    ['methods', '@property p { get { values { v: mstring @move; } } set { values { v: string; } } }'],
    ['events', 'a,b @protected @beta @hot @restart: const(array<P>);'],
    ['events', 'a @private: void;'],
    ['parts', 'back @beta: P;'],
  ])('%s: %s', (section, text) => {
    const owner = apiOf(others, `abstract X { ${section} { ${text} } }`).get('X');
    expect(oneLine(printMember(owner.members[0], owner))).toBe(text);
  });
});

test('a property with neither accessor has both, and they take its scope', () => {
  const [property] = apiOf('class C { methods { @property p @protected { values { v: int; } } } }').get('C').members;
  expect([property.get.scope, property.set.scope]).toEqual(['protected', 'protected']);
});

test('comments, #version and imports are read', () => {
  const api = apiOf({ 'a.eo': '#version 1\nimport b; parse b; /* { */ class A {} // }', 'b.eot': '' });
  expect(api.declarations.map(({ name }) => name)).toEqual(['A']);
});

describe('errors', () => {
  test('are printed as a compiler does', () => {
    const { diagnostics } = loadText('class C {\n\tmetods { f {} }\n}');
    expect(diagnostics.map((each) => formatDiagnostic(each))).toEqual([
      [
        "1.eo:2:2: error: Expected 'methods', 'events', 'parts', 'implements', 'constructors', 'c_prefix', " +
          "'event_c_prefix', 'data' or '}', found 'metods' [syntax]",
        '   2 | \tmetods { f {} }',
        '     | \t^~~~~~',
        "     = hint: Did you mean 'methods'?",
      ].join('\n'),
    ]);
  });

  test.each([
    ['struct S { a: int b: int; }', '1:19 syntax', "Expected ';', found 'b'"],
    ['struct S {\n  a: int\n  b: int;\n}', '2:9 syntax', "Expected ';' after 'int'"],
    ['enum E { a b }', '1:11 syntax', "Expected ',' after 'a'"],
    ['enum E { a [[A]], b }', '1:11 syntax', "Expected ',' after 'a'"],
    ['class C { [[never closed }', '1:11 syntax', 'This doc is never closed'],
    ['class C {} /* never', '1:12 syntax', 'This comment is never closed'],
    ['error E = "open\n;', '1:11 syntax', 'This quote is never closed'],
    ['class C { methods { f @bta {} } }', '1:23 syntax', "'@bta' is not allowed here"],
    ['class C { methods { f @beta @beta {} } }', '1:29 syntax', "'@beta' is repeated"],
    ['class C { methods {} methods {} }', '1:22 syntax', "There is a second 'methods' here"],
    ['class P {} class C extends P, P {}', '1:29 syntax', "Expected '{', found ','"],
    ['class C {}}', '1:11 syntax', "Expected a declaration, found '}'"],
    ['[[Doc first.]] class C {}', '1:1 syntax', 'Expected a declaration, found a doc'],
    ['const C: float = 1f;', '1:18 syntax', 'This number is malformed, or does not fit in 64 bits'],
    [
      'const C: ullong = 18446744073709551616ull;',
      '1:19 syntax',
      'This number is malformed, or does not fit in 64 bits',
    ],
    ['const C: string = "\\q";', '1:19 syntax', 'This has an invalid escape'],
    ['type T: list;', '1:13 syntax', "Expected '<', found ';'"],
    ['class Cé {}', '1:8 syntax', "Unexpected 'é'"],
    ['#version 2\nclass C {}', '1:10 unsupported-version', 'Eolian version 2 is unknown'],
    ['class C { properties { p {} } }', '1:11 syntax-too-old', "A 'properties' section is from before EFL 1.18"],
    [
      'class C { methods { f {} } implements { @virtual .f; } }',
      '1:41 syntax-too-old',
      "'@virtual' is from before EFL 1.18",
    ],
    ['type T: Promise<int>;', '1:9 syntax-too-old', "'Promise<...>' is from before EFL 1.18"],
    ['type T: List<int>;', '1:9 syntax', "'List' does not take a type in '<...>'"],
    [
      'class C { methods { protected f {} } }',
      '1:21 syntax-too-old',
      "'protected' before a name is from before EFL 1.18",
    ],
    ['class C { methods { static f {} } }', '1:21 syntax', "Eolian has no 'static' before a name"],
    ['class C { implements { Base::f; } }', '1:28 syntax-too-old', "'::' is from before EFL 1.18"],
    ['class C { /*@ Doc */ }', '1:11 syntax-too-old', "'/*@' doc comments are from before EFL 1.18"],
  ])('%j', (text, place, message) => {
    const { diagnostics } = loadText(text);
    expect(placesOf(diagnostics)).toEqual([place]);
    expect(diagnostics[0].message).toBe(message);
    expect(diagnostics[0].hint).toBeTruthy();
  });

  test('are all found in one run, and the rest is kept', () => {
    const { api, diagnostics } = loadText(
      [
        'clas Lost { methods { f {} } }',
        'class C {',
        '  methods {',
        '    a { params { x int; y: int; } }',
        '    b { retrn: int; }',
        '    c {}',
        '  }',
        '  events { e: ; f: void; }',
        '}',
        'enum E { a = , b }',
      ].join('\n'),
    );
    expect(placesOf(diagnostics)).toEqual(['1:1 syntax', '4:20 syntax', '5:9 syntax', '8:15 syntax', '10:14 syntax']);
    expect(api.get('C').members.map(({ name }) => name)).toEqual(['a', 'b', 'c', 'f']);
    expect(api.get('E').members.map(({ name }) => name)).toEqual(['b']);
  });

  test('a missing brace is one error, where the indentation shows it', () => {
    const { api, diagnostics } = loadText('class C {\n  methods {\n    a {\n      [[A]]\n    b {}\n    c {}\n  }\n}\n');
    expect(diagnostics).toMatchObject([{ line: 5, column: 5, message: "The '{' on line 3 is not closed" }]);
    expect(api.get('C').members).toHaveLength(3);
  });

  test('a file that is cut off is one error', () => {
    expect(placesOf(loadText('class C { methods { f { params { a:').diagnostics)).toEqual(['1:36 syntax']);
  });

  test('stop after 200 in a file', () => {
    const { diagnostics } = loadText('? '.repeat(5000));
    expect(diagnostics).toHaveLength(201);
    expect(diagnostics.at(-1).code).toBe('too-many-errors');
  });
});

describe('limits', () => {
  const nested = (open, core, close, depth) => open.repeat(depth) + core + close.repeat(depth);

  test.each([
    ['types', (depth) => `type T: ${nested('list<', 'int', '>', depth)};`],
    ['brackets', (depth) => `const C: int = ${nested('(', '1', ')', depth)};`],
    ['unary operators', (depth) => `const C: int = ${nested('-', '1', '', depth)};`],
    ['pointers', (depth) => `type T: ${nested('', 'int', '*', depth)};`],
    ['namespaces', (depth) => `struct ${nested('a.', 'S', '', depth - 1)};`],
  ])('%s nest 100 deep, and no deeper', (_, write) => {
    expect(loadText(write(100)).diagnostics).toEqual([]);
    expect(loadText(write(101)).diagnostics).toMatchObject([{ code: 'too-deep' }]);
    expect(loadText(write(50_000)).diagnostics).toMatchObject([{ code: 'too-deep' }]);
  });

  test('a name too long for a folder is refused', () => {
    expect(loadText(`struct ${'S'.repeat(300)};`).diagnostics).toMatchObject([{ code: 'name-too-long' }]);
  });
});
