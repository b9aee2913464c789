import { join } from 'node:path';
import { expect, it } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src/core/settings.ts';
import { linkGuides, readGuides } from '../../../src/project/guides/load.ts';
import { apiInputsOf, loadProject } from '../../../src/project/load.ts';
import { folderWith, writeFiles } from '../../support/files.ts';

const CAT = 'class Zoo.Cat extends Zoo.Base { [[A cat.]]\n methods { feed {} }\n}';
const FILES = {
  'api/cat.eo': CAT,
  'api/base.eo': 'abstract Zoo.Base { methods { sleep {} } }',
  'docs/a.md': '`Zoo.Cat.feed` `zoo_cat_feed()` `Zoo.Cat.sleep` `Zoo.Cat.purr` [x](../api/cat.eo#L3)',
  'docs/b.md': 'B',
};

function site(files = {}) {
  const folder = folderWith({ ...FILES, ...files });
  const settings = { ...DEFAULT_SETTINGS, sources: [join(folder, 'api')], content: join(folder, 'docs') };
  const link = async (data = readGuides(settings).data) =>
    linkGuides((await loadProject(apiInputsOf(settings))).project, data);
  return { folder, settings, link };
}

it('parses only the guide that was edited', () => {
  const { folder, settings } = site();
  const before = readGuides(settings).data.documents;
  writeFiles(folder, { 'docs/b.md': 'C' });
  const after = readGuides(settings).data.documents;
  expect(['a.md', 'b.md'].map((name) => after.get(name) === before.get(name))).toEqual([true, false]);
});

it('does not link the guides again after an edit of a doc', async () => {
  const { folder, settings, link } = site();
  const { data } = readGuides(settings);
  const before = await link(data);
  writeFiles(folder, { 'api/cat.eo': CAT.replace('A cat.', 'A small cat.') });
  expect(await link(data)).toBe(before);
});

it.each([
  ['a new method', 'feed {}', 'feed {} purr {}'],
  ['another C name', 'Zoo.Cat', '@c_name(Kitty) Zoo.Cat'],
  ['another parent', ' extends Zoo.Base', ''],
  ['fewer lines', /\n/g, ''],
])('gives what a fresh load gives after %s', async (_, from, to) => {
  const { folder, settings, link } = site();
  const { data } = readGuides(settings);
  const before = await link(data);
  writeFiles(folder, { 'api/cat.eo': CAT.replace(from, to) });
  const after = await link(data);
  expect(after).not.toEqual(before);
  expect(after).toEqual(await link());
});

it.each([
  ['NFD', 'NFC'],
  ['NFC', 'NFD'],
])('links to a source file named in %s from a link in %s', async (stored, typed) => {
  const { guides, diagnostics } = await site({
    ['api/café.eot'.normalize(stored)]: 'struct Zoo.Cafe;',
    'docs/a.md': '[x](../api/café.eot)'.normalize(typed),
  }).link();
  expect(diagnostics).toEqual([]);
  expect(JSON.stringify(guides.pages[1].tree)).toContain('"source/caf%C3%A9.eot/"');
});
