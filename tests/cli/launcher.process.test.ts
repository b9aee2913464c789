import { readFileSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { eodoc, LAUNCHER, startEodoc } from '../support/cli.ts';
import { folderWith, ROOT } from '../support/files.ts';

const PRETEND_OLD = `if (!process.env.EODOC_RELAUNCHED) Object.defineProperty(process.versions, 'node', { value: '20.20.2' })`;
const env = { NODE_OPTIONS: `--import data:text/javascript,${encodeURIComponent(PRETEND_OLD)}` };

/** A package with the real launcher, and these files for it to run. */
function packageWith(files, { bundledNode = true } = {}) {
  const root = folderWith({ 'package.json': '{"type":"module"}', 'bin/eodoc.mjs': readFileSync(LAUNCHER), ...files });
  if (bundledNode) symlinkSync(join(ROOT, 'node_modules'), join(root, 'node_modules'), 'junction');
  return { root, launcher: join(root, 'bin/eodoc.mjs') };
}

const mainThat = (body: string) => `export function main(args) { ${body} }`;

describe('on an old Node', () => {
  const WAITS = mainThat(`
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => {
      console.log('got', signal);
      process.kill(process.pid, signal);
    });
    setInterval(() => {}, 1000);
    console.log('ready');`);

  test('a checkout runs its own newer one, with the same arguments, and gives its exit code', async () => {
    const { launcher } = packageWith({
      'src/cli/main.ts': mainThat('console.log(JSON.stringify([process.versions.node, args])); process.exitCode = 2;'),
    });
    const { code, stdout } = await eodoc(['a b', '', '--c'], { launcher, env });
    expect([code, JSON.parse(stdout)]).toEqual([2, [expect.stringMatching(/^24\./), ['a b', '', '--c']]]);
  });

  test.each(['SIGINT', 'SIGTERM'] as const)('forwards %s, and ends by it too', async (signal) => {
    const running = startEodoc([], { ...packageWith({ 'src/cli/main.ts': WAITS }), env });
    await running.printed(/ready/);
    expect(await running.stop(signal)).toMatchObject({ signal, stdout: `ready\ngot ${signal}\n` });
  });

  test('ends a command that is too busy to handle the signal', async () => {
    const busy = mainThat("process.on('SIGINT', () => {}); console.log('ready'); for (;;);");
    const running = startEodoc([], { ...packageWith({ 'src/cli/main.ts': busy }), env });
    await running.printed(/ready/);
    expect(await running.stop('SIGINT')).toMatchObject({ signal: 'SIGINT' });
  });

  test('leaves no process behind when it is killed outright', async () => {
    const running = startEodoc([], { ...packageWith({ 'src/cli/main.ts': WAITS }), env });
    await running.printed(/ready/);
    expect((await running.stop('SIGKILL')).stdout).toContain('got SIGTERM');
  });

  test('says what to do if a checkout has no newer one', async () => {
    const { launcher } = packageWith({ 'src/cli/main.ts': '' }, { bundledNode: false });
    const { code, stderr } = await eodoc([], { launcher, env: { ...env, NODE_PATH: undefined } });
    expect(code).toBe(1);
    expect(stderr).toMatch(/Node 20\.20\.2, which is too old.*\n.*npm ci.*Node 24\.\n$/);
  });

  test("an installed eodoc stays on the user's own", async () => {
    const { launcher } = packageWith({
      'bin/node-20.mjs': '',
      'dist/src/cli/bundle/main.js': mainThat('console.log(process.versions.node)'),
    });
    expect((await eodoc([], { launcher, env })).stdout).toBe('20.20.2\n');
  });
});

test('a checkout runs the compiled code only while that is current', async () => {
  const { root, launcher } = packageWith({
    'src/cli/main.ts': mainThat("console.log('source')"),
    'eo-loader/deep/a.ts': '',
    'dist/src/cli/bundle/main.js': mainThat("console.log('compiled')"),
  });
  const touch = (path: string, seconds: number) => utimesSync(join(root, path), 0, Date.now() / 1000 + seconds);
  touch('dist/src/cli/bundle/main.js', 100);
  expect((await eodoc([], { launcher })).stdout).toBe('compiled\n');
  touch('eo-loader/deep/a.ts', 200);
  expect((await eodoc([], { launcher })).stdout).toBe('source\n');
});
