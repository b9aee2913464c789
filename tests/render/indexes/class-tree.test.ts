import { expect, test } from 'vitest';
import { NO_GUIDES } from '../../../src/project/guides/none.ts';
import { loadText } from '../../support/eolian.ts';
import { textOf } from '../../support/html.ts';
import { partsAt } from '../../support/pages.ts';
import { referenceOf } from '../../support/projects.ts';

/** The anchor of each section and the nesting of its list, with the text of its rows. */
async function outlines(...texts: string[]) {
  const project = { ...referenceOf(loadText(...texts)), guides: NO_GUIDES };
  const sections = Object.entries(await partsAt(project, 'classes/')).slice(2);
  return sections.map(([id, html]) => {
    const nested = html
      .replace(/<ul[^>]*>/g, '(')
      .replaceAll('</ul>', ')')
      .replaceAll('</li>', ';');
    return `${id} ${textOf(nested).replace(/ (?=[(;])/g, '')}`;
  });
}

test('classes are nested under their parents, in the order of their names', async () => {
  const texts = ['class C extends A {}', 'abstract A { [[<Top>]] }', 'class D extends B {}', 'class B extends A {}'];
  expect(await outlines(...texts, 'class @beta E {}')).toEqual(['classes (A abstract <Top>(B(D;);C;);E beta;)']);
});

test('an interface with several bases is listed once, and names the others', async () => {
  expect(
    await outlines('interface I {}', 'interface J {}', 'interface K extends J, I {}', 'mixin M extends I {}'),
  ).toEqual(['mixins (M Extends I.;)', 'interfaces (I;J(K Also extends I.;);)']);
});

test('a parent that is not documented still heads its classes', async () => {
  expect(await outlines('class A extends Gone {}', 'class B extends Gone {}')).toEqual([
    'classes (Gone Not documented here.(A;B;);)',
  ]);
});

test('a very deep chain stops nesting, and names each parent instead', async () => {
  const texts = Array.from({ length: 5000 }, (_, n) => `class C${n + 1} extends C${n} {}`);
  const [outline] = await outlines('class C0 {}', ...texts);
  expect(outline.match(/;/g)).toHaveLength(5001);
  expect(outline.match(/\(/g)).toHaveLength(17);
  expect(outline).toContain('C15(C16;C17 Extends C16.;');
  expect(outline).toContain('C5000 Extends C4999.;)');
});

test('an API without classes has no tree', async () => {
  expect(await outlines('enum E { a }')).toEqual([]);
});
