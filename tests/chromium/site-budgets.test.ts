import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { isClassKind } from '../../eo-loader/model/members.ts';
import { filePathOf, plainPageUrl } from '../../src/core/urls.ts';
import { debianSite } from '../support/sites.ts';
import { useSite } from './site-support.ts';

const open = useSite(debianSite);

async function gzippedSizes(urls: string[]) {
  const { out } = await debianSite();
  return urls.map((url) => gzipSync(readFileSync(join(out, filePathOf(url)))).length);
}

test.each([
  ['script', '.js', 15_000],
  ['style', '.css', 12_000],
])('before search opens, all %s is within its budget', async (tag, ending, budget) => {
  const { page, requests, root } = await open('api/efl/ui/textbox/');
  await page.waitForLoadState('networkidle');
  const loaded = requests.filter((url) => url.endsWith(ending)).map((url) => url.slice(root.length));
  expect(loaded).not.toEqual([]);
  const inline = gzipSync((await page.locator(tag).allTextContents()).join('')).length;
  expect((await gzippedSizes(loaded)).reduce((sum, size) => sum + size, inline)).toBeLessThanOrEqual(budget);
});

test('the median class page is within 20 kB', async () => {
  const { declarations } = JSON.parse(readFileSync(join((await debianSite()).out, 'api.json'), 'utf8'));
  const urls = declarations.filter(({ kind }) => isClassKind(kind)).map(({ name }) => plainPageUrl(name));
  expect(urls.length).toBeGreaterThan(350);
  const sizes = (await gzippedSizes(urls)).toSorted((a, b) => a - b);
  expect(sizes[sizes.length >> 1]).toBeLessThanOrEqual(20_000);
});
