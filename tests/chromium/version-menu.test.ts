/** Two versions and a preview of one site, under a prefix. */
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { eodoc } from '../support/cli.ts';
import { writeFiles } from '../support/files.ts';
import { PHONE, sidewaysScroll, useSite, violations } from './site-support.ts';

const FILLER = Array.from({ length: 20 }, (_, n) => `m${n} { [[Does thing ${n}.]] }`).join('\n');
const lamp = (more: string, events = '') =>
  `class Home.Lamp { [[A lamp.]] methods { ${FILLER} ${more} } events { ${events} } }`;
const top = mkdtempSync(join(tmpdir(), 'eodoc-versions-'));
const out = join(top, 'published');
const VERSIONS = [
  { label: 'v2.0', url: 'v2.0/' },
  { label: 'v1.0', url: 'v1.0/' },
];

const open = useSite(async () => {
  writeFiles(top, {
    'v1.0/lamp.eo': lamp('flicker { [[Flickers.]] }', 'power,lost: void; [[Went dark.]]'),
    'v1.0/candle.eo': 'class Home.Wax.Candle { [[A candle.]] }',
    'v2.0/lamp.eo': lamp(''),
  });
  for (const [source, folder, ...flags] of [
    ['v1.0', 'v1.0', '--versions=../versions.json'],
    ['v2.0', 'v2.0', '--versions=/a/b/versions.json'],
    ['v2.0', 'plain'],
  ]) {
    const { code, stderr } = await eodoc(['build', source!, '-S', '--out', join(out, folder!), ...flags], { cwd: top });
    if (code !== 0) throw new Error(stderr);
  }
  cpSync(join(out, 'v2.0'), join(out, 'pr-7'), { recursive: true });
  return { out };
});

const listOf = (fields = {}) => JSON.stringify({ format: 'eodoc-versions', version: 1, versions: VERSIONS, ...fields });
const writeList = (text: string) => writeFileSync(join(out, 'versions.json'), text);
const notices = (page) => page.locator('.version-notice').allTextContents();

async function choose(page, label: string) {
  await page.locator('.version-menu button').click();
  await page.getByRole('navigation', { name: 'Published versions' }).getByRole('link', { name: label }).click();
}

async function arrives(page, url: string) {
  await page.waitForURL(url);
  await page.locator('.version-menu button').waitFor();
}

beforeEach(() => writeList(listOf()));
afterAll(() => rmSync(top, { recursive: true, force: true }));

test('the menu keeps the page and the member, and only the older version has a notice', async () => {
  const { page, root, errors } = await open('v2.0/api/home/lamp/#method-m9');
  await page.getByRole('button', { name: 'Version v2.0' }).waitFor();
  expect(await notices(page)).toEqual([]);
  await choose(page, 'v1.0');
  await arrives(page, `${root}v1.0/api/home/lamp/#method-m9`);
  expect(await notices(page)).toEqual(['This is v1.0, which is not the latest version. Go to v2.0']);
  expect((await page.locator('#method-m9').boundingBox()).y).toBeLessThan(120);
  await page.getByRole('link', { name: 'Go to v2.0' }).evaluate((link) => link.click());
  await arrives(page, `${root}v2.0/api/home/lamp/#method-m9`);
  expect(errors).toEqual([]);
});

test('a reader who has scrolled on stays at the member in view', async () => {
  const { page, root } = await open('v2.0/api/home/lamp/#method-m1');
  await page.locator('#method-m10').evaluate((member) => member.scrollIntoView());
  await page.locator('.toc [aria-current][href="#method-m10"]').waitFor();
  await choose(page, 'v1.0');
  await page.waitForURL(`${root}v1.0/api/home/lamp/#method-m10`);
  expect(await page.locator(':target').textContent()).toContain('Does thing 10.');
});

test.each([
  ['api/home/wax/candle/#x', 'api/home/', 'Home.Wax.Candle'],
  ['api/home/lamp/#method-flicker', 'api/home/lamp/#method-flicker', 'flicker'],
  ['api/home/lamp/#event-power_lost', 'api/home/lamp/#event-power_lost', 'power,lost'],
])('%s, which the other version lacks, leads to %s and is named there once', async (from, to, name) => {
  const { page, root } = await open(`v1.0/${from}`);
  await choose(page, 'v2.0');
  await arrives(page, `${root}v2.0/${to}`);
  expect(await notices(page)).toEqual([expect.stringMatching(`^“${name}” is not in this version`)]);
  await page.reload();
  await arrives(page, `${root}v2.0/${to}`);
  expect(await notices(page)).toEqual([]);
});

