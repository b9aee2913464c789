import { describe, expect, test } from 'vitest';
import { checkText, findingsIn } from '../../support/checks.ts';

const SWITCH = 'interface Switch { methods { flip {} @property on {} } }';

test.each([
  ['class A extends B {}', 'interface B {}', "'B' is an interface, so it cannot be a parent"],
  ['class A implements B {}', 'abstract B {}', "'B' is an abstract class, so it cannot be an extension"],
  ['mixin A requires B {}', 'mixin B {}', "'B' is a mixin, so it cannot be required"],
  ['class A composites B {}', 'class B {}', "'B' is a class, so it cannot be composited"],
])('the kind of a base: %s', (user, base, message) => {
  expect(checkText([user, base])).toMatchObject([{ code: 'base-kind', message, column: user.indexOf('B') + 1 }]);
});

test('a list names nothing twice', () => {
  const texts = [
    'class A implements I, I composites I { methods { f {} } constructors { .f; A.f; } }',
    'interface I {}',
  ];
  expect(checkText(texts).map(({ code, column, message }) => [code, column, message])).toEqual([
    ['repeated-entry', 23, "'I' is inherited already"],
    ['repeated-entry', 76, "'A.f' is a constructor already"],
  ]);
});

test("a class descends from what its mixins' ancestors require", () => {
  const library = ['class Base {}', 'class Middle extends Base {}', 'mixin M requires Base {}', 'mixin N extends M {}'];
  expect(findingsIn([...library, 'class A implements N {}'])).toEqual(['unmet-requirement: N']);
  expect(findingsIn([...library, 'class A extends Middle implements N {}'])).toEqual([]);
  expect(findingsIn(['mixin M requires A {}', 'class A implements M {}'])).toEqual([]);
});

test('an entry names a class that is inherited or required', () => {
  const base = 'class Base { methods { f {} } }';
  expect(findingsIn([base, 'class A { implements { Base.f; } constructors { Base.f; } }'])).toEqual([
    'not-inherited: Base.f',
    'not-inherited: Base.f',
  ]);
  expect(findingsIn([base, 'class B extends Base {}', 'mixin A requires B { implements { Base.f; } }'])).toEqual([]);
});

test.each([
  ['class A { methods { f {} } implements { @empty A.f; } }', 'A.f', "Write '.f' to make it"],
  ['class A { implements { @empty .f; } methods { f {} } }', '.f', "Move 'implements' below"],
  ['abstract A implements Switch { implements { Switch.on; } }', 'Switch.on', "Write 'Switch.on { get; set; }'"],
])('the form of an entry: %s', (text, underlined, hint) => {
  expect(findingsIn([text, SWITCH])).toEqual([`invalid-implements: ${underlined}`]);
  expect(checkText([text, SWITCH])[0].hint).toContain(hint);
});

describe('unimplemented', () => {
  const messages = (texts: string[], options = {}) => checkText(texts, options).map(({ message }) => message);

  test('is one warning for a class, which names half a property by its accessor', () => {
    expect(messages([SWITCH, 'class Lamp implements Switch { implements { Switch.on { get; } } }'])).toEqual([
      "'Lamp' does not implement 'Switch.flip' and 'Switch.on.set'",
    ]);
  });

  test.each([
    [
      '@empty and @auto',
      ['class A implements Switch { implements { @empty Switch.flip; Switch.on { get @auto; set @auto; } } }'],
    ],
    ['a composite', ['class A composites Switch {}', 'class B extends A {}']],
    ['a composite of a descendant', ['interface Dial extends Switch {}', 'class A composites Dial {}']],
    ['an abstract class', ['abstract A implements Switch {}']],
    [
      'a parent and a mixin, each with a part',
      [
        'mixin M extends Switch { implements { Switch.flip; Switch.on { get; } } }',
        'abstract P implements Switch { implements { Switch.on { set; } } }',
        'class A extends P implements M, Switch {}',
      ],
    ],
    ['an unknown parent', ['abstract P extends Elsewhere {}', 'class A extends P implements Switch {}']],
    [
      'a parent that cannot all be read',
      ['abstract P { implements { ??? } }', 'class A extends P implements Switch {}'],
    ],
  ])('allows for %s', (_, texts) => {
    expect(messages([SWITCH, ...texts])).toEqual([]);
  });

  test.each([
    ['class @beta A implements I {}', 'interface I { methods { f {} } }'],
    ['class A implements I {}', 'interface @beta I { methods { f {} } }'],
    ['class A extends I {}', 'abstract I { methods { f @beta @pure_virtual {} } }'],
  ])('counts beta API only when asked: %s %s', (...texts) => {
    expect(messages(texts)).toEqual([]);
    expect(messages(texts, { unimplementedBeta: true })).toEqual(["'A' does not implement 'I.f'"]);
  });
});

