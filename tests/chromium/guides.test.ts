/** Guides on a phone. */
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser, serveFolder } from '../support/browser.ts';
import { eodoc } from '../support/cli.ts';
import { folderWith } from '../support/files.ts';
import { exampleSite } from '../support/sites.ts';
import { PHONE, sidewaysScroll, useSite } from './site-support.ts';

const open = useSite(exampleSite);

test('a guide loads its images, and leads to a heading by its permalink', async () => {
  const { page, root, errors } = await open('guides/extending/own-node/', { viewport: PHONE });
  const widths = await page.locator('main img').evaluateAll((images) => images.map(({ naturalWidth }) => naturalWidth));
  expect(widths.map(Boolean)).toEqual([true]);
  await page.getByRole('link', { name: 'Link to Process a block' }).press('Enter');
  await expect.poll(() => page.url()).toBe(`${root}guides/extending/own-node/#process-a-block`);
  expect(errors).toEqual([]);
});

test('a guide leads on to the next one', async () => {
  const { page, root } = await open('guides/first-sound/', { viewport: PHONE });
  await page.getByRole('link', { name: /^Next/ }).click();
  await page.waitForURL(`${root}guides/events/`);
  expect(await sidewaysScroll(page)).toBe(0);
});

test('a wide table scrolls by keyboard, and the page does not', async () => {
  const row = (cell: string) => `|${` ${cell} |`.repeat(12)}\n`;
  const cwd = folderWith({ 'a.eot': 'struct A;', 'text/wide.md': row('Heading') + row('-') + row('Unbreakable') });
  await eodoc(['build', 'a.eot', '-S', '--content', 'text'], { cwd });
  const [browser, server] = await Promise.all([launchBrowser(), serveFolder(join(cwd, 'site'))]);
  onTestFinished(async () => void (await Promise.all([browser.close(), server.close()])));
  const page = await browser.newPage({ viewport: PHONE });
  await page.goto(`${server.url}guides/wide/`);
  const box = page.locator('.table-box');
  await box.press('ArrowRight');
  await expect.poll(() => box.evaluate((element) => element.scrollLeft)).toBeGreaterThan(0);
  expect(await sidewaysScroll(page)).toBe(0);
});

test('images with unusual names load, and an old URL leads to the same heading, under a prefix', async () => {
  const names = ['flow (1)', 'logo@2x', 'a&b', 'a,b', '100%', 'a#b', 'é (2)/x'];
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>';
  const cwd = folderWith({
    'a.eot': 'struct A;',
    'text/set up/README.md': `# C\n## Step\n${names.map((name) => `![](<../${name.replace('#', '%23')}.svg>)`).join('\n')}`,
    ...Object.fromEntries(names.map((name) => [`text/${name}.svg`, svg])),
  });
  await eodoc(['build', 'a.eot', '-S', '--content', 'text'], { cwd });
  const [browser, server] = await Promise.all([launchBrowser(), serveFolder(join(cwd, 'site'))]);
  onTestFinished(async () => void (await Promise.all([browser.close(), server.close()])));
  const page = await browser.newPage();
  for (const old of ['README/', 'README', 'README/index.html']) {
    await page.goto(`${server.url}guides/set up/${old}?a=b#step`, { waitUntil: 'commit' });
    await page.waitForURL(`${server.url}guides/set%20up/?a=b#step`);
  }
  const widths = () => page.locator('main img').evaluateAll((images) => images.map(({ naturalWidth }) => naturalWidth));
  await expect.poll(widths).toEqual(names.map(() => 7));
});
