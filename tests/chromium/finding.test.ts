/** How a reader finds a name and keeps their place. The main tests run in each browser, with a mouse and a finger. */
import { describe, expect, test } from 'vitest';
import { usePortSite } from './port-site.ts';
import { READERS, useReader } from './readers.ts';
import { PHONE, sidewaysScroll, useSite, violations } from './site-support.ts';

const portSite = usePortSite();
const NAMES = '[data-filtered] :is(dt, li, h3) > a:first-child';
const TUG = 'api/port/sea/tug_boat/';

const placeOnPage = () => ({
  filter: document.querySelector('.filter input').value,
  count: document.querySelector('.filter output').textContent,
  folds: [...document.querySelectorAll('details[open]')].map(({ id }) => id),
  top: Math.round(scrollY),
});

describe.each(READERS)('in $name', (reader) => {
  const open = useReader(reader, portSite);

  test('the first screen of the home page names the library and its version, and has the ways in', async () => {
    const { page, press, expectAt } = await open('');
    const inView = await page.evaluate(() =>
      [...document.querySelectorAll('h1, .lead, .cards a')]
        .filter((each) => each.getBoundingClientRect().bottom < innerHeight)
        .map(({ textContent }) => textContent),
    );
    expect(inView.slice(0, 7)).toEqual([
      'Port 2.1',
      'Port moves ships.',
      'Write a first program',
      'Guides',
      'Examples',
      'Object API',
      'Toolbox',
    ]);
    await press(reader.hasTouch ? '.top-menu' : '.top-links button');
    await press(':popover-open a[href$="c/"]');
    await expectAt('c/');
  });

  test('the filter finds a class by its full name, and links to a name on another page', async () => {
    const { page, press, expectShown, expectAt } = await open('api/port/sea/');
    await press('.filter input');
    await page.keyboard.type('Port.Sea.Tug_Boat');
    await expectShown(NAMES).toEqual(['Tug_Boat']);
    await page.keyboard.type('.tow');
    await expectShown('.filter-elsewhere a:first-of-type').toEqual(['Port.Sea.Tug_Boat.tow']);
    await press('.filter-elsewhere a');
    await expectAt(`${TUG}#method-tow`);
  });

  test('Back and a reload restore the filter, the folds and the place', async () => {
    const { page, press, expectAt, expectSoon } = await open(TUG);
    await press('[id="inherited-Port.Hull"] summary');
    await press('.filter input');
    await page.keyboard.type('name');
    await page.evaluate(() =>
      document.querySelector('#inherited a[href$="name_5"]').scrollIntoView({ block: 'center' }),
    );
    const before = await page.evaluate(placeOnPage);
    expect(before).toMatchObject({ filter: 'name', folds: ['inherited-Port.Hull', 'inherited-Port.Thing'] });
    expect(before.top).toBeGreaterThan(1000);
    // A browser may round the position by a pixel.
    const restored = { ...before, top: expect.closeTo(before.top, -1) };
    await press('#inherited a[href$="name_5"]');
    await expectAt('api/port/thing/#method-name_5');
    await page.goBack();
    await expectAt(TUG);
    await expectSoon(placeOnPage).toEqual(restored);
    await page.reload();
    await expectSoon(placeOnPage).toEqual(restored);
  });

  test('an old link into a page that is now split leads to its entry, and Back leaves again', async () => {
    const { page, root, press, expectAt, expectSoon } = await open('c/');
    // Firefox may keep no history of a page that a script leaves, so the reader follows a link.
    const addLink = (href) =>
      document.querySelector('h1').append(Object.assign(document.createElement('a'), { href, id: 'old', text: 'Old' }));
    await page.evaluate(addLink, `${root}c/big/#port_big_299`);
    await press('#old');
    await expectAt('c/big/part-2/#port_big_299');
    await expectSoon(() => document.querySelector('.member:target').getBoundingClientRect().top < innerHeight).toBe(
      true,
    );
    await page.goBack();
    await expectAt('c/');
  });

  test('Back shows the theme that was chosen on a later page', async () => {
    const { page, press, expectAt, expectSoon } = await open('api/port/');
    await press('main a[href$="hull/"]');
    await expectAt('api/port/hull/');
    await press('[data-theme-switch]');
    await expectSoon(() => document.documentElement.dataset.theme).toBe('dark');
    await page.goBack();
    await expectAt('api/port/');
    await expectSoon(() => document.documentElement.dataset.theme).toBe('dark');
  });

  test('a search result that the filter hides is shown, even if the address names it already', async () => {
    const { page, press, expectShown } = await open(`${TUG}#method-tow`);
    await press('.filter input');
    await page.keyboard.type('speed');
    await expectShown('#method-tow h3').toEqual([]);
    await press('[data-search-open]');
    await expectShown('dialog input').toHaveLength(1);
    await page.keyboard.type('boat_tow');
    await press('dialog a[href$="#method-tow"]');
    await expectShown('#method-tow h3').toEqual(['tow']);
    expect((await page.evaluate(placeOnPage)).filter).toBe('');
  });

  test('Copy shows at once to a finger, and covers no code; a mouse has to hover', async () => {
    const { page, expectShown } = await open(`${TUG}#method-tow`);
    await expectShown('#method-tow .copy').toEqual(reader.hasTouch ? ['Copy'] : []);
    const covered = await page.evaluate(() =>
      [...document.querySelectorAll('.copyable')].flatMap(({ firstChild: block, lastChild: button }) => {
        const box = button.getBoundingClientRect();
        const isUnder = (line) => line.right > box.left + 4 && line.top < box.bottom - 4;
        const isShown = button.checkVisibility({ opacityProperty: true });
        return isShown && [...block.firstChild.getClientRects()].some(isUnder) ? block.textContent : [];
      }),
    );
    expect(covered).toEqual([]);
  });
});

