/** On small inputs, `check` must warn exactly when libeolian refuses or warns. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runChecks } from '../../../eo-loader/checks/run.ts';
import { treeOf } from '../../support/checks.ts';
import { loadText } from '../../support/eolian.ts';
import { askLibeolian } from './libeolian.ts';

/** libeolian always warns of this convention, which `check` keeps for `--style`. */
const AS_LIBEOLIAN = { 'style-property-doc': 'warning' };

function disagreements(cases: string[][], rules = AS_LIBEOLIAN, env = {}) {
  const trees = cases.map((texts) => treeOf(...texts));
  const verdicts = askLibeolian(trees, env).map(
    ({ accepted, log }) => log.split('\n')[0] || (accepted ? '' : 'refused'),
  );
  expect(new Set(verdicts.map(Boolean))).toEqual(new Set([true, false]));
  return trees.flatMap((tree, index) => {
    const loaded = loadText(tree);
    const ours = [...loaded.diagnostics, ...runChecks(loaded, { rules })].map(({ code }) => code).join();
    if (Boolean(ours) === Boolean(verdicts[index])) return [];
    return `${cases[index].join(' ').replace(TYPES, '')} | eodoc: ${ours} | libeolian: ${verdicts[index]}`;
  });
}

const TYPES = `struct S { a: int; } struct O; struct @free(f) Sf { a: int; } type Af: Sf; enum E { a, b } function F { }; struct @beta Sb { a: int; }
  type Ai: int; type As: string; type Am: mstring; type Aa: array<int>; type Ao: O; type Ak: A; type Aaa: Aa;
  error Er = "e"; error @beta Eb = "e"; const Ci: int = 1; const Cu: uint = 1u; const Cs: int = 1 + 1; `;

const BARE = `int bool void void_ptr string mstring stringshare strbuf binbuf event any_value any_value_ref
  __undefined_type array<int> list<int> hash<int,int> iterator<int> accessor<int> future<int> slice<int> rw_slice<int>
  S O Sf Af E F Sb Ai As Am Aa Ao Ak Aaa A error(Er) error(Er,Eb)`.split(/\s+/);

test.each([
  'methods { f BETA { params { p: T; } } }',
  'methods { f BETA { params { p: T @move; } } }',
  'methods { f BETA { params { p: T @by_ref; } } }',
  'methods { f BETA { params { @out p: T; } } }',
  'methods { f BETA { return: T; } }',
  'methods { f BETA { return: T @by_ref @move; } }',
  'methods { f BETA { return: array<T>; } }',
  'methods { f BETA { return: future<T @move>; } }',
  'methods { @property p BETA { get { return: T; } } }',
  'events { e BETA: T; }',
])('each type in: %s', (body) => {
  const types = BARE.flatMap((type) => [type, `const(${type})`, `ptr(${type})`, `ptr(const(${type}))`]);
  const cases = types.flatMap((type) =>
    ['', '@beta'].map((beta) => [`${TYPES}class A { ${body.replace('BETA', beta).replace('T', type)} }`]),
  );
  expect(disagreements(cases)).toEqual([]);
});

test('each value for each type', () => {
  const types =
    'int uint size time ssize double bool char string void_ptr any_value S E F Ai As A array<int> slice<int>';
  const values = `1 1u 1L (1) -1 1.5 1.5f 1+1 1u+1 1.5+1 1<2 !1 true 'c' "s" null Ci Cu Cs E.a E.b`;
  const slots = types.split(' ').flatMap((type) => values.split(' ').map((value) => `${type} (${value})`));
  const byRef = values.split(' ').map((value) => `int (${value}) @by_ref`);
  const cases = [...slots, ...byRef].map((slot) => [`${TYPES}class A { methods { f @beta { return: ${slot}; } } }`]);
  expect(disagreements([...cases, ...values.split(' ').map((value) => [`${TYPES}enum X { x = ${value} }`])])).toEqual(
    [],
  );
});

