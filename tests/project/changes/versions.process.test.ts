import { readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { serializeModel } from '../../../eo-loader/model/json.ts';
import { DEFAULT_SETTINGS } from '../../../src/core/settings.ts';
import { loadEarlier, loadRef } from '../../../src/project/changes/versions.ts';
import { loadText } from '../../support/eolian.ts';
import { folderWith, writeFiles } from '../../support/files.ts';
import { commitFiles, git, repositoryWith } from '../../support/git.ts';

afterEach(() => vi.unstubAllEnvs());

const optionsFor = (sources, more = {}) => ({ ...DEFAULT_SETTINGS, sources, system: false, ...more });
const namesOf = (side) => side.project.api.declarations.map(({ name }) => name);

async function namesAt(ref, ...sources) {
  const side = await loadRef(ref, optionsFor(sources));
  side.close!();
  expect(side.diagnostics).toEqual([]);
  return namesOf(side);
}

async function problemAt(ref, ...sources) {
  const side = await loadRef(ref, optionsFor(sources));
  expect(side.project).toBeUndefined();
  expect(side).toMatchObject({
    diagnostics: [{ severity: 'error', code: 'unreadable-ref', file: ref }],
  });
  return `${side.diagnostics[0].message}\n${side.diagnostics[0].hint}`;
}

describe('sources at a ref', () => {
  test('are those of the commit; the work tree, the index and the temporary folder stay as they were', async () => {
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
    expect(await namesAt('HEAD', join(root, 'src'))).toEqual(['A', 'T']);
    expect(await namesAt('HEAD', join(root, 'src/lib/a.eo'), join(root, 'src2'))).toEqual(['A', 'X']);
    expect(git(root, 'status', '--porcelain')).toBe(status);
    expect(readdirSync(temporary)).toEqual([]);
  });

  test('may be named by branch, annotated tag, id or relation, even with a leading hyphen', async () => {
    const root = repositoryWith({ 'a.eo': 'class A {}' });
    git(root, 'tag', '--annotate', '--message', 'One', 'v1');
    git(root, 'update-ref', 'refs/heads/-odd', 'HEAD');
    const id = git(root, 'rev-parse', '--short', 'HEAD');
    commitFiles(root, { 'b.eo': 'class B {}' });
    for (const ref of ['v1', '-odd', id, 'main~1']) expect(await namesAt(ref, root)).toEqual(['A']);
    expect(await problemAt('--all', root)).toContain('no such branch, tag or commit');
  });

  test('are none in a folder that did not exist, or had no Eolian', async () => {
    const root = repositoryWith({ 'src/main.c': '' });
    writeFiles(root, { 'src/a.eo': 'class A {}', 'new/b.eo': 'class B {}' });
    expect(await namesAt('HEAD', join(root, 'src'), join(root, 'new'))).toEqual([]);
  });

  test('may have any file name and encoding', async () => {
    const root = repositoryWith({
      'my [src]/é "x"\t*.eo': 'class A {}',
      'my [src]/-b\nc.eo': Buffer.from('\ufeffclass B {}', 'utf16le'),
      'my [src]/empty.eot': '',
      'my [src]/.hidden/c.eo': 'class Hidden {}',
    });
    expect(await namesAt('HEAD', join(root, 'my [src]'))).toEqual(['A', 'B']);
  });

  test('follow links to what they led to then', async () => {
    const root = repositoryWith({ 'src/a.eo': 'class A {}', 'other/b.eo': 'class B {}', 'c.in': 'class C {}' });
    symlinkSync('../other', join(root, 'src/other'));
    symlinkSync('../c.in', join(root, 'src/c.eo'));
    symlinkSync('.', join(root, 'src/loop'));
    commitFiles(root);
    writeFiles(root, { 'other/b.eo': 'class Edited {}' });
    const alias = join(folderWith(), 'alias');
    symlinkSync(root, alias);
    expect(await namesAt('HEAD', join(alias, 'src'))).toEqual(['A', 'B', 'C']);
  });

  test('include a submodule at the commit that it had', async () => {
    const root = repositoryWith({ 'a.eo': 'class A {}' });
    git(root, 'submodule', 'add', repositoryWith({ 'b.eo': 'class B {}' }), 'vendor');
    commitFiles(root);
    commitFiles(join(root, 'vendor'), { 'c.eo': 'class C {}' });
    expect(await namesAt('HEAD', root)).toEqual(['A', 'B']);
  });

  test('take includes from the commit where it has them, else from the disk', async () => {
    const root = repositoryWith({ 'src/a.eo': 'class A extends P implements I, J {}', 'deps/p.eo': 'class P {}' });
    rmSync(join(root, 'deps/p.eo'));
    writeFiles(root, { 'untracked/i.eo': 'interface I {}' });
    const includes = [join(root, 'deps'), join(root, 'untracked'), folderWith({ 'j.eo': 'interface J {}' })];
    const side = await loadRef('HEAD', optionsFor([join(root, 'src')], { includes }));
    expect(side.diagnostics).toEqual([]);
    expect(side.project!.api.model.declarations.map(({ name }) => name)).toEqual(['A', 'I', 'J', 'P']);
  });

  test('are found from a hook, which sets GIT_DIR', async () => {
    const root = repositoryWith({ 'src/a.eo': 'class A {}' });
    vi.stubEnv('GIT_DIR', join(root, '.git'));
    expect(await namesAt('HEAD', join(root, 'src'))).toEqual(['A']);
  });

  test('have their errors named by ref and path', async () => {
    const root = repositoryWith({
      'src/a.eo': 'class A {\n oops }',
      'src/t.eot': 'type T: int;',
      'src/u.eot': 'type T: int;',
    });
    const { diagnostics: errors } = await loadRef('main', optionsFor([join(root, 'src')]));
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
      const side = await loadEarlier(baseline, options);
      expect([baseline, side.diagnostics, namesOf(side)]).toEqual([baseline, [], ['A']]);
    }
  });

  test.each([
    ['a Meson folder', { 'out/meson-info/intro.json': '' }],
    ['a CMake folder', { 'out/CMakeCache.txt': '' }],
    ['a built site', { 'out/.eodoc-site': '' }],
    ['a folder that git ignores', { '.gitignore': '/out\n' }],
    ['or ignores in this clone', { '.git/info/exclude': '/out\n' }],
  ])('a copy that was committed in %s', async (_, files) => {
    const root = repositoryWith({ 'src/a.eo': 'class A {}', 'out/src/a.eo': 'class A {}' });
    commitFiles(root, files);
    expect(await namesAt('HEAD', root)).toEqual(['A']);
  });
});

