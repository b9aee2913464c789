import { describe, expect, test } from 'vitest';
import { bothWays, changesBetween, outline } from './support.ts';

const BREAKS = 'A changed breaking';
const KEEPS = 'A changed';
const BASES = `
  class P { methods { @property size { values { v: int; } } @property tint @beta { values { v: int; } } } }
  class Q extends P {}
  class R {}
  interface Empty {}
  interface More extends Empty {}
  interface Work { methods { run {} } }
  interface Chores extends Work {}
  interface @beta Draft { methods { try {} } }
  mixin M {}
  mixin N {}
  mixin Needy requires P {}
  mixin Worker extends Work { implements { Work.run; } }
`;
const withBases = (text) => BASES + text;

describe('ancestors', () => {
  const heirs = 'class B extends A {} class C extends B {}';
  // prettier-ignore
  bothWays([
    ['a parent', 'class A extends P {}', 'class A {}', BREAKS, KEEPS, 'No longer inherits `P`.'],
    ['another parent', 'class A extends Q {}', 'class A extends R {}', BREAKS, BREAKS, 'No longer inherits `Q` and `P`.'],
    ['a class in between', 'class A extends P {}', 'class A extends Q {}', KEEPS, BREAKS, 'Now inherits `Q`.'],
    ['an interface', 'class A implements Empty {}', 'class A {}', BREAKS, KEEPS],
    ['a beta interface', 'class A implements Draft {}', 'class A {}', KEEPS, KEEPS, 'the beta `Draft`'],
    ['an unknown parent', 'class A extends Elsewhere {}', 'class A {}', BREAKS, KEEPS],
    ['still reached another way', 'class A implements Empty, More {}', 'class A implements More {}', KEEPS, KEEPS, 'another way'],
    ['lost by a base, told only there', `class A implements Empty {} ${heirs}`, `class A {} ${heirs}`, BREAKS, KEEPS],
    ['lost by a base of a class that has a change of its own', 'class A implements Empty {} class B extends A {}',
      'class A {} class B extends A implements M {}', `${BREAKS}; B changed`, `${KEEPS}; B changed breaking`],
    ['moved up to the parent', 'class A {} class B extends A implements Empty {}', 'class A implements Empty {} class B extends A {}',
      `${KEEPS}; B changed`, `${BREAKS}; B changed`],
    ['lost by a beta base of a stable class', 'mixin @beta X extends Empty {} class A implements X {}',
      'mixin @beta X {} class A implements X {}', `${BREAKS}; X changed beta`, 'X changed beta', 'No longer inherits `Empty`.'],
    ['reordered interfaces', 'class A implements Empty, Draft {}', 'class A implements Draft, Empty {}', '', ''],
    ['reordered mixins', 'class A implements M, N {}', 'class A implements N, M {}', KEEPS, KEEPS, 'order of the mixins'],
    ['composited', 'class A implements Empty {}', 'class A composites Empty {}', KEEPS, KEEPS, 'Now composites `Empty`.'],
  ], withBases);
});

describe('requirements', () => {
  // prettier-ignore
  bothWays([
    ['a new one', 'mixin A {}', 'mixin A requires P {}', BREAKS, KEEPS, 'Now requires `P` of every class'],
    ['a stricter one', 'mixin A requires P {}', 'mixin A requires Q {}', BREAKS, KEEPS],
    ['one that a new base brings', 'mixin A {}', 'mixin A extends Needy {}', BREAKS, BREAKS, 'Now requires `P`'],
    ['one that a base has already', 'mixin A extends Needy {}', 'mixin A requires P extends Needy {}', KEEPS, KEEPS],
  ], withBases);
});

