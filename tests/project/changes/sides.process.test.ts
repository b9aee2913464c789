import { readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { serializeModel } from '../../../eo-loader/model/json.ts';
import { errorsOf, readBaseline, readRef } from '../../../src/project/changes/sides.ts';
import { loadText } from '../../support/eolian.ts';
import { folderWith, writeFiles } from '../../support/files.ts';
import { commitFiles, git, repositoryWith } from '../../support/git.ts';

afterEach(() => vi.unstubAllEnvs());

const optionsFor = (sources, more = {}) => ({
  sources,
  includes: [],
  system: false,
  beta: true,
  foreign: new Map(),
  ...more,
});
const namesOf = (side) => side.api.declarations.map(({ name }) => name);

function namesAt(ref, ...sources) {
  const side = readRef(ref, optionsFor(sources));
  expect(side.diagnostics).toEqual([]);
  return namesOf(side);
}

function problemAt(ref, ...sources) {
  const side = readRef(ref, optionsFor(sources));
  expect(side).toMatchObject({
    origin: 'none',
    diagnostics: [{ severity: 'error', code: 'unreadable-ref', file: ref }],
  });
  return `${side.diagnostics[0].message}\n${side.diagnostics[0].hint}`;
}

describe('sources at a ref', () => {
  test('are those of the commit; the work tree, the index and the temporary folder stay as they were', () => {
    const root = repositoryWith({
      'src/lib/a.eo': 'class A {}',
      'src/t.eot': 'type T: int;',
      'src2/x.eo': 'class X {}',
    });
    writeFiles(root, { 'src/lib/a.eo': 'class Edited {}', 'src/staged.eo': 'class Staged {}' });
    git(root, 'add', 'src/staged.eo');
    const status = git(root, 'status', '--porcelain');
    const temporary = folderWith();
    vi.stubEnv('TMPDIR', temporary);
    expect(namesAt('HEAD', join(root, 'src'))).toEqual(['A', 'T']);
    expect(namesAt('HEAD', join(root, 'src/lib/a.eo'), join(root, 'src2'))).toEqual(['A', 'X']);
    expect(git(root, 'status', '--porcelain')).toBe(status);
    expect(readdirSync(temporary)).toEqual([]);
  });

  test('may be named by branch, annotated tag, id or relation, even with a leading hyphen', () => {
    const root = repositoryWith({ 'a.eo': 'class A {}' });
    git(root, 'tag', '--annotate', '--message', 'One', 'v1');
    git(root, 'update-ref', 'refs/heads/-odd', 'HEAD');
    const id = git(root, 'rev-parse', '--short', 'HEAD');
    commitFiles(root, { 'b.eo': 'class B {}' });
    for (const ref of ['v1', '-odd', id, 'main~1']) expect(namesAt(ref, root)).toEqual(['A']);
    expect(problemAt('--all', root)).toContain('no such branch, tag or commit');
  });

  test('are none in a folder that did not exist, or had no Eolian', () => {
    const root = repositoryWith({ 'src/main.c': '' });
    writeFiles(root, { 'src/a.eo': 'class A {}', 'new/b.eo': 'class B {}' });
    expect(namesAt('HEAD', join(root, 'src'), join(root, 'new'))).toEqual([]);
  });

  test('may have any file name and encoding', () => {
    const root = repositoryWith({
      'my [src]/é "x"\t*.eo': 'class A {}',
      'my [src]/-b\nc.eo': Buffer.from('\ufeffclass B {}', 'utf16le'),
      'my [src]/empty.eot': '',
      'my [src]/.hidden/c.eo': 'class Hidden {}',
    });
    expect(namesAt('HEAD', join(root, 'my [src]'))).toEqual(['A', 'B']);
  });

  test('follow links to what they led to then', () => {
    const root = repositoryWith({ 'src/a.eo': 'class A {}', 'other/b.eo': 'class B {}', 'c.in': 'class C {}' });
    symlinkSync('../other', join(root, 'src/other'));
    symlinkSync('../c.in', join(root, 'src/c.eo'));
    symlinkSync('.', join(root, 'src/loop'));
    commitFiles(root);
    writeFiles(root, { 'other/b.eo': 'class Edited {}' });
    const alias = join(folderWith(), 'alias');
    symlinkSync(root, alias);
    expect(namesAt('HEAD', join(alias, 'src'))).toEqual(['A', 'B', 'C']);
  });

  test('include a submodule at the commit that it had', () => {
    const root = repositoryWith({ 'a.eo': 'class A {}' });
    git(root, 'submodule', 'add', repositoryWith({ 'b.eo': 'class B {}' }), 'vendor');
    commitFiles(root);
    commitFiles(join(root, 'vendor'), { 'c.eo': 'class C {}' });
    expect(namesAt('HEAD', root)).toEqual(['A', 'B']);
  });

  test('take includes from the commit where it has them, else from the disk', () => {
    const root = repositoryWith({ 'src/a.eo': 'class A extends P implements I, J {}', 'deps/p.eo': 'class P {}' });
    rmSync(join(root, 'deps/p.eo'));
    writeFiles(root, { 'untracked/i.eo': 'interface I {}' });
    const includes = [join(root, 'deps'), join(root, 'untracked'), folderWith({ 'j.eo': 'interface J {}' })];
    const side = readRef('HEAD', optionsFor([join(root, 'src')], { includes }));
    expect(side.diagnostics).toEqual([]);
    expect(side.api.model.declarations.map(({ name }) => name)).toEqual(['A', 'I', 'J', 'P']);
  });

  test('are found from a hook, which sets GIT_DIR', () => {
    const root = repositoryWith({ 'src/a.eo': 'class A {}' });
    vi.stubEnv('GIT_DIR', join(root, '.git'));
    expect(namesAt('HEAD', join(root, 'src'))).toEqual(['A']);
  });

  test('have their errors named by ref and path', () => {
    const root = repositoryWith({
      'src/a.eo': 'class A {\n oops }',
      'src/t.eot': 'type T: int;',
      'src/u.eot': 'type T: int;',
    });
    const errors = errorsOf(readRef('main', optionsFor([join(root, 'src')])));
    expect(errors.map(({ file, line, code }) => `${file}:${line} ${code}`)).toEqual([
      'main:src/a.eo:2 syntax',
      'main:src/u.eot:1 duplicate-name',
    ]);
    expect(JSON.stringify(errors)).not.toContain('eodoc-ref-');
  });
});

describe('an older side leaves out what the current sources do', () => {
  const FILES = {
    'src/lib/a.eo': 'class A {}',
    'src/tests/one/t.eo': 'class T {}',
    'src/tests/two/t.eo': 'class T {}',
  };
  const here = process.cwd();
  afterEach(() => process.chdir(here));

  test.each(['tests', 'src/tests', './src/tests/', '*/tests/*/t.eo', '/src/tests'])('the glob %s', async (glob) => {
    const [root, old] = [repositoryWith(FILES), folderWith(FILES)];
    process.chdir(root);
    const options = optionsFor(['src'], { excludes: [glob.startsWith('/') ? root + glob : glob] });
    for (const baseline of ['HEAD', join(old, 'src'), old]) {
      const side = await readBaseline(baseline, options);
      expect([baseline, side.diagnostics, namesOf(side)]).toEqual([baseline, [], ['A']]);
    }
  });

  test.each([
    ['a Meson folder', { 'out/meson-info/intro.json': '' }],
    ['a CMake folder', { 'out/CMakeCache.txt': '' }],
    ['a built site', { 'out/.eodoc-site': '' }],
    ['a folder that git ignores', { '.gitignore': '/out\n' }],
    ['or ignores in this clone', { '.git/info/exclude': '/out\n' }],
  ])('a copy that was committed in %s', (_, files) => {
    const root = repositoryWith({ 'src/a.eo': 'class A {}', 'out/src/a.eo': 'class A {}' });
    commitFiles(root, files);
    expect(namesAt('HEAD', root)).toEqual(['A']);
  });
});

describe('a ref that cannot be read gets the fix', () => {
  const cloneOf = (origin, ...flags) => {
    const clone = folderWith();
    git(clone, 'clone', '--quiet', ...flags, pathToFileURL(origin).href, '.');
    return clone;
  };

  test('an unknown one', () => {
    expect(problemAt('nope', repositoryWith({}))).toMatch(/no such branch, tag or commit\n.*git fetch/);
  });

  test('a branch that only the remote has', () => {
    const origin = repositoryWith({});
    git(origin, 'branch', 'stable');
    expect(problemAt('stable', cloneOf(origin))).toContain("Did you mean 'origin/stable'?");
  });

  test('a shallow clone, where the fix works', () => {
    const origin = repositoryWith({ 'a.eo': 'class A {}' });
    git(origin, 'branch', 'stable');
    commitFiles(origin, { 'b.eo': 'class B {}' });
    const clone = cloneOf(origin, '--depth', '1');
    expect(problemAt('HEAD~1', clone)).toMatch(/shallow clone.*\n.*fetch-depth: 0/);
    const [, fix] = /'git (fetch .*?)'\./.exec(problemAt('origin/stable', clone))!;
    git(clone, ...fix.replaceAll('"', '').split(' '));
    expect(namesAt('origin/stable', clone)).toEqual(['A']);
  });

  test('no repository', () => {
    const folder = folderWith();
    vi.stubEnv('GIT_CEILING_DIRECTORIES', join(folder, '..'));
    expect(problemAt('main', folder)).toContain('is not in a git repository');
  });

  test('sources in two repositories', () => {
    expect(problemAt('main', repositoryWith({}), repositoryWith({}))).toContain('not in the same repository');
  });

  test('no git', () => {
    const root = repositoryWith({});
    vi.stubEnv('PATH', folderWith());
    expect(problemAt('main', root)).toContain('git is not installed');
  });
});

test('a baseline is a folder, a file, an export or a ref', async () => {
  const root = repositoryWith({ 'src/a.eo': 'class Committed {}' });
  const model = serializeModel(loadText('class Exported {} class @beta Draft {}').api.model);
  const other = folderWith({ 'old/b.eo': 'class Kept {}', 'api.json': model });
  const read = (baseline, more?) => readBaseline(baseline, optionsFor([join(root, 'src')], more));
  expect(namesOf(await read(join(other, 'old')))).toEqual(['Kept']);
  expect(namesOf(await read(join(other, 'old/b.eo')))).toEqual(['Kept']);
  expect(namesOf(await read(join(other, 'api.json'), { beta: false }))).toEqual(['Exported']);
  expect(namesOf(await read('main'))).toEqual(['Committed']);
  expect((await read(join(other, 'olds'))).diagnostics).toMatchObject([{ code: 'missing-source' }]);
  expect((await read('olds')).diagnostics[0].message).toContain('no file or folder, and cannot be read as a git ref');
});