describe('a ref that cannot be read gets the fix', () => {
  const cloneOf = (origin, ...flags) => {
    const clone = folderWith();
    git(clone, 'clone', '--quiet', ...flags, pathToFileURL(origin).href, '.');
    return clone;
  };

  test('an unknown one', async () => {
    expect(await problemAt('nope', repositoryWith({}))).toMatch(/no such branch, tag or commit\n.*git fetch/);
  });

  test('a branch that only the remote has', async () => {
    const origin = repositoryWith({});
    git(origin, 'branch', 'stable');
    expect(await problemAt('stable', cloneOf(origin))).toContain("Did you mean 'origin/stable'?");
  });

  test('a shallow clone, where the fix works', async () => {
    const origin = repositoryWith({ 'a.eo': 'class A {}' });
    git(origin, 'branch', 'stable');
    commitFiles(origin, { 'b.eo': 'class B {}' });
    const clone = cloneOf(origin, '--depth', '1');
    expect(await problemAt('HEAD~1', clone)).toMatch(/shallow clone.*\n.*fetch-depth: 0/);
    const [, fix] = /'git (fetch .*?)'\./.exec(await problemAt('origin/stable', clone))!;
    git(clone, ...fix.replaceAll('"', '').split(' '));
    expect(await namesAt('origin/stable', clone)).toEqual(['A']);
  });

  test('no repository', async () => {
    const folder = folderWith();
    vi.stubEnv('GIT_CEILING_DIRECTORIES', join(folder, '..'));
    expect(await problemAt('main', folder)).toContain('is not in a git repository');
  });

  test('sources in two repositories', async () => {
    expect(await problemAt('main', repositoryWith({}), repositoryWith({}))).toContain('not in the same repository');
  });

  test('no git', async () => {
    const root = repositoryWith({});
    vi.stubEnv('PATH', folderWith());
    expect(await problemAt('main', root)).toContain('git is not installed');
  });
});

