import { describe, expect, test } from 'vitest';
import { bothWays, changesBetween, reasonsOf } from './support.ts';

const BREAKS = 'A.f changed breaking';
const KEEPS = 'A.f changed';
const TYPES = 'struct S { x: int; } type Count: int; type @extern Handle: int; error E1 = "1"; error E2 = "2";';
const inClass = (members) => `${TYPES} abstract A { methods { ${members} } }`;

describe('parameters', () => {
  // prettier-ignore
  bothWays([
    ['type', 'a: int;', 'a: double;', BREAKS, BREAKS, 'The type of parameter `a` changes from `int` to `double`.'],
    ['element type', 'a: list<int>;', 'a: list<string>;', BREAKS, BREAKS],
    ['direction', 'a: int;', '@out a: int;', BREAKS, BREAKS, 'from `@in` to `@out`'],
    ['@out to @inout', '@out a: int;', '@inout a: int;', BREAKS, BREAKS],
    ['order, though the types are alike', 'a: int; b: int;', 'b: int; a: int;', BREAKS, BREAKS, 'from `a, b` to `b, a`'],
    ['one more', 'a: int;', 'a: int; b: int;', BREAKS, BREAKS, 'Gains parameter `b`'],
    ['one more that is optional, which C must pass all the same', 'a: int;', 'a: int; b: string @optional;', BREAKS, BREAKS],
    ['all shifted by one', 'a: int; b: int;', 'b: int; c: int;', BREAKS, BREAKS, 'Loses parameter `a`'],
    ['ownership', 'a: mstring;', 'a: mstring @move;', BREAKS, BREAKS, 'Ownership of parameter `a` now passes on'],
    ['ownership of elements', 'a: list<mstring>;', 'a: list<mstring @move>;', BREAKS, BREAKS],
    ['@by_ref', 'a: S;', 'a: S @by_ref;', BREAKS, BREAKS],
    ['name', 'a: int;', 'b: int;', KEEPS, KEEPS, 'The parameter `a` is renamed `b`.'],
    ['name and type', 'a: int;', 'b: bool;', BREAKS, BREAKS],
    ['const on an input', 'a: S @by_ref;', 'a: const(S) @by_ref;', KEEPS, BREAKS, 'still fits every caller'],
    ['mstring to string, which adds const', 'a: mstring;', 'a: string;', KEEPS, BREAKS],
    ['const on a value', 'a: int;', 'a: const(int);', KEEPS, KEEPS, 'the same to C'],
    ['const on an output', '@out a: S @by_ref;', '@out a: const(S) @by_ref;', BREAKS, BREAKS],
    ['an alias for its type', 'a: int;', 'a: Count;', KEEPS, KEEPS, 'the same to C'],
    ['an alias that C defines by hand', 'a: int;', 'a: Handle;', BREAKS, BREAKS],
    ['ptr for @by_ref', 'a: ptr(S);', 'a: S @by_ref;', KEEPS, KEEPS],
    ['ptr on elements', 'a: list<ptr(S)>;', 'a: list<S>;', KEEPS, KEEPS],
    ['optional', 'a: string;', 'a: string @optional;', KEEPS, BREAKS],
    ['a default', '@out a: int;', '@out a: int (1);', KEEPS, KEEPS, 'the default `1`'],
    ['a default that is rewritten', '@out a: int (8);', '@out a: int (1 << 3);', '', ''],
    ['doc', 'a: int; [[Old.]]', 'a: int; [[New.]]', 'A.f docs', 'A.f docs'],
  ], (params) => inClass(`f { params { ${params} } }`));
});

