import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { guideFiles } from '../../../src/render/guides/files.ts';
import { folderWith } from '../../support/files.ts';
import { guidesOf } from './support.ts';

const FILES = {
  'core/io.md.txt': "# IO #\n## The Timer's Job ##",
  'core/start.txt': 'Core',
  'bare/a b.md': 'A',
  'bare/c.md': 'C',
};

async function follow(name: string, link: string, settings = {}) {
  const { html, faults, diagnostics } = await guidesOf({ ...FILES, [`core/${name}`]: link }, settings);
  const url = /href="([^"]*)"/.exec(await html('guides/core/from/'))?.[1];
  return { url, faults: faults.map((fault) => fault.split(' ')[1]), hint: diagnostics[0]?.hint };
}

describe('a link', () => {
  it.each([
    ['io.md', 'guides/core/io/'],
    ['./io.md.txt', 'guides/core/io/'],
    ['/core/io', 'guides/core/io/'],
    ['/guides/core/io/#the-timers-job', 'guides/core/io/#the-timers-job'],
    ["io.md#The_Timer's_Job", 'guides/core/io/#the-timers-job'],
    ['io.md#io', 'guides/core/io/'],
    ['.', 'guides/core/'],
    ['../bare/', 'guides/bare/'],
    ['../bare/a%20b.md', 'guides/bare/a%20b/'],
    ['../../src/1.eo#L3', 'source/1.eo/#L3'],
    ['/api/1.eo#L999', 'source/1.eo/'],
    ['/develop/api/', 'api/'],
    ['/develop/api/zoo/gate', 'api/zoo/gate/'],
    ['/develop/api/zoo/gate/door/method/open', 'api/zoo/gate/door/#method-open'],
    ['/develop/api/zoo/gate/door/event/state_changed', 'api/zoo/gate/door/#event-state_changed'],
    ['/develop/api/class/zoo/big/cat/property/name', 'api/zoo/base/#property-name'],
    ['/api/zoo/big_cat/#method-feed', 'api/zoo/big_cat/#method-feed'],
    ['/develop/legacy/api/c/start#group__Hand.html', 'https://c.test/group__Hand.html'],
  ])('in Markdown: %s', async (link, url) => {
    expect(await follow('from.md', `[a](${link})`)).toMatchObject({ url, faults: [] });
  });

  it.each([
    ['io.md', 'guides/core/io/'],
    ['.:io', 'guides/core/io/'],
    ['Core:IO.md#the timers job', 'guides/core/io/#the-timers-job'],
    ['..:bare:c', 'guides/bare/c/'],
    ['bare/c', 'guides/bare/c/'],
    [':core:', 'guides/core/'],
    [':develop:api:zoo:big_cat', 'api/zoo/big_cat/'],
  ])('in DokuWiki: %s', async (link, url) => {
    expect(await follow('from.txt', `[[${link}]]`)).toMatchObject({ url, faults: [] });
  });

  it('finds its page when the content folder is only a part of the site', async () => {
    const site = folderWith({
      'develop/c/a.md': '[b](/develop/c/in/b.md) [x](/other/c/in/b.md)',
      'develop/c/in/b.md': '',
    });
    const { html, faults } = await guidesOf(join(site, 'develop/c'));
    expect(await html('guides/a/')).toBe('<p><a href="guides/in/b/">b</a> x</p>');
    expect(faults).toEqual(['a.md:1:25 dead-link']);
  });

  it.each([
    ['oi.md', undefined, 'dead-link', "Did you mean '/core/io.md'?"],
    ['io.md#the-timer-jab', 'guides/core/io/', 'dead-anchor', "Did you mean '#the-timers-job'?"],
    ['#nowhere', undefined, 'dead-anchor', expect.any(String)],
    ['/develop/api/zoo/big_cat/method/fead', undefined, 'dead-link', "Did you mean 'Zoo.Big_Cat.feed'?"],
    ['/api/zoo/big_cat/#method-fead', 'api/zoo/big_cat/', 'dead-anchor', "Did you mean '#method-feed'?"],
  ])('that is dead is reported: %s', async (link, url, code, hint) => {
    expect(await follow('from.md', `[a](${link})`)).toEqual({ url, faults: [code], hint });
  });

  it.each([
    ['/news/x.md#y', 'https://old.test/news/x.md#y', []],
    ['https://old.test/core/io.md', 'guides/core/io/', []],
    ['https://old.test/gone', 'https://old.test/gone', []],
    ['gone.md', undefined, ['dead-link']],
  ])('with an old site: %s', async (link, url, faults) => {
    expect(await follow('from.md', `[a](${link})`, { oldSite: 'https://old.test' })).toMatchObject({ url, faults });
  });
});

