/** EFL's own guides on a phone, served under /a/b/. */
import { globSync } from 'node:fs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { collectErrors, launchBrowser, serveFolder } from '../support/browser.ts';
import { wikiSite } from '../support/sites.ts';

const THREADING = 'guides/develop/legacy/program_guide/threading/';

let out, browser, server, page, errors;

beforeAll(async () => {
  ({ out } = await wikiSite());
  [browser, server] = await Promise.all([launchBrowser(), serveFolder(out)]);
  page = await browser.newPage({ viewport: { width: 375, height: 700 } });
  errors = collectErrors(page);
});

afterAll(() => Promise.all([browser?.close(), server?.close()]));

it('fit the width with their folds open, and load every image', async () => {
  const paths = globSync('guides/**/index.html', { cwd: out });
  expect(paths.length).toBeGreaterThan(37);
  for (const path of paths) {
    await page.goto(server.url + path);
    const found = await page.evaluate(() => {
      for (const fold of document.querySelectorAll('details')) fold.open = true;
      return {
        width: document.documentElement.scrollWidth,
        broken: [...document.images].filter((image) => !image.naturalWidth).length,
      };
    });
    expect(found, path).toEqual({ width: 375, broken: 0 });
  }
  expect(errors).toEqual([]);
});

it('scroll a wide table by keyboard', async () => {
  await page.goto(`${server.url}${THREADING}low-level_functions/`);
  const box = page.locator('.guide > .table-box').nth(2);
  await box.press('ArrowRight');
  await expect.poll(() => box.evaluate((element) => element.scrollLeft)).toBeGreaterThan(0);
});

it('lead on to the next guide, and to a heading by its permalink', async () => {
  await page.goto(`${server.url}${THREADING}thread_pools/`);
  await page.getByRole('link', { name: /^Next/ }).click();
  await page.getByRole('link', { name: 'Link to Creating Threads with Ecore' }).press('Enter');
  await expect
    .poll(() => page.url())
    .toBe(`${server.url}${THREADING}thread_management_with_ecore/#creating-threads-with-ecore`);
});
