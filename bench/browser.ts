/** The benchmark of search in the browser. It opens a built site from disk, which runs the same code as a host's. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import type { Browser, Page } from 'playwright-core';
import { URLS } from '../src/core/urls.ts';
import { buildCommand, cApiFlags, type Bench, type Figure } from './bench.ts';
import { launchBrowser } from './chromium.ts';
import { quantile, run } from './processes.ts';

const SAMPLED_SYMBOLS = 15;

interface ListedSymbol {
  name: string;
  cNames?: string[];
  summary?: string;
}

export async function benchBrowser(bench: Bench): Promise<Figure[]> {
  const browser = await launchBrowser();
  try {
    const plain = await measure(bench, browser, []);
    const full = await measure(bench, browser, [...bench.guideFlags, ...(await cApiFlags(bench))]);
    return [
      { name: 'Search keystroke, the first', value: plain.first, unit: 'ms', target: 16 },
      { name: 'Search keystroke, median', value: plain.median, unit: 'ms', target: 16 },
      { name: 'Search keystroke, slowest', value: plain.slowest, unit: 'ms', target: 16 },
      { name: 'Gzipped download before the first results', value: plain.kilobytes, unit: 'kB', target: 250 },
      { name: 'With every input: the first keystroke', value: full.first, unit: 'ms', target: 16 },
      { name: 'With every input: the slowest keystroke', value: full.slowest, unit: 'ms', target: 16 },
      {
        name: 'With every input: the download before the first results',
        value: full.kilobytes,
        unit: 'kB',
        target: 600,
      },
      { name: 'With every input: the texts that follow', value: full.laterKilobytes, unit: 'kB' },
    ];
  } finally {
    await browser.close();
  }
}

/** Types the same keys into a fresh page in each round. A key's time is its median over the rounds. */
async function measure(bench: Bench, browser: Browser, flags: string[]) {
  const site = bench.freshPath('site');
  await run(buildCommand(bench, bench.corpus, site, flags));
  const queries = queriesFor(site);
  const loaded = new Set<string>();
  const rounds: number[][] = [];
  for (let round = 0; round < Math.min(3, bench.rounds); round++) {
    const page = await browser.newPage();
    page.on('request', (request) => loaded.add(request.url()));
    await page.goto(pathToFileURL(join(site, 'index.html')).href);
    await page.keyboard.press('/');
    await page.locator('dialog [aria-busy=false]').waitFor({ state: 'attached' });
    rounds.push(await timeKeystrokes(page, queries));
    await page.close();
  }
  const timesOf = (key: number): number[] => rounds.map((times) => times[key] ?? NaN);
  const keys = (rounds[0] ?? []).map((_, key) => quantile(timesOf(key), 0.5));
  // The dialog asks for the second file of the index only after it has shown results.
  const { first = [], later = [] } = Object.groupBy(loaded, (url) =>
    url.includes(URLS.laterTexts) ? 'later' : 'first',
  );
  return {
    first: keys[0] ?? NaN,
    median: quantile(keys, 0.5),
    slowest: quantile(keys, 1),
    kilobytes: gzippedKilobytes(first),
    laterKilobytes: gzippedKilobytes(later),
  };
}

function gzippedKilobytes(urls: string[]): number {
  return urls.reduce((sum, url) => sum + gzipSync(readFileSync(new URL(url))).length, 0) / 1000;
}

/** A spread of symbols, each by its name, by a C name, and by the first words of its summary. */
function queriesFor(site: string): string[] {
  const listed = JSON.parse(readFileSync(join(site, 'symbols.json'), 'utf8')) as Record<string, ListedSymbol[]>;
  const symbols = [...(listed.symbols ?? []), ...(listed.cSymbols ?? [])];
  return symbols
    .filter((_, index) => index % Math.ceil(symbols.length / SAMPLED_SYMBOLS) === 0)
    .flatMap(({ name, cNames = [], summary = '' }) => [name, ...cNames.slice(0, 1), summary.split(' ', 4).join(' ')]);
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
        if (!height && /[._]\w/.test(query) && !query.includes(' '))
          throw new Error(`No result shows for '${input.value}'.`);
      }
    }
    return milliseconds;
  }, queries);
}
