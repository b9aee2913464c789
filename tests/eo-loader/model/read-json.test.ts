import { join } from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { format, resolveConfig } from 'prettier';
import { describe, expect, test } from 'vitest';
import { diffApis } from '../../../eo-loader/diff/diff.ts';
import { load } from '../../../eo-loader/load.ts';
import { serializeModel } from '../../../eo-loader/model/json.ts';
import { readModel } from '../../../eo-loader/model/read-json.ts';
import { modelJsonSchema } from '../../../eo-loader/model/schema.ts';
import { loadText } from '../../support/eolian.ts';
import { folderWith, ROOT } from '../../support/files.ts';

function read(content) {
  const diagnostics = [];
  const api = readModel(join(folderWith({ 'api.json': content }), 'api.json'), diagnostics);
  return { api, problem: diagnostics.map(({ code, message }) => `${code}: ${message}`).join() };
}

const example = load({ sources: [join(ROOT, 'content')] }).api;
const small = serializeModel(loadText('type A: list<int>; [[Café.]]').api.model);

test('an export reads back with nothing lost', () => {
  expect(read(serializeModel(example.model)).api!.model).toEqual(example.model);
});

test('a stored export of version 1 still opens, and means what its source does', () => {
  // Written once by the first release, and never to be made again. It is no .json, so that no formatter touches it.
  const stored = readModel(join(import.meta.dirname, 'exports/kettle-v1.txt'), [])!;
  expect(stored.declarations).toHaveLength(8);
  expect(diffApis(stored, load({ sources: [join(import.meta.dirname, 'exports/kettle.eo')] }).api)).toEqual([]);
});

test.each([
  ['a byte-order mark', `\ufeff${small}`],
  ["PowerShell's UTF-16 and CRLF", Buffer.from(`\ufeff${small.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['indentation', JSON.stringify(JSON.parse(small), undefined, 4)],
  ['keys from a later eodoc', small.replace('"kind":"alias"', '"kind":"alias","deprecated":true')],
])('a file with %s gives the same model', (_, content) => {
  expect(read(content).api!.model).toEqual(read(small).api!.model);
});

const deepType = `${'{"kind":"pointer","place":{"file":"a","line":1,"column":1},"target":'.repeat(50_000)}1${'}'.repeat(50_000)}`;
const [alias] = JSON.parse(small).declarations;

test.each([
  ['an empty file', '', /^invalid-model: .*it is empty/],
  ['a file that is cut short', small.slice(0, -20), /^invalid-model: .*not JSON, or is cut short/],
  ['binary data', Buffer.from([1, 2, 0, 0, 3, 200]), /^invalid-model: Cannot read this/],
  ['other JSON', '{"symbols": []}', /^invalid-model: This is JSON, but not an exported model/],
  ['null', 'null', /^invalid-model: This is JSON, but not/],
  ['a newer version', '{"format": "eodoc-model", "version": 2}', /^newer-model: .*version 2 .* reads version 1/],
  ['a damaged declaration', small.replace('"cName":"A"', '"cName":7'), /^invalid-model: .*declarations\[0\]\.cName/],
  ['a name twice', serializeModel({ declarations: [alias, alias] }), /declares 'A' twice/],
  [
    'endless nesting',
    serializeModel({ declarations: [{ ...alias, type: 0 }] }).replace('"type":0', `"type":${deepType}`),
    /nested too deeply/,
  ],
])('%s is refused with the cause', (_, content, cause) => {
  expect(read(content)).toEqual({ api: undefined, problem: expect.stringMatching(cause) });
});

describe('the published schema', () => {
  test('is current (`vitest run -u` writes it)', async () => {
    const filepath = join(ROOT, 'schemas/model.schema.json');
    const options = { ...(await resolveConfig(filepath)), filepath };
    await expect(await format(JSON.stringify(modelJsonSchema(), undefined, 2), options)).toMatchFileSnapshot(filepath);
  });

  test('accepts an export, and refuses a damaged one', () => {
    const validate = new Ajv2020().compile(modelJsonSchema());
    expect(validate(JSON.parse(serializeModel(example.model)))).toBe(true);
    expect(validate(JSON.parse(small.replace('"builtin"', '"other"')))).toBe(false);
  });
});

test.each([
  ['Short.\n\nAnd more.', 'Short.\n\nAnd more.', undefined],
  [`Start.${'\n\nMore words.'.repeat(500)}`, 'Start.', true],
  ['One paragraph. '.repeat(500), '', true],
])('an export does not repeat a very long doc in each override (%#)', (written, kept, docIsCut) => {
  const { model } = loadText(
    `class A { methods { f { [[${written}]] } @property p { get { [[${written}]] } } } }`,
    'class B extends A { implements { A.f; A.p { get; } } }',
  ).api;
  const { api } = read(serializeModel(model));
  const [f, p] = api.getClass('B').overrides;
  expect([f, p.get].map((each) => [each.doc.text, each.docFrom, each.docIsCut])).toEqual(
    [f, p].map(() => [kept, 'A', docIsCut]),
  );
  expect(api.getClass('A')).toEqual(model.declarations[0]);
});
