import { cpSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eodoc, SOURCE_LAUNCHER, startEodoc } from '../support/cli.ts';
import { folderWith, ROOT, writeFiles } from '../support/files.ts';
import { exampleSite } from '../support/sites.ts';
import { treeOf } from './tree.ts';

const GOOD = 'class Shop.Cart { [[A cart.]] }';
const WARNS = 'class Shop.Till { [[See @Shop.Nothing.]] }';
const BROKEN = 'class Shop.Shelf { methods {';

/** A project whose `site` holds the example, as the earlier site. Its TMPDIR starts empty. */
async function projectWith(files) {
  const cwd = folderWith(files);
  const TMPDIR = folderWith();
  cpSync((await exampleSite()).out, join(cwd, 'site'), { recursive: true });
  const site = () => treeOf(join(cwd, 'site'));
  const leftovers = () => [...readdirSync(cwd).filter((name) => name.startsWith('.')), ...readdirSync(TMPDIR)];
  return { cwd, options: { cwd, env: { TMPDIR } }, earlier: site(), site, leftovers };
}

test('a build logs plain lines and a summary, and prints no result', async () => {
  const { stdout, stderr } = await exampleSite();
  expect(stdout).toBe('');
  expect(stderr).toMatch(
    /^Reading sources\.\.\.\n[^]*\nBuilt \d+ pages for \d+ declarations and \d+ C names into .* in [\d.]+ s\.\n$/,
  );
  expect(stderr).not.toMatch(/[^\P{Cc}\n]/u);
});

test("the bytes do not depend on folder, locale, time zone or the user's own tool settings", async () => {
  const home = join(folderWith(), 'a b é #1 [x] 100%');
  cpSync(join(ROOT, 'content'), join(home, 'docs'), { recursive: true });
  writeFiles(home, {
    'tsconfig.json': '{ "extends": "./absent.json", "compilerOptions": { "target": "es5" } }',
    'postcss.config.js': 'throw new Error("leaked")',
    'astro.config.mjs': 'throw new Error("leaked")',
    'vite.config.js': 'throw new Error("leaked")',
    'package.json': '{ "type": "commonjs", "browserslist": ["ie 11"] }',
    '.env': 'NODE_ENV=development',
    'public/leaked.txt': '',
    'src/pages/leaked.astro': '',
  });
  mkdirSync(join(home, 'tmp'));
  const env = { TMPDIR: 'tmp', LC_ALL: 'tr_TR.UTF-8', TZ: 'Pacific/Chatham', NODE_ENV: 'development' };
  const { code, stderr } = await eodoc(['build', '--config', 'docs/eodoc.config.json'], {
    cwd: home,
    env,
    launcher: SOURCE_LAUNCHER,
  });
  expect(code, stderr).toBe(0);
  expect(treeOf(join(home, 'site'))).toEqual(treeOf((await exampleSite()).out));
  expect(readdirSync(join(home, 'tmp'))).toEqual([]);
});

test('errors are all reported, and leave the earlier site', async () => {
  const { options, earlier, site, leftovers } = await projectWith({ 'src/a.eo': GOOD, 'src/b.eo': BROKEN });
  const { code, stderr } = await eodoc(
    ['build', 'src', 'absent', '-S', '--logo', 'no.svg', '--css', 'no.css'],
    options,
  );
  expect(code).toBe(1);
  for (const place of ['src/b.eo:1:', 'absent: error', 'no.svg: error', 'no.css: error'])
    expect(stderr).toContain(place);
  expect(stderr).toMatch(/Failed with \d errors\. Nothing was written to site\./);
  expect([site(), leftovers()]).toEqual([earlier, []]);
});

test.each([
  ['--strict', ['src', '--strict'], 'Failed with 1 warning under --strict'],
  ['a rule', ['src', '--rule', 'unknown-reference=error'], 'Failed with 1 error'],
  ['--keep-going with nothing to build', ['absent', '--keep-going'], 'Failed with 1 error'],
])('%s fails the build, and leaves the earlier site', async (_name, args, summary) => {
  const { options, earlier, site } = await projectWith({ 'src/a.eo': WARNS });
  expect(await eodoc(['build', '-S', ...args], options)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(summary),
  });
  expect(site()).toEqual(earlier);
});

test('--keep-going builds what can be read, with logo and style sheet, and still exits with 1', async () => {
  const { cwd, options, site, leftovers } = await projectWith({
    'src/a.eo': GOOD,
    'src/b.eo': BROKEN,
    'Logo.SVG': '<svg/>',
    'my.css': Buffer.from('\ufeffa{content:"é"}', 'utf16le'),
  });
  const { code } = await eodoc(
    ['build', 'src', '-S', '--keep-going', '--logo', 'Logo.SVG', '--css', 'my.css'],
    options,
  );
  expect(code).toBe(1);
  expect(readFileSync(join(cwd, 'site/api/shop/cart/index.html'), 'utf8')).toContain('A cart.');
  expect(site()).toMatchObject({ 'assets/logo.svg': '<svg/>', 'assets/custom.css': 'a{content:"é"}' });
  expect([readdirSync(join(cwd, 'site/api')), leftovers()]).toEqual([['index.html', 'index.md', 'shop'], []]);
});

test('a foreign --out is a wrong call, reported along with the errors in the sources', async () => {
  const cwd = folderWith({ 'src/b.eo': BROKEN, 'www/index.html': 'mine' });
  const { code, stderr } = await eodoc(['build', 'src', '-S', '--out', 'www'], { cwd });
  expect(code).toBe(2);
  expect(stderr).toMatch(/src\/b\.eo:1:[^]*Will not write the site to 'www'/);
  expect(treeOf(join(cwd, 'www'))).toEqual({ 'index.html': 'mine' });
});

test('Ctrl-C leaves the earlier site, and nothing else', async () => {
  const { options, earlier, site, leftovers } = await projectWith({ 'src/a.eo': GOOD });
  const build = startEodoc(['build', 'src', '-S'], options);
  await build.printed(/Writing/);
  expect((await build.stop('SIGINT')).signal).toBe('SIGINT');
  expect([site(), leftovers()]).toEqual([earlier, []]);
});

test('a killed build leaves the earlier site; then two at once clean up, and one site wins whole', async () => {
  const { cwd, options, earlier, site, leftovers } = await projectWith({ 'a/a.eo': GOOD, 'b/b.eo': WARNS });
  const killed = startEodoc(['build', 'a', '-S'], options);
  await killed.printed(/Writing/);
  await killed.stop('SIGKILL');
  expect(site()).toEqual(earlier);
  expect(leftovers()).not.toEqual([]);

  const results = await Promise.all(['a', 'b'].map((name) => eodoc(['build', name, '-S', '--title', name], options)));
  expect(results.map(({ code }) => code)).toEqual([0, 0]);
  const winner = readFileSync(join(cwd, 'site/index.html'), 'utf8').includes('<title>a</title>') ? 'cart' : 'till';
  expect(readdirSync(join(cwd, 'site/api/shop')).filter((name) => !name.includes('.'))).toEqual([winner]);
  expect(leftovers()).toEqual([]);
});
