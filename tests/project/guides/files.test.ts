import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { filePathOf } from '../../../src/core/urls.ts';
import { linkGuides, readGuides } from '../../../src/project/guides/load.ts';
import { guideFiles } from '../../../src/render/guides/files.ts';
import { dataAt } from '../../support/pages.ts';
import { guidesOf } from './support.ts';

const urlsOf = ({ pages }) => pages.map(({ url }) => url);

describe("a folder's page", () => {
  it.each(['README.md', 'readme.md', '_index.md', 'README.txt'])('can be %s, whose old URL redirects', async (name) => {
    const { guides, page, html, faults } = await guidesOf({
      [`setup/${name}`]: name.endsWith('.md') ? '# Setup\n## Step' : '=== Setup ===\n== Step ==',
      'a.md': `[x](setup/${name}#step) [y](setup/#step)`,
    });
    expect(urlsOf(guides)).toEqual(['guides/', 'guides/a/', 'guides/setup/']);
    expect(page('guides/setup/').title).toBe('Setup');
    expect((await html('guides/a/')).match(/"guides\/setup\/#step"/g)).toHaveLength(2);
    expect([...guides.redirects]).toEqual([[`guides/setup/${name.split('.')[0]}/`, 'guides/setup/']]);
    expect(faults).toEqual([]);
  });

  it.each(['setup/index.md', 'setup/start.txt', 'setup.md', 'setup/_index.md'])('is %s before README', async (name) => {
    const { guides, page, faults } = await guidesOf({ 'setup/README.md': 'Other', [name]: 'Own' });
    expect([page('guides/setup/').summary, page('guides/setup/README/').summary]).toEqual(['Own', 'Other']);
    expect([guides.redirects.has('guides/setup/README/'), faults]).toEqual([false, []]);
  });

  it('never redirects a URL that is still a page', async () => {
    const { guides } = await guidesOf({ 'README.md': 'Top', 'readme/a.md': 'A' });
    expect([guides.home?.summary, guides.redirects.size]).toEqual(['Top', 0]);
  });
});

it('redirects the URLs that encoded wiki names had', async () => {
  const { project } = await guidesOf({ '%D0%B9/%D1%86.txt': 'A' });
  const files = guideFiles(project);
  expect(files.map(({ url }) => filePathOf(url).replace(/-[\da-f]{6}\//g, '/'))).toEqual([
    'guides/-D0-B9/-D1-86/index.html',
    'guides/-D0-B9/-D1-86/index.md',
    'guides/-D0-B9/index.html',
    'guides/-D0-B9/index.md',
  ]);
  expect(files[0].content()).toContain('href="../../../guides/%D0%B9/%D1%86/"');
  expect(files[3].content()).toContain('(../../guides/%D0%B9/index.md)');
});

describe.each([
  '---\ndraft: true\n---',
  '+++\ndraft = true\n+++',
  '---\npublished: false\n---',
  '---\na: b: c\ndraft: true\n---',
])('a draft by %j', (matter) => {
  const files = { 'a.md': '[x](new/b.md)', 'new/b.md': `${matter}\n![](p.png) \`Zoo.Base\``, 'new/p.png': 'x' };

  it('is left out with all that it uses, and a link to it says why', async () => {
    const { guides, diagnostics } = await guidesOf({ ...files, 'api/Zoo.Base.md': `${matter}\nMore` });
    expect(urlsOf(guides)).toEqual(['guides/', 'guides/a/']);
    expect([guides.media.size, guides.mentions.size, guides.additions.size]).toEqual([0, 0, 0]);
    expect(diagnostics).toMatchObject([{ code: 'dead-link', message: expect.stringContaining('is a draft') }]);
  });

  it('is shown and marked in dev', async () => {
    const { project } = await guidesOf(files, { drafts: true });
    expect(JSON.stringify(await dataAt(project, 'guides/new/b/'))).toContain('A build leaves this page out.');
  });
});

it('publishes a page that is no draft', async () => {
  expect(urlsOf((await guidesOf({ 'a.md': '---\ndraft: false\n---' })).guides)).toContain('guides/a/');
});

it.each([
  'requirements.txt',
  'requirements-dev.txt',
  'docs_requirements.txt',
  'CMakeLists.txt',
  'meson_options.txt',
  'LICENSE.txt',
  'robots.txt',
])('takes %s for a file, not a guide', async (name) => {
  const files = {
    'a.md': `[x](${name})`,
    'requirements.md': 'R',
    [name]: '# ====\n# what the docs need\nmkdocs==1.5\n  --hash=a',
  };
  const { guides, html, faults } = await guidesOf(files);
  expect(urlsOf(guides)).toEqual(['guides/', 'guides/a/', 'guides/requirements/']);
  expect([await html('guides/a/'), faults]).toEqual([`<p><a href="media/${name}">x</a></p>`, []]);
});

it('keeps a wiki page about requirements', async () => {
  const { page } = await guidesOf({ 'requirements.txt': '====== What you need ======' });
  expect(page('guides/requirements/').title).toBe('What you need');
});

it('keeps such a page that has no heading', async () => {
  const { guides } = await guidesOf({ 'constraints.txt': 'Layout **constraints** say where a widget goes.' });
  expect(urlsOf(guides)).toContain('guides/constraints/');
});

it.each(['b.mdx', 'b.org', 'b.rst', 'b.adoc'])('warns that %s is left out', async (name) => {
  expect((await guidesOf({ 'a.md': 'A', [name]: 'B' })).faults).toEqual([`${name}:1:1 unsupported-guide`]);
});

it('reports an unreadable image or file where the guide uses it, and does not publish it', async () => {
  const { project } = await guidesOf({ 'a.md': 'a\n![p](p.png)\n[c](c.zip)', 'p.png': 'x', 'c.zip': 'x' });
  const { data } = readGuides(project.settings);
  // Permissions do not stop root, who often runs the tests.
  for (const name of ['p.png', 'c.zip']) rmSync(join(project.settings.content, name));
  mkdirSync(join(project.settings.content, 'c.zip'));
  const { guides, diagnostics } = linkGuides(project, data);
  expect(diagnostics).toMatchObject([
    { severity: 'error', code: 'unreadable-file', line: 2, message: "Cannot read 'p.png': it does not exist" },
    { code: 'unreadable-file', line: 3, message: "Cannot read 'c.zip': it is not a regular file" },
  ]);
  expect(guides.media.size).toBe(0);
});

it('leaves out the guides that --exclude names, but not the images that others use', async () => {
  const files = { 'a.md': '![](old/p.png) [x](old/b.md)', 'old/b.md': 'B', 'old/p.png': 'x', 'c.mdx': 'C' };
  const { guides, faults } = await guidesOf(files, { excludes: ['old', '*.mdx'] });
  expect([urlsOf(guides), [...guides.media.keys()]]).toEqual([['guides/', 'guides/a/'], ['media/old/p.png']]);
  expect(faults).toEqual(['a.md:1:16 dead-link']);
});

it('also publishes a raster image where the first release did', async () => {
  const { guides } = await guidesOf({ 'a.md': '![](a@2x.png) ![](a@2x.svg)', 'a@2x.png': 'x', 'a@2x.svg': 'x' });
  expect([...guides.media.keys()].map((url) => url.replace(/[\da-f]{6}/, 'N'))).toEqual([
    'media/a-2x-N.png',
    'media/a-2x.png-N',
    'media/a-2x-N.svg',
  ]);
});
