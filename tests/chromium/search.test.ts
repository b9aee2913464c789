/** The search dialog on Debian's EFL and the example, served under /a/b/. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { collectErrors, launchBrowser, serveFolder } from '../support/browser.ts';
import { eodoc } from '../support/cli.ts';
import { folderWith } from '../support/files.ts';
import { debianSite } from '../support/sites.ts';

const { out } = await debianSite();
const [browser, site] = await Promise.all([launchBrowser(), serveFolder(out)]);
afterAll(() => Promise.all([browser.close(), site.close()]));

const COPIER = 'api/efl/io/copier/';
const SELECTED = '[role=option][aria-selected=true]';
const PROSE = '[role=option]:has(.search-excerpt)';
const SETTLED = '[role=listbox][aria-busy=false]';

async function visit(url: string, options = {}, root = site.url) {
  const page = await browser.newPage(options);
  onTestFinished(() => page.close());
  const errors = collectErrors(page);
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(root + url);
  const input = page.getByRole('combobox', { name: 'Search' });
  const status = () => page.locator('dialog [role=status]').textContent();
  return { page, errors, requests, input, status, dialog: page.getByRole('dialog') };
}

const PATIENT = { timeout: 30_000 };

/** Holds back the answers for some URLs until the function that it gives is called. */
async function holdBack(page, pattern: string) {
  const { promise, resolve } = Promise.withResolvers<void>();
  await page.route(pattern, (route) => promise.then(() => route.continue()));
  return resolve;
}

describe('opening', () => {
  test('loads nothing before first use, and nothing from outside the site after it', async () => {
    const { page, requests, errors, input } = await visit(COPIER);
    expect(requests.filter((url) => url.includes('search'))).toEqual([]);
    await page.keyboard.press('/');
    await input.fill('"by flooding"');
    await page.locator(PROSE).first().waitFor();
    expect([requests.filter((url) => !url.startsWith(site.url)), errors]).toEqual([[], []]);
  });

  test('works by each key and the button; Escape gives the focus back', async () => {
    const { page, dialog } = await visit('');
    const button = page.locator('[data-search-open]').first();
    await button.focus();
    for (const key of ['/', 'Control+k', 'Meta+k', 'Enter']) {
      await page.keyboard.press(key);
      await dialog.waitFor();
      expect(await page.evaluate(() => [document.activeElement.role, document.activeElement.value])).toEqual([
        'combobox',
        '',
      ]);
      await page.keyboard.press('Escape');
      await dialog.waitFor({ state: 'hidden' });
      expect(await button.evaluate((node) => node === document.activeElement)).toBe(true);
    }
    await button.click();
    await dialog.waitFor();
    await page.mouse.click(3, 3);
    await dialog.waitFor({ state: 'hidden' });
  });

  test('leaves a slash to the field that has the focus', async () => {
    const { page, requests } = await visit(COPIER);
    const filter = page.locator('main input').first();
    await filter.pressSequentially('a/');
    expect([await filter.inputValue(), requests.filter((url) => url.includes('search'))]).toEqual(['a/', []]);
  });

  test('follows ?q=, and keeps it up to date until it closes', async () => {
    const { page, input } = await visit(`${COPIER}?q=event%3Aclicked#method-flush`);
    expect(await page.locator(SELECTED).textContent()).toMatch(/^eventEfl\.Input\.Clickable\.clicked.*Called when/);
    await input.fill('a&b');
    await page.waitForURL(`${site.url}${COPIER}?q=a%26b#method-flush`);
    await page.keyboard.press('Escape');
    expect(page.url()).toBe(`${site.url}${COPIER}#method-flush`);
  });
});

