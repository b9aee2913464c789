/** EFL's hard pages, used as a reader would. */
import { describe, expect, test } from 'vitest';
import { debianSite } from '../support/sites.ts';
import { PHONE, sidewaysScroll, useSite, violations } from './site-support.ts';

const open = useSite(debianSite);
const TEXTBOX = 'api/efl/ui/textbox/';
const COPIER = 'api/efl/io/copier/';

const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
const WHITE = 'rgb(255, 255, 255)';

/** Presses Tab until the focus is on what `selector` names. */
async function tabTo(page, selector: string) {
  for (let presses = 0; presses < 150; presses++) {
    await page.keyboard.press('Tab');
    if (await page.evaluate((wanted) => document.activeElement.matches(wanted), selector)) return;
  }
  throw new Error(`Tab does not reach ${selector}`);
}

test.each([
  '',
  TEXTBOX,
  COPIER,
  'api/efl/object/',
  'api/efl/ui/',
  'api/efl/net/http/status/',
  'a-z/',
  'a-z/c/',
  'since/1.23/',
])('/%s fits a phone and a small laptop, with no error', async (url) => {
  const { page, errors } = await open(url, { viewport: PHONE });
  expect(await sidewaysScroll(page)).toBe(0);
  await page.setViewportSize({ width: 900, height: 700 });
  expect(await sidewaysScroll(page)).toBe(0);
  expect(errors).toEqual([]);
});

test.each([
  [`${TEXTBOX}#method-finalize`, 'light'],
  [`${COPIER}#property-source`, 'dark'],
  ['api/efl/object/#method-name_find', 'light'],
])('axe finds nothing wrong with %s in the %s theme', async (url, colorScheme) => {
  const { page } = await open(url, { colorScheme });
  expect(await violations(page)).toEqual([]);
});

describe('the filter box', () => {
  const shown = (page) => page.locator('[data-filtered] :is(.member, .rows > div):visible');

  test('finds own, overridden and inherited members, by Eolian or C name', async () => {
    const { page } = await open(TEXTBOX);
    const namesFor = async (text: string) => {
      await page.fill('.filter input', text);
      return shown(page).evaluateAll((items) => items.map((item) => item.querySelector('a').textContent));
    };
    expect(await namesFor('efl_ui_textbox_selection_cut()')).toEqual(['selection_cut']);
    expect(await namesFor('efl_gfx_entity_visible_get')).toEqual(['visible']);
    expect(await namesFor('efl_name_set')).toEqual(['name']);
    expect(await namesFor('Copy selection')).toEqual(['selection_copy', 'selection,copy']);
    expect(await namesFor('copy event')).toEqual(['selection,copy']);
    expect(await namesFor('protected resize')).toEqual(['resize_object']);
    expect(await namesFor('no such member')).toEqual([]);
    expect(await page.textContent('.filter output')).toMatch(/^None of \d+$/);
  });

  test('folds the groups again when it is emptied', async () => {
    const { page } = await open(TEXTBOX);
    const before = await shown(page).count();
    await page.fill('.filter input', 'name');
    expect(await page.locator('#inherited details[open]').count()).toBeGreaterThan(0);
    await page.fill('.filter input', '');
    expect(await shown(page).count()).toBe(before);
  });

  test('has buttons that list all members of one kind, whichever class declares them', async () => {
    const { page } = await open('api/efl/ui/button/');
    const button = page.locator('.kind-filter [value=event]');
    await button.click();
    const names = await shown(page).evaluateAll((items) => items.map((item) => item.querySelector('a').textContent));
    expect(names).toEqual(expect.arrayContaining(['clicked', 'pointer,down', 'del']));
    expect(names).not.toContain('event_freeze');
    expect((await button.textContent()).trim()).toBe(`${names.length} events`);
    await button.click();
    expect(await page.isVisible('#property-text')).toBe(true);
  });

  test('gives way to a link to what it hides', async () => {
    const { page } = await open(TEXTBOX);
    await page.fill('.filter input', 'paste');
    await page.click('.toc a[href="#property-scrollable"]');
    await page.waitForSelector('#property-scrollable');
    expect(await page.inputValue('.filter input')).toBe('');
  });
});

test('a link into a folded group opens it', async () => {
  const { page } = await open(`${TEXTBOX}#inherited-Efl.Object`);
  const openFolds = () => page.locator('#inherited details[open]').evaluateAll((folds) => folds.map(({ id }) => id));
  expect(await openFolds()).toEqual(['inherited-Efl.Object']);
  await page.evaluate(() => (location.hash = 'inherited-Efl.Ui.Widget'));
  await expect.poll(openFolds).toEqual(['inherited-Efl.Ui.Widget', 'inherited-Efl.Object']);
});

