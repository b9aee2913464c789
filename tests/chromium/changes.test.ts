import { expect, test } from 'vitest';
import { sharedSite } from '../support/sites.ts';
import { PHONE, sidewaysScroll, useSite, violations } from './site-support.ts';

const FIXTURES = 'tests/chromium/fixtures';
const EARLIER = [`--baseline=${FIXTURES}/before`, `--release=1.0=${FIXTURES}/before`];
const open = useSite(() => sharedSite('changes', [`${FIXTURES}/after`, '-S', ...EARLIER]));

test.each(['light', 'dark'])('the list of changes is accessible in the %s theme', async (colorScheme) => {
  const { page, errors } = await open('changes/', { colorScheme });
  expect(await violations(page)).toEqual([]);
  expect(errors).toEqual([]);
});

test('it fits a phone, and can be filtered by C name', async () => {
  const { page } = await open('changes/', { viewport: PHONE });
  expect(await sidewaysScroll(page)).toBe(0);
  await page.getByLabel('Filter changes').fill('kitchen_oven_timer_set');
  expect(await page.locator('.change:visible h3 code').allTextContents()).toEqual(['Kitchen.Oven.timer']);
});

test("a member's mark leads to its entry, and the entry back", async () => {
  const { page, root } = await open('api/kitchen/oven/');
  await page.locator('#property-temperature').getByRole('link', { name: 'changed, breaking' }).click();
  await page.waitForURL(`${root}changes/#property-Kitchen.Oven.temperature`);
  expect(await page.locator(':target .doc-diff ins').first().textContent()).toBe('Celsius.');
  await page.locator(':target h3 a').click();
  await page.waitForURL(`${root}api/kitchen/oven/#property-temperature`);
});

test.each(['light', 'dark'])(
  'an open history and the removed API are accessible on a %s phone',
  async (colorScheme) => {
    for (const url of ['api/kitchen/oven/', 'removed/']) {
      const { page } = await open(url, { colorScheme, viewport: PHONE });
      for (const fold of await page.locator('summary', { hasText: 'History' }).all()) await fold.click();
      expect(await violations(page)).toEqual([]);
      expect(await sidewaysScroll(page)).toBe(0);
    }
  },
);

test("a member's history opens, and leads to the change", async () => {
  const { page, root } = await open('api/kitchen/oven/');
  const member = page.locator('#property-temperature');
  expect(await member.locator('.diff').isVisible()).toBe(false);
  await member.getByText('History').click();
  expect(await member.locator('.diff').isVisible()).toBe(true);
  await member.getByRole('link', { name: '1.0' }).click();
  await page.waitForURL(`${root}releases/1.0/#property-Kitchen.Oven.temperature`);
});
