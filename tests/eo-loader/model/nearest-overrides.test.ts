import { expect, test } from 'vitest';
import { withoutBeta } from '../../../eo-loader/model/stable.ts';
import { apiOf } from '../../support/eolian.ts';

const A = 'class A { methods { go { [[From A.]] } stop {} @property size { [[Size.]] get { [[Gets.]] } set {} } } }';
const overriding = (head, doc = '') => `${head} { implements { A.go; ${doc && `[[${doc}]]`} } }`;

/** For each member, the class that implements it, then each doc with the class that wrote it. */
function nearestIn(api, name) {
  return Object.fromEntries(
    [...api.nearestOverrides(api.get(name))].map(([member, { implementedBy, ...docs }]) => [
      member.name,
      [
        implementedBy.name,
        ...Object.entries(docs).flatMap(([slot, own]) => (own ? `${slot} ${own.from.name}: ${own.doc.text}` : [])),
      ],
    ]),
  );
}

test("a class inherits its parent's override, with its doc", () => {
  const api = apiOf(A, overriding('class B extends A', 'From B.'), 'class C extends B {}');
  expect(nearestIn(api, 'C')).toEqual({ go: ['B', 'doc B: From B.'] });
  expect(nearestIn(api, 'B')).toEqual({});
});

test('an override without a doc implements the member, and leaves the doc to an earlier override', () => {
  const api = apiOf(
    A,
    overriding('class B extends A', 'From B.'),
    overriding('class C extends B'),
    overriding('class D extends C'),
    overriding('class E extends D', ' '),
    'class F extends E {}',
  );
  expect(nearestIn(api, 'F')).toEqual({ go: ['E', 'doc B: From B.'] });
  expect(api.get('D').overrides).toMatchObject([{ doc: { text: 'From B.' }, docFrom: 'B' }]);
});

test('if no override has a doc, none is given', () => {
  expect(nearestIn(apiOf(A, overriding('class B extends A'), 'class C extends B {}'), 'C')).toEqual({ go: ['B'] });
});

test("a property's three docs are found separately", () => {
  const api = apiOf(
    A,
    'class B extends A { implements { A.size { [[In B.]] get; [[B gets.]] } } }',
    'class C extends B { implements { A.size { get; [[C gets.]] set; } } }',
    'class D extends C {}',
  );
  expect(nearestIn(api, 'D')).toEqual({ size: ['C', 'doc B: In B.', 'get C: C gets.'] });
});

test('a mixin comes before the parent, unless the parent uses it too', () => {
  const api = apiOf(
    A,
    overriding('mixin M requires A', 'From M.'),
    overriding('mixin N requires A', 'From N.'),
    overriding('class B extends A', 'From B.'),
    overriding('class WithM extends A implements M', 'From WithM.'),
    'class C extends B implements M, N {}',
    'class D extends WithM implements M {}',
  );
  expect(nearestIn(api, 'C')).toEqual({ go: ['M', 'doc M: From M.'] });
  expect(nearestIn(api, 'D')).toEqual({ go: ['WithM', 'doc WithM: From WithM.'] });
});

test('the stable API does not name a beta mixin', () => {
  const api = apiOf(A, overriding('mixin @beta M requires A', 'From M.'), 'class C extends A implements M {}');
  expect(nearestIn(withoutBeta(api), 'C')).toEqual({});
});

test('a chain of thousands needs no deep stack', () => {
  const chain = Array.from({ length: 8000 }, (_, n) => `class C${n + 1} extends C${n} {}`).join('\n');
  const api = apiOf(A, overriding('class C0 extends A', 'From C0.'), chain);
  expect(nearestIn(api, 'C8000')).toEqual({ go: ['C0', 'doc C0: From C0.'] });
});
