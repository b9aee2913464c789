/**
 * What users of the first release rely on must keep working. first-release.json lists it, as names parted by spaces:
 * never remove one. The example's page URLs and member anchors are in core/urls.process.test.ts.
 */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { ALL_CODES } from '../src/project/codes.ts';
import released from './first-release.json' with { type: 'json' };
import { eodoc } from './support/cli.ts';
import { ROOT } from './support/files.ts';
import { exampleSite } from './support/sites.ts';

const read = (...path: string[]) => readFileSync(join(...path), 'utf8');
const missingFrom = (present: string[], names: string) => names.split(' ').filter((name) => !present.includes(name));

/** The keys of a JSON value at every depth. */
function keysIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  return [...new Set([...Object.keys(value), ...Object.values(value).flatMap(keysIn)])];
}

test.each(Object.entries(released.flags))('eodoc %s keeps its flags', async (command, flags) => {
  const { stdout } = await eodoc([...command.split(' '), '--help']);
  const listed = Array.from(stdout.matchAll(/^ +(?:(-\w), )?(--[\w-]+)/gm), (match) => match.slice(1)).flat();
  expect(missingFrom(listed, flags)).toEqual([]);
});

test('the config file keeps its keys', () => {
  const pathsIn = ({ properties = {} }) =>
    Object.entries(properties).flatMap(([key, value]) => [key, ...pathsIn(value).map((inner) => `${key}.${inner}`)]);
  expect(missingFrom(pathsIn(JSON.parse(read(ROOT, 'schemas/config.schema.json'))), released.configKeys)).toEqual([]);
});

test('the action keeps its inputs and outputs', () => {
  const { inputs, outputs } = parse(read(ROOT, 'action.yml'));
  expect(missingFrom(Object.keys({ ...inputs, ...outputs }), released.actionInputsAndOutputs)).toEqual([]);
});

test('every diagnostic code is still known', () => {
  expect(missingFrom(Object.keys(ALL_CODES), released.codes)).toEqual([]);
});

test.each(Object.entries(released.exports))('the package still exports %s', async (entry, names) => {
  const target = JSON.parse(read(ROOT, 'package.json')).exports[entry];
  const source = join(ROOT, target.replace(/^\.\/dist\/(.*)\.js$/, '$1.ts'));
  const exported = source.endsWith('.ts') ? Object.keys(await import(source)) : [''];
  expect([existsSync(source), missingFrom(exported, names)]).toEqual([true, []]);
});

test.each(Object.entries(released.jsonKeys))('%s keeps its keys', async (file, keys) => {
  expect(missingFrom(keysIn(JSON.parse(read((await exampleSite()).out, file))), keys)).toEqual([]);
});

test('a site keeps the files that are not pages', async () => {
  const { out } = await exampleSite();
  expect(released.files.split(' ').filter((file) => !existsSync(join(out, file)))).toEqual([]);
});

test.each(Object.entries(released.anchors))('/%s keeps the anchors of its sections', async (url, anchors) => {
  const html = read((await exampleSite()).out, url, 'index.html');
  const ids = Array.from(html.matchAll(/ id="([^"]*)"/g), ([, id]) => id);
  expect(missingFrom(ids, anchors)).toEqual([]);
});
