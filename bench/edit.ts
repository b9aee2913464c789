/** The benchmark of `eodoc dev`: how long an edit takes to show. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { load } from '../eo-loader/load.ts';
import type { Class } from '../eo-loader/model/types.ts';
import { isClass } from '../eo-loader/model/members.ts';
import { Catalogue } from '../src/project/catalogue/catalogue.ts';
import { buildCommand, cApiFlags, eodoc, type Bench, type Figure } from './bench.ts';
import { inTurns, quantile, run } from './processes.ts';

export async function benchEdit(bench: Bench): Promise<Figure[]> {
  const build = async (): Promise<number> =>
    (await run(buildCommand(bench, bench.corpus, bench.freshPath('site')))).seconds;
  const baseline = { name: 'a plain build', value: (await inTurns(Math.min(3, bench.rounds), { build })).build };
  const figure = async (name: string, flags: string[]): Promise<Figure> => {
    const value = quantile(await timeEdits(bench, flags), 0.5);
    return { name, value, unit: 's', baseline, target: 0.033 };
  };
  return [
    await figure('Edit to updated HTML', []),
    await figure('The same with every input', [...bench.guideFlags, ...(await cApiFlags(bench))]),
  ];
}

/** Times each edit, from the save until the server has announced it and has sent the new page, as to a browser. */
async function timeEdits(bench: Bench, flags: string[]): Promise<number[]> {
  const corpus = bench.freshPath('edited');
  cpSync(bench.corpus, corpus, { recursive: true });
  for (const name of ['.', ...readdirSync(corpus, { recursive: true, encoding: 'utf8' })]) {
    chmodSync(join(corpus, name), 0o755);
  }
  const { pageUrl, edit } = chooseEdit(corpus);
  const [program, ...args] = eodoc(bench, 'dev', corpus, '-S', '--port', '0', ...flags);
  const server = spawn(program, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const closed = once(server, 'close');
  try {
    const [greeting] = await Promise.race([once(server.stdout, 'data'), closed]);
    const [url] = /http:\S+/.exec(String(greeting)) ?? [];
    if (!url) throw new Error('eodoc dev did not start.');
    const page = async (): Promise<string> => (await fetch(url + pageUrl)).text();
    const events = (await fetch(`${url}_eodoc/events`)).body?.getReader();
    await Promise.all([page(), events?.read()]);
    const seconds: number[] = [];
    for (let count = 0; count < bench.rounds * 3; count++) {
      await setTimeout(500);
      const start = performance.now();
      edit(`Edit${count}x`);
      await events?.read();
      if (!(await page()).includes(`Edit${count}x`)) throw new Error('The page does not show the edit.');
      seconds.push((performance.now() - start) / 1000);
    }
    await events?.cancel();
    return seconds;
  } finally {
    server.kill('SIGINT');
    await closed;
  }
}

/** The page of the class that inherits the most, and a function that puts a word into the summary of such a member. */
function chooseEdit(corpus: string): { pageUrl: string; edit: (word: string) => void } {
  const { api, sources } = load({ sources: [corpus] });
  const inheritedBy = (cls: Class): Class['members'] => api.inherited(cls).flatMap(({ members }) => members);
  const [subclass] = api.declarations.filter(isClass).toSorted((a, b) => inheritedBy(b).length - inheritedBy(a).length);
  // No class can override an event, and so hide its text.
  const place = subclass && inheritedBy(subclass).findLast(({ kind, doc }) => kind === 'event' && doc)?.doc?.place;
  const source = place && sources.get(place.file);
  if (!subclass || !source) throw new Error('No class in the corpus inherits a documented event.');
  const lines = source.text.split('\n');
  return {
    pageUrl: new Catalogue(api).pages.get(subclass.name) ?? '',
    edit(word) {
      const line = source.lineText(place.line).replace('[[', `[[${word} `);
      writeFileSync(source.path, lines.with(place.line - 1, line).join('\n'));
    },
  };
}
