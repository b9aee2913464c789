/** How well search answers the corpus's forty queries, and harder ones of our own. All are model-labelled. */
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../src/core/settings.ts';
import { loadProject } from '../../src/project/load.ts';
import { searchOf } from '../browser/search/support.ts';
import { eflInputs } from '../support/efl-inputs.ts';
import { ROOT, SHARED } from '../support/files.ts';
import { eflSite } from '../support/sites.ts';

const QUERIES = join(SHARED, 'expected/efl-queries.tsv');

function expectScores([queries, first, topFive, empty]: number[]) {
  expect([queries, empty]).toEqual([40, 0]);
  expect(first).toBeGreaterThanOrEqual(28);
  expect(topFive).toBeGreaterThanOrEqual(37);
}

/** How many queries there are, how many have a right answer first or in the top five, and how many find nothing. */
function scoresOf(search, file) {
  const cases = readFileSync(file, 'utf8').match(/^[^#\n].*/gm)!;
  const results = cases.map((line) => {
    const [typed, answers] = line.split('\t');
    return search.hits(typed, 5).map(({ entry }) => answers.split(' ').includes(entry.name));
  });
  const count = (isCounted) => results.filter(isCounted).length;
  return [cases.length, count(([top]) => top), count((top) => top.includes(true)), count((top) => !top.length)];
}

// The tool waits two seconds for each query.
test('in the browser, on plain EFL', { timeout: 600_000 }, async () => {
  const args = [join(SHARED, 'tools/search-score'), (await eflSite()).out, QUERIES];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: ROOT });
  const [, ...counts] = /(\d+) queries: (\d+) first, (\d+) in the top five, (\d+) with no results/.exec(stdout) ?? [];
  expect(counts, stdout).toHaveLength(4);
  expectScores(counts.map(Number));
});

test('harder queries, on plain EFL', async () => {
  const sources = [join(SHARED, 'corpus/efl-1.26.3')];
  const { project } = await loadProject({ ...DEFAULT_SETTINGS, system: false, sources });
  const [queries, first, topFive, empty] = scoresOf(
    await searchOf(project),
    join(import.meta.dirname, 'search-queries.tsv'),
  );
  expect([queries, empty]).toEqual([192, 0]);
  expect(first).toBeGreaterThanOrEqual(120);
  expect(topFive).toBeGreaterThanOrEqual(165);
});

test('with guides, examples and the C API added', async () => {
  const { project } = await loadProject({
    ...DEFAULT_SETTINGS,
    system: false,
    sources: [join(SHARED, 'corpus/efl-1.26.3')],
    content: join(SHARED, 'corpus/wiki/pages'),
    media: join(SHARED, 'corpus/wiki/media'),
    doxygen: join(eflInputs(), 'xml'),
    examples: join(eflInputs(), 'examples'),
  });
  const search = await searchOf(project);
  expectScores(scoresOf(search, QUERIES));

  const names = project.cApi!.symbols.map(({ name }) => name);
  expect(names.length).toBeGreaterThan(7000);
  expect(names.filter((name) => search.hits(name, 1)[0]?.matched !== name)).toEqual([]);
});
