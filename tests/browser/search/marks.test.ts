import { expect, test } from 'vitest';
import { markName } from '../../../src/browser/search/marks.ts';

test.each([
  ['pump sou', 'Sea.[Pump.sou]rce'],
  ['source sea', '[Sea].Pump.[source]'],
  ['s', 'Sea.Pump.[s]ource'],
  ['ourc', 'Sea.Pump.s[ourc]e'],
  ['pmup source', 'Sea.Pump.[source]'],
  ['.*', 'Sea.Pump.source'],
  ['éc', 'İl [Éc]rit 🌊'],
])('%j marks %s', (typed, expected) => {
  const runs = markName(expected.replace(/[[\]]/g, ''), typed);
  expect(runs.map(([text, marked]) => (marked ? `[${text}]` : text)).join('')).toBe(expected);
});
