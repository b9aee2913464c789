import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { eodoc } from '../../support/cli.ts';
import { folderWith } from '../../support/files.ts';
import { git } from '../../support/git.ts';

const SOURCES = {
  'my lamp/src/lib/a/lamp.eo': 'class Lamp { [[A lamp.]] }',
  'my lamp/src/lib/b/t.eot': 'type Watt: int;',
};

function project(files = {}) {
  const cwd = join(folderWith({ ...SOURCES, ...files }), 'my lamp');
  return {
    cwd,
    init: (...args: string[]) => eodoc(['init', ...args], { cwd }),
    read: (path: string) => readFileSync(join(cwd, path), 'utf8'),
  };
}

test('writes only a config, which names the folder of the sources and which the commands take', async () => {
  const { cwd, init, read } = project();
  expect(await init()).toMatchObject({ code: 0, stdout: 'Wrote eodoc.config.json\n' });
  expect(readdirSync(cwd)).toEqual(['eodoc.config.json', 'src']);
  expect(JSON.parse(read('eodoc.config.json'))).toEqual({
    version: 1,
    title: 'my lamp API',
    sources: ['src/lib'],
    out: 'site',
  });
  const { stdout } = await eodoc(['export', '-S'], { cwd });
  expect(JSON.parse(stdout).declarations.map(({ name }) => name)).toEqual(['Lamp', 'Watt']);
});

test('takes a title and sources, and writes no absolute path', async () => {
  const { cwd, init, read } = project({ 'my lamp/node_modules/eodoc/schemas/config.schema.json': '{}' });
  await init(join(cwd, 'src/lib/a'), '--title', 'The "Lamp"');
  expect(JSON.parse(read('eodoc.config.json'))).toMatchObject({
    $schema: './node_modules/eodoc/schemas/config.schema.json',
    title: 'The "Lamp"',
    sources: ['src/lib/a'],
  });
});

test('never writes over a file or through a link, and adds what is missing', async () => {
  const { cwd, init, read } = project({
    'my lamp/.github/workflows/eodoc-build.yml': 'mine',
    'my lamp/.gitlab-ci.yml': 'mine',
  });
  symlinkSync('elsewhere.json', join(cwd, 'eodoc.config.json'));
  const { code, stdout, stderr } = await init('--workflows', '--gitlab');
  expect(code).toBe(0);
  expect(stdout.trim().split('\n')).toEqual([
    'Kept eodoc.config.json, which exists',
    'Kept .github/workflows/eodoc-build.yml, which exists',
    'Wrote .github/workflows/eodoc-close.yml',
    'Wrote .github/workflows/eodoc-publish.yml',
    'Wrote .gitlab/eodoc.yml',
    'Kept .gitlab-ci.yml, which exists',
  ]);
  expect([read('.github/workflows/eodoc-build.yml'), read('.gitlab-ci.yml')]).toEqual(['mine', 'mine']);
  expect(existsSync(join(cwd, 'elsewhere.json'))).toBe(false);
  expect(stderr).toContain('Add .gitlab/eodoc.yml to `include`');
});

test('says what is left to fill in, unless the project depends on eodoc', async () => {
  expect((await project().init('--workflows')).stderr).toContain('package-lock.json has no eodoc');
  const dependent = project({ 'my lamp/package-lock.json': '{"packages":{"node_modules/eodoc":{}}}' });
  expect((await dependent.init('--workflows')).stderr).not.toContain('package-lock.json');
});

test('says when --from had no effect, as the files were there', async () => {
  const { init } = project();
  const from = async (tarball) => (await init('--workflows', '--from', tarball)).stderr;
  expect(await from('./eodoc-1.tgz')).not.toContain('Delete');
  expect(await from('./eodoc-1.tgz')).not.toContain('Delete');
  expect(await from('./eodoc-2.tgz')).toContain(
    'Delete .github/workflows/eodoc-build.yml and .github/workflows/eodoc-publish.yml, and run this again.',
  );
});

test('fits the workflows to --from and to the default branch', async () => {
  const { cwd, init, read } = project();
  git(cwd, 'init');
  git(cwd, 'symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/1.10');
  const { stderr } = await init('--workflows', '--from', 'git+https://example.org/eodoc.git#v1');
  const { on, jobs } = parse(read('.github/workflows/eodoc-build.yml'));
  expect(on.push.branches).toEqual(['1.10']);
  expect(jobs.build.steps.slice(1)).toEqual([
    {
      run: "npm install --prefix .eodoc --install-links 'git+https://example.org/eodoc.git#v1' --allow-git=all --allow-remote=all",
    },
    { uses: './.eodoc/node_modules/eodoc', with: { 'changed-only': true } },
  ]);
  expect(stderr).not.toContain('package-lock.json');
});

