/** How well search answers the corpus's queries, and more of our own. All are model-labelled. */
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { synonymTable } from '../../src/browser/search/synonyms.ts';
import { DEFAULT_SETTINGS } from '../../src/core/settings.ts';
import { loadProject } from '../../src/project/load.ts';
import { searchOf } from '../browser/search/support.ts';
import { folderWith, ROOT, SHARED } from '../support/files.ts';
import { eflSite } from '../support/sites.ts';
import { everyInputSite, otherInputs } from './every-input.ts';

const EFL = join(SHARED, 'corpus/efl-1.26.3');
const PLAIN_QUERIES = join(SHARED, 'expected/efl-queries.tsv');
const FULL_QUERIES = join(SHARED, 'expected/efl-full-queries.tsv');

const load = async (settings = {}) =>
  (await loadProject({ ...DEFAULT_SETTINGS, system: false, sources: [EFL], ...settings })).project;

/** Matches how many queries there are, and the fewest that must have a right answer first and in the top five. */
const floors = (queries: number, ...least: number[]) => [
  queries,
  ...least.map((floor) => expect.toSatisfy((count) => count >= floor, `at least ${floor}`)),
];

/**
 * The tool waits two seconds for a query, and a busy machine may need longer to prepare a large index. So the queries
 * that got no results are asked again.
 */
async function scoresInBrowser(site: string, file: string, triesLeft = 4) {
  const { stdout } = await promisify(execFile)(process.execPath, [join(SHARED, 'tools/search-score'), site, file], {
    cwd: ROOT,
  });
  const [queries, first, topFive] = /(\d+) queries: (\d+) first, (\d+) in the top five/
    .exec(stdout)!
    .slice(1)
    .map(Number);
  const unanswered = Array.from(stdout.matchAll(/^(.*): no results$/gm), ([, typed]) => typed);
  if (unanswered.length === 0) return { counts: [queries, first, topFive], stdout };
  expect(triesLeft, stdout).toBeGreaterThan(0);
  const lines = readFileSync(file, 'utf8')
    .split('\n')
    .filter((line) => unanswered.includes(line.split('\t')[0]));
  const again = await scoresInBrowser(
    site,
    join(folderWith({ 'again.tsv': lines.join('\n') }), 'again.tsv'),
    triesLeft - 1,
  );
  return { counts: [queries, first + again.counts[1], topFive + again.counts[2]], stdout: stdout + again.stdout };
}

/** Counts as search-score does: a C name is also answered by the top of its page. */
function scoresOf(search, project, file: string) {
  const symbols = Map.groupBy([...project.names.eolian, ...project.names.c], ({ name }) => name);
  const urlsOf = (name) =>
    symbols.get(name)?.flatMap(({ url, origin }) => (origin === 'c' ? [url, url.split('#')[0]] : url)) ?? name;
  const results = readFileSync(file, 'utf8')
    .match(/^[^#\n].*/gm)!
    .map((line) => {
      const [typed, answers] = line.split('\t');
      const right = answers.split(' ').flatMap(urlsOf);
      return search.hits(typed, 5).map(({ entry }) => right.includes(entry.url));
    });
  return [results.length, results.filter(([top]) => top).length, results.filter((top) => top.includes(true)).length];
}

test('in the browser, on plain EFL', { timeout: 600_000 }, async () => {
  const { counts, stdout } = await scoresInBrowser((await eflSite()).out, PLAIN_QUERIES);
  expect(counts, stdout).toEqual(floors(40, 28, 37));
});

test('in the browser, with every input', { timeout: 600_000 }, async () => {
  const { out } = await everyInputSite();
  const { counts, stdout } = await scoresInBrowser(out, FULL_QUERIES);
  expect(counts, stdout).toEqual(floors(30, 22, 28));
});

/** The scores of each file of queries with the built-in synonyms alone, and then with those of EFL's recipe too. */
async function scoresWithAndWithout(project, files: string[]) {
  const recipe = readFileSync(join(ROOT, 'docs/efl.md'), 'utf8');
  const synonyms = JSON.parse(/"synonyms": (\[[^]*?\])/.exec(recipe)![1]);
  const search = await searchOf(project);
  const scoreAll = () => files.map((file) => scoresOf(search, project, resolve(import.meta.dirname, file)));
  const without = scoreAll();
  search.index.synonyms = synonymTable(synonyms);
  return { search, without, withRecipe: scoreAll() };
}

test('harder queries, on plain EFL', async () => {
  const { without, withRecipe } = await scoresWithAndWithout(await load(), [PLAIN_QUERIES, 'search-queries.tsv']);
  expect(without).toEqual([floors(40, 28, 37), floors(192, 112, 158)]);
  expect(withRecipe).toEqual([floors(40, 28, 37), floors(192, 120, 165)]);
});

test('more queries with every input, where each C name finds itself first', async () => {
  const project = await load(otherInputs());
  const files = [FULL_QUERIES, 'search-queries-c.tsv', 'search-queries-unseen.tsv', PLAIN_QUERIES];
  const { search, without, withRecipe } = await scoresWithAndWithout(project, files);
  expect(without).toEqual([floors(30, 22, 28), floors(105, 74, 93), floors(30, 18, 25), floors(40, 15, 31)]);
  expect(withRecipe).toEqual([floors(30, 22, 28), floors(105, 74, 93), floors(30, 18, 25), floors(40, 15, 31)]);

  const names = [...project.names.c, ...project.names.cFields].map(({ name }) => name);
  expect(names.length).toBeGreaterThan(12_000);
  expect(names.filter((name) => ![name, name.replace(/^_/, '')].includes(search.hits(name, 1)[0]?.matched))).toEqual(
    [],
  );
});
