import { toString } from 'mdast-util-to-string';
import { expect, test } from 'vitest';
import { compound, details, fn, members, read, simple } from './fixtures.ts';

const docsWith = (text: string) =>
  read([compound('group', 'G', members(fn('f', details(text))))]).data.symbols[0].entry.docs;

test.each([
  ['2.3', '2.3', false],
  ['2.3.', '2.3', false],
  ['v2', '2', false],
  ['Version 1.2.3', '1.2.3', true],
  ['libkq 2.15', '2.15', true],
  ['SDL2 2.0.4', '2.0.4', true],
  ['1.8 (as beta)', '1.8', true],
  ['1.0rc1', '1.0', true],
  ['This function is available since KQ 2.0.0.', '2.0.0', true],
  ['1.2 Last action value', '1.2', true],
  ['Server 0.21, libkq 2.15', undefined, true],
  ['2.3 added KQ_HOST', undefined, true],
  ['2.3 Added the flag KQ_HOST', undefined, true],
  ['2.3 (KQ_HOST since 2.5)', undefined, true],
  ['Changed in 2.3', undefined, true],
  ['deprecated 2.3', undefined, true],
  ['the start', undefined, true],
])('@since %s has the version %s', (since, version, keepsText) => {
  const docs = docsWith(simple('since', since));
  expect([docs.version, toString(docs.before)]).toEqual([version, keepsText ? `Since: ${since}` : '']);
});

test('a paragraph of very many pieces is one text', () => {
  expect(docsWith('word <ndash/> '.repeat(40_000)).before[0].children).toEqual([
    { type: 'text', value: 'word – '.repeat(40_000).trim() },
  ]);
});
