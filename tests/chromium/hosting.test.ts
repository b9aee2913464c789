/** What docs/hosting.md asks of a host is enough. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseVersionList } from '../../src/core/version-list.ts';
import { eodoc } from '../support/cli.ts';
import { folderWith, ROOT } from '../support/files.ts';
import { exampleSite } from '../support/sites.ts';
import { useSite } from './site-support.ts';

const MANUAL = readFileSync(join(ROOT, 'docs/hosting.md'), 'utf8');
const POLICY = /^default-src .*/m.exec(MANUAL)![0];
const open = useSite(exampleSite);

/** Opens a page as a host with this Content-Security-Policy would serve it. */
async function openUnder(policy: string, url: string) {
  const { page, errors, root } = await open('');
  await page.context().route('**', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, headers: { ...response.headers(), 'content-security-policy': policy } });
  });
  await page.goto(root + url);
  return { page, errors, root };
}

test("full-text search and the page for a wrong address work under the manual's policy", async () => {
  const { page, errors, root } = await openUnder(POLICY, 'classes/?q=guide:playlist');
  await page.locator('dialog a[href*="guides/"][href*="#"]').first().waitFor();
  await page.goto(`${root}api/nothing/`);
  await page.locator('html[data-root]').waitFor();
  expect(errors.filter((error) => !error.includes('404'))).toEqual([]);
  await page.context().unrouteAll({ behavior: 'ignoreErrors' });
});

test('the policy is enforced in this test', async () => {
  const { page, errors } = await openUnder("default-src 'self'", 'classes/');
  expect(errors.join()).toMatch(/Content Security Policy/);
  await page.context().unrouteAll({ behavior: 'ignoreErrors' });
});

test("a build writes .nojekyll, and keeps the user's own", async () => {
  const cwd = folderWith({ 'src/a.eot': 'type A: int;' });
  const file = join(cwd, 'site/.nojekyll');
  const build = async () => [(await eodoc(['build', 'src', '-S'], { cwd })).code, readFileSync(file, 'utf8')];
  expect(await build()).toEqual([0, '']);
  writeFileSync(file, 'mine');
  expect(await build()).toEqual([0, 'mine']);
});

test("the manual's list of versions is one", () => {
  expect(parseVersionList(/```json\n([^]*?)```/.exec(MANUAL)![1]!)?.versions).toHaveLength(2);
});
