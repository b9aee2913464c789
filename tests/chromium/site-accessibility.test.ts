import { expect, test } from 'vitest';
import { dressedSite } from '../render/reference/dressed-site.ts';
import { PHONE, sidewaysScroll, useSite, violations } from './site-support.ts';

const open = useSite(dressedSite);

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

test.each(Object.entries(PAGES))('the %s page suits every reader', async (_, url) => {
  const { page, errors, requests, root } = await open(url);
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