test('each operator on each kind of value, for each type', () => {
  const operands = `3 2u 1.5 true 'c' "s" null`.split(' ');
  const binary = '+ % << | == < &&'
    .split(' ')
    .flatMap((operator) => operands.flatMap((left) => operands.map((right) => `${left} ${operator} ${right}`)));
  const unary = [...'+-!~'].flatMap((operator) => operands.map((operand) => operator + operand));
  const nested = ['(1 | 2) + 1', '1 + 2 | 1', '-(1 | 2)', '(~1)', '-(1 + 2)', '~1 * 2', '(1 + 1u)', 'Bits', '-Bits'];
  const cases = ['int', 'uint', 'double', 'bool'].flatMap((type) =>
    [...binary, ...unary, ...nested].map((value) => [`const Bits: int = 1 << 2; const C: ${type} = ${value};`]),
  );
  // libeolian takes a floating-point number with a sign for an integer.
  expect(disagreements(cases).filter((line) => !/int = [-+]1\.5;/.test(line))).toEqual([]);
});

test('what may stand where', () => {
  const bodies = [
    'methods { f @pure_virtual {} }',
    'methods { @property p { get @pure_virtual {} } }',
    'data: null;',
    'c_prefix: Big;',
    'event_c_prefix: small;',
    'methods { f { params { data: int; } } }',
    'methods { f {} } constructors { .f; }',
    'methods { f {} } constructors { .f; A.f; }',
    'methods { f {} } implements { @empty .f; }',
    'methods { f {} } implements { A.f; }',
    'implements { @empty .f; } methods { f {} }',
    'implements { class.constructor; }',
    'methods { get {} }',
    'methods { f { params { p: int (0); } } }',
    'methods { f { params { @inout p: int (0); } } }',
    'methods { f { params { @out p: int (0); } } }',
    'methods { f { params { p: const(const(int)); } } }',
    'methods { f { params { p: iterator<mstring @move>; } } }',
    'methods { @property p { keys { k: int (0); } } }',
    'methods { @property p { values { v: int (0); } } }',
    'methods { @property p { values { @out v: int; } } }',
    'methods { @property p { set { return: void; } } }',
    'methods { @property p { get { [[G]] } } }',
    '[[]]',
    '[[A @since 1.0]] methods { f { [[F]] } }',
    'methods { f @beta { [[F]] } }',
    'methods { f { [[F @since 1.0]] } }',
    'events { e: int; [[E]] }',
  ];
  const others = [
    'type T: void;',
    'type T: const(int);',
    'type @beta T: ptr(int);',
    'type T: __undefined_type;',
    'struct O; type T: O;',
    'struct O; struct S { o: O; }',
    'const C: const(int) = 1;',
    'const C: int = 1; [[C]]',
    'error E = "e"; [[E]]',
    'struct S { a: int; [[A]] }',
    'class A { [[A @since 1.0]] } struct S { [[S]] }',
    'struct S { [[S]] } class A { [[A @since 1.0]] }',
    'struct S.list { }',
    'enum E { legacy: e; a }',
    'enum @beta E { legacy: e; a }',
    'function F { [[F]] };',
    'function F { return: mstring @move; };',
    'function F { return: int (0); };',
    'function @beta F { params { @out p: void; } };',
    'function F { params { p: void_ptr; } };',
  ];
  const classes = ['class', 'abstract', 'mixin', 'interface'].flatMap((kind) =>
    bodies.map((body) => `${kind} A { ${body} }`),
  );
  expect(disagreements([...classes, ...others].map((text) => [text]))).toEqual([]);
});

test('each kind of class in each clause', () => {
  const kinds = ['class', 'abstract', 'mixin', 'interface'];
  const heads = [
    'class A extends',
    'class A implements',
    'abstract A composites',
    'mixin A requires',
    'mixin A extends',
    'interface A extends',
  ];
  const cases = heads.flatMap((head) =>
    kinds.flatMap((kind) => [
      [`${head} B {}`, `${kind} B {}`],
      [`${head} B {}`, `${kind} @beta B {}`],
      [`${head} B, B {}`, `${kind} B {}`],
      [`${head} B { implements { B.p; } }`, `${kind} B { methods { @property p {} } }`],
      [`${head} B { implements { B.p { get; set; } } }`, `${kind} B { methods { @property p {} } }`],
      [`${head} B { implements { C.f; } }`, `${kind} B {}`, 'class C { methods { f {} } }'],
    ]),
  );
  expect(disagreements(cases)).toEqual([]);
});