describe('functions that implementors must write', () => {
  const user = 'interface J extends A {} abstract B implements J {}';
  // prettier-ignore
  bothWays([
    ['a new one, told once', `interface A {} ${user}`, `interface A { methods { f {} } } ${user}`, 'A.f added breaking',
      'A.f removed breaking', 'Implementors must write it.'],
    ['one with a body in a mixin', 'mixin A {}', 'mixin A { methods { f {} } }', 'A.f added', 'A.f removed breaking'],
    ['an event is none', 'interface A {}', 'interface A { events { e: void; } }', 'A.e added', 'A.e removed breaking'],
    ['in a new interface that a class implements', 'class A {}', 'interface I { methods { f {} } } class A implements I { implements { I.f; } }',
      `${KEEPS}; I added`, `${BREAKS}; I removed breaking`],
    ["through an interface's new base", `interface A {} ${user}`, `interface A extends Chores {} ${user}`, BREAKS, BREAKS,
      'Implementors must now write `work_run`.'],
    ['a new base without functions', 'interface A {}', 'interface A extends Empty {}', KEEPS, BREAKS],
    ['a new base with beta functions', 'interface A {}', 'interface A extends Draft {}', KEEPS, KEEPS],
    ["through an abstract class's new base", 'abstract A {}', 'abstract A implements Work {}', BREAKS, BREAKS, 'Subclasses must now write'],
    ['which the class writes itself', 'abstract A {}', 'abstract A implements Work { implements { Work.run; } }', KEEPS, BREAKS],
    ['which a mixin writes', 'abstract A {}', 'abstract A implements Worker {}', KEEPS, BREAKS],
    ['a body that goes', 'abstract A implements Work { implements { Work.run; } }', 'abstract A implements Work {}', BREAKS, '', '`work_run`'],
    ['composition that ends', 'abstract A composites Work {}', 'abstract A implements Work {}', BREAKS, KEEPS, '`work_run`'],
    ['a beta method that turns stable', 'interface A { methods { f @beta {} } }', 'interface A { methods { f {} } }',
      'A.f changed breaking', 'A.f changed breaking', 'Implementors must write it.'],
    ['or a pure virtual accessor', 'abstract A { methods { @property f @beta { get @pure_virtual {} values { v: int; } } } }',
      'abstract A { methods { @property f { get @pure_virtual {} values { v: int; } } } }', 'A.f changed breaking', 'A.f changed breaking', 'Subclasses must'],
    ['but not one with a body', 'mixin A { methods { f @beta {} } }', 'mixin A { methods { f {} } }', 'A.f changed', 'A.f changed breaking'],
    ['nor a whole interface that turns stable', 'interface @beta A { methods { f @beta {} } }', 'interface A { methods { f {} } }', KEEPS, BREAKS],
    ['unless a stable one extends it, told once', `interface @beta I { methods { f {} } } interface A extends I {} ${user}`,
      `interface I { methods { f {} } } interface A extends I {} ${user}`, `${BREAKS}; I changed`, 'I changed breaking', 'must now write `i_f`'],
    ['an override is no API', 'class A extends P {}', 'class A extends P { implements { P.size { get; } } }', '', ''],
  ], withBases);
});

describe('constructors', () => {
  // prettier-ignore
  bothWays([
    ['a required one', '', 'P.size;', BREAKS, KEEPS, 'now requires the constructor `size`'],
    ['an optional one', '', 'P.size @optional;', KEEPS, KEEPS],
    ['no longer optional', 'P.size @optional;', 'P.size;', BREAKS, KEEPS],
    ['a beta one', '', 'P.tint;', KEEPS, KEEPS],
  ], (entries) => withBases(`class A extends P { constructors { ${entries} } }`));

  const heir = (entries) =>
    withBases(`class B extends P { constructors { P.size; } } class A extends B { constructors { ${entries} } }`);
  bothWays([['one that the parent requires already', heir(''), heir('P.size;'), '', KEEPS]]);

  const below = (parent, own = '') => `class A extends ${parent} { constructors { ${own} } } class Below extends A {}`;
  const ANCESTORS = `
    class Needs extends P { constructors { P.size; } } class Far extends Needs {}
    class May extends Needs { constructors { P.size @optional; } } class Tries extends P { constructors { P.tint; } }`;
  // prettier-ignore
  bothWays([
    ['through a new parent, told once', below('P'), below('Needs'), BREAKS, BREAKS, 'now requires the constructor `size`'],
    ['through an ancestor further up', below('P'), below('Far'), BREAKS, BREAKS, 'now requires the constructor `size`'],
    ['which a nearer one makes optional', below('P'), below('May'), KEEPS, BREAKS],
    ['which is beta', below('P'), below('Tries'), KEEPS, BREAKS],
    ['which the class required itself', below('P', 'P.size;'), below('Needs'), KEEPS, BREAKS],
    ['which the class no longer makes optional', below('Needs', 'P.size @optional;'), below('Needs'), BREAKS, KEEPS],
  ], (text) => withBases(ANCESTORS + text));

  const sized = (tag) => `class A { methods { size ${tag} {} } constructors { .size; } }`;
  bothWays([
    ['a beta one that turns stable', sized('@beta'), sized(''), `${BREAKS}; A.size changed`, 'A.size changed breaking'],
  ]);
});

test('a change at the root of a very deep chain is one entry', () => {
  const chain = Array.from({ length: 5000 }, (_, index) => `class C${index + 1} extends C${index} {}`).join('\n');
  const changes = changesBetween(
    `interface I {} class C0 implements I {} ${chain}`,
    `interface I {} class C0 {} ${chain}`,
  );
  expect(outline(changes)).toBe('C0 changed breaking');
});
