import { expect, test } from 'vitest';
import { sharedSite } from '../support/sites.ts';
import { PHONE, sidewaysScroll, useSite, violations } from './site-support.ts';

const FIXTURES = 'tests/chromium/fixtures';
const open = useSite(() => sharedSite('changes', [`${FIXTURES}/after`, '-S', '--baseline', `${FIXTURES}/before`]));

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
