/** Installs the packed tarball beside Starlight, with all four components replaced, and uses the site in Chromium. */
import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { astroBuild, astroDev } from '../support/astro.ts';
import { collectErrors, launchBrowser, serveFolder } from '../support/browser.ts';
import { ROOT, writeFiles } from '../support/files.ts';
import { copyRepository, run } from './support.ts';

const { devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const top = mkdtempSync(join(tmpdir(), 'eodoc-starlight-'));
const project = join(top, 'my site');
const kettle = (doc: string) => `class Home.Kettle { [[${doc}]] methods { boil { [[Heats until it whistles.]] } } }`;
const COMPONENTS = ['Header', 'Footer', 'Sidebar', 'Member'];

const FILES = {
  'package.json': '{"type":"module"}',
  'astro.config.mjs': `
    import starlight from '@astrojs/starlight';
    import eodoc from 'eodoc/astro';
    const components = ${JSON.stringify(Object.fromEntries(COMPONENTS.map((name) => [name, `./src/${name}.astro`])))};
    export default {
      site: 'https://example.org',
      base: '/home',
      trailingSlash: 'always',
      integrations: [
        starlight({ title: 'Manual' }),
        eodoc({ sources: ['api'], content: 'notes', system: false, prefix: 'reference', components }),
      ],
    };`,
  'src/content.config.ts': `
    import { docsLoader } from '@astrojs/starlight/loaders';
    import { docsSchema } from '@astrojs/starlight/schema';
    import { defineCollection } from 'astro:content';
    export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
  'src/content/docs/index.md': '---\ntitle: Own home\n---\n',
  ...Object.fromEntries(
    COMPONENTS.map((name) => [
      `src/${name}.astro`,
      `<div data-own="${name}"><slot /></div><style>div { border-top: 3px solid red }</style>`,
    ]),
  ),
  'api/home_kettle.eo': kettle('Boils water.'),
  'api/home_hob.eo': `class Home.Hob { methods { ${Array.from({ length: 20 }, (_, n) => `ring${n} {}`).join(' ')} } }`,
  'notes/thé vert.md': '# Green tea\n\nCall `home_kettle_boil()`.\n',
};

beforeAll(async () => {
  const copy = join(top, 'eodoc');
  copyRepository(copy);
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
  await run(copy, ['npm', 'pack', '--pack-destination', top]);
  const tarball = join(
    top,
    readdirSync(top).find((name) => name.endsWith('.tgz'))!,
  );
  writeFiles(project, FILES);
  const packages = [tarball, `astro@${devDependencies.astro}`, '@astrojs/starlight@0.43.1'];
  await run(project, ['npm', 'install', '--prefer-offline', '--no-audit', ...packages]);
}, 1_500_000);

afterAll(() => rmSync(top, { recursive: true, force: true }));

/** Opens a guide, searches for words of a docstring, follows the result, and checks the page that it leads to. */
async function searchAndRead(base: string) {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = collectErrors(page);
  await page.goto(`${base}reference/guides/`);
  await page.locator('main').getByRole('link', { name: 'Green tea' }).first().click();
  await page.getByRole('link', { name: 'home_kettle_boil()' }).waitFor();
  await page.waitForLoadState();
  await page.keyboard.press('/');
  const result = page.locator('dialog a[href$="#method-boil"]').first();
  for (const query of ['home_kettle_boil', 'until it whistles']) {
    await page.locator('dialog input').fill('');
    await result.waitFor({ state: 'detached' });
    await page.locator('dialog input').fill(query);
    await result.waitFor();
  }
  await result.click();
  await page.waitForURL(`${base}reference/api/home/kettle/#method-boil`);
  for (const name of COMPONENTS) {
    const own = page.locator(`[data-own=${name}]`);
    expect(await own.evaluate((element) => getComputedStyle(element).borderTopWidth), name).toBe('3px');
  }
  expect(await page.locator('[data-own=Member]').textContent()).toContain('home_kettle_boil');
  expect(await (await fetch(`${base}reference/api/home/kettle/index.md`)).text()).toContain('Boils water.');
  expect(await (await fetch(base)).text()).toContain('Own home');
  expect(errors).toEqual([]);
  return page;
}

test("`astro build` adds the reference, and leaves Starlight's home, 404 page and sitemap", async () => {
  const { code, log } = await astroBuild(project);
  expect(code, log).toBe(0);
  const read = (path: string) => readFileSync(join(project, 'dist', path), 'utf8');
  expect(read('404.html')).toContain('Starlight');
  for (const path of ['', 'reference/api/home/kettle/']) {
    expect(read('sitemap-0.xml')).toContain(`<loc>https://example.org/home/${path}</loc>`);
  }
  const server = await serveFolder(join(project, 'dist'), '/home/');
  onTestFinished(async () => void (await server.close()));
  const page = await searchAndRead(server.url);

  // The filter hides all that the user's component gives for a member.
  await page.goto(`${server.url}reference/api/home/hob/`);
  await page.locator('.filter input').fill('ring17');
  expect(await page.locator('[data-own=Member]:visible').count()).toBe(1);
  expect(await page.locator('.filter output').textContent()).toBe('1 of 20');
});

test('`astro dev` serves it, reloads the open page after an edit, and shows errors over it', async () => {
  const { origin } = await astroDev(project);
  const page = await searchAndRead(`${origin}/home/`);
  writeFiles(project, { 'api/home_kettle.eo': 'class Home.Kettle {' });
  await page
    .getByText(/home_kettle\.eo:1:\d+/)
    .first()
    .waitFor();
  writeFiles(project, { 'api/home_kettle.eo': kettle('Boils milk.') });
  await page.getByText('Boils milk.').first().waitFor();
  expect(await page.locator('vite-error-overlay').count()).toBe(0);
});
