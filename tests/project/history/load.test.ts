import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serializeModel } from '../../../eo-loader/model/json.ts';
import { InputCache } from '../../../src/project/input-cache.ts';
import { loadProject } from '../../../src/project/load.ts';
import { loadText } from '../../support/eolian.ts';
import { folderWith, writeFiles } from '../../support/files.ts';
import { removalOf, settingsWith } from './support.ts';

const withReleases = (...releases) =>
  loadProject(settingsWith(['class A {}'], { releases: releases.map(([label, source]) => ({ label, source })) }));

test('a release may be a folder, a file, an exported model or a built site', async () => {
  const model = (name) => serializeModel(loadText(`struct ${name};`).api.model);
  const folder = folderWith({
    'one/a.eot': 'struct One;',
    'two.eot': 'struct Two;',
    'three.json': model('Three'),
    'four/api.json': model('Four'),
    'four/.eodoc-site': '',
  });
  const { project, diagnostics } = await withReleases(
    ...['one', 'two.eot', 'three.json', 'four'].map((name, index) => [`v${index + 1}`, join(folder, name)]),
  );
  expect(diagnostics).toEqual([]);
  expect(project.history!.removed.map(removalOf)).toEqual([
    'Four (Four) in this version',
    'Three (Three) in v4',
    'Two (Two) in v3',
    'One (One) in v2',
  ]);
});

test.each([
  ['missing', {}, 'missing-source'],
  ['empty', { 'empty/README': '' }, 'no-sources'],
  ['broken', { 'broken/a.eo': 'class A { oops }' }, 'syntax'],
  ['cut.json', { 'cut.json': '{"format":' }, 'invalid-model'],
])('a release that cannot be read is an error that names it: %s', async (name, files, code) => {
  const { diagnostics } = await withReleases(['1.0 <b>', join(folderWith(files), name)]);
  expect(diagnostics).toMatchObject([
    { severity: 'error', code, message: expect.stringMatching(/^In release '1.0 <b>': /) },
  ]);
});

test("a release's warnings are not reported", async () => {
  expect((await loadProject(settingsWith(['class A extends Unknown {}', 'class A {}']))).diagnostics).toEqual([]);
});

test.each(['v1', 'V1', 'this version', 'index.html', 'x'.repeat(300)])('the label %s is refused', async (label) => {
  const source = folderWith({ 'a.eo': 'class A {}' });
  const { diagnostics } = await withReleases(['v1', source], [label, source]);
  expect(diagnostics).toMatchObject([{ severity: 'error', code: 'invalid-label' }]);
});

test('an edit reads neither the releases nor the baseline again, and compares no older step again', async () => {
  const settings = settingsWith(['struct One;', 'struct Two;', 'struct Three;']);
  const [[sources], baseline] = [settings.sources, settings.releases[1].source];
  const cache = new InputCache();
  const first = await loadProject({ ...settings, baseline }, cache);
  const compared = first.project.history!.steps[0].diff.of('One');

  for (const { source } of settings.releases) rmSync(source, { recursive: true });
  writeFiles(sources, { 'a.eo': 'struct One; struct Four;' });
  cache.forget([join(sources, 'a.eo')]);
  const { project, diagnostics } = await loadProject({ ...settings, baseline }, cache);
  expect(diagnostics).toEqual([]);
  expect(project.history!.steps[0].diff.of('One')).toBe(compared);
  expect(project.history!.removed.map(({ name }) => name)).toEqual(['Two']);
  expect(project.changes!.entries.map(({ name }) => name)).toEqual(['Four', 'One', 'Two']);
});
