/** The pages of the example's hand-written C API. */
import { expect, test } from 'vitest';
import { exampleSite } from '../support/sites.ts';
import { PHONE, sidewaysScroll, useSite, violations } from './site-support.ts';

const open = useSite(exampleSite);

test.each([
  ['c/', 'light'],
  ['c/lark_ring/', 'dark'],
])('%s in the %s theme passes axe and fits a phone', async (url, colorScheme) => {
  const { page, errors } = await open(url, { colorScheme, viewport: PHONE });
  expect(await violations(page)).toEqual([]);
  expect(await sidewaysScroll(page)).toBe(0);
  expect(errors).toEqual([]);
});

test('the filter box finds an enum by one of its values', async () => {
  const { page } = await open('c/lark_ring/');
  await page.getByRole('searchbox', { name: 'Filter this page' }).fill('ring_full');
  expect(await page.locator('.member:visible h3').allTextContents()).toEqual(['Lark_Ring_Result']);
});
