import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CHECK_CODES } from '../../../eo-loader/checks/codes.ts';
import { RULES } from '../../../eo-loader/checks/rules.ts';
import { runChecks } from '../../../eo-loader/checks/run.ts';
import { load } from '../../../eo-loader/load.ts';
import { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { findingsIn, treeOf } from '../../support/checks.ts';
import { loadText } from '../../support/eolian.ts';
import { folderWith } from '../../support/files.ts';

const EVERY_RULE = { rules: Object.fromEntries(RULES.map(({ code }) => [code, 'warning' as const])) };
const LAMP = 'class Lamp { [[A lamp.]] methods { bulbs { params { p: void_ptr; } return: list<int>; } } }';
const ALL_FAULTS = ['missing-since: [[', 'unstable-construct: void_ptr', 'unstable-construct: list<int>'];

test('each code has one rule', () => {
  expect(RULES.map(({ code }) => code).toSorted()).toEqual(Object.keys(CHECK_CODES).toSorted());
});

test('a rule that is off does not run', () => {
  expect(findingsIn(LAMP, { rules: { 'unstable-construct': 'off' } })).toEqual(['missing-since: [[']);
});

test('included declarations are consulted, but draw nothing', () => {
  const includes = folderWith(treeOf('class @beta Lamp { [[a lamp]] methods { f { return: void; } } }'));
  const sources = folderWith(treeOf('class Torch extends Lamp {}'));
  const found = runChecks(load({ sources: [sources], includes: [includes] }), EVERY_RULE);
  expect(found).toMatchObject([{ code: 'beta-in-stable', file: join(sources, 'torch.eo') }]);
});

test('a file with a syntax error is left alone, and the others are checked', () => {
  expect(findingsIn(['class @bta Draft { methods { f { return: void_ptr; } } }', LAMP])).toEqual(ALL_FAULTS);
});

test('old syntax is not held to later rules', () => {
  expect(findingsIn(LAMP.replace('Lamp', 'Lamp ()'))).toEqual([]);
});

const root = (rest = '') =>
  `abstract Efl.Object { methods { @property parent {} provider_register {} composite_attach {}
     event_callback_forwarder_priority_add {} } ${rest} }`;

test.each([
  ['EFL 1.23', [root()], ['unstable-construct: void_ptr']],
  ['a later EFL', [root('constructors { .parent @optional; }')], ALL_FAULTS],
  ['an EFL that names a later version', [root(), 'struct Efl.Size { [[S. @since 1.24]] }'], ALL_FAULTS],
  ['a stand-in for EFL', ['abstract Efl.Object { [[O. @since 1.22]] methods { @property parent {} } }'], ALL_FAULTS],
  ['a library of its own version 1.23', ['class Base { [[B. @since 1.23]] }'], ALL_FAULTS],
])('the rules that hold beside %s', (_, others, findings) => {
  expect(findingsIn([LAMP, ...others])).toEqual(findings);
});

const SAMPLE = `import t; type T: array<int>; enum E { a = 1, b } const C: uint = E.b; mixin M requires A { data: null; }
  interface I { methods { @property p { get { [[get $vv.  see @.p]] } values { v: ptr(T) (null) @move; } } } }
  class A extends B implements M composites I { [[a \\@b. c @since 1.2]] c_prefix: a; events { e: const(T); }
    methods { is_f @const { [[check $[x y] é😀]] return: bool; } } implements { I.p { get; } .is_f; } constructors { .is_f; } }
  abstract B { methods { g @pure_virtual { params { @out o: void; } } } parts { p: A; } }`;

test('with the text of the files missing, as for an exported model, nothing throws', () => {
  const { api, sources } = loadText(SAMPLE);
  const empty = new Map([...sources.keys()].map((name) => [name, new SourceFile(name, name, '')]));
  expect(runChecks({ api, sources: empty }, EVERY_RULE).map(({ code }) => code)).toContain('unimplemented');
});

test('on mutated input nothing throws, and each finding lies in its file and has a hint', () => {
  const words = SAMPLE.split(/(?<=\s)|\b/);
  const index = fc.noBias(fc.nat(words.length - 1));
  const mutate = (swaps: [number, number][]) =>
    words.map((word, at) => words[new Map(swaps).get(at) ?? -1] ?? word).join('');
  fc.assert(
    fc.property(fc.array(fc.tuple(index, index), { maxLength: 3 }), (swaps) => {
      const { api, sources, trees } = loadText(mutate(swaps));
      for (const { line, column, hint } of runChecks({ api, sources, trees }, EVERY_RULE)) {
        expect(column).toBeGreaterThan(0);
        expect(column).toBeLessThanOrEqual(Array.from(sources.get('1.eo')!.lineText(line)).length);
        expect(hint).toMatch(/[.?"]$/);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});