describe('images and files', () => {
  it.each(['/_media/ns/pic.png', '/_detail/ns:pic.png?id=a', '/lib/exe/fetch.php?w=1&media=ns:pic.png', 'ns/pic.png'])(
    'finds %s in the media folder',
    async (url) => {
      const media = folderWith({ 'ns/pic.png': 'used', 'other.png': 'unused' });
      const { html, project } = await guidesOf({ 'a.md': `![A](${url})` }, { media });
      expect(await html('guides/a/')).toBe('<p><img src="media/ns/pic.png" alt="A"></p>');
      expect(guideFiles(project).map((file) => file.url)).toEqual(['media/ns/pic.png']);
    },
  );

  it('keeps files of one name in the two folders apart', async () => {
    const { project } = await guidesOf(
      { 'a.md': '![](p.png) ![](/_media/p.png)', 'p.png': '1' },
      { media: folderWith({ 'p.png': '2' }) },
    );
    const files = await Promise.all(guideFiles(project).map(async ({ url, content }) => `${url} ${await content()}`));
    expect(files).toEqual(['media/p.png 1', 'media/2/p.png 2']);
  });

  it('takes nothing from outside the folders, nor hidden files', async () => {
    const root = folderWith({
      'secret.png': 'secret',
      'secret.txt': 'secret',
      'in/.env': 'secret',
      'in/a.md': `![](../secret.png)\n![](link.png)\n![](up/secret.png)\n![](env.png)\n[a](.env)`,
      'in/b.txt': '{{page>..:secret}}\n{{page>link}}',
    });
    const links = { 'link.png': '../secret.png', 'link.txt': '../secret.txt', up: '..', 'env.png': '.env', loop: '.' };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, 'in', name));
    const { guides, faults } = await guidesOf(join(root, 'in'));
    expect([...guides.media]).toEqual([]);
    expect(guides.pages.map(({ url }) => url)).toEqual(['guides/', 'guides/a/', 'guides/b/']);
    expect(faults).toEqual([
      ...Array(3).fill(':1:1 outside-content'),
      ...[1, 2, 3, 4].map((line) => `a.md:${line}:1 dead-image`),
      'a.md:5:1 dead-link',
      'b.txt:1:1 dead-include',
      'b.txt:2:1 dead-include',
    ]);
  });

  it('publishes nothing that a browser would run', async () => {
    const plain = '<svg xmlns="http://www.w3.org/2000/svg"><path d="M0 0"/></svg>';
    const { project } = await guidesOf({
      'a.md': '[a](x.html) ![](x.svg) ![](plain.svg)',
      'x.html': '<script>x()</script>',
      'x.svg': '<svg viewBox="1 1 20 10" onload="x()"/>',
      'plain.svg': plain,
    });
    const [page, armed, harmless] = guideFiles(project);
    expect(page.url).toBe('media/x.html.txt');
    expect(await armed.content()).toMatch(
      /^<svg xmlns="[^"]+" viewBox="0 0 20 10"><image [^<>]*base64,[\w+/=]+"\/><\/svg>\n$/,
    );
    expect(String(await harmless.content())).toBe(plain);
  });
});

describe('includes', () => {
  it('resolve links from the included page, and report them there once', async () => {
    const { html, faults } = await guidesOf({
      'a.txt': '{{page>in:menu}}\n{{page>in:menu}}',
      'in/menu.txt': '[[b]] [[gone]]',
      'in/b.txt': '',
    });
    expect(await html('guides/a/')).toBe('<p><a href="guides/in/b/">B</a> gone</p>'.repeat(2));
    expect(faults).toEqual(['in/menu.txt:1:7 dead-link']);
  });

  it('can take one section, with its footnotes', async () => {
    const { html } = await guidesOf({
      'a.txt': 'x((mine))\n{{page>b#two}}',
      'b.txt': '=== One ===\n1\n=== Two ===\n2((its))\n=== Three ===\n3',
    });
    expect((await html('guides/a/')).replace(/<sup.*?<\/sup>|<[^>]*>|↩/g, '')).toBe('xTwo2mine its ');
  });

  it('report a cycle', async () => {
    const { html, faults, diagnostics } = await guidesOf({ 'a.txt': 'A\n{{page>b}}', 'b.txt': 'B {{page>a}}' });
    expect(await html('guides/a/')).toBe('<p>A</p><p>B</p>');
    expect(faults).toEqual(['a.txt:2:1 include-cycle', 'b.txt:1:3 include-cycle']);
    expect(diagnostics[1].message).toContain('a.txt → b.txt → a.txt');
  });
});

it('a link to a missing file in a folder called api is not taken for an API name', async () => {
  const { diagnostics } = await guidesOf({ 'a.md': '[a](../api/zoo.h)' });
  expect(diagnostics).toMatchObject([{ message: "There is no page or file '../api/zoo.h'" }]);
});
