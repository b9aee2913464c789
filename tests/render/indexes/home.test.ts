import { expect, test } from 'vitest';
import { brief, compound, fn, members, projectWithC } from '../../project/doxygen/fixtures.ts';
import { folderWith } from '../../support/files.ts';
import { partsAt } from '../../support/pages.ts';
import { projectOf, projectWithGuides } from '../../support/projects.ts';
import { lineOf, linksOf } from '../reference/support.ts';

const GROUP = compound('group', 'G', brief('Things.'));

test('"Start here" comes first, and leads to the parts that the site has', async () => {
  const plain = await partsAt(projectOf('class N.C {}'), '');
  expect(Object.keys(plain).slice(2)).toEqual(['start-here', 'namespaces', 'indexes']);
  expect(linksOf(plain['start-here'])).toEqual(['basics/', 'api/']);

  const content = folderWith({ 'index.md': '# Hello\n\nOur words.\n\n## Start here', 'a.md': '# A' });
  const examples = folderWith({ 'a.c': 'void f(void) { g(C_CLASS); }' });
  const full = await partsAt(await projectWithC([GROUP], { 'c.eo': 'class C {}' }, { content, examples }), '');
  expect(lineOf(full.head)).toMatch(/^Hello ?Our words/);
  expect(linksOf(full['start-here'])).toEqual(['basics/', 'guides/', 'examples/', 'api/', 'c/']);
});

test('a site with only C does not start with the object system', async () => {
  expect(Object.keys(await partsAt(await projectWithC([GROUP]), '')).slice(2)).toEqual(['c-api', 'indexes']);
  const home = await partsAt(await projectWithC([GROUP], {}, { content: folderWith({ 'a.md': '# A' }) }), '');
  expect(linksOf(home['start-here'])).toEqual(['guides/', 'c/']);
  expect(linksOf(home.indexes)).not.toContain('basics/');
});

test('the first program is the one that the settings name, or else the shortest whole example', async () => {
  const content = folderWith({ 'a.md': '# A\n\nSay hello.' });
  const named = await partsAt(await projectWithC([GROUP], {}, { content, start: 'guides/a/' }), '');
  expect(lineOf(named['start-here'])).toMatch(/^Write a first program Say hello\./);
  expect(linksOf(named['start-here'])[0]).toBe('guides/a/');
  const examples = folderWith({
    'a.c': 'int main(void) { go(); go(); }',
    'b.c': 'int main(void) { go(); }',
    'c.c': 'void f() { go(); }',
  });
  const chosen = await partsAt(await projectWithC([compound('group', 'G', members(fn('go')))], {}, { examples }), '');
  expect(linksOf(chosen['start-here'])[0]).toBe('examples/b.c/');
});

test('the home page says what the library is: by the settings, else the top guide, else the main page of C', async () => {
  const main = compound('page', 'index', brief('From C.'), 'indexpage');
  const content = folderWith({ 'index.md': '# Hello\n\n![](https://example.org/badge.svg)\n\nFrom the guide.' });
  const headOf = async (settings) => {
    const project = await projectWithC([main, GROUP], {}, { title: 'Kq', label: '<2>', ...settings });
    return lineOf((await partsAt(project, '')).head);
  };
  expect(await headOf({})).toMatch(/^Kq (<2>|&lt;2&gt;) ?From C\./);
  expect(await headOf({ content })).toMatch(/ ?From the guide\.$/);
  expect(await headOf({ content, description: 'From the settings.' })).toMatch(/ ?From the settings\.$/);
});

test('a short top guide is whole on the home page, and a long one is only linked', async () => {
  const homeWith = async (text: string) =>
    partsAt(
      await projectWithC(
        [GROUP],
        {},
        { content: folderWith({ 'index.md': `# Hello\n\nFirst.\n\n## More\n\n${text}` }) },
      ),
      '',
    );
  const short = await homeWith('Some words.');
  expect(lineOf(short.introduction)).toContain('Some words.');
  const long = await homeWith('Some words. '.repeat(100));
  expect(lineOf(long.head)).toMatch(/^Hello ?First\./);
  expect(lineOf(long.introduction)).toBe('Hello More');
  expect(linksOf(long.introduction)).toEqual(['guides/', 'guides/#more']);
});

test('the home page lists namespaces, and declarations outside them', async () => {
  const home = await partsAt(projectOf('struct N.In.X; struct Lone; [[Alone.]]'), '');
  expect(Object.keys(home).slice(2)).toEqual(['namespaces', 'indexes']);
  expect(lineOf(home.namespaces)).toBe('N 1 declaration N.In Outside any namespace Lone');
  expect(lineOf((await partsAt(projectOf('struct Lone; [[Alone.]]'), '')).declarations)).toBe('Lone Alone.');
});

test('among many namespaces, those with one declaration share a row of the home page', async () => {
  const { namespaces } = await partsAt(
    projectOf([...'ABCDEFGG'].map((name, n) => `struct ${name}.T${n};`).join('')),
    '',
  );
  expect(lineOf(namespaces)).toBe('G 2 declarations G.T6 G.T7 With one declaration A B C D E F');
});

test('namespaces go by how much they offer, where beta API counts half', async () => {
  const text = 'struct @beta A.X; struct @beta A.Y; struct @beta A.Z; struct B.Big.X; struct B.Big.Y; struct B.All.X;';
  expect(lineOf((await partsAt(projectOf(text), '')).namespaces)).toBe(
    'B 3 declarations B.Big B.All A 3 declarations beta A.X A.Y A.Z',
  );
});

test('what no header reaches, and names outside any namespace, are folded', async () => {
  const sources = { 'a.eot': 'struct A.X; struct A.Y; struct A.Z; struct Lone;', 'b.eot': 'struct B.X; struct B.Y;' };
  const headers = [{ file: `${folderWith({ 'B.h': '#include "b.eot.h"' })}/B.h`, package: 'b' }];
  const { namespaces } = await partsAt(await projectWithGuides(sources, {}, { headers }), '');
  expect(namespaces.split('<details').map((part) => linksOf(part))).toEqual([
    ['api/b/', 'api/b/x/', 'api/b/y/'],
    ['api/a/', 'api/a/x/', 'api/a/y/', 'api/a/z/', 'api/lone/'],
  ]);
});

test('among many classes, those that several examples create are listed', async () => {
  const sources = Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`c${n}.eo`, `class C${n} {}`]));
  const using = (...numbers: number[]) => `void f(void) { ${numbers.map((n) => `g(C${n}_CLASS);`).join(' ')} }`;
  const examples = folderWith({ 'a.c': using(1, 2, 3), 'b.c': using(2, 3), 'c.c': using(3) });
  const home = await partsAt(await projectWithGuides(sources, {}, { examples }), '');
  expect(lineOf(home['common-classes'])).toBe('C3 C2');
});
