import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eodoc } from '../support/cli.ts';
import { folderWith, writeFiles } from '../support/files.ts';

const MAN = ['--format=man', '--out=out'];
const REDIRECTS = ['--format=redirects', '--site=https://example.org/', '--content=wiki', '--out=out'];

function lampProject(files = {}) {
  const cwd = folderWith({
    'eodoc.config.json': '{ "sources": ["src"], "system": false, "out": "site" }',
    'src/lamp.eo': 'class Lamp { [[A lamp.]] methods { dim { [[Dims it.]] } } }',
    'wiki/start.txt': '====== Home ======',
    'wiki/develop/api/gone.txt': '',
    ...files,
  });
  const run = (args: string[], env = {}) => eodoc(['export', ...args], { cwd, env });
  const listing = () => readdirSync(join(cwd, 'out'), { recursive: true }).toSorted();
  return { cwd, run, listing };
}

test.each([
  [['--format=mann'], "Did you mean 'man'?"],
  [['--format=man'], "Add '--out DIR'"],
  [['--out=out'], "takes no '--out'"],
  [['--format=devhelp', '--out=out'], "takes no '--out'"],
  [['--format=redirects', '--content=wiki', '--out=out'], "Add '--site"],
  [['--format=redirects', '--site=https://example.org/', '--out=out'], 'There is no old site'],
  [['--format=man', '--out=src'], "holds the input 'src'"],
  [['--format=man', '--out=wiki'], 'eodoc did not write it'],
])('%j is a wrong call, and writes nothing', async (args, message) => {
  const { cwd, run } = lampProject();
  const before = readdirSync(cwd, { recursive: true });
  expect(await run(args)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(readdirSync(cwd, { recursive: true })).toEqual(before);
});

test('man pages replace the earlier ones, keep what the user added, and stay whole after a failure', async () => {
  const { cwd, run, listing } = lampProject();
  expect(await run(MAN, { SOURCE_DATE_EPOCH: '86400' })).toMatchObject({
    code: 0,
    stderr: 'Wrote 4 man pages into out.\n',
  });
  expect(readFileSync(join(cwd, 'out/man3/lamp_dim.3'), 'utf8')).toMatch(/^\.TH "lamp_dim" 3 1970-01-02 /);
  writeFiles(cwd, { 'out/README': '', 'src/lamp.eo': 'class {' });
  const before = listing();
  expect((await run(MAN)).code).toBe(1);
  expect(listing()).toEqual(before);
  writeFiles(cwd, { 'src/lamp.eo': 'class Lamp {}' });
  await run(MAN);
  expect(listing()).toEqual(before.filter((name) => name !== 'man3/lamp_dim.3'));
});

test('the summary of redirects counts the addresses with no new place, and names one that no disk can hold', async () => {
  const { run, listing } = lampProject({ 'wiki/index.html.txt': 'A page' });
  const { code, stderr } = await run(REDIRECTS);
  expect(stderr).toMatch(/Of these, 1 page and 0 anchors have no new place.*develop\/api\/gone/);
  expect(stderr).toContain('Left out wiki/index.html/index.html');
  expect([code, listing()]).toEqual([0, expect.arrayContaining(['wiki/index.html', 'wiki/start/index.html'])]);
});

test('an export replaces neither a site nor an export in another format', async () => {
  const { cwd, run, listing } = lampProject();
  await eodoc(['build'], { cwd });
  await run(MAN);
  const before = listing();
  for (const args of [['--format=man', '--out=site'], REDIRECTS]) {
    expect(await run(args)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('it holds a site, or an export'),
    });
  }
  expect(listing()).toEqual(before);
  expect(readdirSync(join(cwd, 'site'))).toContain('index.html');
});
