import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { createProgram } from '../../src/cli/program.ts';
import { eodoc, LAUNCHER, startEodoc } from '../support/cli.ts';
import { folderWith, ROOT } from '../support/files.ts';

test("--version prints the package's", async () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(await eodoc(['--version'])).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
});

test('--help is a result, and help for a call with no command is an error', async () => {
  expect(await eodoc(['--help'])).toMatchObject({ code: 0, stdout: expect.stringContaining('Examples:'), stderr: '' });
  expect(await eodoc([])).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('Usage: eodoc') });
});

test('the help of each command has examples', async () => {
  for (const command of createProgram().commands) {
    let help = '';
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help).toMatch(new RegExp(`Examples:[^]*eodoc ${command.name()}`));
  }
});

test('a wrong call exits with 2, in colour only when asked', async () => {
  const plain = await eodoc(['build', '--nope']);
  expect(plain).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(/^command line:1:13: error:/) });
  expect((await eodoc(['build', '--nope'], { env: { FORCE_COLOR: '1' } })).stderr).toContain('\x1b[31m');
  expect((await eodoc(['build', '--nope'], { env: { FORCE_COLOR: '1', NO_COLOR: '1' } })).stderr).not.toContain('\x1b');
});

test("a command's own flags can stand in the config file, where a flag still wins", async () => {
  const cwd = folderWith({
    'eodoc.config.json': '{ "check": { "format": "json", "minCoverage": 100 } }',
    'a.eot': 'type A: int;',
  });
  const { code, stdout } = await eodoc(['check', '-S'], { cwd });
  expect([code, JSON.parse(stdout)]).toEqual([1, expect.objectContaining({ diagnostics: expect.any(Array) })]);
  expect((await eodoc(['check', '-S', '--min-coverage', '0'], { cwd })).code).toBe(0);
  expect((await eodoc(['check', '-S', '--no-min-coverage'], { cwd })).code).toBe(0);
  expect(await eodoc(['check', '-S', '--no-config'], { cwd })).toMatchObject({
    code: 0,
    stdout: expect.not.stringContaining('{'),
  });
});

describe('export', () => {
  const many = Array.from({ length: 3000 }, (_, n) => `struct A.S${n} { [[Text.]] a: int; [[More.]] }\n`).join('');

  test('takes its settings from the config file in the working folder', async () => {
    const cwd = folderWith({
      'eodoc.config.json': '{ "sources": ["lib"], "system": false, "beta": false }',
      'lib/a.eot': 'type A.Stable: int; type @beta A.Beta: int;',
      'other/b.eot': 'type B: int;',
    });
    const { code, stdout } = await eodoc(['export'], { cwd });
    expect(code).toBe(0);
    expect(JSON.parse(stdout).declarations.map(({ name }) => name)).toEqual(['A.Stable']);
  });

  test('prints nothing after an error, unless told to keep going', async () => {
    const cwd = folderWith({ 'a.eot': 'type A: int;', 'b.eot': 'struct B {' });
    expect(await eodoc(['export', '-S'], { cwd })).toMatchObject({ code: 1, stdout: '' });
    const { code, stdout } = await eodoc(['export', '-S', '--keep-going'], { cwd });
    expect([code, JSON.parse(stdout).declarations[0].name]).toEqual([1, 'A']);
  });

  test('gives a slow reader all of a large result', async () => {
    const { child, ended } = startEodoc(['export', '-S'], { cwd: folderWith({ 'a.eot': many }) });
    await once(child.stdout, 'data');
    child.stdout.pause();
    await setTimeout(300);
    child.stdout.resume();
    expect(JSON.parse((await ended).stdout).declarations).toHaveLength(3000);
  });

  test('ends quietly when the reader goes away', async () => {
    const { child, ended } = startEodoc(['export', '-S'], { cwd: folderWith({ 'a.eot': many }) });
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await ended).toMatchObject({ code: 0, stderr: '' });
  });
});

describe('a disk that fills up', () => {
  const many = Array.from({ length: 400 }, (_, n) => `struct A.S${n} { [[See @Gone.]] a: int; }\n`).join('');
  const run = (script: string, args: string) => {
    const cwd = folderWith({ 'new/a.eot': many, 'old/a.eot': 'type A.T: int;' });
    return spawnSync('sh', ['-c', script, 'sh', process.execPath, LAUNCHER, ...args.split(' ')], {
      cwd,
      encoding: 'utf8',
    });
  };

  test.each(['export -S new', 'diff -S old new', 'diff -S old new --format json', 'check -S new', 'build --help'])(
    'fails `eodoc %s`',
    (args) => {
      for (const script of ['ulimit -f 2; "$@" > out', '"$@" > /dev/full']) {
        const { status, stderr } = run(script, args);
        expect([status, stderr]).toEqual([1, expect.stringContaining('Cannot write to standard output: the ')]);
      }
    },
  );

  test('fails a build with a plain message', () => {
    const { status, stderr } = run('ulimit -f 20; "$@"', 'build -S new');
    expect(status).toBe(1);
    expect(stderr).toMatch(/Cannot write the site to 'site': the file is larger than the system allows\n$/);
  });
});
