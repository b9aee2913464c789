import { expect, test } from 'vitest';
import { SIMPLE_TYPES } from '../../../eo-loader/syntax/builtins.ts';
import { URLS } from '../../../src/core/urls.ts';
import { BASIC_SYMBOLS, basicsUrlOfType } from '../../../src/project/basics/symbols.ts';
import { textOf } from '../../support/html.ts';
import { htmlAt, partsAt } from '../../support/pages.ts';
import { projectOf } from '../../support/projects.ts';

const OVEN = 'class Oven { methods { bake { [[Follows $efl_add.]] return: bool; } } }';

test('every symbol and every link within the page leads to an anchor', async () => {
  const html = await htmlAt(projectOf(OVEN), URLS.basics);
  const links = Array.from(html.matchAll(new RegExp(`href="[./]*(${URLS.basics}#[^"]+)"`, 'g')), ([, url]) => url);
  expect(links.length).toBeGreaterThan(30);
  for (const url of [...BASIC_SYMBOLS.map((symbol) => symbol.url), ...links, basicsUrlOfType('string')!]) {
    expect(html).toContain(` id="${url.split('#')[1]}"`);
  }
  expect(html).not.toContain('`');
});

test("every one of Eolian's simple types is there with its C type", async () => {
  const parts = await partsAt(projectOf(OVEN), URLS.basics);
  const text = textOf(parts.types + parts.numbers);
  const types = [...SIMPLE_TYPES].filter(([name]) => name !== 'void' && !name.startsWith('__'));
  for (const [name, cType] of types) expect(text).toContain(`${name} ${cType}`);
  expect(textOf(parts['type-list'])).toMatch(/list<T> Eina_List \*.*release it with eina_list_free/s);
});

test('prototypes and prose link to it', async () => {
  const { 'method-bake': bake } = await partsAt(projectOf(OVEN), 'api/oven/');
  for (const anchor of ['Eo', 'type-bool', 'efl_add']) expect(bake).toContain(`${URLS.basics}#${anchor}"`);
});

test('an entry of a tag file wins, and the page leads on to it', async () => {
  const url = 'https://example.org/c/#efl_add';
  const project = projectOf(OVEN, {
    externals: [{ name: 'efl_add', kind: 'c-macro', cNames: ['efl_add'], url, origin: 'linked', summary: '' }],
  });
  expect((await partsAt(project, 'api/oven/'))['method-bake']).toContain(`href="${url}"`);
  expect(await htmlAt(project, URLS.basics)).toContain(`href="${url}">full reference`);
});
