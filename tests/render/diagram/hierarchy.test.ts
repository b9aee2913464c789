import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { load } from '../../../eo-loader/load.ts';
import { Api } from '../../../eo-loader/model/api.ts';
import { hierarchySvg } from '../../../src/render/diagram/hierarchy.ts';
import { loadText } from '../../support/eolian.ts';
import { folderWith } from '../../support/files.ts';
import { textOf } from '../../support/html.ts';
import { referenceOf } from '../../support/projects.ts';

const draw = (reference, name: string) => hierarchySvg(reference, reference.api.getClass(name), '../');
const diagramOf = (name: string, ...texts: string[]) => draw(referenceOf(loadText(...texts)), name);
const titles = (svg: string) => svg.match(/(?<=<title>)[^<]*/g);
const links = (svg: string) => svg.match(/(?<=href=")[^"]*/g) ?? [];
const range = (count: number) => Array.from({ length: count }, (_, index) => index);

const FAMILY = [
  'abstract Root {}',
  'interface I {}',
  'interface J extends I {}',
  'interface K {}',
  'mixin M requires Root extends I {}',
  'class A extends Root implements J, M composites K {}',
  'class B extends A {}',
];

test('a class without relatives has no diagram', () => {
  expect(diagramOf('A', 'class A {}')).toBe('');
});

test('each box says in words what its shape and line say', () => {
  expect(titles(diagramOf('A', ...FAMILY))).toEqual([
    'abstract Root, which A extends',
    'class A',
    'interface J, which A implements',
    'interface I, which J extends',
    'mixin M, which A implements',
    'interface I, which M extends',
    'interface K, which A composites',
    'class B, which extends A',
  ]);
  expect(titles(diagramOf('M', ...FAMILY))).toEqual([
    'mixin M',
    'abstract Root, which M requires',
    'interface I, which M extends',
    'class A, which implements M',
  ]);
});

test('every box but that of the class itself is a link', () => {
  expect(links(diagramOf('J', ...FAMILY))).toEqual(['../api/i/', '../api/a/']);
});

test('an ancestor that is reached twice has one box', () => {
  const boxes = diagramOf('A', ...FAMILY).match(/(?<=api\/i\/" class=")[^"]*/g);
  expect(boxes).toEqual(['is-interface', 'is-again']);
});

test('the legend has what the diagram has', () => {
  const entries = diagramOf('K', ...FAMILY).match(/(?<=<\/svg>)[a-z ]+(?=<\/span>)/g);
  expect(entries).toEqual(['class', 'interface', 'composites']);
});

test('of many subclasses, those with subclasses of their own are shown, and the rest counted', () => {
  const children = range(30).map((n) => `class C${n} extends A {}`);
  const svg = diagramOf('A', 'class A {}', ...children, 'class D extends C9 {}');
  expect(links(svg)).toHaveLength(7);
  expect(links(svg)).toContain('../api/c9/');
  expect(textOf(svg)).toContain('and 23 more');
});

describe('an ancestor without a page', () => {
  test('that is unknown is named, not linked', () => {
    const svg = diagramOf('A', 'class A extends Gone implements constructor {}');
    expect(titles(svg)).toEqual([
      'unknown class Gone, which A extends',
      'class A',
      'unknown class constructor, which A implements',
    ]);
    expect(links(svg)).toEqual([]);
  });

  test('that is included shows its own ancestors', () => {
    const folder = folderWith({
      'own/a.eo': 'class A extends B {}',
      'b.eo': 'class B extends C {}',
      'c.eo': 'class C {}',
    });
    const svg = draw(referenceOf(load({ sources: [join(folder, 'own')], includes: [folder], system: false })), 'A');
    expect(titles(svg)).toEqual(['class C, which B extends', 'class B, which A extends', 'class A']);
    expect(links(svg)).toEqual([]);
  });

  test('that another site documents links there', () => {
    const other = {
      name: 'B',
      kind: 'abstract',
      cNames: [],
      url: 'https://example.org/b/?"',
      origin: 'linked',
      summary: '',
    };
    const svg = draw(referenceOf(loadText('class A extends B {}'), {}, [other]), 'A');
    expect(titles(svg)).toContain('abstract B, which A extends');
    expect(links(svg)).toEqual(['https://example.org/b/?&quot;']);
  });
});

describe('the diagram stays small, and says that it is cut,', () => {
  const parents = range(5000).map((n) => `class C${n} extends C${n + 1} {}`);
  const interfaces = range(5000).map((n) => `interface C${n} extends C${n + 1} {}`);
  const diamonds = range(300).flatMap((n) => [
    `interface C${n} extends L${n}, R${n} {}`,
    `interface L${n} extends C${n + 1} {}`,
    `interface R${n} extends C${n + 1} {}`,
  ]);
  const wide = [`class C0 implements ${range(5000).map((n) => `I${n}`)} {}`];

  test.each(Object.entries({ parents, interfaces, diamonds, wide }))('for %s by the thousand', (_, texts) => {
    const svg = diagramOf('C0', ...texts);
    expect(svg.length).toBeLessThan(40_000);
    expect(svg).toMatch(/with more bases|and 4880 more/);
  });
});

test('a cycle is drawn once', () => {
  const { api, ...loaded } = loadText('class A extends B {}', 'class B {}');
  api.getClass('B')!.parent = { ...api.getClass('A')!.parent!, name: 'A' };
  expect(titles(draw(referenceOf({ ...loaded, api: new Api(api.model) }), 'A'))).toHaveLength(3);
});
