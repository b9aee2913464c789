/** The benchmarks of what a person waits for in the browser, against `eodoc dev`. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser, Page } from 'playwright-core';
import { load } from '../eo-loader/load.ts';
import type { Api } from '../eo-loader/model/api.ts';
import { isClass } from '../eo-loader/model/members.ts';
import { Names } from '../src/project/names/names.ts';
import { summaryOfSymbol } from '../src/project/names/symbols.ts';
import { eodoc, type Bench, type Figure } from './bench.ts';
import { launchBrowser } from './chromium.ts';
import { quantile } from './processes.ts';

const SAMPLED_SYMBOLS = 20;

export async function benchBrowser(bench: Bench): Promise<Figure[]> {
  const corpus = bench.freshPath('edited');
  cpSync(bench.corpus, corpus, { recursive: true });
  for (const name of ['.', ...readdirSync(corpus, { recursive: true, encoding: 'utf8' })])
    chmodSync(join(corpus, name), 0o755);
  const [program, ...args] = eodoc(bench, 'dev', corpus, '-S', '--port', '0', ...bench.guideFlags);
  const browser = await launchBrowser();
  const server = spawn(program, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const closed = once(server, 'close');
  try {
    const [greeting] = await Promise.race([once(server.stdout, 'data'), closed]);
    const [url] = /http:\S+/.exec(String(greeting)) ?? [];
    if (!url) throw new Error('eodoc dev did not start.');
    const page = await browser.newPage();
    const edits = await timeEdits(page, url, corpus, bench.rounds * 2);
    return [
      { name: 'Edit to updated page, median', value: quantile(edits, 0.5), unit: 's', target: 1 },
      { name: 'Edit to updated page, slowest', value: quantile(edits, 1), unit: 's', target: 1 },
      ...(await benchSearch(browser, url, load({ sources: [corpus] }).api, bench)),
    ];
  } finally {
    await browser.close();
    server.kill('SIGINT');
    await closed;
  }
}

/** Opens the class that inherits the most, and edits the summary of a member that it inherits. */
async function timeEdits(page: Page, url: string, corpus: string, count: number): Promise<number[]> {
  const { api, sources } = load({ sources: [corpus] });
  const inheritedBy = (of: Parameters<Api['inherited']>[0]) => api.inherited(of).flatMap(({ members }) => members);
  const [subclass] = api.declarations.filter(isClass).toSorted((a, b) => inheritedBy(b).length - inheritedBy(a).length);
  const place = subclass && inheritedBy(subclass).findLast(({ doc }) => doc)?.doc?.place;
  const source = place && sources.get(place.file);
  if (!subclass || !source) throw new Error('No class in the corpus inherits a documented member.');
  await page.goto(url + new Names(api).pages.get(subclass.name));

  const seconds: number[] = [];
  for (let edit = 0; edit < count; edit++) {
    const word = `Edit${edit}x`;
    const lines = source.text.split('\n');
    const start = performance.now();
    writeFileSync(
      source.path,
      lines.with(place.line - 1, source.lineText(place.line).replace('[[', `[[${word} `)).join('\n'),
    );
    await page.waitForFunction((text) => document.body?.textContent.includes(text), word, { polling: 10 });
    seconds.push((performance.now() - start) / 1000);
    await page.waitForLoadState();
    await page.waitForTimeout(500);
  }
  return seconds;
}

async function benchSearch(browser: Browser, url: string, api: Api, { rounds, guideFlags }: Bench): Promise<Figure[]> {
  const { symbols } = new Names(api);
  const sample = symbols.filter((_, index) => index % Math.ceil(symbols.length / SAMPLED_SYMBOLS) === 0);
  // Each symbol is looked for by its name, by a C name, and by the first words of its summary.
  const queries = sample.flatMap((symbol) => [
    symbol.name,
    ...symbol.cNames.slice(0, 1),
    summaryOfSymbol(symbol).split(' ', 4).join(' '),
  ]);
  const firstKeys: number[] = [];
  let page = await openSearch(browser, url);
  const kilobytes = await downloadSize(page);
  for (let round = 0; round < rounds; round++) {
    firstKeys.push(...(await timeKeystrokes(page, [sample[0]?.name.charAt(0).toLowerCase() ?? ''])));
    await page.close();
    page = await openSearch(browser, url);
  }
  const keys = await timeKeystrokes(page, queries);
  return [
    { name: 'Search keystroke, the first', value: quantile(firstKeys, 0.5), unit: 'ms', target: 16 },
    { name: 'Search keystroke, median', value: quantile(keys, 0.5), unit: 'ms', target: 16 },
    { name: 'Search keystroke, slowest', value: quantile(keys, 1), unit: 'ms', target: 16 },
    {
      name: 'Gzipped download before the first results',
      value: kilobytes,
      unit: 'kB',
      target: guideFlags.length === 0 ? 250 : undefined,
    },
  ];
}

/** Opens the home page with an empty cache, then the dialog, and waits until that has its index. */
async function openSearch(browser: Browser, url: string): Promise<Page> {
  const page = await browser.newPage();
  await page.goto(url);
  await page.keyboard.press('/');
  await page.locator('dialog [aria-busy=false]').waitFor({ state: 'attached' });
  return page;
}

/** The page and all that it has loaded, in kB. */
async function downloadSize(page: Page): Promise<number> {
  const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  let bytes = 0;
  for (const url of new Set([page.url(), ...loaded])) bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
  return bytes / 1000;
}

/** Types each query letter by letter, and times each key up to the layout of its results. */
function timeKeystrokes(page: Page, queries: string[]): Promise<number[]> {
  return page.locator('dialog input').evaluate(async (input: HTMLInputElement, typed) => {
    const milliseconds: number[] = [];
    for (const query of typed) {
      for (let length = 1; length <= query.length; length++) {
        await new Promise((resolve) => setTimeout(resolve, 20));
        const start = performance.now();
        input.value = query.slice(0, length);
        input.dispatchEvent(new Event('input'));
        // The results are there once the promises that are already due have run.
        for (let turn = 0; turn < 20; turn++) await Promise.resolve();
        const height = document.querySelector('dialog [role=option]')?.getBoundingClientRect().height;
        milliseconds.push(performance.now() - start);
        // A summary may start with small words, which find nothing.
        if (!height && !query.includes(' ')) throw new Error(`No result shows for '${input.value}'.`);
      }
    }
    return milliseconds;
  }, queries);
}
