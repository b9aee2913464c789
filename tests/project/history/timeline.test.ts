import { describe, expect, test } from 'vitest';
import { projectWith, timelineOf } from './support.ts';

const cls = (methods, head = 'class A') => `${head} { methods { ${methods} } }`;
const INT = 'f { params { a: int; } }';
const BOOL = 'f { params { a: bool; } }';

describe('the history of a member', () => {
  // prettier-ignore
  test.each([
    ['that was always there', ['f {}', 'f {}', 'f {}'], 'v1 oldest'],
    ['that came later', ['', 'f {}', 'f {}'], 'v2 added'],
    ['that is new', ['', '', 'f {}'], 'this version added'],
    ['that started as beta', ['', 'f @beta {}', 'f {}'], 'this version stable; v2 added beta'],
    ['that turned beta', ['f {}', 'f @beta {}', 'f @beta {}'], 'v2 beta; v1 oldest'],
    ['whose signature changed twice', [INT, BOOL, INT], 'this version signature; v2 signature; v1 oldest'],
    ['whose doc changed', ['f { [[Old. @since 1.0]] }', 'f { [[New. @since 1.1]] }', 'f {}'], 'v1 oldest'],
    ['that went and came back', [INT, '', '', INT], 'this version returned; v2 removed; v1 oldest'],
    ['and came back changed', ['', INT, '', BOOL], 'this version returned signature; v3 removed; v2 added'],
    ['that was a method', ['f_get @const { return: int; }', '@property f { get {} values { v: int; } }'],
      'this version renamed A.f_get signature; v1 oldest'],
    ['that replaces one with another C name', ['g { [[Does the work.]] }', 'f { [[Does the work.]] }'], 'this version added A.g'],
    ['in older syntax', ['f { params { a: own(string); } }', 'f { params { a: string @owned; } }', 'f { params { a: string @move; } }'],
      'v1 oldest'],
  ])('%s', async (_, versions, expected) => {
    expect(timelineOf(await projectWith(versions.map((methods) => cls(methods))), 'A.f')).toBe(expected);
  });

  test('follows its class from beta to stable, and to a new prefix', async () => {
    const project = await projectWith([
      cls('f {}', 'class @beta A'),
      cls('f {}'),
      'class A { c_prefix: z; methods { f {} } }',
    ]);
    expect(timelineOf(project, 'A.f')).toBe('this version signature; v2 stable; v1 oldest beta');
    expect(timelineOf(project, 'A')).toBe('v2 stable; v1 oldest beta');
  });

  test('follows it up to an ancestor and down again', async () => {
    const pair = (above, below) =>
      `class A { c_prefix: x; methods { ${above} } } class B extends A { c_prefix: x; methods { ${below} } }`;
    const [up, down] = [pair('f {}', ''), pair('', 'f {}')];
    expect(timelineOf(await projectWith([down, up]), 'A.f')).toBe('this version renamed B.f; v1 oldest');
    expect(timelineOf(await projectWith([down, up, down]), 'B.f')).toBe(
      'this version renamed A.f; v2 renamed B.f; v1 oldest',
    );
  });

  test('is its own, though an event has its name', async () => {
    const project = await projectWith([
      'class A { events { f: void; } }',
      'class A { methods { f {} } events { f: int; } }',
    ]);
    expect(timelineOf(project, 'A.f')).toBe('this version added');
  });
});

test("a declaration's signature has its bases and a struct's fields, but not its methods", async () => {
  const project = await projectWith([
    'class P {} class A {} class B {} struct S { a: int; } enum E { a }',
    'class P {} class A extends P {} class B { methods { f {} } } struct S { a: int; b: int; } enum E { b, a }',
  ]);
  expect(['A', 'B', 'S', 'E', 'E.a'].map((name) => timelineOf(project, name).split(';')[0])).toEqual([
    'this version signature',
    'v1 oldest',
    'this version signature',
    'v1 oldest',
    'this version signature',
  ]);
});

test('a type that keeps its C name keeps its history, and so do its fields', async () => {
  const project = await projectWith(['struct N.S { a: int; }', 'struct N_S { a: int; }']);
  expect(timelineOf(project, 'N_S')).toBe('this version renamed N.S; v1 oldest');
  expect(timelineOf(project, 'N_S.a')).toBe('this version renamed N.S.a; v1 oldest');
});

test('without beta API, the dates stay true and no beta signature shows', async () => {
  const versions = ['', 'f @beta { params { secret: int; } }', INT, BOOL].map((methods) => cls(methods));
  expect(timelineOf(await projectWith(versions, { beta: false }), 'A.f')).toBe(
    'this version signature; v3 stable; v2 added beta',
  );
});
