import { describe, expect, test } from 'vitest';
import { runChecks } from '../../../eo-loader/checks/run.ts';
import { load } from '../../../eo-loader/load.ts';
import { findingsIn } from '../../support/checks.ts';
import { loadText } from '../../support/eolian.ts';
import { folderWith } from '../../support/files.ts';

const hintsOf = (found) => found.map(({ file, code, hint }) => `${file.split('/').at(-1)} ${code}: ${hint}`);
const check = (files) => hintsOf(runChecks(loadText(files)));

describe('missing imports', () => {
  const OTHERS = {
    't.eot': 'struct S { a: int; } enum E { a } const C: int = 1; error Jam = "j";',
    'via.eot': 'import t; import via;',
    'b.eo': 'import t; class B { events { e: S; } }',
  };
  const inA = (top, body) => check({ ...OTHERS, 'a.eo': `${top} class @beta A { ${body} }` });
  const USES_S = 'events { e: S; f: S; }';

  test.each([
    ['', USES_S],
    ['parse t;', USES_S],
    ['', `[[See @B.]] ${USES_S}`],
    ['', 'methods { f { return: int (C); } }'],
    ['', 'methods { f { return: int (E.a); } }'],
    ['', 'methods { f { return: array<const(S)>; } }'],
  ])('are reported once for each file: %s %s', (top, body) => {
    expect(inA(top, body)).toEqual(["a.eo missing-import: Add 'import t;' at the top."]);
  });

  test.each([
    ['import t;', USES_S],
    ['import via;', USES_S],
    ['import b;', USES_S],
    ['', `methods { f { return: B; } } ${USES_S}`],
    ['', `parts { p: B; } ${USES_S}`],
    ['parse via;', '[[See @S.]]'],
    ['', '[[See @B and @S.a and @[B.e].]]'],
  ])('are not reported where eolian_gen finds the name: %s %s', (top, body) => {
    expect(inA(top, body)).toEqual([]);
  });

  test.each([
    ['[[See @S.]]', 't'],
    ['[[See @[B.e].]]', 'b'],
  ])('in docs need only parse: %s', (body, stem) => {
    expect(inA('', body)).toEqual([`a.eo missing-import: Add 'parse ${stem};' at the top.`]);
  });

  test('an error cannot be imported', () => {
    expect(inA('import t;', 'methods { f { return: error(Jam); } }')).toEqual([
      'a.eo missing-import: Declare it in the file that uses it.',
    ]);
  });

  test('a file with a syntax error may import anything', () => {
    expect(check({ ...OTHERS, 'via.eot': 'imprt t;', 'a.eo': `import via; class A { ${USES_S} }` })).toEqual([]);
  });

  test.each([
    ['import via;', []],
    ['import other;', ["a.eo missing-import: Add 'import t;' at the top."]],
  ])('are followed through included files that nothing else needs: %s', (top, found) => {
    const includes = [folderWith({ ...OTHERS, 'other.eot': '' })];
    const loaded = load({ sources: [folderWith({ 'a.eo': `${top} class A { ${USES_S} }` })], includes });
    expect(hintsOf(runChecks(loaded))).toEqual(found);
    expect(runChecks({ ...loaded, includedTree: undefined })).toEqual([]);
  });
});

test('two files of one name', () => {
  const files = { 'a/t.eot': 'struct A;', 'b/t.eot': 'struct B;', 'b/t.eo': 'class T {}' };
  expect(runChecks(loadText(files))).toMatchObject([
    { file: 'b/t.eot', code: 'file-clash', message: expect.stringContaining("'a/t.eot'") },
  ]);
});

test("a type that is named like a class's file", () => {
  expect(findingsIn(['class A.B {}', 'struct A_B { a: int; } type T: A_B;'])).toEqual(['file-clash: A_B']);
});

test.each(['struct S;', ''])('a .eo file with no class: %j', (text) => {
  expect(check({ 't.eo': text })).toEqual(["t.eo file-name: Rename it to 't.eot'."]);
});

test.each([
  ['struct S { a: S; }', ['recursive-type: S']],
  ['struct S { a: S @by_ref; b: array<S>; }', ['recursive-type: S']],
  ['type A: S; struct S { a: T; } struct T { a: A; }', ['recursive-type: S']],
  ['function F { params { next: F; } };', ['recursive-type: F']],
  ['struct S { a: A; } class A { events { e: S; } }', []],
  ['struct S { a: T; b: T; } struct T { a: int; }', []],
])('%s', (text, findings) => expect(findingsIn(text)).toEqual(findings));
