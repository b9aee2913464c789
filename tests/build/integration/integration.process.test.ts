import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { astroBuild, astroDev } from '../../support/astro.ts';
import { folderWith, ROOT, writeFiles } from '../../support/files.ts';
import { exampleSite } from '../../support/sites.ts';
import { treeOf } from '../tree.ts';

const PATIENTLY = { timeout: 60_000, interval: 100 };
const CART = 'class Shop.Cart { [[A cart.]] }';

/** Links each package by itself, so that the caches that Vite writes into node_modules stay in the test's folder. */
function withPackages(folder: string) {
  mkdirSync(join(folder, 'node_modules'));
  for (const name of readdirSync(join(ROOT, 'node_modules')).filter((each) => !each.startsWith('.'))) {
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name));
  }
  return folder;
}

function userSite(options: object, astro: object = {}, files: object = {}) {
  const config = `
    import eodoc from '${pathToFileURL(join(ROOT, 'src/astro.ts'))}';
    export default {
      ...${JSON.stringify({ devToolbar: { enabled: false }, ...astro })},
      integrations: [eodoc(${JSON.stringify({ sources: ['eo'], system: false, ...options })})],
    };`;
  const own = { 'src/pages/index.astro': '<p>Own home</p>', 'src/pages/404.astro': '<p>Own 404</p>' };
  return withPackages(
    folderWith({
      'package.json': '{"type":"module"}',
      'astro.config.mjs': config,
      'eo/cart.eo': CART,
      ...own,
      ...files,
    }),
  );
}

function checkout() {
  const folder = folderWith({ 'dist/kept.js': '' });
  for (const name of ['astro.config.mjs', 'bin', 'content', 'eo-loader', 'package.json', 'public', 'src']) {
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  }
  return withPackages(folder);
}

test('`astro build` in a checkout writes the same site as the command, and leaves dist/ alone', async () => {
  const folder = checkout();
  const { code, log } = await astroBuild(folder);
  expect(code, log).toBe(0);
  expect(log).not.toContain('WARN');
  const { '.eodoc-site': _marker, '.nojekyll': _noJekyll, ...expected } = treeOf((await exampleSite()).out);
  expect(treeOf(join(folder, 'site-astro'))).toEqual(expected);
  expect(readdirSync(join(folder, 'dist'))).toEqual(['kept.js']);
});

test('`astro dev` in a checkout shows edits of a component, a style sheet, a script and a source', async () => {
  const folder = checkout();
  const { text } = await astroDev(folder);
  const edits = [
    ['src/components/Page.astro', '/', (old) => old.replace('</body>', '<p>EDITED</p></body>')],
    ['src/browser/styles/print.css', '/assets/site.css', (old) => `${old}.EDITED { color: red }`],
    ['src/browser/page/site.ts', '/assets/site.js', (old) => `${old}console.log('EDITED');`],
    ['content/api/lark_part.eo', '/api/lark/part/index.md', (old) => old.replace('[[', '[[EDITED ')],
  ] as const;
  for (const [file, url, edit] of edits) {
    expect(await text(url)).not.toContain('EDITED');
    writeFiles(folder, { [file]: edit(readFileSync(join(folder, file), 'utf8')) });
    await expect.poll(() => text(url), PATIENTLY).toContain('EDITED');
  }
  expect(readdirSync(join(folder, 'dist'))).toEqual(['kept.js']);
});

