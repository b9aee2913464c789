import { expect, test } from 'vitest';
import { decodeIndex, encodeIndex } from '../../../src/core/search/index-format.ts';
import { entriesOf } from '../../../src/render/search/entries.ts';
import { projectOf } from '../../support/projects.ts';

const linked = (name, kind, url, more = {}) => ({ name, kind, url, cNames: [], external: true, ...more });

test('gives back every entry, whatever its URL', () => {
  const externals = [
    linked('Far.Base', 'class', 'https://far.test/api/far/base/', { bases: ['Far.Root'], summary: 'A base.' }),
    linked('Far.Base.run', 'method', 'https://far.test/api/far/base/#method-run', { owner: 'Far.Base' }),
    linked('Far.Lost.stop', 'method', '/far/#elsewhere', { owner: 'Far.Lost' }),
  ];
  const guides = { pages: [{ title: '.profile', url: 'guides/profile/', summary: '' }] };
  const texts = ['class @beta A.B extends Far.Base { events { x,y: void; } }', 'enum A.Item { p } enum A.ITEM { q }'];
  const entries = entriesOf(projectOf(texts, { externals, guides }));
  expect(entries).toHaveLength(11);
  expect(decodeIndex(encodeIndex(entries))).toEqual(entries);
});

test('refuses another version', () => {
  expect(() => decodeIndex('{"version":2,"rows":[]}')).toThrow('version 2');
});

test('leaves out private events, and what a linked site repeats', () => {
  const externals = [linked('A', 'class', 'https://far.test/a/'), linked('a_run', 'c-function', 'https://far.test/#r')];
  const entries = entriesOf(projectOf(['class A { methods { run {} } events { e @private: void; } }'], { externals }));
  expect(entries.map(({ url }) => url)).toEqual(['api/a/', 'api/a/#method-run']);
});

test('cuts a long summary at a word', () => {
  const [{ summary }] = entriesOf(projectOf([`struct S; [[${'Seven $up '.repeat(40)}]]`]));
  expect(summary).toMatch(/^(?:Seven up ){15}Seven…$/);
});
