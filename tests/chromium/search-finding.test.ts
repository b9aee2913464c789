/** What a reader finds on a site with Eolian, hand-written C and a history, and how search keeps their place. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { brief, compound, details, fn, member, members, value, xmlFolder } from '../project/doxygen/fixtures.ts';
import { collectErrors, launchBrowser, serveFolder } from '../support/browser.ts';
import { eodoc, startServer } from '../support/cli.ts';
import { folderWith, writeFiles } from '../support/files.ts';
import { READERS, useReader } from './readers.ts';

const SELECTED = '[role=option][aria-selected=true]';
const SETTLED = '[role=listbox][aria-busy=false]';

const EOLIAN = {
  'src/object.eo': 'abstract Efl.Object { [[The root.]] methods { promise_new { [[Creates a new promise.]] } } }',
  'src/win.eo': 'class Kq.Win extends Efl.Object { [[A window on the screen.]] methods { raise {} lower {} } }',
  'src/button.eo':
    'class Kq.Button extends Efl.Object { [[Something to press.]] methods { mute { [[Silences it.]] } } }',
  'src/timer.eo': 'class Kq.Loop_Timer extends Efl.Object { [[Ticks at a steady pace.]] }',
  'old/timer.eo': 'class Kq.Timer { [[Ticks.]] }',
};
const PORTS = [
  compound(
    'group',
    'Kq_Ports',
    `<title>Ports</title><innerclass refid="struct__Kq_Port">Kq_Port</innerclass>${members(
      fn('kq_lock_take', brief('Takes a lock.') + details('The lock is a mutex.')),
      member('enum', 'Kq_Mode', { inside: brief('How a port is opened.') + value('KQ_MODE_READ') }),
    )}`,
  ),
  compound(
    'struct',
    'Kq_Port',
    `${members(member('variable', 'baud_rate', { type: 'int', inside: brief('Symbols each second.') }))}
     ${brief('A serial port.')}<location file="a.h"/>`,
  ),
];

const browser = await launchBrowser();
const out = mkdtempSync(join(tmpdir(), 'eodoc-test-'));
const site = await serveFolder(out);
afterAll(async () => {
  await Promise.all([browser.close(), site.close()]);
  rmSync(out, { recursive: true });
});

async function build(files, ...args: string[]) {
  const cwd = folderWith(files);
  expect(await eodoc(['build', 'src', '-S', ...args], { cwd })).toMatchObject({ code: 0 });
  return join(cwd, 'site');
}

/** The first test builds the site that most of them share, since only a test can make a folder of inputs. */
let building;
beforeEach(async () => {
  await (building ??= build(
    EOLIAN,
    '--release=1.0=old',
    `--doxygen=${xmlFolder(PORTS)}`,
    '--synonym=button knob',
    `--out=${out}`,
  ));
}, 120_000);

async function serveSite(files) {
  const served = await serveFolder(await build(files));
  onTestFinished(() => served.close().then(() => {}));
  return served;
}

async function visit(url: string, root = site.url) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const errors = collectErrors(page);
  await page.goto(root + url);
  const selected = async () => (await page.locator(SELECTED).getAttribute('href')).slice(root.length);
  return { page, errors, selected, input: page.getByRole('combobox', { name: 'Search' }) };
}

test.each([
  ['create a window', 'api/kq/win/#construction'],
  ['add a button', 'api/kq/button/#construction'],
  ['knob', 'api/kq/button/'],
  ['tiemr', 'api/kq/loop_timer/'],
  ['mutex', 'c/kq_ports/#kq_lock_take'],
  ['baud_rate', 'c/kq_ports/#Kq_Port-baud_rate'],
  ['Kq_Port.baud_rate', 'c/kq_ports/#Kq_Port-baud_rate'],
  ['field: symbols each second', 'c/kq_ports/#Kq_Port-baud_rate'],
  ['struct:Kq_Port', 'c/kq_ports/#Kq_Port'],
  ['enum:Kq_Mode', 'c/kq_ports/#Kq_Mode'],
  ['“a steady pace”', 'api/kq/loop_timer/'],
])('%s opens %s', async (typed, url) => {
  const { page, selected, errors } = await visit(`?q=${encodeURIComponent(typed)}`);
  await page.locator(SETTLED).waitFor();
  expect(await selected()).toBe(url);
  await page.keyboard.press('Enter');
  await page.waitForURL(site.url + url);
  expect([await page.locator(':target').count(), errors]).toEqual([Number(url.includes('#')), []]);
});

test('words in curly quotes must stand in that order', async () => {
  const { page } = await visit(`?q=${encodeURIComponent('“pace steady”')}`);
  await page.getByText('Nothing matches').waitFor();
  expect(await page.getByRole('option').count()).toBe(0);
});

