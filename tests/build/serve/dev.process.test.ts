import { cpSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eodoc, LAUNCHER, startServer } from '../../support/cli.ts';
import { folderWith, ROOT, writeFiles } from '../../support/files.ts';
import { commitFiles, repositoryWith } from '../../support/git.ts';
import { exampleSite } from '../../support/sites.ts';
import { treeOf } from '../tree.ts';
import { get } from './request.ts';

const PATIENTLY = { timeout: 30_000, interval: 50 };
const base = (doc: string) => `class Shop.Base { [[Base.]] methods { open { [[${doc}]] } } }`;

async function develop(files, args = ['src']) {
  const cwd = folderWith(files);
  const server = await startServer(['dev', '-S', ...args], { cwd });
  const page = (path: string) => async () => (await get(server.url, path)).body;
  const status = (path: string) => async () => (await get(server.url, path)).status;
  const write = (more) => writeFiles(cwd, more);
  const move = (from: string, to: string) => renameSync(join(cwd, from), join(cwd, to));
  const remove = (path: string) => rmSync(join(cwd, path), { recursive: true });
  return { ...server, page, status, write, move, remove };
}

async function expectToServe(url: string, site: string) {
  for (const path of Object.keys(treeOf(site)).filter((name) => !name.startsWith('.'))) {
    const { status, body } = await get(url, `/${encodeURI(path)}`);
    const served = body.replace(/<script defer src="\/_eodoc\/[^>]*><\/script>/, '');
    expect([status, served], path).toEqual([200, readFileSync(join(site, path), 'utf8')]);
  }
}

test('serves just what a build writes, and leaves nothing behind on Ctrl-C', async () => {
  const { out } = await exampleSite();
  const TMPDIR = folderWith();
  const { url, stop } = await startServer(['dev', '--config', 'content/eodoc.config.json'], { env: { TMPDIR } });
  await expectToServe(url, out);
  const outside = ['/package.json', '/content/eodoc.config.json', '/src/urls.ts', '/@vite/client', '/../LICENSE'];
  for (const path of [...outside, `/@fs${LAUNCHER}`, LAUNCHER]) expect((await get(url, path)).status, path).toBe(404);
  expect((await get(url, '/api/lark')).headers.location).toBe('/api/lark/');
  expect((await stop()).signal).toBe('SIGINT');
  expect(readdirSync(TMPDIR)).toEqual([]);
});

test('follows sources that are edited, replaced, added, renamed and deleted', async () => {
  const { page, status, write, move, remove } = await develop({
    'src/base.eo': base('First.'),
    'src/cart.eo': 'class Shop.Cart extends Shop.Base { [[Cart.]] }',
  });
  await expect.poll(page('/api/shop/cart/'), PATIENTLY).toContain('First.');
  write({ 'src/base.eo': base('Edited.') });
  await expect.poll(page('/api/shop/cart/'), PATIENTLY).toContain('Edited.');
  for (const doc of ['Replaced.', 'Replaced again.']) {
    write({ 'src/.base.eo.tmp': base(doc) });
    move('src/.base.eo.tmp', 'src/base.eo');
    await expect.poll(page('/api/shop/cart/'), PATIENTLY).toContain(doc);
  }
  write({ 'src/new/deep/till.eo': 'class Shop.Till { [[Till.]] }' });
  await expect.poll(status('/api/shop/till/'), PATIENTLY).toBe(200);
  await expect.poll(page('/search/index.js'), PATIENTLY).toContain('Till');
  move('src/new', 'src/moved');
  await expect.poll(status('/source/moved/deep/till.eo/'), PATIENTLY).toBe(200);
  remove('src/moved');
  await expect.poll(status('/api/shop/till/'), PATIENTLY).toBe(404);

  // As a checkout of another branch may do.
  remove('src');
  write({ 'src/base.eo': base('Made anew.') });
  await expect.poll(page('/api/shop/base/'), PATIENTLY).toContain('Made anew.');
  move('src', 'src-old');
  write({ 'src/base.eo': base('Swapped.') });
  await expect.poll(page('/api/shop/base/'), PATIENTLY).toContain('Swapped.');
  write({ 'src/base.eo': base('Still watched.') });
  await expect.poll(page('/api/shop/base/'), PATIENTLY).toContain('Still watched.');
});

test('a run of edits to every kind of input gives the same site as a fresh build', async () => {
  const cwd = folderWith();
  cpSync(join(ROOT, 'content'), cwd, { recursive: true });
  cpSync(join(cwd, 'api'), join(cwd, 'old'), { recursive: true });
  const flags = ['--baseline', 'old', '--release', '1.0=old'];
  const { url } = await startServer(['dev', ...flags], { cwd });
  const edits = [
    ['api/lark_volume.eo', 'Whether the sound is off', 'Whether it is silent', 'api/lark/fader/', 'it is silent'],
    ['api/lark_volume.eo', 'Something whose', 'A\n   thing whose', 'api/lark/volume/', 'A thing whose'],
    ['api/lark_fader.eo', '      fade {', '      glide {', 'removed/', 'lark_fader_fade'],
    ['api/lark_types.eot', /$/, 'type Lark.Bpm: int; [[See @Lark.Volume.]]', 'api/lark/', 'Bpm'],
    ['guides/events.md', /$/, '\nSee `Lark.Bpm`.\n', 'guides/events/', 'api/lark/bpm/'],
    ['api/lark_types.eot', 'type Lark.Bpm', 'type Lark.Tempo', 'api/lark/', 'Tempo'],
    ['include/Lark.h', '#include "lark_fader.eo.h"', '', 'api/lark/fader/', 'not public'],
    ['examples/play.c', 'Now playing', 'Up next', 'examples/play.c/', 'Up next'],
    ['doxygen/xml/group__Lark__Ring.xml', 'Every frame was', 'All frames were', 'c/lark_ring/', 'All frames were'],
    ['old/lark_fader.eo', '      fade {', '      slide {', 'changes/', 'slide'],
  ] as const;
  for (const [file, before, after, path, shown] of edits) {
    const page = async () => (await get(url, `/${path}`)).body;
    expect(await page(), file).not.toContain(shown);
    writeFiles(cwd, { [file]: readFileSync(join(cwd, file), 'utf8').replace(before, after) });
    await expect.poll(page, PATIENTLY).toContain(shown);
  }
  expect((await eodoc(['build', ...flags], { cwd })).code).toBe(0);
  await expectToServe(url, join(cwd, 'site'));
});

test('follows the config file and what it names', async () => {
  const { page, write, printed } = await develop({ 'src/base.eo': base('A.'), 'guides/intro.md': '# Intro\n\nOne.' });
  write({ 'eodoc.config.json': '{ "title": "Shop", "content": "guides" }' });
  await expect.poll(page('/guides/intro/'), PATIENTLY).toContain('One.');
  write({ 'guides/intro.md': '# Intro\n\nTwo.' });
  await expect.poll(page('/guides/intro/'), PATIENTLY).toContain('Two.');
  write({ 'eodoc.config.json': '{ "titel": "Store" }' });
  await printed(/eodoc\.config\.json:1:3: error/);
  await expect.poll(page('/'), PATIENTLY).toContain('<title>Shop</title>');
  write({ 'eodoc.config.json': '{ "title": "Store" }' });
  await expect.poll(page('/'), PATIENTLY).toContain('<title>Store</title>');
});

test('starts despite errors, keeps the last good site after one, and repeats no warning', async () => {
  const { page, write, printed, output } = await develop({ 'a.eo': 'class Shop.Till { [[See @Shop.Nothing.]] }' }, [
    'a.eo',
    'not/yet',
  ]);
  await expect.poll(page('/api/shop/till/'), PATIENTLY).toContain('Shop.Nothing');
  write({ 'not/yet/base.eo': base('Good.') });
  await expect.poll(page('/api/shop/base/'), PATIENTLY).toContain('Good.');
  write({ 'not/yet/base.eo': `\n${base('Bad.').slice(0, -1)}` });
  await printed(/not\/yet\/base\.eo:2:\d+: error[^]*Not updated/);
  await expect.poll(page('/api/shop/base/'), PATIENTLY).toContain('Good.');
  write({ 'not/yet/base.eo': base('Mended.') });
  await expect.poll(page('/api/shop/base/'), PATIENTLY).toContain('Mended.');
  expect(output.stderr.match(/\[unknown-reference\]/g)).toHaveLength(1);
});

test('follows a commit to the baseline and to a release, and a header in a sibling folder', async () => {
  const cwd = repositoryWith({
    'src/base.eo': base('Opens.'),
    'include/shop/Shop.h': '#include "all.h"\n',
    'include/more/all.h': '#include "base.eo.h"\n',
  });
  writeFiles(cwd, { 'src/new.eot': 'type Shop.Fresh: int;' });
  const flags = ['--baseline=HEAD', '--release=1=main', '--header=include/shop/Shop.h=shop'];
  const { url } = await startServer(['dev', '-S', 'src', ...flags], { cwd });
  const page = (path: string) => async () => (await get(url, path)).body;
  for (const path of ['/changes/', '/releases/1/']) await expect.poll(page(path), PATIENTLY).toContain('Shop.Fresh');
  commitFiles(cwd);
  await expect.poll(page('/changes/'), PATIENTLY).toContain('Nothing has changed.');
  expect(await page('/releases/1/')()).not.toContain('Shop.Fresh');
  expect(await page('/api/shop/base/')()).toContain('shop/Shop.h');
  writeFiles(cwd, { 'include/more/all.h': '#include "new.eot.h"\n' });
  await expect.poll(page('/api/shop/base/'), PATIENTLY).not.toContain('shop/Shop.h');
});