describe('in Chromium alone', () => {
  const open = useSite(portSite);
  const namesOn = (page) => page.locator(NAMES).filter({ visible: true }).allTextContents();
  const expectNames = async (page, typed: string, names: string[]) => {
    await page.fill('.filter input', typed);
    await expect.poll(() => namesOn(page), { message: typed, timeout: 20_000 }).toEqual(names);
  };

  test.each(['api/port/sea/', 'a-z/'])('the filter on %s takes each spelling of a class', async (url) => {
    const { page } = await open(url);
    const spellings = `Port.Sea.Tug_Boat Port_Sea_Tug_Boat port_sea_tug_boat PortSeaTugBoat Sea.Tug tugboat @Port.Sea.Tug_Boat
      PORT_SEA_TUG_BOAT_CLASS port_sea_tug_boat.eo.h class:Tug_Boat Tug_Baot`;
    for (const typed of spellings.split(/\s+/)) await expectNames(page, typed, ['Tug_Boat']);
  });

  test.each([
    ['Port.Sea.Tug_Boat.top_speed', 'top_speed'],
    ['Tug_Boat.top_speed.get', 'top_speed'],
    ['void port_sea_tug_boat_top_speed_set(Eo *obj, int knots);', 'top_speed'],
    ['Tug_Boat.rename_all', 'rename_all'],
    ['Port.Thing.rename_all', 'rename_all'],
    ['event:torn', 'rope,torn'],
    ['PORT_SEA_TUG_BOAT_EVENT_ROPE_TORN', 'rope,torn'],
  ])('the filter of a class takes %s', async (typed, name) => {
    const { page } = await open(TUG);
    await page.fill('.filter input', typed);
    await expect.poll(() => namesOn(page), { timeout: 20_000 }).toEqual([name]);
  });

  test('the filter of one letter links to a name under another, and says no more of a name that is nowhere', async () => {
    const { page, errors } = await open('a-z/b/');
    await page.fill('.filter input', 'top_speed');
    await page.locator(`.filter-elsewhere a[href$="${TUG}#property-top_speed"]`).waitFor();
    expect(await violations(page)).toEqual([]);
    await expectNames(page, 'zzzz', []);
    expect(await page.textContent('.filter-elsewhere')).toBe('');
    expect(errors).toEqual([]);
  });

  test('the filter on c/ stays, and matches subgroups at any depth', async () => {
    const { page } = await open('c/');
    await expectNames(page, 'lock', ['Tools', 'Clock', 'Lock']);
    await expectNames(page, 'zzzz', []);
    expect(await page.isVisible('.filter input')).toBe(true);
    await expectNames(page, '', ['Tools', 'Threads', 'Clock', 'Files', 'Big', 'Weather']);
  });

  test('a button lists the inherited members of its kind too', async () => {
    const { page } = await open(TUG);
    await page.click('.kind-filter [value=method]');
    await expectNames(page, 'rename', ['rename_all']);
  });

  test('Back within a page brings back the filter that a link cleared, and a new visit has none', async () => {
    const { page, root } = await open(TUG);
    await page.click('.kind-filter [value=method]');
    await expectNames(page, 'tow', ['tow']);
    await page.click('.toc a[href="#property-top_speed"]');
    await page.waitForSelector('#property-top_speed');
    await page.goBack();
    await expect.poll(() => namesOn(page)).toEqual(['tow']);
    expect(await page.getAttribute('.kind-filter [value=method]', 'aria-pressed')).toBe('true');
    await page.goto(root);
    await page.goto(root + TUG);
    expect(await page.inputValue('.filter input')).toBe('');
  });

  test('an anchor of the first guide leads from the home page to the guide, or without script to a link', async () => {
    const { page, root } = await open('#about-topic-7');
    await page.waitForURL(`${root}guides/#topic-7`);
    const plain = await open('#about-topic-7', { javaScriptEnabled: false });
    expect(await plain.page.getAttribute(':target a', 'href')).toBe('./guides/#topic-7');
    expect(await plain.page.textContent('main')).not.toContain('Many words.');
  });

  test('a link to the wrong part is sent on, and without script an old anchor shows a link', async () => {
    const { page, root } = await open('c/big/part-2/#port_big_0');
    await page.waitForURL(`${root}c/big/part-1/#port_big_0`);
    await page.fill('.filter input', 'port_big_299');
    await page.locator('.filter-elsewhere a[href$="part-2/#port_big_299"]').waitFor();
    await page.goto(`${root}c/big/part-2/#nothing`);
    await page.waitForURL(`${root}c/big/#nothing`);
    await expectNames(page, 'big_299', ['port_big_299']);
    const plain = await open('c/big/#port_big_299', { javaScriptEnabled: false });
    await plain.page.click(':target a');
    await plain.page.waitForURL(`${root}c/big/part-2/#port_big_299`);
  });

  test("the header's menus work by keyboard and without script, and pass axe", async () => {
    const { page, root } = await open('c/lock/');
    const header = page.locator('.top-links > :is(a, button)');
    expect((await header.allTextContents()).map((text) => text.trim())).toEqual([
      'Guides',
      'Examples',
      'Reference',
      'Indexes',
      'New API',
      'Bugs',
    ]);
    await page.locator('.top-links button[aria-current]').press('Enter');
    expect(await violations(page)).toEqual([]);
    const [button, menu] = await Promise.all(
      ['.top-links button[aria-current]', ':popover-open'].map((each) => page.locator(each).boundingBox()),
    );
    expect(Math.abs(menu.x - button.x)).toBeLessThan(2);
    for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
    await page.waitForURL(`${root}api/`);
    const plain = await open('', { javaScriptEnabled: false });
    await plain.page.getByRole('button', { name: 'Indexes' }).click();
    await plain.page.click(':popover-open a');
    await plain.page.waitForURL(`${root}a-z/`);
  });

  test('"not public" stands clear of the text before it', async () => {
    const { page } = await open('a-z/');
    const gap = await page.locator('li > .badge').evaluate((badge) => {
      const range = document.createRange();
      range.selectNodeContents(badge);
      return range.getBoundingClientRect().left - badge.getBoundingClientRect().left;
    });
    expect(gap).toBeGreaterThan(0);
  });

  test('a stray `<` is no summary in the list of new API', async () => {
    const { page } = await open('since/2.1/');
    expect(await page.locator('#c-names dd').allTextContents()).toEqual(['', '', '', '', '']);
  });

  test('at 1,100 px the sidebar is scrolled to this page', async () => {
    const { page } = await open('api/port/sea/buoy59/', { viewport: { width: 1100, height: 600 } });
    const { y } = await page.locator('.sidebar [aria-current]').boundingBox();
    expect(y).toBeGreaterThan(48);
    expect(y).toBeLessThan(580);
  });

  test.each(['', 'source/', 'c/', 'c/big/'])('/%s passes axe, and fits a phone', async (url) => {
    const { page, errors } = await open(url, { viewport: PHONE, hasTouch: true, colorScheme: 'dark' });
    expect(await sidewaysScroll(page)).toBe(0);
    expect(await violations(page)).toEqual([]);
    expect(errors).toEqual([]);
  });

  test("source/ lists the files, and a file's page leads back to it", async () => {
    const { page, root } = await open('source/port_hull.eo/');
    await page.click('.crumbs >> text=Source');
    await page.waitForURL(`${root}source/`);
    await expectNames(page, '.eot', ['port_sea.eot', 'port_secret.eot']);
  });
});
