import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { parseReport } from '../../../src/cli/diff/report-schema.ts';
import { DEFAULT_SETTINGS } from '../../../src/core/settings.ts';
import { loadProject } from '../../../src/project/load.ts';
import { comparePagesWithBaseline } from '../../../src/render/changes/compare-pages.ts';
import { eodoc } from '../../support/cli.ts';
import { folderWith, writeFiles } from '../../support/files.ts';
import { repositoryWith } from '../../support/git.ts';
import { partsAt } from '../../support/pages.ts';

const guide = (verb, heading = 'Dimming') =>
  `# Lamps\n\nA \`Lamp\`.\n\n## ${heading}\n\nYou ${verb} dim it <b>now</b>.\n\n## More\n\nText.\n`;
const FILES = {
  'src/lamp.eo': 'class Lamp { methods { dim {} } }',
  'src/lamp.h': '#include "more/all.h"\n',
  'src/more/all.h': '#include "lamp.eo.h"\n',
  'docs/lamps.md': guide('can'),
  'docs/été.md': '# Summer\n\nA picture.\n\n![Sun](sun.png)\n',
  'docs/sun.png': 'one',
  'examples/a.c': 'int main(void) { lamp_dim(0); }\n',
};
const INPUTS = {
  sources: ['src'],
  system: false,
  content: 'docs',
  examples: 'examples',
  headers: [{ file: 'src/lamp.h', package: 'lamp' }],
};

const here = process.cwd();
afterEach(() => process.chdir(here));

async function projectAfter(edits, { baseline = 'HEAD', removed = [] as string[] } = {}) {
  const root = repositoryWith(FILES);
  writeFiles(root, edits);
  for (const file of removed) rmSync(join(root, file));
  process.chdir(root);
  return (await loadProject({ ...DEFAULT_SETTINGS, ...INPUTS, baseline })).project;
}

const listed = async (project) =>
  (await comparePagesWithBaseline(project))?.pages.map(({ kind, change, url }) => `${kind} ${change} ${url}`);

test('nothing has changed only if no page has', async () => {
  const project = await projectAfter({ 'docs/lamps.md': guide('can').replace('You can', '\nYou can') });
  expect(await listed(project)).toEqual([]);
  expect((await partsAt(project, 'changes/')).head).toContain('Nothing has changed.');
});

test('a changed guide has a link, and its changed words', async () => {
  const { head, guides } = await partsAt(await projectAfter({ 'docs/lamps.md': guide('must', 'Fading') }), 'changes/');
  expect(head).toContain('The API has not changed.');
  expect(guides).toContain('<a href="../guides/lamps/">Lamps</a>');
  expect(guides).toMatch(/<del>Dimming<\/del> <ins>Fading<\/ins>.*You <del>can<\/del> <ins>must<\/ins> dim it now\./s);
  expect(guides).not.toContain('Text.');
});

test.each([
  ['an image', { 'docs/sun.png': 'two' }, 'guide changed guides/%C3%A9t%C3%A9/'],
  ['an example', { 'examples/a.c': 'int main(void) { lamp_dim(1); }\n' }, 'example changed examples/a.c/'],
  ['a header that another includes', { 'src/more/all.h': '' }, 'page changed api/lamp/'],
  ['a new guide', { 'docs/new.md': '# New' }, 'guide added guides/new/'],
])('%s changes a page', async (_, edits, expected) => {
  const pages = await listed(await projectAfter(edits));
  expect(pages).toContain(expected);
  // Only its navigation may differ.
  expect(pages).not.toContain('guide changed guides/lamps/');
});

test('a removed guide is listed, without a link', async () => {
  const { guides } = await partsAt(await projectAfter({}, { removed: ['docs/lamps.md'] }), 'changes/');
  expect(guides).toMatch(/<dt>Lamps <span class="badge red">removed/);
});

test('a whole checkout has pages to compare, and a folder of sources alone says that it has none', async () => {
  const old = folderWith(FILES);
  const edits = { 'docs/lamps.md': guide('must') };
  expect(await listed(await projectAfter(edits, { baseline: old }))).toEqual(['guide changed guides/lamps/']);
  const { head } = await partsAt(await projectAfter(edits, { baseline: join(old, 'src') }), 'changes/');
  expect(head).toMatch(/The API has not changed\..*other pages are not compared/s);
});

test('the report lists the pages in every format', async () => {
  const cwd = repositoryWith({ ...FILES, 'eodoc.config.json': JSON.stringify(INPUTS) });
  writeFiles(cwd, { 'docs/lamps.md': guide('must'), 'docs/sun.png': 'two' });
  const diff = async (...flags) => (await eodoc(['diff', '--since', 'HEAD', ...flags], { cwd })).stdout;
  expect(await diff()).toMatch(
    /Lamps \(changed\) guides\/lamps\/\n +Dimming:\n +- You can dim.*\n +\+ You must dim[^]*Pages that changed: 2 guides\./,
  );
  expect(await diff('--format=markdown', '--preview-url=https://example.org/pr-1/')).toContain(
    '[`Lamps`](https://example.org/pr-1/guides/lamps/) (changed)',
  );
  const json = JSON.parse(await diff('--format=json'));
  expect(parseReport(json).report!.pages).toMatchObject([
    { title: 'Lamps', docs: [{ of: 'Dimming' }] },
    { title: 'Summer', docs: [] },
  ]);
  for (const url of ['../x/', 'a/%2E%2e/', '//host/', 'https://host/', '/x/']) {
    expect(parseReport({ ...json, pages: [{ ...json.pages[0], url }] })).toEqual({
      problem: 'it is not valid at pages[0].url',
    });
  }
});
