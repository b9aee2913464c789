import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseReport } from '../../../src/cli/diff/report-schema.ts';
import { brief, compound, fn, members, xmlFolder } from '../../project/doxygen/fixtures.ts';
import { eodoc } from '../../support/cli.ts';
import { folderWith } from '../../support/files.ts';
import { git, repositoryWith } from '../../support/git.ts';

const NOT_COMPARED = 'The hand-written C API was not compared.';
const xmlWith = (...functions) => xmlFolder([compound('group', 'G', members(functions.join('')))]);
const pageOf = (site, url) => readFileSync(join(site, url, 'index.html'), 'utf8');

async function siteWith(xml, ...flags) {
  const out = join(folderWith(), 'site');
  const { code, stderr } = await eodoc(['build', folderWith(), '-S', '--doxygen', xml, '--out', out, ...flags]);
  expect(code, stderr).toBe(0);
  return out;
}

test('a built site and an exported model hold the C API, which every comparison reads', async () => {
  const renamed = brief('Opens the port for reading.');
  const older = xmlWith(fn('kq_gone'), fn('kq_stays'), fn('kq_open', renamed));
  const old = await siteWith(older);
  const exported = join(folderWith(), 'api.json');
  const cwd = folderWith({ 'eodoc.config.json': JSON.stringify({ doxygen: older, system: false }) });
  writeFileSync(exported, (await eodoc(['export'], { cwd })).stdout);
  const newer = xmlWith(fn('kq_stays', brief('Other words.')), fn('kq_port_open', renamed), fn('kq_new', ''));
  const site = await siteWith(newer, '--baseline', old, '--release', `1.0=${exported}`, '--label', '1.1');

  const { code, stdout } = await eodoc(['diff', exported, site, '--format=json', '--fail-on=breaking']);
  const { report } = parseReport(JSON.parse(stdout));
  expect(code).toBe(1);
  expect(report).toMatchObject({
    summary: 'Stable API: 2 breaking, 1 added, 1 docs only.',
    changes: [
      { name: 'kq_gone', kind: 'c-function', change: 'removed', breaking: true },
      { name: 'kq_new', change: 'added', url: 'c/g/#kq_new' },
      { name: 'kq_open', renamedTo: { name: 'kq_port_open' }, url: 'c/g/#kq_port_open' },
      { name: 'kq_stays', change: 'docs' },
    ],
    undocumented: [{ name: 'kq_new', kind: 'function' }],
  });
  for (const url of ['changes', 'releases/1.0']) {
    expect(pageOf(site, url)).toMatch(/id="c-function-kq_open".*id="c-function-kq_port_open".*function renamed/s);
  }
  expect(pageOf(site, 'removed')).toMatch(/kq_gone.*function removed in 1\.1.*Successor: .*c\/g\/#kq_port_open/s);
  expect(pageOf(site, 'c/g')).toMatch(/changes\/#c-function-kq_new/);
  expect(pageOf(site, 'c/g')).toMatch(
    /First seen in <a href="[./]+releases\/1.0\/#c-function-kq_port_open">1.1<\/a>, in place of/,
  );
  expect(pageOf(site, 'releases')).not.toContain('this version');
});

test('XML that git does not track cannot stand for a ref, and every format says so', async () => {
  const cwd = repositoryWith({ 'a.eo': 'class A {}' });
  const flags = ['-S', '--doxygen', xmlWith(fn('kq_open'))];
  const diff = (...more) => eodoc(['diff', '--since', 'HEAD', ...flags, ...more], { cwd });
  expect((await diff('--format=markdown')).stdout).toContain(`**${NOT_COMPARED} No changes in Eolian.**`);
  expect(JSON.parse((await diff('--format=json')).stdout)).toMatchObject({
    summary: expect.stringContaining(NOT_COMPARED),
    notCompared: expect.stringContaining('--doxyfile'),
  });
  expect(await diff('--fail-on=breaking')).toEqual({
    code: 0,
    stdout: expect.stringContaining(NOT_COMPARED),
    stderr: expect.stringContaining('warning: --fail-on breaking cannot see'),
  });
  await eodoc(['build', ...flags, '--baseline=HEAD', '--release=1=HEAD'], { cwd });
  for (const url of ['changes', 'releases', 'releases/1']) {
    expect(pageOf(join(cwd, 'site'), url)).toContain(NOT_COMPARED);
    expect(pageOf(join(cwd, 'site'), url)).not.toMatch(/Nothing has changed\.|No API changes/);
  }
});

test('a model with a damaged C API is refused with the place', async () => {
  const model = { format: 'eodoc-model', version: 1, declarations: [], c: { items: [{ name: 1 }] } };
  const cwd = folderWith({ 'old.json': JSON.stringify(model), 'a.eo': 'class A {}' });
  const { code, stderr } = await eodoc(['diff', 'old.json', 'a.eo', '-S'], { cwd });
  expect([code, stderr]).toEqual([1, expect.stringContaining('The model is damaged: at c.items[0].name')]);
});

test('git tells when releases are listed newest first, whatever their labels', async () => {
  const cwd = repositoryWith({ 'a.eo': 'class A {}' });
  git(cwd, 'commit', '--allow-empty', '--message', 'Later');
  const check = async (...releases) =>
    (await eodoc(['check', '-S', ...releases.map((each) => `--release=${each}`)], { cwd })).stdout;
  expect(await check('fig=HEAD', 'elm=HEAD~1')).toContain('[release-order]');
  expect(await check('2=HEAD~1', '1=HEAD')).not.toContain('[release-order]');
});
