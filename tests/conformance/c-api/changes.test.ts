import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src/core/settings.ts';
import { diffCModels } from '../../../src/project/c-changes/diff.ts';
import { serializeCModel } from '../../../src/project/c-changes/model.ts';
import { readStoredC } from '../../../src/project/c-changes/stored.ts';
import { cModelOf } from '../../../src/project/doxygen/c-model.ts';
import { loadProject } from '../../../src/project/load.ts';
import { eodoc } from '../../support/cli.ts';
import { folderWith, SHARED } from '../../support/files.ts';
import { C_CASES, verdictOf } from './change-cases.ts';
import { runDoxygen } from './run-doxygen.ts';

/** All cases go through one run of Doxygen for each side, so each case's names get its number. */
const NAME = /\b(?:[fgsevABCMSTUZ]|Cb|_[BST]|other|KQ_VERSION_MINOR)\b(?!")/g;
const numbered = (text, index) => text.replace(NAME, (name) => `${name}_${index}x`);
const headerOf = (text, index) => `/** @file\n * Case ${index}. */\n${numbered(text, index).replace(/; /g, ';\n')}\n`;

describe.each(['doxygen', 'newest'])('with the %s', (version) => {
  const scratch = mkdtempSync(join(tmpdir(), 'eodoc-c-changes-'));
  afterAll(() => rmSync(scratch, { recursive: true }));
  let models, changes;

  beforeAll(async () => {
    const load = async (side) => {
      const folder = join(scratch, String(side));
      mkdirSync(folder);
      for (const [index, each] of C_CASES.entries())
        writeFileSync(join(folder, `${index}.h`), headerOf(each[side], index));
      const settings = { ...DEFAULT_SETTINGS, system: false, sources: [folder], doxygen: runDoxygen(version, folder) };
      return cModelOf((await loadProject(settings)).project);
    };
    models = { before: await load(0), after: await load(1) };
    changes = diffCModels(models);
  });

  test.each(C_CASES.map(([before, after, entries], index) => [before, after, entries, index]))(
    '%j to %j',
    (_before, _after, entries, index) => {
      const own = changes.filter(({ name }) => name.includes(`_${index}x`));
      expect(own.map((each) => verdictOf(each).replaceAll(`_${index}x`, '')).toSorted()).toEqual(entries);
    },
  );

  test('an exported model compares as the XML does', () => {
    const stored = (model) => readStoredC(JSON.parse(serializeCModel(model)));
    const summed = (pair) => diffCModels(pair).map((change) => ({ ...change, items: undefined }));
    expect(summed({ before: stored(models.before), after: stored(models.after) })).toEqual(summed(models));
    expect(summed({ before: stored(models.after), after: models.after })).toEqual([]);
  });
});

test.each(C_CASES.filter((each) => each[3]))('gcc agrees on %j to %j', (before, after, entries, program) => {
  const builds = (header) => {
    const includes = ['stdbool', 'stddef', 'stdint'].map((name) => `#include <${name}.h>\n`).join('');
    const input = `${includes}${header}\nvoid use(void) { ${program} }\n`;
    return spawnSync('cc', ['-fsyntax-only', '-Werror', '-xc', '-'], { input }).status === 0;
  };
  expect([builds(before), builds(after)]).toEqual([true, !entries.some((entry) => entry.endsWith('breaks'))]);
});

/** The folder of a package's headers, which .ci/run installs from conda-forge. */
function headersOf(age) {
  const folder = process.env.C_LIBRARIES;
  if (!folder) throw new Error('Set C_LIBRARIES to a folder that `.ci/c-libraries FOLDER` has filled.');
  return join(folder, age, 'include');
}

test.each([
  ['xkbcommon', ['xkbcommon.h', 'xkbcommon-compose.h', 'xkbcommon-x11.h', 'xkbregistry.h'], 20],
  ['FLAC', ['all.h'], 10],
])('the report on %s has each change that a compiler finds, and no false removal', async (library, headers, least) => {
  const [older, newer] = ['old', 'new'].map(headersOf);
  const doxyfile = `INPUT = ${join(newer, library)}\nOPTIMIZE_OUTPUT_FOR_C = YES\nJAVADOC_AUTOBRIEF = YES\n`;
  const cwd = folderWith({ Doxyfile: doxyfile });
  const args = ['diff', join(older, library), join(newer, library), '-S', '--doxyfile=Doxyfile', '--format=json'];
  const { code, stdout, stderr } = await eodoc(args, { cwd, env: { XDG_CACHE_HOME: join(cwd, 'cache') } });
  expect(code, stderr).toBe(0);
  const report = JSON.parse(stdout);
  expect(report.notCompared).toBeUndefined();

  const tool = [older, newer, ...headers.map((name) => `${library}/${name}`)];
  const found = JSON.parse(execFileSync(join(SHARED, 'tools/c-api-changes'), tool, { encoding: 'utf8' }));
  // A struct that only gains a tag shows as a changed typedef and an added struct.
  const tagged = found.filter(({ name, after }) => name === after).map(({ name }) => name);
  const real = found.filter(
    ({ name, before, after }) => before?.replace('_Bool', 'bool') !== after && !tagged.includes(name),
  );
  expect(real.length).toBeGreaterThan(least);
  const isReported = ({ name, change }) =>
    report.changes.some(
      (entry) =>
        entry.change !== 'docs' &&
        (entry.name.split('.')[0] === name ||
          (entry.change === change && new RegExp(`\\b${name}\\b`).test(entry.after?.c))),
    );
  expect(real.filter((each) => !isReported(each))).toEqual([]);

  const text = execFileSync('grep', ['-rh', '', join(newer, library)], { encoding: 'utf8', maxBuffer: 2 ** 26 });
  const declarations = text.replace(/\/\*[^]*?\*\//g, '');
  const removed = report.changes.filter(({ change, kind }) => change === 'removed' && kind !== 'c-field');
  expect(removed.map(({ name }) => name).filter((name) => new RegExp(`\\b${name}\\b`).test(declarations))).toEqual([]);
  const broken = report.changes.filter(({ breaking, kind }) => breaking && kind !== 'c-macro');
  expect(broken.filter(({ name }) => !real.some((each) => each.name === name.split('.')[0]))).toEqual([]);
});
