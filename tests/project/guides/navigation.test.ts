import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../../support/files.ts';
import { dataAt } from '../../support/pages.ts';
import { guidesOf } from './support.ts';

const outline = (items) =>
  items.map(({ text, items: inner = [] }) => (inner.length > 0 ? `${text}(${outline(inner)})` : text)).join(', ');

async function pageAt(url: string, files) {
  const page: any = await dataAt((await guidesOf(files)).project, url);
  return { ...page, sidebar: page.sidebar.groups[0].items, listing: page.blocks.at(-1).items };
}

it("orders by front matter, then by the index page's links, then by name", async () => {
  const files = {
    'index.md': '[x](z.md) [y](in/y.md)',
    'a10.md': '',
    'a9.md': '',
    'z.md': '',
    'in/x.md': '',
    'in/y.md': '',
    'm.md': '---\norder: 1\n---',
  };
  const { sidebar, previous, next, crumbs } = await pageAt('guides/in/y/', files);
  expect(outline(sidebar)).toBe('M, Z, IN(Y, X), A9, A10');
  expect([previous.text, next.text]).toEqual(['Z', 'X']);
  expect(crumbs.map(({ url }) => url)).toEqual(['guides/', 'guides/in/', undefined]);
});

it('opens only the folders on the way to the page, and only a part of a long one', async () => {
  const files = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`big/p${index}.md`, '']));
  const { sidebar } = await pageAt('guides/big/p100/', { ...files, 'other/a.md': '', 'other/b.md': '' });
  expect(sidebar.map(({ items }) => items.length)).toEqual([52, 0]);
  expect(sidebar[0].items.at(-1)).toMatchObject({ url: 'guides/big/', text: 'All 200 pages…' });
});

it('gives every folder a page, but leads past those with one entry', async () => {
  const files = { 'top/one/two/a.md': '', 'top/one/two/b.md': '', 'top/deep/er/c.md': '' };
  const { guides } = await guidesOf(files);
  expect(guides.pages.filter(({ generated }) => generated)).toHaveLength(6);
  expect(outline((await pageAt('guides/', files)).listing)).toBe('C, One / Two(A, B)');
  expect((await pageAt('guides/top/one/two/a/', files)).crumbs.map(({ text }) => text)).toEqual([
    'Guides',
    'One / Two',
    'A',
  ]);
});

it('puts a folder under the page beside it that opens it', async () => {
  const files = {
    'loop_guide.txt': '[[loop:b]] [[loop:a]]',
    'loop/a.txt': 'A',
    'loop/b.txt': 'B',
    'sidebar.txt': '',
    'old.txt': '~~REDIRECT>loop:a~~',
  };
  expect(outline((await pageAt('guides/loop/a/', files)).sidebar)).toBe('Loop guide(B, A)');
});

it("lists under a folder's text the pages that it does not link to", async () => {
  expect(outline((await pageAt('guides/', { 'start.md': '[a](a.md)', 'a.md': '', 'b.md': '' })).listing)).toBe('B');
});

it('leads the home page with the top index, under ids of its own', async () => {
  const { guides } = await guidesOf({ 'index.md': '# Hello\nFirst words.\n## Namespaces' });
  expect(guides.home).toMatchObject({
    title: 'Hello',
    summary: 'First words.',
    headings: [{ id: 'about-namespaces' }],
  });
  expect((await guidesOf({ 'a.md': '' })).guides.home).toBeUndefined();
});

it.each([
  [{ 'a.md': '', 'a.txt': '' }, 'a.txt', ['guides/a/', 'guides/a-txt/']],
  [{ 'a.md': '', 'a/index.md': '' }, 'a/index.md', ['guides/a/', 'guides/a/index-md/']],
  [{ 'A.md': '', 'a.md': '' }, 'A.md', ['guides/a/', 'guides/A-md/']],
])('reports files that claim one URL, and keeps both: %j', async (files, loser, urls) => {
  const { guides, faults } = await guidesOf(files);
  expect(faults).toEqual([`${loser}:1:1 guide-url-clash`]);
  expect(guides.pages.slice(1).map(({ url }) => url)).toEqual(urls);
});