test('a baseline is a folder, a file, an export or a ref', async () => {
  const root = repositoryWith({ 'src/a.eo': 'class Committed {}' });
  const model = serializeModel(loadText('class Exported {} class @beta Draft {}').api.model);
  const other = folderWith({ 'old/b.eo': 'class Kept {}', 'api.json': model });
  const read = (baseline, more?) => loadEarlier(baseline, optionsFor([join(root, 'src')], more));
  expect(namesOf(await read(join(other, 'old')))).toEqual(['Kept']);
  expect(namesOf(await read(join(other, 'old/b.eo')))).toEqual(['Kept']);
  expect(namesOf(await read(join(other, 'api.json'), { beta: false }))).toEqual(['Exported']);
  expect(namesOf(await read('main'))).toEqual(['Committed']);
  expect((await read(join(other, 'olds'))).diagnostics).toMatchObject([{ code: 'missing-source' }]);
  expect((await read('olds')).diagnostics[0].message).toContain('no file or folder, and cannot be read as a git ref');
});

describe('the C API at a ref', () => {
  const xmlOf = (name) => ({
    'xml/index.xml': '<doxygenindex><compound refid="kq_8h" kind="file"/></doxygenindex>',
    'xml/kq_8h.xml': `<doxygen><compounddef id="kq_8h" kind="file"><compoundname>kq.h</compoundname><sectiondef>
      <memberdef kind="define" id="kq_8h_1a"><name>${name}</name><briefdescription><para>Text.</para></briefdescription>
      </memberdef></sectiondef></compounddef></doxygen>`,
  });
  const projectAt = async (root) =>
    (await loadRef('HEAD', optionsFor([root], { doxygen: join(root, 'xml') }))).project!;

  test('comes from the XML that git tracks', async () => {
    const root = repositoryWith(xmlOf('KQ_OLD'));
    writeFiles(root, xmlOf('KQ_NEW'));
    const { names } = await projectAt(root);
    expect(['KQ_OLD', 'KQ_NEW'].filter((name) => names.byCName(name))).toEqual(['KQ_OLD']);
  });

  test('is unknown if the XML is only on the disk', async () => {
    const root = repositoryWith({ 'a.eo': 'class A {}', 'xml/.gitignore': '*.xml' });
    writeFiles(root, xmlOf('KQ_NEW'));
    expect((await projectAt(root)).cApi).toBeUndefined();
  });
});

test('a warning that a rule raises is no error in an earlier version', async () => {
  const root = repositoryWith({ 'a.eo': 'class A { [[See @Gone.]] }' });
  const { diagnostics } = await loadRef('HEAD', optionsFor([root], { rules: { 'unknown-reference': 'error' } }));
  expect(diagnostics).toMatchObject([{ code: 'unknown-reference', severity: 'warning' }]);
});

test('a temporary folder that does not exist is named', async () => {
  const root = repositoryWith({});
  vi.stubEnv('TMPDIR', join(root, 'gone'));
  await expect(loadRef('HEAD', optionsFor([root]))).rejects.toMatchObject({
    message: expect.stringMatching(/temporary folder '.*gone': it does not exist/),
    hint: expect.stringContaining('TMPDIR'),
  });
});
