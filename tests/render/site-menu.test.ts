import { expect, test } from 'vitest';
import { LINK_URL, MENU_LINK } from '../../src/core/setting-values.ts';
import { DEFAULT_SETTINGS } from '../../src/core/settings.ts';
import { loadProject } from '../../src/project/load.ts';
import { checkMenuLinks } from '../../src/project/menu-links.ts';
import { menuLinksOf } from '../../src/render/site-menu.ts';
import { brief, compound, projectWithC } from '../project/doxygen/fixtures.ts';
import { folderWith } from '../support/files.ts';
import { dataAt } from '../support/pages.ts';

const GROUP = compound('group', 'G', brief('Things.'));
const CLASS = { 'c.eo': 'class N.C {}' };
const linesOf = (project) => menuLinksOf(project).map(({ group = '', text, url }) => `${group}/${text} ${url}`);

test('a site with both APIs names them apart', async () => {
  expect(linesOf(await projectWithC([GROUP]))).toEqual(['Reference/C API c/', 'Indexes/A to Z a-z/']);
  const both = await projectWithC([GROUP], CLASS);
  expect(linesOf(both).slice(0, 2)).toEqual(['Reference/Object API api/', 'Reference/Plain C API c/']);
  expect((await dataAt(both, 'api/')).title).toBe('Object API');
});

test("a project's labels reach the pages, and its own links come last", async () => {
  const menuLinks = [
    { label: 'Bugs', url: 'https://example.org/', group: 'Project' },
    { label: 'Old API', url: 'c/', group: 'API' },
    { label: 'Best', url: 'api/n/' },
  ];
  const project = await projectWithC([GROUP], CLASS, { menuLinks });
  expect(linesOf(project)).toEqual([
    'Reference/Object API api/',
    'API/Old API c/',
    'Indexes/A to Z a-z/',
    'Indexes/Class tree classes/',
    'Project/Bugs https://example.org/',
    '/Best api/n/',
  ]);
  const { crumbs, sidebar } = await dataAt(project, 'c/g/');
  expect([crumbs[0].text, sidebar.title.text]).toEqual(['Old API', 'Old API']);
  expect((await dataAt(project, 'api/n/c/')).crumbs[0].text).toBe('N');
});

test('a link to a page that the site lacks is left out, with a warning unless it only labels a part', async () => {
  const menuLinks = ['Gone=guides/gone', 'Here=guides/été#top', 'Demos=examples/'].map(MENU_LINK.parse);
  const settings = { menuLinks, start: 'nowhere/', content: folderWith({ 'été.md': '# A' }) };
  const project = await projectWithC([GROUP], {}, settings);
  expect(linesOf(project).slice(3)).toEqual(['/Here guides/%C3%A9t%C3%A9/#top']);
  expect(checkMenuLinks(project).map(({ message }) => message)).toEqual([
    "The site has no page at 'guides/gone/', so the link to it is left out",
    "The site has no page at 'nowhere/', so the link to it is left out",
  ]);
});

test('every command gets the warning', async () => {
  const { diagnostics } = await loadProject({
    ...DEFAULT_SETTINGS,
    system: false,
    sources: [folderWith(CLASS)],
    start: 'a/',
  });
  expect(diagnostics.map(({ code }) => code)).toContain('unknown-menu-page');
});

test.each(['javascript:void 0', ' java\nscript:1', '#top', ' '])('%j is not the URL of a link', (text) => {
  expect(() => LINK_URL.parse(text)).toThrow(/not the address of a page|empty/);
});
