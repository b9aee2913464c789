/** A reviewer's way through a preview of the changed pages, which is published in a folder of the main site. */
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { collectErrors, launchBrowser, serveFolder } from '../support/browser.ts';
import { eodoc } from '../support/cli.ts';
import { folderWith, writeFiles } from '../support/files.ts';
import { repositoryWith } from '../support/git.ts';
import { PHONE, sidewaysScroll, violations } from './site-support.ts';

const many = Array.from({ length: 30 }, (_, index) => `blink${index} {}`).join(' ');
const lamp = (doc, more = '') => ({
  'src/lamp.eo': `class Lamp { methods { ${many} plug { [[${doc}]] params { to: Socket; } } ${more} zap {} } }`,
});

test("goes from the comment's link to a changed member, to an unchanged page, and through search to a new name", async () => {
  const cwd = repositoryWith({
    ...lamp('Old.'),
    'src/socket.eot': 'type Socket: int; [[Where the current comes from.]]',
  });
  const site = join(folderWith(), 'site');
  const served = await serveFolder(site, '/docs/');
  const [main, preview] = [served.url, `${served.url}pr-1/`];
  const run = (...args) => eodoc([...args, '-S', 'src'], { cwd });
  await run('build', '--out', site);
  writeFiles(cwd, lamp('Plugs it in.', 'unplug {}'));
  await run('build', '--out', join(site, 'pr-1'), '--baseline=HEAD', '--changed-only=../');
  const { stdout: comment } = await run('diff', '--since=HEAD', '--format=markdown', '--preview-url', preview);

  const browser = await launchBrowser();
  onTestFinished(async () => void (await Promise.all([browser.close(), served.close()])));
  const page = await (await browser.newContext({ viewport: PHONE })).newPage();
  const errors = collectErrors(page);
  const banner = page.locator('.banner');
  const expectBannerInView = async (text) => {
    expect(await banner.textContent()).toMatch(text);
    expect((await banner.boundingBox())!.y).toBeGreaterThan(0);
    expect([await violations(page), await sidewaysScroll(page)]).toEqual([[], 0]);
  };
  const search = async (text, name) => {
    await page.keyboard.press('/');
    await page.getByRole('combobox').fill(text);
    await page.getByRole('option', { name }).first().click();
  };

  await page.goto(/\[`Lamp.plug`\]\((.*?)\)/.exec(comment)![1]!);
  const member = page.locator(':target');
  expect(await member.textContent()).toContain('Plugs it in.');
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(500);
  await expectBannerInView(/Preview/);
  const { y, height } = (await banner.boundingBox())!;
  expect((await member.boundingBox())!.y).toBeGreaterThanOrEqual(y + height);

  await member.getByRole('link', { name: 'Socket' }).first().click();
  await page.waitForURL(`${main}api/socket/`);
  await expectBannerInView(/Main site, not the preview/);
  await page.getByRole('link', { name: 'Back to the changes' }).click();
  await page.waitForURL(`${preview}changes/`);

  await search('lamp_unplug', /unplug/);
  await page.waitForURL(`${preview}api/lamp/#method-unplug`);
  await search('"current comes"', /Socket/);
  await page.waitForURL(`${main}api/socket/`);
  expect(errors).toEqual([]);

  await page.getByRole('button', { name: 'Close' }).click();
  await page.goto(`${main}?preview=${encodeURIComponent('https://example.org/')}`);
  expect(await banner.count()).toBe(0);
});