it("gives no page a folder with the name of its parent's files", async () => {
  const { guides } = await guidesOf({ 'index.html.md': '', 'start/index.md': '' });
  expect(guides.pages.map(({ url }) => url)).toEqual(['guides/', 'guides/index-html/', 'guides/start/']);
});

it("leaves out the output folder and a wiki's generated reference", async () => {
  const { guides, faults } = await guidesOf({ 'a.md': '', 'site/llms.txt': '', 'develop/api/zoo/base.txt': '' });
  expect(guides.pages.map(({ url }) => url)).toEqual(['guides/', 'guides/a/']);
  expect(faults).toEqual([':1:1 old-reference']);
});

it('reports a missing or empty folder', async () => {
  expect((await guidesOf(join(folderWith(), 'gone'))).diagnostics).toMatchObject([
    { code: 'missing-content', severity: 'error' },
  ]);
  expect((await guidesOf({ 'a.png': '' })).faults).toEqual([':1:1 empty-content']);
});

describe("a wiki's index.txt", () => {
  const WIDGETS = { 'widgets/index.txt': '====== Index widget ======\nText', 'widgets/button.txt': 'Text' };

  it('is an ordinary page, and its earlier URL leads to it', async () => {
    const files = { ...WIDGETS, 'widgets_guide.txt': '[[widgets:button]]' };
    expect(outline((await pageAt('guides/widgets/button/', files)).sidebar)).toBe(
      'Widgets guide(Button, Index widget)',
    );
    expect((await pageAt('guides/widgets/', files)).listing.map(({ url }) => url)).toContain('guides/widgets/index/');
  });

  it('does not clash with start, and keeps the URL that the clash gave it', async () => {
    const { faults, guides } = await guidesOf({ ...WIDGETS, 'widgets/start.txt': 'Text' });
    expect(faults).toEqual([]);
    expect([...guides.redirects]).toEqual([['guides/widgets/index-txt/', 'guides/widgets/index/']]);
  });

  it("is its folder's page in a wiki that has it in place of start", async () => {
    const { page } = await guidesOf({ ...WIDGETS, 'index.txt': 'Home' });
    expect(page('guides/widgets/').title).toBe('Index widget');
  });
});

it.each([
  ['sidebar.txt', '{{navi>:menu?ns}}'],
  ['sidebar.md.txt', '[a](a)'],
  ['navigation.txt', '  * [[a]]'],
  ['part.txt', '++++ Menu |\n  * [[a]]\n++++'],
  ['blank.txt', '~~NOCACHE~~\n'],
  ['only/in/folders/blank.txt', ''],
  ['keyword-link.txt', '/ref/key/{FNAME}'],
])('publishes %s, but does not list it', async (name, text) => {
  const { page } = await guidesOf({ 'start.txt': 'Home', 'a.txt': 'A {{page>part}}', [name]: text });
  expect(page('guides/').entries).toEqual(['guides/a/']);
  expect(page(`guides/${name.split('.')[0]}/`)).toBeDefined();
});

it('does not list the page that a menu is made from', async () => {
  const { page } = await guidesOf({ 'sidebar.txt': '{{navi>:docs:tree?ns}}', 'tree.txt': '  * [[a]]', 'a.txt': 'A' });
  expect(page('guides/').entries).toEqual(['guides/a/']);
});

it.each([
  ['navigation.txt', '====== Keyboard navigation ======\nText'],
  ['navigation.md', 'Text'],
  ['part.txt', '====== An article that another includes ======\nText'],
  ['picture.txt', '{{https://example.org/a.png}}'],
])('lists %s, which is for readers', async (name, text) => {
  const { page } = await guidesOf({ 'start.txt': '{{page>part}}', [name]: text });
  expect(page('guides/').entries).toEqual([`guides/${name.split('.')[0]}/`]);
});
