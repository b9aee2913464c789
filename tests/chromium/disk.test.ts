/** A built site where no server turns a folder into its page: on disk, and on hosts that add no slash. */
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { lookup } from 'mrmime';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { collectErrors, launchBrowser } from '../support/browser.ts';
import { eodoc } from '../support/cli.ts';
import { writeFiles } from '../support/files.ts';

const cwd = mkdtempSync(join(tmpdir(), 'eodoc-disk-'));
afterAll(() => rmSync(cwd, { recursive: true }));
writeFiles(cwd, {
  'src/sea_tap.eo': 'interface Sea.Tap { methods { drain { [[Lets the water out.]] } } }',
  'src/sea_pump.eo': `class Sea.Pump implements Sea.Tap { [[Moves water. See @Sea.Index and https://example.org/x/ too.]]
    methods { start { [[Turns the motor on.]] } stop {} prime {} vent {} flush {} purge {} rinse {} seal {} oil {} } }`,
  'src/sea.eot': 'struct Sea.Index; [[Of @Sea.Pump.start.]]',
  'content/use.md': '# Use\n\nCall `sea_pump_start()`.',
});
const out = join(cwd, 'my site #1');
await eodoc(['build', 'src', '-S', '--content', 'content', '--out', out], { cwd });
const browser = await launchBrowser();
afterAll(() => browser.close());

async function visit(url: string) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  onTestFinished(() => page.close());
  const errors = collectErrors(page);
  await page.goto(url);
  return { page, errors };
}

const isStyled = (page) =>
  page.evaluate(() => getComputedStyle(document.querySelector('header')).position !== 'static');

describe('on disk', () => {
  const root = `${pathToFileURL(out).href}/`;

  test('every link of every page leads to a file, and those to other hosts stay as they are', async () => {
    const { page, errors } = await visit(`${root}index.html`);
    const seen = new Set([`${root}index.html`]);
    const elsewhere = new Set();
    for (const url of seen) {
      expect(readFileSync(new URL(url)).length, url).toBeGreaterThan(0);
      if (!url.endsWith('.html')) continue;
      await page.goto(url);
      const links = await page.$$eval('a[href]', (all) =>
        all.map((a) => new URL(a.getAttribute('href'), a.baseURI).href),
      );
      for (const link of links) (link.startsWith('file:') ? seen : elsewhere).add(link.split('#')[0]);
    }
    expect([...seen]).toEqual(
      expect.arrayContaining([`${root}api/sea/tap/index.html`, `${root}guides/use/index.html`]),
    );
    expect([[...elsewhere], errors]).toEqual([['https://example.org/x/'], []]);
  });

  test('the theme lasts from page to page, and the filter works', async () => {
    const { page, errors } = await visit(`${root}guides/use/index.html`);
    await page.locator('[data-theme-switch]').click();
    await page.locator('main a', { hasText: 'sea_pump_start' }).click();
    await page.waitForURL(`${root}api/sea/pump/index.html#method-start`);
    expect([await page.locator('html').getAttribute('data-theme'), await isStyled(page)]).toEqual(['dark', true]);
    await page.locator('.filter input').fill('rinse');
    expect([await page.locator('.member:visible').count(), errors]).toEqual([1, []]);
  });

  test('search finds names and summaries, and says that the full text needs a server', async () => {
    const { page, errors } = await visit(`${root}index.html?q=sea_tap_drain`);
    const selected = page.locator('[role=option][aria-selected=true]');
    expect(await selected.getAttribute('href')).toBe(`${root}api/sea/tap/index.html#method-drain`);
    expect(await page.getByRole('dialog').innerText()).toContain('The full text needs a web server');
    await page.getByRole('combobox', { name: 'Search' }).fill('turn on a motor');
    await page.waitForURL(/q=turn/);
    await page.keyboard.press('Enter');
    await page.waitForURL(`${root}api/sea/pump/index.html#method-start`);
    expect(errors).toEqual([]);
  });
});

describe.each([
  ['adds no slash', false],
  ['strips the slash', true],
])('on a host that %s', async (_, strips) => {
  const server = createServer((request, response) => {
    const { pathname, search } = new URL(request.url!, 'http://localhost');
    if (strips && pathname.endsWith('/'))
      return response.writeHead(308, { location: pathname.slice(0, -1) + search }).end();
    const path = pathname.replace(/^\/docs/, '');
    for (const file of [path, `${path}/index.html`, `${path}.html`]) {
      try {
        const body = readFileSync(join(out, file));
        return response.writeHead(200, { 'content-type': lookup(extname(file)) ?? 'text/plain' }).end(body);
      } catch {
        // The next spelling may be a file.
      }
    }
    return response.writeHead(404).end();
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  afterAll(() => new Promise((resolve) => server.close(resolve).closeAllConnections()));
  const root = `http://127.0.0.1:${(server.address() as any).port}/docs`;

  test.each([
    ['', '/'],
    ['/api/sea/pump?x=1#method-start', '/api/sea/pump/?x=1#method-start'],
    ['/api/sea/index', '/api/sea/index/'],
    ['/source/sea_pump.eo', '/source/sea_pump.eo/'],
    ['/api/sea/pump/index', '/api/sea/pump/index'],
    ['/api/sea/pump/index.html', '/api/sea/pump/index.html'],
  ])('the page at %j has its style, links and search', async (path, address) => {
    const { page } = await visit(root + path);
    await page.reload();
    expect([page.url(), await isStyled(page)]).toEqual([root + address, true]);
    expect(await page.locator('.top-title').evaluate(({ href }) => href)).toBe(`${root}/`);
    await page.keyboard.press('/');
    await page.keyboard.type('Sea.Tap.drain\n');
    await page.waitForURL(`${root}/api/sea/tap/#method-drain`);
  });
});