describe('clashes', () => {
  const base = 'class Base { methods { size {} } events { size: void; } parts { back: Base; } }';

  test('are reported where they arise, not in each descendant', () => {
    const child =
      'class Child extends Base { methods { @property size {} } events { size: int; } parts { back: Base; } }';
    expect(findingsIn([base, child, 'class Grandchild extends Child {}'])).toEqual([
      'member-clash: size',
      'event-clash: size',
      'part-clash: back',
    ]);
  });

  test('between two bases point at the second', () => {
    const texts = [
      base,
      'mixin M { methods { size {} } }',
      'class A extends Base implements M {}',
      'class B extends A implements M {}',
    ];
    expect(checkText(texts)).toMatchObject([
      { file: 'a.eo', column: 33, message: "'M' brings in 'M.size', which clashes with 'Base.size'" },
    ]);
  });

  test('do not arise in a diamond, or between unrelated classes', () => {
    const diamond = [
      'mixin T { methods { size {} } }',
      'mixin L extends T {}',
      'mixin R extends T {}',
      'class A implements L, R {}',
    ];
    expect(findingsIn([base, ...diamond])).toEqual([]);
  });

  test('treat the names of JavaScript as any other', () => {
    const members = 'methods { constructor {} __proto__ {} }';
    expect(findingsIn([`class A { ${members} }`, `class B extends A { ${members} }`])).toEqual([
      'member-clash: constructor',
      'member-clash: __proto__',
    ]);
  });
});

describe('large hierarchies', () => {
  const range = (length: number) => Array.from({ length }, (_, index) => index);

  test('a chain of thousands', () => {
    const chain = range(4000).map((n) => `abstract C${n} extends C${n + 1} { methods { m${n} @pure_virtual {} } }`);
    const found = checkText([...chain, 'abstract C4000 { methods { m0 {} } }', 'class A extends C0 {}']);
    expect(found.map(({ file, code }) => `${file} ${code}`)).toEqual(['a.eo unimplemented', 'c0.eo member-clash']);
    expect(found[0].message).toMatch(/^'A' does not implement ('[\w.]+',? ){100}and more$/);
  });

  test('stacked diamonds', () => {
    const diamonds = range(200).flatMap((n) => [
      `mixin T${n} extends L${n}, R${n} {}`,
      `mixin L${n} extends T${n + 1} {}`,
      `mixin R${n} extends T${n + 1} {}`,
    ]);
    const top = ['mixin T200 requires Base { methods { f @pure_virtual {} } }', 'class Base {}'];
    expect(findingsIn([...diamonds, ...top, 'class A implements T0 {}'])).toEqual([
      'unimplemented: A',
      'unmet-requirement: T0',
    ]);
  });
});

test.each([
  ['its own method', ['class A { methods { bg {} } parts { bg: A; } }'], ['part-name: bg']],
  [
    'an inherited property',
    ['class A implements M { parts { bg: A; } }', 'mixin M { methods { @property bg {} } }'],
    ['part-name: bg'],
  ],
  ['an event', ['class A { events { bg: void; } parts { bg: A; } }'], []],
  ["another class's method", ['class A { parts { bg: B; } }', 'class B { methods { bg {} } }'], []],
])('a part named like %s', (_, texts, findings) => expect(findingsIn(texts)).toEqual(findings));
