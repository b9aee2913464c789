import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eodoc } from '../../support/cli.ts';
import { folderWith } from '../../support/files.ts';
import { projectOf } from '../../support/projects.ts';
import { dressedSite } from './dressed-site.ts';
import { lineOf, linksOf, pageOf } from './support.ts';

const read = (out: string, url: string) => readFileSync(join(out, url, 'index.html'), 'utf8');

test('a page has the title, banner, logo, extra CSS and canonical link, and is not indexed', async () => {
  const { out } = await dressedSite();
  const html = read(out, 'api/lark/player/');
  expect(html).toContain('<title>Lark.Player - Lark &lt;&amp;&gt; docs</title>');
  expect(html).toContain('A &lt;b&gt;preview&lt;/b&gt;');
  expect(html).toContain('<meta name="robots" content="noindex">');
  expect(html).toContain('<link rel="canonical" href="https://example.org/lark/api/lark/player/">');
  for (const url of ['assets/logo.svg', 'assets/custom.css', 'api/lark/player/index.md']) {
    expect(linksOf(html)).toContain(url);
    expect(existsSync(join(out, url))).toBe(true);
  }
});

test('the 404 page links to the published site before any script has run', async () => {
  const html = readFileSync(join((await dressedSite()).out, '404.html'), 'utf8');
  expect(new Set(linksOf(html))).toEqual(new Set(['data:,', 'https://example.org/lark/']));
});

test('source links follow --source-url', async () => {
  const project = projectOf('class C {\n methods { f {} } }');
  const settings = { ...project.settings, sourceUrl: 'https://example.org/{path}?a&b#n{line}' };
  expect(linksOf((await pageOf({ ...project, settings }, 'C'))['method-f'])).toContain(
    'https://example.org/1.eo?a&amp;b#n2',
  );
});

test('written text leads the home page and adds to a class, which lists the guides that mention it', async () => {
  const cwd = folderWith({
    'api/n_c.eo': 'class N.C { [[Sum.]] methods { f {} } }',
    'text/index.md': '# Welcome\n\nStart here.\n\n## Guides\n\nRead them.',
    'text/use.md': '# Using it\n\nCall `n_c_f()`.',
    'text/api/N.C.md': '## Methods\n\nAdded by hand.',
  });
  expect(await eodoc(['build', 'api', '-S', '--content', 'text', '--out', 'out'], { cwd })).toMatchObject({ code: 0 });
  const [home, page] = ['', 'api/n/c/'].map((url) => read(join(cwd, 'out'), url));
  expect(lineOf(home.slice(home.indexOf('<main')))).toMatch(/^Welcome ?Start here\..*Using it.*Namespaces/);
  expect(lineOf(page)).toMatch(/In the guides Using it .*Added by hand\./);
  expect(page).not.toMatch(/canonical|noindex|banner/);
  for (const html of [home, page]) {
    const ids = html.match(/ id="[^"]*"/g);
    expect(ids).toEqual([...new Set(ids)]);
  }
});
