import { expect, test } from 'vitest';
import { coverageShortfalls } from '../../../src/cli/check/coverage-text.ts';
import { measureCoverage } from '../../../src/cli/check/coverage.ts';
import { formatText } from '../../../src/cli/check/text.ts';
import { compound, fn, members, projectWithC } from '../../project/doxygen/fixtures.ts';
import { folderWith } from '../../support/files.ts';
import { projectOf } from '../../support/projects.ts';

const C = [compound('group', 'kq', members(fn('kq_open'), fn('kq_rare', ''), fn('kq_read', ''), fn('kq_close')))];
const LAMP = { 'lamp.eo': 'class Lamp { [[A lamp.]] }' };
const measure = (project, flags = {}) => measureCoverage(project, { format: 'text', ...flags });

test('with only C, --min-coverage holds for C', async () => {
  const project = await projectWithC(C);
  const coverage = measure(project, { minCoverage: 100 });
  expect(coverage).toMatchObject({ documented: 2, total: 4, met: false, c: { percent: 50 } });
  expect(coverageShortfalls(coverage)).toEqual(['Documentation coverage in C is 50%, below the minimum of 100%']);
  expect(formatText({ diagnostics: [], coverage }).match(/kq_rare/g)).toHaveLength(1);
  expect(coverageShortfalls(measure(project, { minCoverage: 50 }))).toEqual([]);
});

test('beside Eolian, C has a figure and a minimum of its own', async () => {
  const project = await projectWithC(C, LAMP);
  const coverage = measure(project, { minCoverage: 100 });
  expect(coverageShortfalls(coverage)).toEqual([]);
  expect(formatText({ diagnostics: [], coverage })).toMatch(
    /Documented in Eolian: 1 of 1 \(100%\)\nDocumented in C: 2 of 4 \(50%\)$/,
  );
  expect(measure(project, { minCoverage: 100, minCCoverage: 51 })).toMatchObject({ met: true, c: { met: false } });
});

test('coverage of nothing meets no minimum', async () => {
  const beta = projectOf('class @beta Draft {}', { settings: { beta: false } });
  expect(coverageShortfalls(measure(beta, { minCoverage: 0 }))).toEqual([expect.stringContaining('no API to count')]);
  expect(coverageShortfalls(measure(projectOf(LAMP['lamp.eo']), { minCCoverage: 1 }))).toEqual([
    expect.stringContaining('no API in C'),
  ]);
});

test('what examples and guides use most is listed first', async () => {
  const eolian = { 'lamp.eo': 'class Lamp { [[A lamp.]] methods { dim {} hum {} } }' };
  const examples = folderWith({ 'a.c': 'int main(void) { kq_read(); kq_read(); }' });
  const content = folderWith({ 'a.md': 'Call `kq_read()`.', 'b.md': 'See `Lamp.hum`.', 'c.md': 'A `Lamp`.' });
  const coverage = measure(await projectWithC(C, eolian, { examples, content }));
  expect(formatText({ diagnostics: [], coverage }).match(/(?<=undocumented ).*/g)).toEqual([
    'c-function kq_read, used in 2 examples or guides',
    'method Lamp.hum, used in 1 example or guide',
    'method Lamp.dim',
    'c-function kq_rare',
  ]);
});
