import { describe, expect, test } from 'vitest';
import { findRemoved } from '../../../src/project/history/removed.ts';
import { projectWith, removalOf } from './support.ts';

const removedOf = async (...texts) => (await projectWith(texts)).history!.removed.map(removalOf);
const cls = (methods, head = 'class A') => `${head} { methods { ${methods} } }`;
const pair = (above, below, prefix = 'x') =>
  `class A { c_prefix: x; methods { ${above} } } class B extends A { c_prefix: ${prefix}; methods { ${below} } }`;

describe('what is removed', () => {
  test('is listed by the release that lacks it, the latest first', async () => {
    expect(await removedOf(cls('f {} g {}'), cls('g {}'), cls(''))).toEqual([
      'A.g (a_g) in this version',
      'A.f (a_f) in v2',
    ]);
  });

  test('leaves out what came back, and has what went twice once', async () => {
    expect(await removedOf(cls('f {} g {}'), cls(''), cls('f {} g {}'), cls('f {}'))).toEqual([
      'A.g (a_g) in this version',
    ]);
  });

  test("includes a removed class's members, but no private ones", async () => {
    expect(
      await removedOf('class A { methods { f {} } events { e: void; hidden @private: void; } }', 'class B {}'),
    ).toEqual([
      'A (A A_CLASS a_class_get) in this version',
      'A.f (a_f) in this version',
      'A.e (A_EVENT_E) in this version',
    ]);
  });

  test('leaves out a member that moved to an ancestor, until it goes there too', async () => {
    expect(await removedOf(pair('', 'f {}'), pair('f {}', ''))).toEqual([]);
    const { history } = await projectWith([pair('', 'f {}'), pair('f {}', ''), pair('', '')]);
    expect(history!.removed.map(removalOf)).toEqual(['A.f (x_f) in this version']);
    for (const name of ['A.f', 'B.f', 'x_f']) expect(findRemoved(history!, name)).toBe(history!.removed[0]);
    for (const name of ['A', 'B.g', 'x_g', 'constructor']) expect(findRemoved(history!, name)).toBeUndefined();
  });

  test('includes a C name whose Eolian name stayed', async () => {
    expect(await removedOf(pair('', 'f {}', 'y'), pair('f {}', '', 'y'))).toEqual([
      'y_f (y_f) in this version -> A.f by eolian-name',
    ]);
    expect(await removedOf(pair('', 'f {}', 'y'), pair('', 'f {}', 'z'), pair('', ''))).toEqual([
      'B.f (z_f) in this version',
      'y_f (y_f) in v2 -> B.f by eolian-name',
    ]);
  });

  test('includes a lost accessor, which its property does not replace', async () => {
    const property = (accessors) => cls(`@property p { ${accessors} values { v: int; } }`);
    expect(await removedOf(property(''), property('get {}'))).toEqual(['a_p_set (a_p_set) in this version']);
  });

  test('is split into pages when it is long, and a declaration stays on one', async () => {
    const methods = Array.from({ length: 60 }, (_, index) => `f${index} {}`).join(' ');
    const { history } = await projectWith([
      ['A', 'B', 'C'].map((name) => cls(methods, `class ${name}`)).join(' '),
      'class D {}',
    ]);
    expect(['A', 'B.f59', 'C', 'C.f59'].map((name) => findRemoved(history!, name)?.url)).toEqual([
      'removed/v1/#class-A',
      'removed/v1/#method-B.f59',
      'removed/v1/2/#class-C',
      'removed/v1/2/#method-C.f59',
    ]);
  });
});

describe('a successor', () => {
  const DOC = '[[Does the whole work.]]';
  const lamp = (name, word, methods = 'f {} g {} h {}') =>
    `class ${name} { [[A lamp that gives ${word} light.]] methods { ${methods} ${name.toLowerCase()} {} } }`;
  const successorsOf = async (before, after) =>
    (await removedOf(before, after))
      .filter((line) => line.includes('->'))
      .map((line) => line.replace(/ \(.*->/, ' ->'));

  // prettier-ignore
  test.each([
    ['the same C name', 'struct N.S;', 'struct N_S;', ['N.S -> N_S by c-name']],
    ['the same signature and doc', cls(`f { ${DOC} }`), cls(`g { ${DOC} }`), ['A.f -> A.g by signature-and-doc']],
    ['the same doc, and then the same names', `class A { ${DOC} methods { f {} } }`, `class B { ${DOC} methods { f @const {} } }`,
      ['A -> B by signature-and-doc', 'A.f -> B.f by member-name']],
    ['the same members', 'enum E { a, b, c }', 'enum F { c, b, a }',
      ['E -> F by members', 'E.a -> F.a by member-name', 'E.b -> F.b by member-name', 'E.c -> F.c by member-name']],
    ['most members, one of them for sure', cls(`f { ${DOC} } g {} h {} i {}`), cls(`f { ${DOC} } g {} h {} j {}`, 'class B'),
      ['A -> B by members', 'A.f -> B.f by member-name', 'A.g -> B.g by member-name', 'A.h -> B.h by member-name']],
    ['nearly the same summary, and three members', lamp('A', 'warm'), lamp('B', 'soft'),
      ['A -> B by summary-and-members', 'A.f -> B.f by member-name', 'A.g -> B.g by member-name', 'A.h -> B.h by member-name']],
  ])('is named for %s', async (_, before, after, expected) => {
    expect(await successorsOf(before, after)).toEqual(expected);
  });

  // prettier-ignore
  test.each([
    ['a similar name', cls('size {}'), cls('sizes {}')],
    ['the same signature with no doc', cls('f { return: int; }'), cls('g { return: int; }')],
    ['a doc of two words', cls('f { [[Internal function.]] }'), cls('g { [[Internal function.]] }')],
    ['the same doc with another signature', cls(`f { ${DOC} }`), cls(`g { ${DOC} return: int; }`)],
    ['two candidates', cls(`f { ${DOC} }`), cls(`g { ${DOC} } h { ${DOC} }`)],
    ['a candidate that was there already', cls(`f { ${DOC} } g { ${DOC} }`), cls(`g { ${DOC} }`)],
    ['a lone copy in an unrelated class', `${cls(`f { ${DOC} }`)} class B {}`, `class A {} ${cls(`f { ${DOC} }`, 'class B')}`],
    ["a class's doc on an interface", `class A { ${DOC} }`, `interface B { ${DOC} }`],
    ['an inherited member that it only hid', pair('f {}', 'f {}', 'y'), pair('f {}', '', 'y')],
    ['two shared names', 'enum E { on, off }', 'enum F { on, off }'],
    ['nearly the same summary, and two members', lamp('A', 'warm'), lamp('B', 'soft', 'f {} g {}')],
    ['three members, and half of the summary', lamp('A', 'warm'), lamp('B', 'no end of soft and bright')],
    ['two new lookalikes', lamp('A', 'warm'), lamp('B', 'soft') + lamp('C', 'cold')],
    ['two old lookalikes', lamp('A', 'warm') + lamp('C', 'cold'), lamp('B', 'soft')],
  ])('is not named for %s', async (_, before, after) => {
    expect(await successorsOf(before, after)).toEqual([]);
  });
});