test.each([
  [['missing'], "'missing' does not exist"],
  [['--from', 'eodoc.tgz'], "'--from' is for CI files"],
  [['--workflows', '--from', "a' b"], 'not a package that CI can install'],
  [['--workflows', '--from', '${{ github.token }}'], 'not a package that CI can install'],
])('%j is a wrong call, and writes nothing', async (args, message) => {
  const { cwd, init } = project();
  expect(await init(...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  expect(readdirSync(cwd)).toEqual(['src']);
});

test('refuses to put CI files where no CI would read them', async () => {
  const { cwd } = project();
  git(cwd, 'init');
  const result = await eodoc(['init', '--workflows'], { cwd: join(cwd, 'src/lib') });
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining("Run this in '../../'") });
});

test('names a file that it cannot write', async () => {
  const result = await project({ 'my lamp/.github': 'a file' }).init('--workflows');
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining("Cannot write '.github/workflows/") });
});

test('at the top of a checkout with tests, examples, dependencies and a build folder, init and build just work', async () => {
  const { cwd, init, read } = project({
    'my lamp/src/modules/a/dim.eo': 'class Dim extends Vendor.Base {}',
    'my lamp/src/modules/b/dim.eo': 'class Dim {}',
    'my lamp/src/bin/lamp.eo': 'class Lamp {}',
    'my lamp/src/tests/eolian/a.eot': 'struct Foo { a: int; }',
    'my lamp/src/tests/eolian/b.eot': 'struct Foo { broken',
    'my lamp/src/lib/a/unit-tests/c.eot': 'struct Foo { a: int; }',
    'my lamp/examples/lamp_example.eo': 'class Example {}',
    'my lamp/subprojects/vendor/base.eo': 'class Vendor.Base {}',
    'my lamp/subprojects/vendor/tests/x.eo': 'class X {}',
    'my lamp/build/meson-info/x': '',
    'my lamp/build/src/lib/a/lamp.eo': 'class Lamp {}',
    'my lamp/build/src/tests/eolian/a.eot': 'struct Foo { a: int; }',
  });
  expect((await init()).stderr).toContain('It documents 3 Eolian files in src.');
  expect(JSON.parse(read('eodoc.config.json'))).toMatchObject({
    sources: ['src'],
    includes: ['subprojects'],
    excludes: ['src/lib/a/unit-tests', 'src/tests', 'src/bin/lamp.eo', 'src/modules/b/dim.eo'],
  });
  expect(await eodoc(['build', '-S', '--strict'], { cwd })).toMatchObject({ code: 0 });
  expect(
    JSON.parse(read('site/api.json'))
      .declarations.filter(({ included }) => !included)
      .map(({ name }) => name),
  ).toEqual(['Dim', 'Lamp', 'Watt']);
});

test.each([
  ['_build', false],
  ['Build-release', false],
  ['a-copy', true],
])('prefers the sources to an older copy in %s, and names the copy', async (folder, isTracked) => {
  const { cwd, init, read } = project({
    [`my lamp/${folder}/lib/lamp.eo`]: 'class Lamp {}',
    'my lamp/src/unittests/probe.eo': 'class Probe {}',
  });
  if (isTracked) for (const args of [['init'], ['add', 'src']]) git(cwd, ...args);
  expect((await init()).stderr).toContain(`repeats: src/unittests, ${folder}/lib/lamp.eo.`);
  expect(JSON.parse(read('eodoc.config.json')).sources).toEqual(['src/lib']);
});

test('says which of the sources cannot be read, and does not hide it', async () => {
  const { init, read } = project({ 'my lamp/src/lib/c.eo': 'class {' });
  expect((await init()).stderr).toContain('1 file cannot be read, such as src/lib/c.eo.');
  expect(read('eodoc.config.json')).not.toContain('excludes');
});

test('proposes the headers that reach the sources', async () => {
  const { init, read } = project({
    'my lamp/src/lib/a/Lamp.h': '#include "lamp.eo.h"\n',
    'my lamp/src/lib/a/lamp_private.h': '#include "t.eot.h"\n',
    'my lamp/lamp.pc.in': '',
  });
  expect((await init()).stderr).toContain('src/lib/a/Lamp.h=lamp');
  expect(JSON.parse(read('eodoc.config.json')).headers).toEqual([{ file: 'src/lib/a/Lamp.h', package: 'lamp' }]);
});
