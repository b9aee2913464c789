import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readSymbols } from '../../../src/project/links/read-symbols.ts';
import { serializeSymbols } from '../../../src/render/exports/symbols.ts';
import { folderWith } from '../../support/files.ts';
import { projectOf } from '../../support/projects.ts';

const LIBRARY = [
  'interface Sea.Tap {}',
  'class @beta Sea.Pump implements Sea.Tap { [[Moves $water.\n\nMore.]] methods { @property rate { values { v: int; } } } }',
];

function read(content: string | Uint8Array, name = 'symbols.json') {
  const diagnostics = [];
  const file = join(folderWith({ 'symbols.json': content }), name);
  return { symbols: readSymbols({ file, url: 'https://sea.test/docs/' }, diagnostics), diagnostics };
}

const fileWith = (...symbols) =>
  `{"format":"eodoc-symbols","version":1,"symbols":[\n${symbols.map((each) => JSON.stringify(each)).join(',\n')}\n]}`;
const good = { name: 'A', kind: 'class', cNames: ['A'], url: 'api/a/' };

test("lists this site's names, and no other site's", () => {
  const externals = [
    { name: 'Far', kind: 'class', cNames: [], url: 'https://far.test/', origin: 'linked', summary: '' },
  ];
  expect(JSON.parse(serializeSymbols(projectOf(LIBRARY, { externals })))).toEqual({
    format: 'eodoc-symbols',
    version: 1,
    symbols: [
      {
        name: 'Sea.Pump',
        kind: 'class',
        cNames: ['Sea_Pump', 'SEA_PUMP_CLASS', 'sea_pump_class_get'],
        url: 'api/sea/pump/',
        beta: true,
        bases: ['Sea.Tap'],
        summary: 'Moves water.',
      },
      {
        name: 'Sea.Pump.rate',
        kind: 'property',
        cNames: ['sea_pump_rate_get', 'sea_pump_rate_set'],
        url: 'api/sea/pump/#property-rate',
        owner: 'Sea.Pump',
        beta: true,
      },
      {
        name: 'Sea.Tap',
        kind: 'interface',
        cNames: ['Sea_Tap', 'SEA_TAP_INTERFACE', 'sea_tap_interface_get'],
        url: 'api/sea/tap/',
      },
      { name: 'Sea', kind: 'namespace', cNames: [], url: 'api/sea/' },
    ],
  });
});

test.each([
  ['as written', (text) => text],
  ['with a byte-order mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['as UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['larger than a source file may be', (text) => text + ' '.repeat(5_000_000)],
])('reads the file back %s', (_, save) => {
  const written = serializeSymbols(projectOf(LIBRARY));
  const expected = JSON.parse(written).symbols.map((each) => ({
    summary: '',
    ...each,
    url: `https://sea.test/docs/${each.url}`,
    origin: 'linked',
  }));
  expect(read(save(written))).toEqual({ symbols: expected, diagnostics: [] });
});

test('passes over the keys of a later release', () => {
  const { symbols, diagnostics } = read(fileWith({ ...good, doc: 1, colour: 'red' }));
  expect(symbols).toEqual([{ ...good, url: 'https://sea.test/docs/api/a/', origin: 'linked', summary: '' }]);
  expect(diagnostics).toEqual([]);
});

test.each([
  ['', '1:1 The file is empty'],
  ['<!doctype html><h1>Not found</h1>', '1:1 The file holds HTML or XML, not JSON'],
  [fileWith(good).slice(0, -3), '2:58 The file is not valid JSON'],
  ['['.repeat(200_000), '1:1 The file is not valid JSON'],
  ['null', '1:1 This is not a symbols.json of eodoc'],
  ['{"format":"eodoc-model","version":1}', '1:1 This is not a symbols.json of eodoc'],
  ['{"format":"eodoc-symbols","version":2}', '1:37 The file has version 2, and this eodoc reads up to 1'],
  ['{"format":"eodoc-symbols","version":1}', "1:1 'symbols' must be a list"],
  [fileWith(good, 7), "3:1 'symbols[1]' must be an object"],
  [fileWith({ ...good, url: undefined }), "2:1 'symbols[0].url' must be text"],
  [fileWith({ ...good, kind: 'constructor' }), "2:20 'symbols[0].kind' must be a kind of declaration or member"],
  [fileWith({ ...good, name: '<b>' }), "2:9 'symbols[0].name' must be an Eolian name"],
  [fileWith({ ...good, cNames: ['a b'] }), "2:38 'symbols[0].cNames[0]' must be a C name"],
])('refuses bad file %#', (content, expected) => {
  const { symbols, diagnostics } = read(content);
  expect(diagnostics.map(({ line, column, message }) => `${line}:${column} ${message}`)).toEqual([expected]);
  expect(diagnostics[0]).toMatchObject({ severity: 'error', hint: expect.any(String) });
  expect(symbols).toEqual([]);
});

test.each(['javascript:alert(1)', ' JavaScript:alert(1)', 'java\tscript:x', 'data:,x', '//evil.test/', '\\x', 'a"><b'])(
  'refuses the URL %j',
  (url) => {
    const { symbols, diagnostics } = read(fileWith({ ...good, url }));
    expect([symbols, diagnostics[0].message]).toEqual([[], "'symbols[0].url' must be a path from the site's root"]);
  },
);

test('says when the file is missing', () => {
  expect(read('', 'other.json').diagnostics).toMatchObject([{ message: 'Cannot read the file: it does not exist' }]);
});
