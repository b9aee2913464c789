import { expect, test } from 'vitest';
import { decodeIndex, decodeLaterTexts, encodeIndex } from '../../../src/core/search/index-format.ts';
import { URLS } from '../../../src/core/urls.ts';
import { entriesOf } from '../../../src/render/search/entries.ts';
import { projectOf } from '../../support/projects.ts';

const symbolEntries = (project) => entriesOf(project, []).filter(({ url }) => !url.startsWith(URLS.basics));
const linked = (name, kind, url, more = {}) => ({
  name,
  kind,
  url,
  cNames: [],
  origin: 'linked',
  summary: '',
  ...more,
});

test('gives back every entry, whatever its URL', () => {
  const externals = [
    linked('Far.Base', 'class', 'https://far.test/api/far/base/', { bases: ['Far.Root'], summary: 'A base.' }),
    linked('Far.Base.run', 'method', 'https://far.test/api/far/base/#method-run', { owner: 'Far.Base' }),
    linked('Far.Lost.stop', 'method', '/far/#elsewhere', { owner: 'Far.Lost' }),
  ];
  const texts = [
    'class @beta A.B extends Far.Base { events { x,y: void; x_y: void; } }',
    'enum A.Item { p } enum A.ITEM { q }',
  ];
  const symbols = symbolEntries(projectOf(texts, { externals }));
  const entries = [...symbols, { ...symbols[0], name: '.profile', kind: 'guide' as const, url: 'guides/profile/' }];
  expect(entries).toHaveLength(12);
  const decoded = decodeIndex(encodeIndex(entries, new Map(), []).first);
  expect(decoded.entries.map((entry, place) => ({ ...entry, summary: decoded.texts.summaries[place] }))).toEqual(
    entries,
  );
  expect(decoded.laterId).toBeUndefined();
});

test('keeps the stems of a text that its summary lacks', () => {
  const entries = symbolEntries(projectOf('struct A; [[Pumps.]] struct B; struct C; [[Other.]]'));
  const texts = new Map([
    ['api/a/', 'Pumps. The pump is draining.'],
    ['api/c/', 'Other. It drains pumps.'],
  ]);
  expect(decodeIndex(encodeIndex(entries, texts, []).first).texts.stems).toEqual([
    ['drain', 0, 2],
    ['pump', 2],
  ]);
});

test('leaves the texts of the lightest of many entries to a second file, which no other index takes', () => {
  const [model] = symbolEntries(projectOf('struct A; [[Pumps.]]'));
  const filesOf = (prefix) => {
    const entries = Array.from({ length: 6001 }, (_, place) => ({ ...model, name: prefix + place, weight: place }));
    return encodeIndex(entries, new Map(), []);
  };
  const { first, later } = filesOf('a');
  const { texts, laterId } = decodeIndex(first);
  expect(texts.summaries.slice(0, 2)).toEqual(['', 'Pumps.']);
  expect(decodeLaterTexts(later, laterId).summaries.slice(0, 2)).toEqual(['Pumps.', '']);
  expect(() => decodeLaterTexts(filesOf('b').later, laterId)).toThrow('do not belong together');
});

test('refuses another version', () => {
  expect(() => decodeIndex('{"version":1,"rows":[]}')).toThrow('version 1');
});

test('leaves out private events, and what a linked site repeats', () => {
  const externals = [linked('A', 'class', 'https://far.test/a/'), linked('a_run', 'c-function', 'https://far.test/#r')];
  const project = projectOf(['class A { methods { run {} } events { e @private: void; } }'], { externals });
  expect(symbolEntries(project).map(({ url }) => url)).toEqual(['api/a/', 'api/a/#method-run']);
});

test('cuts a long summary at a word', () => {
  const [{ summary }] = symbolEntries(projectOf([`struct S; [[${'Seven $up '.repeat(40)}]]`]));
  expect(summary).toMatch(/^(?:Seven up ){15}Seven…$/);
});
