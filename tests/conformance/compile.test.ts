/** `check --compile`, with the real compiler and `eolian_gen`. */
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { eodoc } from '../support/cli.ts';
import { folderWith, SHARED, writeFiles } from '../support/files.ts';
import { GIT_ENV, repositoryWith } from '../support/git.ts';

const KIT = {
  'eo/lamp.eo': 'class Lamp { [[A lamp.]] }',
  'include/kit.h': 'void kit_go(void);\n#define KIT_BAD nothing\n',
};
const ARGS = ['check', 'eo', '-S', '--content=docs', '--compile'];
const program = (body: string) => `#include <kit.h>\nint main(void)\n{\n${body}\n}`;
const fence = (info: string, code: string) => `\`\`\`${info}\n${code}\n\`\`\`\n`;

async function check(cwd: string, args: string[], env = {}) {
  const { code, stdout, stderr } = await eodoc([...args, '--format=json'], { cwd, env: { ...GIT_ENV, ...env } });
  const all = stdout ? JSON.parse(stdout).diagnostics.filter((each) => each.code === 'does-not-compile') : [];
  return { code, stderr, all, places: all.map(({ file, line, column }) => `${file}:${line}:${column}`) };
}

it('reports each error at the line and column of its guide or example, and counts what it passed over', async () => {
  const cwd = folderWith({
    ...KIT,
    'docs/a.md': `# A\n\n1. Step\n\n${fence('c', program('\tkit_go(); kit_gone();')).replace(/^/gm, '   ')}`,
    'docs/b.txt': `<code c>${program('  return KIT_BAD;')}</code>`,
    'docs/c.md': fence('c', program('kit_go();')) + fence('c', 'nonsense') + fence('c no-compile', program('?')),
    'docs/d.md': fence('c file=own.h', '\nNo_Type a;') + fence('c', `#include "own.h"\n${program('')}`),
    'examples/-bad.c': program('kit_gone();'),
    'examples/good.c': program('kit_go();'),
  });
  const scratch = folderWith();
  const { code, stderr, all, places } = await check(cwd, [...ARGS, '--examples=examples', '--cflag=-Iinclude'], {
    TMPDIR: scratch,
  });
  expect(places).toEqual(['docs/a.md:9:15', 'docs/b.txt:4:10', 'docs/d.md:3:1', 'examples/-bad.c:4:1']);
  expect(all[0]).toMatchObject({ severity: 'error', message: expect.stringMatching(/^implicit .* 'kit_gone'/) });
  expect(stderr).toContain('Compiled 4 programs of the guides and 2 examples: 4 failed.');
  expect(stderr).toContain('Passed over 1 fragment and 1 block marked no-compile.');
  expect([code, readdirSync(scratch).filter((name) => name.startsWith('eodoc-compile'))]).toEqual([1, []]);
});

it("compiles a tutorial's .eo, header and .c together", async () => {
  const tutorial = (method: string, call: string) =>
    fence('eolian file=my_bell.eo', `class My.Bell extends Efl.Object {\n  data: null;\n  methods { ${method} }\n}`) +
    fence('c file=bell.h', '#include <Efl_Core.h>\n#include "my_bell.eo.h"') +
    fence('c', `#include "bell.h"\nint main(void) { ${call}(efl_add_ref(MY_BELL_CLASS, NULL)); }`);
  const cwd = folderWith({
    ...KIT,
    'docs/a.md': tutorial('ring {}', 'my_bell_ring'),
    'docs/b.md': tutorial('ring {}', 'my_bell_toll'),
    'docs/c.md': tutorial('ring { return: Nope; }', 'my_bell_ring'),
  });
  const { places } = await check(cwd, [
    'check',
    'eo',
    '--content=docs',
    '--compile',
    '--header=include/kit.h=efl-core',
  ]);
  expect(places).toEqual(['docs/b.md:13:18', 'docs/c.md:4:28']);
});

