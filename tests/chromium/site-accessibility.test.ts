import { expect, test } from 'vitest';
import { dressedSite } from '../render/reference/dressed-site.ts';
import { sharedSite } from '../support/sites.ts';
import { PHONE, sidewaysScroll, useSite, violations } from './site-support.ts';

const open = useSite(dressedSite);
const openFull = useSite(() =>
  sharedSite('example-with-release', [
    '--config=content/eodoc.config.json',
    '--release=0.9=tests/render/reference/fixtures/baseline',
  ]),
);

const PAGES = {
  home: '',
  reference: 'api/',
  namespace: 'api/lark/',
  class: 'api/lark/player/',
  'beta class': 'api/lark/fx/equalizer/',
  'abstract class': 'api/lark/object/',
  interface: 'api/lark/playable/',
  mixin: 'api/lark/fader/',
  struct: 'api/lark/track/',
  enum: 'api/lark/state/#field-stopped',
  alias: 'api/lark/frames/',
  'function type': 'api/lark/track_filter/',
  constant: 'api/lark/block_size/',
  error: 'api/lark/error/not_found/',
  'A to Z': 'a-z/',
  letter: 'a-z/p/',
  versions: 'since/',
  version: 'since/1.0/',
  'class tree': 'classes/',
  source: 'source/lark_player.eo/#L5',
  guides: 'guides/',
  guide: 'guides/first-sound/',
  'wiki guide': 'guides/extending/own-node/',
  changes: 'changes/',
  'not found': '404.html',
};

const PAGES_OF_OTHER_INPUTS = {
  'full home': '',
  basics: 'basics/',
  examples: 'examples/',
  example: 'examples/play.c/#L5',
  releases: 'releases/',
  release: 'releases/0.9/',
  removed: 'removed/',
};

test.each([
  ...Object.entries(PAGES).map(([name, url]) => [name, () => open(url)]),
  ...Object.entries(PAGES_OF_OTHER_INPUTS).map(([name, url]) => [name, () => openFull(url)]),
])('the %s page suits every reader', async (_, visit) => {
  const { page, errors, requests, root } = await visit();
  await page.waitForSelector('[data-theme-switch][aria-pressed]');
  await sidewaysScroll(page);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    expect(await violations(page), colorScheme).toEqual([]);
  }
  await page.setViewportSize(PHONE);
  expect(await sidewaysScroll(page)).toBe(0);
  expect(await violations(page), 'on a phone').toEqual([]);
  expect(errors).toEqual([]);
  expect(requests.filter((request) => !request.startsWith(root))).toEqual([]);
});

test('extra CSS sets the tokens', async () => {
  const { page } = await open('api/lark/player/');
  expect(await page.locator('.facts').evaluate((box) => getComputedStyle(box).borderRadius)).toBe('11px');
});

test('a command wraps only between its words, and a linked macro has the colour of a link', async () => {
  const { page } = await openFull('api/lark/player/');
  const command = page.locator('pre.command');
  expect(await command.locator('code').textContent()).toBe('cc program.c $(pkg-config --cflags --libs lark)');
  for (let width = 320; width <= 420; width += 5) {
    await page.setViewportSize({ width, height: 700 });
    const lineCounts = await command.locator('code > span').evaluateAll((words) =>
      words.map((word) => {
        const range = document.createRange();
        range.selectNodeContents(word);
        return range.getClientRects().length;
      }),
    );
    expect(lineCounts).toEqual([1, 1, 1]);
  }
  const colorOf = (selector: string) =>
    page
      .locator(selector)
      .first()
      .evaluate((link) => getComputedStyle(link).color);
  expect(await colorOf('#construction a.n')).toBe(await colorOf('.facts dd > a'));
});
