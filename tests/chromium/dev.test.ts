import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { collectErrors, launchBrowser } from '../support/browser.ts';
import { startEodoc, startServer } from '../support/cli.ts';
import { folderWith, writeFiles } from '../support/files.ts';
import { exampleSite } from '../support/sites.ts';

const base = (doc: string, method = 'open') => `class Shop.Base { [[Base.]] methods { ${method} { [[${doc}]] } } }`;
const CART = 'class Shop.Cart extends Shop.Base { [[Cart.]] }';

let browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

async function open(url: string) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const errors = collectErrors(page);
  await page.goto(url);
  return { page, errors, shows: (text: string) => page.locator('main', { hasText: text }).waitFor() };
}

async function develop(path: string) {
  const cwd = folderWith({ 'base.eo': base('Unlocks the door.'), 'cart.eo': CART });
  const server = await startServer(['dev', '-S'], { cwd });
  return { cwd, server, ...(await open(server.url + path)) };
}

async function searchFor(page, query: string, anchor: string) {
  await page.keyboard.press('/');
  await page.locator('dialog input').fill(query);
  await page.locator(`dialog a[href$="${anchor}"]`).first().waitFor();
  await page.locator('dialog').evaluate((dialog) => dialog.close());
}

test('an open page shows an edit to text that it inherits, and both searches follow', async () => {
  const { cwd, page, shows, errors } = await develop('api/shop/cart/');
  await shows('Unlocks the door.');
  await searchFor(page, 'door', '#method-open');
  writeFiles(cwd, { 'base.eo': base('Rolls down the shutters.', 'close') });
  await shows('Rolls down the shutters.');
  await page.waitForLoadState();
  await searchFor(page, 'shop_base_close', '#method-close');
  await searchFor(page, 'shutters', '#method-close');
  expect(errors).toEqual([]);
});

test('a live reload keeps the filter and the folds', async () => {
  const { cwd, page, shows } = await develop('api/shop/cart/');
  await page.click('#inherited summary');
  await page.fill('.filter input', 'open');
  writeFiles(cwd, { 'base.eo': base('Rolls up the shutters.') });
  await shows('Rolls up the shutters.');
  await page.waitForLoadState();
  expect(await page.inputValue('.filter input')).toBe('open');
  expect(await page.textContent('.filter output')).toBe('1 of 1');
  await page.fill('.filter input', '');
  expect(await page.locator('#inherited details[open]').count()).toBe(1);
});

test('an error shows as text over the last good site, and goes when fixed', async () => {
  const { cwd, page, shows } = await develop('api/shop/base/');
  const overlay = page.locator('eodoc-errors').getByRole('alert');
  writeFiles(cwd, { 'base.eo': 'class Shop.Base {\n  <img src=x>\n}' });
  expect(await overlay.textContent()).toMatch(/base\.eo:2:3: error:[^]*<img src=x>/);
  expect(await overlay.locator('img').count()).toBe(0);
  await page.reload();
  await overlay.waitFor();
  await shows('Unlocks the door.');
  writeFiles(cwd, { 'base.eo': base('Fixed.') });
  await shows('Fixed.');
  expect(await overlay.count()).toBe(0);
});

test('a missing page appears once it is written, even across a restart', async () => {
  const { cwd, server, page, shows } = await develop('api/shop/till/');
  await shows('Page not found');
  writeFiles(cwd, { 'till.eo': 'class Shop.Till { [[Takes money.]] }' });
  await shows('Takes money.');
  await server.stop();
  writeFiles(cwd, { 'till.eo': 'class Shop.Till { [[Gives change.]] }' });
  await startEodoc(['dev', '-S', '--port', new URL(server.url).port], { cwd }).printed(/Serving/);
  await shows('Gives change.');
  expect(await page.title()).toContain('Shop.Till');
});

test('preview serves a site whose links and search work', async () => {
  const { url } = await startServer(['preview', (await exampleSite()).out]);
  const { page, errors } = await open(`${url}api/lark/player`);
  expect(page.url()).toBe(`${url}api/lark/player/`);
  await searchFor(page, 'Lark.Playlist', 'api/lark/playlist/');
  expect(errors).toEqual([]);
});