test('it works by keyboard, and a link has its real address before it is followed', async () => {
  const { page, root } = await open('v1.0/api/home/wax/candle/');
  await page.locator('.version-menu button').press('Enter');
  await page.keyboard.press('Escape');
  expect(await page.locator('.version-menu nav').isVisible()).toBe(false);
  for (const key of ['Enter', 'Tab']) await page.keyboard.press(key);
  await expect.poll(() => page.locator(':focus').getAttribute('href')).toBe(`${root}v2.0/api/home/`);
  await page.keyboard.press('Enter');
  await page.waitForURL(`${root}v2.0/api/home/`);
});

test('the header holds many links in a narrow window, and to focus it does not scroll the page', async () => {
  const { page } = await open('v2.0/api/home/lamp/#method-m9', { viewport: { width: 900, height: 700 } });
  await page.locator('.top-links').evaluate((links) => (links.innerHTML = links.innerHTML.repeat(4)));
  await page.locator('.version-menu button').waitFor();
  const before = await page.evaluate(() => scrollY);
  await page.locator('.version-menu button').focus();
  expect(await page.evaluate(() => scrollY)).toBe(before);
  expect(await sidewaysScroll(page)).toBe(0);
});

test('a new release needs only a new list, and a version ahead of the latest is not called older', async () => {
  writeList(listOf({ latest: 'v3.0', versions: [{ label: 'v3.0', url: 'v3.0' }, ...VERSIONS] }));
  const { page } = await open('v2.0/');
  await page.getByRole('link', { name: 'Go to v3.0' }).waitFor();
  writeList(listOf({ latest: 'v1.0' }));
  await page.reload();
  await page.getByRole('button', { name: 'Version v2.0' }).waitFor();
  expect(await notices(page)).toEqual([]);
});

test('a preview, which is not in the list, leads to the versions', async () => {
  const { page, root } = await open('pr-7/api/home/lamp/');
  expect(await page.locator('.version-menu button').textContent()).toBe('Switch version');
  await choose(page, 'v1.0');
  await page.waitForURL(`${root}v1.0/api/home/lamp/`);
});

test.each([
  ['light', undefined],
  ['dark', PHONE],
])('with odd labels it is accessible in the %s theme, and fits', async (colorScheme, viewport) => {
  const labels = ['<img src=x> & "new"', 'long'.repeat(30)];
  const versions = VERSIONS.map(({ url }, index) => ({ url, label: labels[index] }));
  writeList(listOf({ versions: [...versions, { label: 'Not a site', url: 'javascript:void 0//' }] }));
  const { page, errors } = await open('v1.0/api/home/lamp/', { colorScheme, ...(viewport && { viewport }) });
  await page.locator('.version-menu button').click();
  expect(await page.locator('.version-menu a').allTextContents()).toEqual([`${labels[0]} latest`, labels[1]]);
  expect(await violations(page)).toEqual([]);
  expect(await sidewaysScroll(page)).toBe(0);
  expect((await page.locator('.version-menu nav').boundingBox()).x).toBeGreaterThan(0);
  expect(errors).toEqual([]);
});

test.each([
  ['missing', undefined],
  ['not JSON', '<!doctype html>'],
  ['null', 'null'],
  ['of a later format', listOf({ version: 2 })],
  ['wrong in one entry', listOf({ versions: [...VERSIONS, { label: 3 }] })],
  ['only of this version', listOf({ versions: VERSIONS.slice(1) })],
])('a list that is %s leaves the page as it is', async (_, text) => {
  if (text === undefined) rmSync(join(out, 'versions.json'));
  else writeList(text);
  const { page, errors, requests, root } = await open('v1.0/api/home/lamp/');
  await page.waitForLoadState('networkidle');
  expect(requests).toContain(`${root}versions.json`);
  expect(await page.locator('.version-menu:visible, .version-notice').count()).toBe(0);
  expect(errors.filter((error) => !error.includes('404'))).toEqual([]);
});

test('a site without the setting has no menu and asks for nothing', async () => {
  const { page, requests } = await open('plain/api/home/lamp/');
  await page.waitForLoadState('networkidle');
  expect(await page.locator('.version-menu').count()).toBe(0);
  expect(requests.filter((url) => url.includes('version'))).toEqual([]);
});