describe('names', () => {
  test('a sample of all names has its definition on top', async () => {
    const { symbols } = JSON.parse(readFileSync(join(out, 'symbols.json'), 'utf8'));
    const names = symbols.flatMap(({ name, cNames, url }) => [name, ...cNames].map((each) => ({ name: each, url })));
    const sample = names.filter((_, index) => index % 211 === 0);
    const { page, input } = await visit('?q=efl');
    await page.locator(SELECTED).waitFor();
    expect(sample.length).toBeGreaterThan(40);
    for (const { name } of sample) {
      await input.fill(name);
      const urls = names.filter((each) => each.name === name).map(({ url }) => site.url + url);
      expect(urls, name).toContain(await page.locator(SELECTED).getAttribute('href'));
    }
  });

  test('the arrow keys move, and Enter opens the member', async () => {
    const { page, input } = await visit('?q=Efl.Io.Copier.done');
    const active = async () =>
      page.locator(`[id="${await input.getAttribute('aria-activedescendant')}"]${SELECTED}`).getAttribute('href');
    await page.locator(SELECTED).waitFor();
    expect(await active()).toBe(`${site.url}${COPIER}#property-done`);
    for (const key of ['ArrowDown', 'ArrowUp', 'ArrowDown']) await page.keyboard.press(key);
    expect(await active()).toBe(`${site.url}${COPIER}#event-done`);
    await page.keyboard.press('Enter');
    await page.waitForURL(`${site.url}${COPIER}#event-done`);
    expect(await page.locator(':target').textContent()).toContain('EFL_IO_COPIER_EVENT_DONE');
  });

  test('a member of this page opens without a reload', async () => {
    const { page, dialog, requests } = await visit(`${COPIER}?q=copier+flush`);
    await page.locator(SELECTED).click();
    await page.waitForURL(`${site.url}${COPIER}#method-flush`);
    expect([await dialog.isVisible(), requests.filter((url) => url.includes(COPIER)).length]).toEqual([false, 1]);
  });

  test('more come on request, and the selection stays in sight', async () => {
    const { page } = await visit('?q=class:');
    await page.locator(SELECTED).waitFor();
    for (const key of ['ArrowUp', 'Enter']) await page.keyboard.press(key);
    await expect.poll(() => page.getByRole('option').count(), PATIENT).toBe(51);
    for (let presses = 0; presses < 5; presses++) await page.keyboard.press('PageDown');
    const [row, list] = await Promise.all([SELECTED, '[role=listbox]'].map((each) => page.locator(each).boundingBox()));
    expect(await page.locator(SELECTED).getAttribute('id')).toBe('search:40');
    expect(row.y + row.height).toBeLessThanOrEqual(list.y + list.height);
  });

  test("a tag file's name shows as external, and a guide by its title", async () => {
    const { page, input } = await visit('?q=mixer_channel_open()');
    expect(await page.locator(SELECTED).textContent()).toMatch(/^C functionmixer_channel_openexternal/);
    expect(await page.locator(SELECTED).getAttribute('href')).toMatch(/^https:\/\/example\.org\/c\/.+#/);
    await input.fill('sample format');
    expect(await page.locator(SELECTED).textContent()).toMatch(/^guideSample formats/);
  });
});

describe('prose', () => {
  test('lands on the member that has a phrase, once, and Enter waits for it', async () => {
    const { page, input } = await visit('?q=');
    await input.fill('"exhausted by flooding"');
    await page.keyboard.press('Enter');
    await page.waitForURL(`${site.url}${COPIER}#property-buffer_limit`);
    await page.goto(`${site.url}?q="provide deinitialization code"`);
    await page.locator(PROSE).first().waitFor();
    const urls = await page.locator(PROSE).evaluateAll((links) => links.map(({ href }) => href));
    expect(urls).toEqual([`${site.url}api/efl/object/#method-destructor`]);
  });

  test('needs and marks no small words', async () => {
    const { page } = await visit('?q=how+do+I+use+a+buffer');
    await page.locator(SETTLED).waitFor();
    const marked = await page.locator(`${PROSE} mark`).allTextContents();
    expect(marked).not.toEqual([]);
    expect(marked.filter((word) => !/us|buffer/i.test(word))).toEqual([]);
  });

  test("lands on a guide's heading", async () => {
    const { page } = await visit('?q=guide:playlist');
    await page.locator('[role=option][href*="#"]').first().click();
    await page.waitForURL(/guides\/.*#/);
    expect(await page.locator(':target').evaluate(({ tagName }) => tagName)).toMatch(/^H\d$/);
  });

  test('is not found for a word that is nowhere', async () => {
    const { status } = await visit('?q=xylophone');
    await expect.poll(status, PATIENT).toBe('Nothing matches “xylophone”.');
  });
});

describe('on a bad connection', () => {
  test.each(['**/assets/search.js', '**/search/index.js'])('typing and Enter wait for %s', async (pattern) => {
    const { page, dialog } = await visit('');
    const release = await holdBack(page, pattern);
    await page.keyboard.press('/');
    if (pattern.endsWith('index.js')) await dialog.waitFor();
    await page.keyboard.type('copier sourcx');
    for (const key of ['Backspace', 'e', 'Enter']) await page.keyboard.press(key);
    release();
    await page.waitForURL(`${site.url}${COPIER}#property-source`);
    expect(await page.locator(':target').count()).toBe(1);
  });

  test.each([
    ['**/search/index.js', /^The search index could not be loaded/],
    ['**/pagefind.js*', /\d+ results\. The index of the full text could not be loaded/],
    ['**/wasm.en.pagefind', /\d+ results\. The index of the full text could not be loaded/],
  ])('the loss of %s is said, and the next key tries again', async (pattern, message) => {
    const { page, input, status } = await visit('');
    await page.context().route(pattern, (route) => route.fulfill({ status: 503 }));
    await page.keyboard.press('/');
    await input.fill('buffe');
    await expect.poll(status, PATIENT).toMatch(message);
    await page.context().unroute(pattern);
    await page.keyboard.press('r');
    await expect.poll(status, PATIENT).toMatch(/^The best 15 results$/);
  });

  test('the loss of the dialog itself is said, and it can be tried again', async () => {
    const { page, dialog } = await visit('');
    await page.route('**/assets/search.js', (route) => route.fulfill({ status: 503 }));
    const alerted = page.waitForEvent('dialog').then(async (alert) => (await alert.dismiss(), alert.message()));
    await page.keyboard.press('/');
    expect(await alerted).toContain('Search could not be loaded');
    await page.unroute('**/assets/search.js');
    await page.keyboard.press('/');
    await dialog.waitFor();
  });
});

test.each([
  ['light', 1200],
  ['dark', 1200],
  ['light', 375],
  ['dark', 375],
])('axe finds nothing and nothing scrolls sideways: %s, %i px', async (colorScheme, width) => {
  const { page, input, status, errors } = await visit('?q=', { colorScheme, viewport: { width, height: 700 } });
  await input.waitFor();
  await page.evaluate(axe.source);
  for (const [typed, done] of [
    ['', /^$/],
    ['buffer', /^The best 15/],
    ['EFL_UI_TEXTBOX_EVENT', /\d+ results/],
    ['xylophone'.repeat(9), /^Nothing/],
  ] as const) {
    await input.fill(typed);
    await expect.poll(status, PATIENT).toMatch(done);
    const { violations } = await page.evaluate(() => window.axe.run('dialog'));
    expect(violations.map(({ id, nodes }) => `${typed} ${id}: ${nodes[0].html}`)).toEqual([]);
    const spills = (nodes) => nodes.filter((node) => node.scrollWidth > node.clientWidth).length;
    expect(await page.locator('html, dialog, [role=listbox]').evaluateAll(spills)).toBe(0);
  }
  expect(errors).toEqual([]);
});

test('Chinese and Japanese words are found in mid-sentence, however deep in a guide or docstring', async () => {
  const cwd = folderWith({
    'src/a.eot': `struct Lamp; [[ウィンドウの表示モードを設定します。]]
      struct Tide; [[Tide.\n\n${'海水每天上涨两次。'.repeat(200)}这个结构保存潮汐的高度。]]`,
    'content/g.md': `# Guide\n\n${'これは前置きです。'.repeat(200)}最後にQUAYのイベントループを終了してください。`,
    'content/h.md': '# Other\n\nループの外で、イベントは了承されて終わる。',
  });
  await eodoc(['build', 'src', '-S', '--content', 'content'], { cwd });
  const served = await serveFolder(join(cwd, 'site'));
  onTestFinished(() => served.close().then(() => {}));
  const { page, input } = await visit('?q=', {}, served.url);
  for (const [typed, url, shown] of [
    ['表示', 'api/lamp/', 'ウィンドウの表示モード'],
    ['モード', 'api/lamp/', 'ウィンドウの表示モード'],
    ['潮汐', 'api/tide/', '保存潮汐的高度。'],
    ['汐', 'api/tide/', '保存潮汐的高度。'],
    ['終了', 'guides/g/', 'イベントループを終了してください。'],
    ['イベントループ', 'guides/g/', 'イベントループを終了'],
    ['quay', 'guides/g/', '最後に QUAY のイベント'],
  ]) {
    await input.fill(typed);
    await page.locator(SETTLED).waitFor();
    expect(await page.locator(SELECTED).getAttribute('href'), typed).toBe(served.url + url);
    expect(await page.locator(SELECTED).textContent()).toContain(shown);
  }
});

test('markup in a doc, a title or the query stays text, under a prefix with odd characters', async () => {
  const cwd = folderWith({
    'src/a.eot': `struct Kelp; [[Grows <img src=x onerror=alert(1)> &lt;b&gt; 'tall' a\\\\b </script>]]
      struct Reef; [[${'Sand. '.repeat(400)} Has <i>kelp</i> too]]`,
    'content/g.md': "---\ntitle: 'Kelp <script>alert(2)</script>'\n---\n\nText.",
  });
  await eodoc(['build', 'src', '-S', '--content', 'content'], { cwd });
  const odd = await serveFolder(join(cwd, 'site'), '/pr%2012/pagefind.js/');
  onTestFinished(() => odd.close().then(() => {}));
  const { page, input, status, errors } = await visit('api/reef/?q=kelp', {}, odd.url);
  await page.locator(PROSE).first().waitFor();
  expect(await page.getByRole('option').allTextContents()).toEqual([
    expect.stringContaining("Grows <img src=x onerror=alert(1)> &lt;b&gt; 'tall' a\\b </script>"),
    expect.stringContaining('Kelp <script>alert(2)</script>'),
    expect.stringContaining('Has <i>kelp</i> too'),
  ]);
  expect(await page.locator(PROSE).getAttribute('href')).toBe(`${odd.url}api/reef/`);
  expect(await page.locator('dialog :is(img, script, b, i)').count()).toBe(0);
  await input.fill('<u>qqq');
  await expect.poll(status, PATIENT).toBe('Nothing matches “<u>qqq”.');
  expect(errors).toEqual([]);
});