it("with --since, reports only new errors, also those that a change of the library's header causes", async () => {
  const cwd = repositoryWith({
    ...KIT,
    'eodoc.config.json': '{ "cflags": ["-Iinclude"], "check": { "compile": true } }',
    'docs/old.md': fence('c', program('kit_gone();')),
    'docs/sound.md': fence('c', program('kit_go();')),
  });
  const since = ['check', 'eo', '-S', '--content=docs', '--since=main'];
  writeFiles(cwd, { 'docs/old.md': `Moved down.\n\n${fence('c', program('kit_gone();'))}` });
  expect(await check(cwd, since)).toMatchObject({ code: 0, places: [] });
  writeFiles(cwd, { 'include/kit.h': 'void kit_start(void);\n' });
  expect(await check(cwd, since)).toMatchObject({ code: 1, places: ['docs/sound.md:5:1'] });
});

describe('one clear error', () => {
  const files = { ...KIT, 'docs/a.md': fence('c', program('')).repeat(3) };

  it.each([
    [['--header=include/kit.h=no-such-kit'], "pkg-config does not find 'no-such-kit'"],
    [['--cflag=-fno-such-flag'], 'cc fails even on an empty file'],
  ])('is given for %j', async (flags, message) => {
    const { code, stderr, places } = await check(folderWith(files), [...ARGS, ...flags]);
    expect([code, places, stderr.split(message).length]).toEqual([1, [], 2]);
  });

  it('is given without a compiler', async () => {
    const { code, stderr } = await check(folderWith(files), ARGS, { PATH: folderWith() });
    expect([code, stderr]).toEqual([1, expect.stringContaining('--compile needs cc, which is not on PATH')]);
  });
});

it('stops a compiler that does not stop writing', async () => {
  const bin = folderWith({ cc: '#!/bin/sh\ncase "$*" in *.c) yes;; esac\n' });
  chmodSync(join(bin, 'cc'), 0o755);
  symlinkSync('/usr/bin/yes', join(bin, 'yes'));
  const { all } = await check(folderWith({ ...KIT, 'docs/a.md': fence('c', program('')) }), ARGS, { PATH: bin });
  expect(all).toMatchObject([{ line: 2, message: 'The compiler was stopped after 1 MiB of messages' }]);
});

/** Set WIKI to the `pages` of a checkout of EFL's website to try all of it. */
it("agrees with gcc on each whole program of EFL's wiki", async () => {
  const wiki = process.env.WIKI ?? join(SHARED, 'corpus/wiki/pages');
  const flags = spawnSync('pkg-config', ['--cflags', 'elementary'], { encoding: 'utf8' }).stdout.trim().split(' ');
  const pages = readdirSync(wiki, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.txt'));
  const programs = pages.flatMap((name) => {
    const text = readFileSync(join(wiki, name), 'utf8');
    const blocks = [...text.matchAll(/^```c\n([^]*?)^```|<code c\b[^>]*>([^]*?)<\/code>/gm)];
    return blocks
      .map(({ 0: whole, 1: fenced, 2: code = fenced, index }) => {
        const [first, last] = [index, index + whole.length].map((end) => text.slice(0, end).split('\n').length);
        return { file: join(wiki, name), first, last, code };
      })
      .filter(({ code }) => code.includes('#include') && /^\w+_MAIN(?:_EX)?\(|^(?:int )?main\(/m.test(code));
  });
  const gcc = ['-fsyntax-only', '-Werror=implicit-function-declaration', ...flags, '-x', 'c', '-'];
  const refused = programs.filter(({ code }) => spawnSync('gcc', gcc, { input: code }).status !== 0);
  const args = ['check', 'eo', '-S', `--content=${wiki}`, '--compile', '--header=include/kit.h=elementary'];
  const { all, stderr } = await check(folderWith(KIT), args);
  const programOf = (error) =>
    programs.find(({ file, first, last }) => file === error.file && first <= error.line && error.line <= last);
  expect(programs.length).toBeGreaterThan(0);
  expect(new Set(all.map(programOf))).toEqual(new Set(refused));
  expect(stderr).toMatch(new RegExp(`Compiled ${programs.length} programs? of the guides`));
});