describe('methods', () => {
  // prettier-ignore
  bothWays([
    ['added and removed', '', 'f {}', 'A.f added', 'A.f removed breaking'],
    ['a pure virtual one', '', 'f @pure_virtual {}', 'A.f added breaking', 'A.f removed breaking', 'Subclasses must write it.'],
    ['turned pure virtual', 'f {}', 'f @pure_virtual {}', BREAKS, KEEPS],
    ['scope', 'f {}', 'f @protected {}', BREAKS, KEEPS, 'The scope narrows from public to protected.'],
    ['static', 'f {}', 'f @static {}', BREAKS, BREAKS],
    ['const', 'f {}', 'f @const {}', KEEPS, BREAKS],
    ['a result', 'f {}', 'f { return: int; }', BREAKS, BREAKS, 'Now returns `int`'],
    ['result type', 'f { return: int; }', 'f { return: uint; }', BREAKS, BREAKS],
    ['const on a result', 'f { return: S @by_ref; }', 'f { return: const(S) @by_ref; }', BREAKS, KEEPS],
    ['ownership of the result', 'f { return: mstring; }', 'f { return: mstring @move; }', BREAKS, BREAKS],
    ['one more error', 'f { return: error(E1); }', 'f { return: error(E1, E2); }', KEEPS, KEEPS],
    ['@no_unused', 'f { return: int; }', 'f { return: int @no_unused; }', KEEPS, KEEPS],
    ['reordered', 'f {} g {}', 'g {} f {}', '', ''],
    ['named as in Object.prototype', 'constructor {}', 'constructor {} __proto__ {}', 'A.__proto__ added', 'A.__proto__ removed breaking'],
  ], inClass);
});

describe('a class in place of another', () => {
  const CLASSES =
    'interface I {} class P implements I {} class Q extends P {} class R extends Q {} class Other {} type Alias: Q;';
  const taking = (parameter) => `f { params { ${parameter}; } }`;
  // prettier-ignore
  bothWays([
    ['an input widens to the parent', taking('a: Q'), taking('a: P'), KEEPS, BREAKS, 'its ancestor, which is compatible for C'],
    ['to an interface further up', taking('a: R'), taking('a: I'), KEEPS, BREAKS],
    ['from an alias', taking('a: Alias'), taking('a: P'), KEEPS, BREAKS],
    ['but loses const', taking('a: const(Q)'), taking('a: P'), BREAKS, BREAKS],
    ['but changes owner', taking('a: Q'), taking('a: P @move'), BREAKS, BREAKS],
    ['an unrelated class', taking('a: Q'), taking('a: Other'), BREAKS, BREAKS],
    ['in a container, which the function may fill', taking('a: list<Q>'), taking('a: list<P>'), BREAKS, BREAKS],
    ['a result narrows', 'f { return: P; }', 'f { return: Q; }', KEEPS, BREAKS, 'its subclass, which is compatible for C'],
    ['an output narrows', taking('@out a: P'), taking('@out a: Q'), KEEPS, BREAKS],
    ['@inout goes both ways', taking('@inout a: P'), taking('@inout a: Q'), BREAKS, BREAKS],
    ['so does a property', '@property f { values { v: Q; } }', '@property f { values { v: P; } }', BREAKS, BREAKS],
    ['unless it is only set', '@property f { set {} values { v: Q; } }', '@property f { set {} values { v: P; } }', KEEPS, BREAKS],
  ], (members) => `${CLASSES} ${inClass(members)}`);

  const callback = (type) => `${CLASSES} function F { params { a: ${type}; } };`;
  bothWays([['a callback goes both ways', callback('Q'), callback('P'), 'F changed breaking', 'F changed breaking']]);
});

describe('a method that turns into an accessor', () => {
  const [GET, SET] = ['f_get @const { return: int; }', 'f_set { params { v: int; } }'];
  const property = (accessors, values = 'v: int;') => `@property f { ${accessors} values { ${values} } }`;
  const [FORTH, BACK] = ['A.f added; A.f_get changed', 'A.f changed; A.f_get added'];
  const [FORTH_BREAKS, BACK_BREAKS] = [`${FORTH} breaking`, 'A.f changed breaking; A.f_get added'];
  // prettier-ignore
  bothWays([
    ['a getter', GET, property('get {}'), FORTH, BACK, 'now the getter of the property `f`. This is compatible for C'],
    ['whose object turns const', 'f_get { return: int; }', property('get {}'), FORTH, BACK_BREAKS],
    ['with outputs', 'f_get @const { params { @out v: int @optional; @out w: int; } }', property('get {}', 'v: int; w: int;'), FORTH, BACK],
    ['with a key', 'f_get @const { params { k: int; } return: int; }', property('get {} keys { k: int; }'), FORTH, BACK],
    ['a static one', 'f_get @static { return: int; }', '@property f @static { get {} values { v: int; } }', FORTH, BACK],
    ['with another type', GET, property('get {}', 'v: bool;'), FORTH_BREAKS, BACK_BREAKS, 'The C name stays.'],
    ['that turns beta', GET, '@property f @beta { get {} values { v: int; } }', 'A.f added beta; A.f_get changed breaking', BACK, 'now beta'],
    ['with a setter besides', GET, property(''), FORTH, BACK_BREAKS],
    ['both', `${GET} ${SET}`, property(''), `${FORTH}; A.f_set changed`, `${BACK}; A.f_set added`, 'now the setter'],
    ['of a property that was there', `${GET} ${property('set {}')}`, property(''), 'A.f changed; A.f_get changed', BACK, 'which was a method'],
  ], inClass);

  const inInterface = (members) => `interface A { methods { ${members} } }`;
  // prettier-ignore
  bothWays([
    ['which implementors wrote already', GET, property('get {}'), FORTH, BACK],
    ['but not its setter', GET, property(''), 'A.f added breaking; A.f_get changed', BACK_BREAKS],
  ], inInterface);
});