test('`astro dev` serves the reference under base and prefix, and follows its sources', async () => {
  const folder = userSite({ prefix: 'ref', content: 'docs' }, { base: '/docs' }, { 'docs/c++.md': 'Classes.' });
  const { request, text, log } = await astroDev(folder);
  const status = async (path: string) => (await request(path)).status;
  expect(await text('/docs/')).toContain('Own home');
  expect(await text('/docs/ref/nothing/')).toContain('Own 404');
  expect(await text('/docs/ref/api/shop/cart/')).toContain('A cart.');
  const others = [
    '',
    'source/cart.eo/',
    'guides/c%2B%2B/',
    'guides/c++/',
    'guides/c%2B%2B/index.md',
    'api/shop/cart/index.md',
    'api.json',
    'assets/site.js',
    'search/prose/pagefind.js',
  ];
  for (const path of others) expect(await status(`/docs/ref/${path}`), path).toBe(200);
  expect((await request('/docs/ref?q=a')).headers.get('location')).toBe('/docs/ref/?q=a');
  expect((await request('/docs/ref/api/shop')).headers.get('location')).toBe('/docs/ref/api/shop/');

  // A page appears only if Astro drops the list of pages that it has cached, which takes a private event.
  writeFiles(folder, { 'eo/till.eo': 'class Shop.Till { [[A till.]] }' });
  await expect.poll(() => text('/docs/ref/api/shop/till/'), PATIENTLY).toContain('A till.');
  writeFiles(folder, { 'eo/till.eo': 'class Shop.Till {' });
  await expect.poll(() => log.text, PATIENTLY).toMatch(/eo\/till\.eo:1:\d+: error/);
  expect(await text('/docs/ref/api/shop/till/')).toContain('A till.');
  rmSync(join(folder, 'eo/till.eo'));
  await expect.poll(() => status('/docs/ref/api/shop/till/'), PATIENTLY).toBe(404);
});

test.each([
  { build: { format: 'file' }, trailingSlash: 'always' },
  { build: { format: 'preserve' }, base: '/docs/' },
])('with %j, the pages are where their links expect them', async (astro) => {
  const folder = userSite(
    { prefix: 'a/ref', sources: undefined, config: join(ROOT, 'content/eodoc.config.json') },
    astro,
  );
  const { code, log } = await astroBuild(folder);
  expect(code, log).toBe(0);
  const {
    '.eodoc-site': _marker,
    '.nojekyll': _noJekyll,
    '404.html': _notFound,
    ...expected
  } = treeOf((await exampleSite()).out);
  expect(treeOf(join(folder, 'dist/a/ref'))).toEqual(expected);
  expect(readdirSync(join(folder, 'dist')).toSorted()).toEqual(['404.html', 'a', 'index.html']);
});

test("without a prefix, the site's own pages and files win, with a warning", async () => {
  const folder = userSite({}, { site: 'https://example.org' }, { 'public/sitemap.xml': 'Own sitemap' });
  const { code, log } = await astroBuild(folder);
  expect(code, log).toBe(0);
  const read = (path: string) => readFileSync(join(folder, 'dist', path), 'utf8');
  expect(read('index.html')).toContain('Own home');
  expect(read('404.html')).toContain('Own 404');
  expect(read('sitemap.xml')).toBe('Own sitemap');
  expect(read('api/shop/cart/index.html')).toContain('https://example.org/api/shop/cart/');
  expect(log).toMatch(/its own \/, [^]*its own \/sitemap\.xml, /);
});

test.each([
  ['an error in a source', {}, {}, { 'eo/till.eo': 'class Shop.Till {' }, /eo\/till\.eo:1:\d+: error/],
  ['a warning under strict', { strict: true }, {}, { 'eo/a.eo': 'class A { [[@No.Thing]] }' }, /unknown-reference/],
  ["trailingSlash: 'never'", {}, { trailingSlash: 'never' }, {}, /Set trailingSlash to/],
  ['a catch-all route at the same path', {}, {}, { 'src/pages/[...slug].astro': '' }, /such as prefix: /],
])('%s fails the build with a clear message', async (_name, options, astro, files, message) => {
  const folder = userSite(options, astro, files);
  const { code, log } = await astroBuild(folder);
  expect(code, log).toBe(1);
  expect(log).toMatch(message);
  expect(log).not.toMatch(/^\s+at /m);
  expect(existsSync(join(folder, 'dist/api'))).toBe(false);
});

test('keepGoing writes what can be read, and still fails', async () => {
  const folder = userSite({ prefix: 'ref', keepGoing: true }, {}, { 'eo/till.eo': 'class Shop.Till {' });
  const { code, log } = await astroBuild(folder);
  expect([code, existsSync(join(folder, 'dist/ref/api/shop/cart/index.md'))], log).toEqual([1, true]);
});
