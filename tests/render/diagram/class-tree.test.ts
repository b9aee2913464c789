import { expect, test } from 'vitest';
import { classTrees } from '../../../src/render/diagram/class-tree.ts';
import { classTreeSections } from '../../../src/render/diagram/class-tree-sections.ts';
import { loadText } from '../../support/eolian.ts';
import { textOf } from '../../support/html.ts';
import { referenceOf } from '../../support/projects.ts';

const sectionsOf = (...texts: string[]) => classTreeSections({ project: referenceOf(loadText(...texts)), root: '' });

/** The nesting of each section's list, with the text of its rows. */
function outlines(...texts: string[]) {
  return sectionsOf(...texts).map(({ title, count, body }) => {
    const nested = body!
      .replace(/<ul[^>]*>/g, '(')
      .replaceAll('</ul>', ')')
      .replaceAll('</li>', ';');
    return `${title} ${count} ${textOf(nested).replace(/ (?=[(;])/g, '')}`;
  });
}

test('classes are nested under their parents, in the order of their names', () => {
  const texts = ['class C extends A {}', 'abstract A { [[<Top>]] }', 'class D extends B {}', 'class B extends A {}'];
  expect(outlines(...texts, 'class @beta E {}')).toEqual(['Classes 5 (A abstract <Top>(B(D;);C;);E beta;)']);
});

test('an interface with several bases is listed once, and names the others', () => {
  expect(outlines('interface I {}', 'interface J {}', 'interface K extends J, I {}', 'mixin M extends I {}')).toEqual([
    'Mixins 1 (M Extends I.;)',
    'Interfaces 3 (I;J(K Also extends I.;);)',
  ]);
});

test('a parent that is not documented still heads its classes', () => {
  expect(outlines('class A extends Gone {}', 'class B extends Gone {}')).toEqual([
    'Classes 2 (Gone Not documented here.(A;B;);)',
  ]);
});

test('a very deep chain stops nesting, and names each parent instead', () => {
  const texts = Array.from({ length: 5000 }, (_, n) => `class C${n + 1} extends C${n} {}`);
  const [{ rows }] = classTrees(loadText('class C0 {}', ...texts).api);
  expect(rows).toHaveLength(5001);
  expect(rows.at(-1)).toMatchObject({ name: 'C5000', depth: 16, under: 'C4999' });
});

test('an API without classes has no tree', () => {
  expect(sectionsOf('enum E { a }')).toEqual([]);
});