test('the checks that eolian_gen skips', () => {
  const cases = [
    ['class A {}', 'struct A.B { }'],
    ['class @beta A {}', 'struct A.B { }'],
    ['import types1; class A {}', 'struct S { }'],
    ['parse types1; class A {}', 'struct S { }'],
    ['import types1; class A { events { e: S; } }', 'struct S { }'],
    ['import types1; const C: int = E.a + 1;', 'enum E { a }'],
    ['class A { [[A @since 1.21]] }'],
    ['class A { [[A @since 2.30]] }'],
    ['class A { [[A @since 1.22]] }'],
    ['class A { methods { f @beta { [[F @since 1.8]] } } }'],
    ['class A { events { e @beta: int; [[E @since 1.8]] } }'],
  ];
  const rules = { 'namespace-clash': 'warning', 'unused-import': 'warning', 'efl-since': 'warning' };
  expect(disagreements(cases, rules, { EXTRA_PASS: '1', EFL_RUN_IN_TREE: '1' })).toEqual([]);
});

/**
 * Classes C0, C1... that build on earlier ones, with some member names that clash. No setter alone is pure virtual:
 * two classes below such a property, libeolian forgets the getter's body, and eodoc does not follow it in that.
 */
function hierarchyFrom(choices: number[]) {
  let next = 0;
  const chance = (percent: number) => choices[next++ % choices.length] < percent;
  const pick = <T>(items: T[]) => items[choices[next++ % choices.length] % items.length];
  const made: { name: string; kind: string; above: Set<any>; entries: string[] }[] = [];
  return Array.from({ length: 6 }, (_, index) => {
    const kind = pick(
      index < 2
        ? ['interface', 'interface', 'mixin', 'abstract']
        : ['class', 'class', 'abstract', 'mixin', 'interface'],
    );
    const isFull = kind === 'class' || kind === 'abstract';
    const some = (percent: number, ...kinds: string[]) =>
      made.filter((each) => kinds.includes(each.kind) && chance(percent));
    const parent = isFull ? some(70, 'class', 'abstract').slice(-1) : [];
    const required = kind === 'mixin' ? some(30, 'class', 'abstract') : [];
    const extensions = some(35, 'mixin', 'interface');
    const composites = kind === 'interface' ? [] : some(25, 'interface');
    const above = new Set([...parent, ...extensions, ...composites].flatMap((base) => [base, ...base.above]));
    const clause = (word: string, list: typeof made) =>
      list.length > 0 ? `${word} ${list.map(({ name }) => name).join(', ')}` : '';
    const head = [
      clause('requires', required),
      clause('extends', parent),
      clause(isFull ? 'implements' : 'extends', extensions),
      clause('composites', composites),
    ];
    const pure = () => ((kind === 'abstract' || kind === 'mixin') && chance(40) ? '@pure_virtual' : '');
    const [method, property, event] = ['m', 'p', 'e'].map((stem) => (chance(12) ? 'same' : `${stem}${index}`));
    const name = `C${index}`;
    const own = chance(50)
      ? {
          text: `${method} ${chance(15) ? '@beta' : ''} ${pure()} {}`,
          entries: [`${name}.${method};`, `@empty ${name}.${method};`],
        }
      : {
          text: `@property ${property} ${pure()} { get ${pure()} {} set {} }`,
          entries: ['get; set;', 'get @auto; set;', 'get;', 'set;'].map(
            (accessors) => `${name}.${property} { ${accessors} }`,
          ),
        };
    const entries = [...above].filter(() => chance(60)).map((base) => pick(base.entries));
    made.push({ name, kind, above, entries: own.entries });
    const implemented = kind === 'interface' ? '' : `implements { ${entries.join(' ')} }`;
    return `${kind} ${chance(8) ? '@beta ' : ''}${name} ${head.join(' ')} { methods { ${own.text} } events { ${event}: int; } ${implemented} }`;
  });
}

test('random hierarchies', () => {
  const choices = fc.array(fc.noBias(fc.nat(99)), { minLength: 200, maxLength: 200 });
  expect(disagreements(fc.sample(choices, { seed: 1, numRuns: 1500 }).map(hierarchyFrom))).toEqual([]);
});
