import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { parsePrefix, settingsOf } from '../../../src/build/integration/options.ts';
import { replacementsPlugin } from '../../../src/build/integration/replacements.ts';
import { folderWith } from '../../support/files.ts';

function astroIn(files = {}, more = {}) {
  const folder = folderWith(files);
  return { folder, astro: { root: pathToFileURL(`${folder}/`), base: '/', ...more } as any };
}

test("paths are from Astro's root, or from the config file's folder, and options win over the file", () => {
  const { folder, astro } = astroIn({ 'doc/eodoc.json': '{ "title": "File", "content": "guides", "banner": "B" }' });
  const settings = settingsOf({ config: 'doc/eodoc.json', title: 'Option', includes: ['a'], css: undefined }, astro);
  expect(settings).toMatchObject({ title: 'Option', banner: 'B' });
  expect([settings.sources[0]!, settings.includes[0]!, settings.content!].map((path) => resolve(path))).toEqual([
    folder,
    join(folder, 'a'),
    join(folder, 'doc/guides'),
  ]);
});

test("the public URL comes from Astro's site and base, unless it is given", () => {
  const { astro } = astroIn({}, { site: 'https://example.org', base: '/home' });
  expect(settingsOf({ prefix: 'reference' }, astro).site).toBe('https://example.org/home/reference/');
  expect(settingsOf({ site: 'https://example.com/a' }, astro).site).toBe('https://example.com/a/');
});

test('one error lists all the wrong options, and those of the config file', () => {
  const { astro } = astroIn({ 'eodoc.json': '{ "beta": 1 }' });
  const options: any = { titel: 'A', sources: 'api', rules: { nothing: 'off' }, config: 'eodoc.json' };
  for (const part of [/'titel'.*\n.*'title'/, /'sources' must be a list/, /'nothing' is not/, /eodoc\.json:1:11/]) {
    expect(() => settingsOf(options, astro)).toThrow(part);
  }
});

test('a prefix may have slashes at either end, but stays inside the site', () => {
  expect([undefined, '/', 'a', '/a/v1.2/'].map(parsePrefix)).toEqual(['', '', 'a/', 'a/v1.2/']);
  for (const prefix of ['../a', 'a/[b]', 'https://example.org', 'a b', 1]) {
    expect(() => parsePrefix(prefix)).toThrow('is not a path inside the site');
  }
});

test.each([
  [{ Foter: 'a.astro' }, "no component named 'Foter'"],
  [{ Footer: 'absent.astro' }, '"absent.astro" is not'],
  [{ Footer: () => '' }, 'must be the path of a file'],
  [['a.astro'], 'must be an object'],
])('the components %j are refused', (components, message) => {
  expect(() => replacementsPlugin(components, astroIn({ 'a.astro': '' }).astro.root)).toThrow(message);
});
