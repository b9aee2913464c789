import { expect, test } from 'vitest';
import { isTagFolder, listWith, tagFolder, tagUrl } from '../../../src/cli/ci/tags.ts';

const listOf = (tags: string) => tags.split(' ').reduce<any>((list, tag) => listWith(list, tag, 'main'), undefined);

test.each([
  ['v1.9.0 v1.10.0 v1.9.1', 'v1.10.0 v1.9.1 v1.9.0', 'v1.10.0'],
  ['v2.0.0-rc2 v1.0 v2.0.0-rc10 v2.0.0beta1', 'v2.0.0-rc10 v2.0.0-rc2 v2.0.0beta1 v1.0', 'v1.0'],
  ['v2.0 v2.0.0-alpha 2.0.1 v2.0', '2.0.1 v2.0 v2.0.0-alpha', '2.0.1'],
  ['lib2-1.3 lib2-1.20 nightly', 'nightly lib2-1.20 lib2-1.3', 'lib2-1.20'],
  ['1.0.2 1.0.2k 1.0.2-1', '1.0.2k 1.0.2-1 1.0.2', '1.0.2k'],
  ['v1-rc1', 'v1-rc1', 'v1-rc1'],
  ['nightly', 'nightly', undefined],
])('the tags %s are listed as %s, with %s the latest', (tags, order, latest) => {
  const list = listOf(tags);
  expect([list.versions.map(({ label }) => label).join(' '), list.latest]).toEqual([`main ${order}`, latest]);
});

test('entries and keys that were added by hand stay', () => {
  const versions = [
    { label: '1.1 (LTS)', url: './v1.1' },
    { label: '0.9', url: 'https://old.example.org/', note: 'Doxygen' },
  ];
  expect(listWith({ versions, owner: 'us' } as any, 'v1.1', 'main')).toMatchObject({ versions, owner: 'us' });
});

test("a tag's folder is one name that no other part of the site has", () => {
  const tags = [
    'v1.2',
    'api',
    'pr-7',
    'CNAME',
    'versions.json',
    'v1/a',
    'v1-a',
    'v1<b>',
    'v1#a',
    'v1%41',
    'v1+é',
    '_a',
  ];
  const folders = tags.map(tagFolder);
  expect(folders.slice(0, 3)).toEqual(['v1.2', 'tag-api', 'tag-pr-7']);
  expect(new Set(folders).size).toBe(tags.length);
  expect(folders.filter((name) => !isTagFolder(name) || /[/<#%]/.test(name))).toEqual([]);
  const paths = tags.map((tag) => decodeURIComponent(new URL(tagUrl(tag), 'https://example.org/').pathname));
  expect(paths).toEqual(folders.map((name) => `/${name}/`));
});