test('a permalink shows its member below the header, and "On this page" follows', async () => {
  const { page } = await open(COPIER);
  await page.click('#method-flush h3 a');
  expect(page.url()).toMatch(/copier\/#method-flush$/);
  const { y } = await page.locator('#method-flush').boundingBox();
  expect(y).toBeGreaterThan(48);
  expect(y).toBeLessThan(100);
  expect(await page.textContent('.toc [aria-current]')).toBe('flush');
});

test('the sidebar shows where the page is', async () => {
  const { page } = await open(TEXTBOX);
  const { y } = await page.locator('.sidebar [aria-current]').boundingBox();
  expect(y).toBeGreaterThan(48);
  expect(y).toBeLessThan(880);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

describe('the theme', () => {
  test('follows the system until it is switched', async () => {
    const { page } = await open(COPIER, { colorScheme: 'dark' });
    expect(await background(page)).not.toBe(WHITE);
    await page.click('[data-theme-switch]');
    expect(await background(page)).toBe(WHITE);
    await page.click('[data-theme-switch]');
    await page.emulateMedia({ colorScheme: 'light' });
    expect(await background(page)).toBe(WHITE);
  });

  test("is set on the next page before the page's script has loaded", async () => {
    const { page, root } = await open(COPIER);
    await page.click('[data-theme-switch]');
    await page.route('**/site.js', (route) => route.abort());
    await page.goto(root);
    expect(await background(page)).not.toBe(WHITE);
  });
});

test('the keyboard reaches the theme switch, the content, the filter, a copy button and a fold', async () => {
  const { page } = await open('api/efl/loop_timer/', { permissions: ['clipboard-read', 'clipboard-write'] });
  await tabTo(page, '[data-theme-switch]');
  await page.keyboard.press('Enter');
  expect(await background(page)).not.toBe(WHITE);

  await page.reload();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  expect(await page.evaluate(() => document.activeElement.matches('main *'))).toBe(true);

  await tabTo(page, '.filter input');
  await page.keyboard.type('timer_reset');
  await tabTo(page, '.copy');
  await page.keyboard.press('Enter');
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe('void efl_loop_timer_reset(Eo *obj);');

  await page.fill('.filter input', '');
  await tabTo(page, '#inherited summary');
  await page.keyboard.press('Enter');
  expect(await page.locator('#inherited details[open]').count()).toBe(1);
});

test('on a phone the menu opens by keyboard, and closes when a link is followed', async () => {
  const { page } = await open(COPIER, { viewport: PHONE });
  expect(await page.isVisible('.sidebar')).toBe(false);
  await tabTo(page, '.top-menu');
  await page.keyboard.press('Enter');
  await tabTo(page, '.toc a[href="#events"]');
  await page.keyboard.press('Enter');
  expect(await page.isVisible('.sidebar')).toBe(false);
  expect((await page.locator('#events').boundingBox()).y).toBeLessThan(100);
});

test('without script the content and the menu work, and the controls that need it are gone', async () => {
  const { page } = await open(COPIER, { javaScriptEnabled: false, viewport: PHONE });
  expect(await page.locator('.filter, [data-search-open], [data-theme-switch]').filter({ visible: true }).count()).toBe(
    0,
  );
  await page.click('[id="inherited-Efl.Object"] summary');
  expect(await page.isVisible('#inherited a[href$="#method-name_find"]')).toBe(true);
  await page.click('.top-menu');
  await page.click('.sidebar >> text=Queue');
  await page.waitForURL('**/a/b/api/efl/io/queue/');
});

test('print has the content alone, dark on white, with the groups unfolded', async () => {
  const { page } = await open(COPIER, { colorScheme: 'dark' });
  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  expect(await background(page)).toBe(WHITE);
  expect(await page.locator('.top, .sidebar, .toc, .filter').filter({ visible: true }).count()).toBe(0);
  expect(await page.isVisible('#inherited a[href$="#method-name_find"]')).toBe(true);
});

test.each([
  ['api/efl/io/copyer/', '?q=efl+io+copyer'],
  ['some/deep/api/lost%20page.html', '?q=deep+api+lost+page'],
  ['nope', '?q=nope'],
])('the 404 page at %s finds the site', async (url, query) => {
  const { page, root } = await open(url);
  await page.waitForSelector('[data-theme-switch][aria-pressed]');
  const links = await page.locator('main a').evaluateAll((all) => all.map(({ href }) => href));
  expect(links).toEqual([root, root + query, `${root}a-z/`]);
  await expect.poll(() => page.locator('.top').evaluate((top) => getComputedStyle(top).position)).toBe('sticky');
});