describe('properties', () => {
  const value = 'values { v: int; }';
  // prettier-ignore
  bothWays([
    ['a setter', `get {} ${value}`, `get {} set {} ${value}`, KEEPS, BREAKS, 'Gains a setter.'],
    ['a getter', `set {} ${value}`, value, KEEPS, BREAKS, 'Gains a getter.'],
    ['a pure virtual setter', `get {} ${value}`, `get {} set @pure_virtual {} ${value}`, BREAKS, BREAKS, 'must write'],
    ['both accessors written out', value, `get {} set {} ${value}`, '', ''],
    ['shared values written twice', value, `get { ${value} } set { ${value} }`, '', ''],
    ['scope of one accessor', value, `get {} set @protected {} ${value}`, BREAKS, KEEPS, 'In the setter: the scope narrows'],
    ['value type', value, 'values { v: float; }', BREAKS, BREAKS],
    ['value name', value, 'values { w: int; }', KEEPS, KEEPS],
    ['a key', value, `keys { k: int; } ${value}`, BREAKS, BREAKS, 'Gains key `k`.'],
    ['a second value', value, 'values { v: int; w: int; }', BREAKS, BREAKS],
    ['a value that is no longer the result', `get {} ${value}`, `get { return: void; } ${value}`, BREAKS, BREAKS, 'through a pointer'],
    ['a result that becomes the only value', 'get { return: int; }', `get {} ${value}`, KEEPS, KEEPS, 'the same to C'],
    ['the same with another type', 'get { return: bool; }', `get {} ${value}`, BREAKS, BREAKS],
    ['const on a value, which the getter returns', 'values { v: S @by_ref; }', 'values { v: const(S) @by_ref; }', BREAKS, BREAKS],
    ['const on a value that is only set', 'set {} values { v: S @by_ref; }', 'set {} values { v: const(S) @by_ref; }', KEEPS, BREAKS],
    ['the doc of a getter', `get { [[Old.]] } ${value}`, `get { [[New.]] } ${value}`, 'A.f docs', 'A.f docs'],
  ], (body) => inClass(`@property f { ${body} }`));

  test('what holds for both accessors is said once', () => {
    const [before, after] = ['int', 'float'].map((type) => inClass(`@property f { values { v: ${type}; } }`));
    expect(reasonsOf(changesBetween(before, after))).toEqual(['The type of value `v` changes from `int` to `float`.']);
  });
});

test('one entry carries all reasons, the incompatible first, with both signatures and the docs', () => {
  const changes = changesBetween(
    inClass('f { [[Old.]] params { a: int; } }'),
    inClass('f @protected { [[New.]] params { b: int; } }'),
  );
  expect(changes).toMatchObject([
    {
      name: 'A.f',
      kind: 'method',
      change: 'changed',
      reasons: [
        { text: 'The scope narrows from public to protected.', incompatible: true },
        { text: 'The parameter `a` is renamed `b`.', incompatible: false },
      ],
      before: { eolian: 'f { params { a: int; } }', c: 'void a_f(Eo *obj, int a);' },
      after: { eolian: 'f @protected { params { b: int; } }', c: 'void a_f(Eo *obj, int b);' },
      docs: [{ of: 'description', before: 'Old.', after: 'New.' }],
    },
  ]);
});