test.each(['button', 'button xylophone'])(
  "Enter opens the result for %j while Pagefind's files are held back",
  async (typed) => {
    const { page, input } = await visit('?q=');
    await page.route('**/search/prose/**', () => {});
    await input.fill(typed);
    await page.keyboard.press('Enter');
    await page.waitForURL(`${site.url}api/kq/button/`);
    expect(await page.locator('h1').textContent()).toContain('Button');
  },
);

describe.each(READERS)('in $name', (reader) => {
  const open = useReader(reader, async () => ({ out }));

  test('a wish leads to "Creating one", and Back shows the search again', async () => {
    const { page, press, expectShown, expectAt, expectSoon } = await open('');
    await press('[data-search-open]');
    await expectShown('dialog input').toHaveLength(1);
    await page.keyboard.type('create a window');
    await press(`${SELECTED}[href$="#construction"]`);
    await expectAt('api/kq/win/#construction');
    await page.goBack();
    await expectShown(SELECTED).toEqual([expect.stringContaining('Kq.Win› Creating one')]);
    await expectSoon(() => document.querySelector('dialog input').value).toBe('create a window');
  });
});

describe('Back', () => {
  test.each([
    ['another page', ''],
    ['the same page', 'api/kq/win/'],
  ])('from a result on %s shows the query and the selection, until the dialog is closed', async (_, start) => {
    const { page, input, selected } = await visit(start);
    await page.keyboard.press('/');
    await input.fill('method:Kq.Win');
    await page.locator(SETTLED).waitFor();
    await page.keyboard.press('ArrowDown');
    const second = await selected();
    await page.keyboard.press('Enter');
    await page.waitForURL(site.url + second);
    expect(await input.isVisible()).toBe(false);

    await page.goBack();
    expect([await input.inputValue(), await selected()]).toEqual(['method:Kq.Win', second]);
    await page.goForward();
    await input.waitFor({ state: 'hidden' });
    await page.goBack();
    await input.press('Escape');
    await page.reload({ waitUntil: 'networkidle' });
    expect([page.url(), await input.isVisible()]).toEqual([site.url + start, false]);
  });

  test('keeps a result that only "Show more" gave', async () => {
    const types = Array.from({ length: 30 }, (_, number) => `struct Kq.T${number};`).join('\n');
    const many = await serveSite({ 'src/a.eot': types });
    const { page, selected } = await visit('?q=struct:', many.url);
    await page.getByText('Show more').click();
    await page.getByRole('option').last().click();
    await page.waitForURL(/\/api\//);
    const opened = page.url();
    await page.goBack();
    expect([many.url + (await selected()), await page.getByRole('option').count()]).toEqual([opened, 30]);
  });
});

test('a live reload keeps the dialog and its query, and shows the new results', async () => {
  const cwd = folderWith({ 'a.eot': 'struct Oar; [[Rows.]]' });
  const { page, input } = await visit('', (await startServer(['dev', '-S'], { cwd })).url);
  await page.keyboard.press('/');
  await page.locator(SETTLED).waitFor({ state: 'attached' });
  await input.fill('oar ');
  await page.waitForURL(/q=oar/);
  writeFiles(cwd, { 'a.eot': 'struct Oar; [[Paddles.]]' });
  await page.locator(SELECTED, { hasText: 'Paddles.' }).waitFor();
  expect(await input.inputValue()).toBe('oar ');
});

test.each([
  ['guides/été/', 'été'],
  ['guides/表示/c++.html', '表示 c++'],
  ['guides/read%20me%E9/', 'read me'],
])('the page for the wrong address %s offers a search for %j', async (url, words) => {
  const { page, input } = await visit(url);
  await page.getByRole('link', { name: 'Search for it' }).click();
  expect(await input.inputValue()).toBe(words);
});

test("a large site answers by names before the index's second file comes, and says if that is lost", async () => {
  const values = Array.from({ length: 6100 }, (_, number) => `v${number}, [[Plain.]]`).join('\n');
  const large = await serveSite({ 'src/a.eot': `enum Kq.Many { ${values} zed, [[Kelp.]] }` });
  const { page, input } = await visit('', large.url);
  const { promise, resolve } = Promise.withResolvers<void>();
  await page.route('**/search/texts.js*', (route) => promise.then(() => route.fulfill({ status: 503 })));
  await page.keyboard.press('/');
  await input.fill('KQ_MANY_ZED');
  expect(await page.locator(SELECTED).textContent()).toMatch(/^fieldKQ_MANY_ZED(?!.*Kelp)/);
  resolve();
  await page.getByText('could not be loaded').waitFor();
  await page.unroute('**/search/texts.js*');
  await input.fill('field:kelp');
  expect(await page.locator(SELECTED).textContent()).toMatch(/^fieldKq\.Many\.zed.*Kelp\.$/);
});
