import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SHARED } from '../support/files.ts';
import { sharedSite } from '../support/sites.ts';
import { PHONE, sidewaysScroll, useSite, violations } from './site-support.ts';

const pathOf = (release) => join(SHARED, 'corpus', `efl-${release}`);
const open = useSite(() => sharedSite('baseline', [pathOf('1.26.3'), '-S', '--baseline', pathOf('1.23.3')]));

test.each(['light', 'dark'])('the list of changes is accessible in the %s theme', async (colorScheme) => {
  const { page, errors } = await open('changes/', { colorScheme });
  // axe takes minutes over all of EFL's entries, and each section's are alike.
  await page.evaluate(() =>
    document.querySelectorAll('.change:nth-of-type(n + 12)').forEach((entry) => entry.remove()),
  );
  expect(await violations(page)).toEqual([]);
  expect(errors).toEqual([]);
});

test('it fits a phone, and can be filtered by C name', async () => {
  const { page } = await open('changes/', { viewport: PHONE });
  expect(await sidewaysScroll(page)).toBe(0);
  await page.getByLabel('Filter changes').fill('efl_player_autoplay_set');
  expect(await page.locator('.change:visible h3 code').allTextContents()).toEqual(['Efl.Player.autoplay']);
});

test("a member's mark leads to its entry, and the entry back", async () => {
  const { page, root } = await open('api/efl/player/');
  await page.locator('#property-playback_progress').getByRole('link', { name: 'changed, breaking' }).click();
  await page.waitForURL(`${root}changes/#property-Efl.Player.playback_progress`);
  expect(await page.locator(':target .doc-diff ins').first().textContent()).toBe('sets or');
  await page.locator(':target h3 a').click();
  await page.waitForURL(`${root}api/efl/player/#property-playback_progress`);
});
