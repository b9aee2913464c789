import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sortDiagnostics } from '../../../eo-loader/source/diagnostic.ts';
import { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { parseConfig, readConfig } from '../../../src/project/config/read-config.ts';
import { folderWith } from '../../support/files.ts';
import { mutationsOf } from '../../support/mutations.ts';

function read(content, files = {}) {
  const folder = folderWith({ 'docs/eodoc.config.json': content, ...files });
  const diagnostics = [];
  const config = readConfig(join(folder, 'docs/eodoc.config.json'), diagnostics);
  const faults = sortDiagnostics(diagnostics).map((d) => `${d.line}:${d.column} ${d.message} | ${d.hint}`);
  return { folder, settings: config?.settings, faults };
}

test('paths are from the folder of the file', () => {
  const { folder, settings } = read(
    JSON.stringify({
      version: 1,
      sources: ['../src', '/opt/eo'],
      out: 'site',
      title: 'src',
      tagfiles: [{ file: 'c.tag', url: 'https://example.org/c' }],
    }),
  );
  expect(settings).toEqual({
    sources: [join(folder, 'src'), '/opt/eo'],
    out: join(folder, 'docs/site'),
    title: 'src',
    tagfiles: [{ file: join(folder, 'docs/c.tag'), url: 'https://example.org/c/' }],
  });
});

test('a baseline is a path if one is there, and else a git ref', () => {
  expect(read('{"baseline": "origin/main"}').settings).toEqual({ baseline: 'origin/main' });
  const { folder, settings } = read('{"baseline": "v1"}', { 'docs/v1/a.eo': '' });
  expect(settings).toEqual({ baseline: join(folder, 'docs/v1') });
});

describe('the file as editors save it', () => {
  const text = '{\n\t"title": "Café"\n}\n';
  test.each([
    ['a byte-order mark', `\ufeff${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['Latin-1', Buffer.from(text, 'latin1')],
    ['comments and a final comma', '// Ours\n{ "title": "Café", /* more to come */ }'],
  ])('with %s', (_name, content) => {
    expect(read(content)).toMatchObject({ settings: { title: 'Café' }, faults: [] });
  });
});

test('reports every fault, each at its place', () => {
  const { settings, faults } = read(
    [
      '{',
      '  "titel": "A",',
      '  "source-url": "x",',
      '  "no-beta": true,',
      '  "sources": "src",',
      '  "site": "example.org",',
      '  "links": [{ "file": "a.json" }],',
      '  "rules": { "unknown-referense": "of" },',
      '  "port": 70000,',
      '  "out": "a", "out": "b"',
      '}',
    ].join('\r\n'),
  );
  expect(settings).toBeUndefined();
  expect(faults).toEqual([
    "2:3 There is no setting 'titel' | Did you mean 'title'?",
    "3:3 There is no setting 'source-url' | Did you mean 'sourceUrl'?",
    `4:3 There is no setting 'no-beta' | Did you mean '"beta": false'?`,
    "5:14 'sources' must be a list in [ ] | Folders or files of Eolian to document.",
    expect.stringContaining("6:11 Wrong value for 'site': 'example.org' is not the URL of a site"),
    "7:13 'links[0]' lacks 'url' | Where that site is published.",
    "8:14 'unknown-referense' is not the code of a diagnostic | Did you mean 'unknown-reference'?",
    `8:35 'rules.unknown-referense' must be "off" or "warning" or "error" | Did you mean 'off'?`,
    expect.stringContaining("9:11 'port' must be at most 65535"),
    "10:15 'out' is set twice | Keep one.",
  ]);
});

test.each([
  ['', '1:1 Expected a value'],
  ['[]', '1:1 The config must be an object'],
  ["{\n  title: 'A'\n}", '2:3 This is not JSON'],
  ['{ "title": "A"\n  "out": "b" }', "2:3 Expected ','"],
  ['{ "out": "C:\\docs" }', '1:10 A backslash starts no known escape'],
  ['{ "title": " " }', "1:12 Wrong value for 'title': It is empty"],
  ['{ "sources": [] }', "1:14 'sources' must not be empty"],
  ['{ "__proto__": {} }', "1:3 There is no setting '__proto__'"],
  ['{ "constructor": 1 }', "1:3 There is no setting 'constructor'"],
  ['{ "rules": { "__proto__": "off" } }', "1:14 '__proto__' is not the code of a diagnostic"],
  ['{ "rules": { "unreadable-file": "off" } }', "1:14 'unreadable-file' is always an error"],
  ['{ "version": 2, "future": 1 }', '1:14 The file is in version 2 of the format, and this eodoc reads version 1'],
])('refuses %j', (content, fault) => {
  expect(read(content).faults).toEqual([expect.stringContaining(fault)]);
});

test('any text gives settings or a diagnostic', () => {
  const sample = JSON.stringify({
    sources: ['a'],
    excludes: ['**/tests'],
    headers: [{ file: 'a.h', package: 'a' }],
    releases: [{ label: '1', source: 'v1' }],
    rules: { 'unknown-type': 'off' },
    site: 'https://example.org/',
    check: { minCoverage: 90 },
  });
  const pieces = ['{', '}', '[', ']', '"', ',', ':', 'null', '1e999', '/*', '\\u0000', '"__proto__":{},', '"":'];
  const property = fc.property(mutationsOf([sample], pieces), (text) => {
    const diagnostics = [];
    const config = parseConfig(new SourceFile('c', 'c', text), 'docs', diagnostics);
    expect(config === undefined).toBe(diagnostics.length > 0);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('refuses deep nesting without overflowing the stack', () => {
  expect(read('['.repeat(1_000_000)).faults).toEqual([expect.stringContaining('1:101 Over 100 levels')]);
});
