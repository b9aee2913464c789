import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { excluder, globsFrom } from '../../../eo-loader/source/exclude.ts';
import { findSources } from '../../../eo-loader/source/find-sources.ts';
import { folderWith } from '../../support/files.ts';

function find(files, { globs = [], sources = ['.'] } = {}) {
  const top = folderWith(files);
  const diagnostics = [];
  const found = findSources(
    sources.map((path) => join(top, path)),
    diagnostics,
    excluder(globs, top),
  );
  const fromTop = (path) => relative(top, path);
  return { files: found.files.map(({ path }) => fromTop(path)), copies: found.copies.map(fromTop), diagnostics };
}

describe('--exclude', () => {
  const ALL = ['src/lib/a.eo', 'src/lib/old (2)/b.eo', 'src/lib/tests/c_test.eo', 'src/tests/d.eo'];
  const files = Object.fromEntries(ALL.map((name) => [name, '']));

  test.each([
    ['tests', [2, 3]],
    ['tests/', [2, 3]],
    ['**/tests/**', [2, 3]],
    ['src/tests', [3]],
    ['./src/tests/', [3]],
    ['./tests', []],
    ['tests/**', [3]],
    ['*_test.eo', [2]],
    ['{a,d}.eo', [0, 3]],
    ['old (2)', [1]],
    ['test', []],
  ])('%s', (glob, gone) => {
    expect(find(files, { globs: [glob], sources: ['src'] }).files).toEqual(ALL.filter((_, n) => !gone.includes(n)));
  });

  test('does not look at the folders above the working folder', () => {
    expect(find(files, { globs: ['**/eodoc-test-*/**', 'eodoc-test-*'] }).files).toEqual(ALL);
  });

  test('may leave out a whole source, but not all of them', () => {
    const sources = ['src/lib', 'src/tests'];
    expect(find(files, { globs: ['src/tests'], sources }).diagnostics).toEqual([]);
    expect(find(files, { globs: ['*.eo'], sources }).diagnostics).toMatchObject([{ code: 'no-sources' }]);
  });

  test('keeps quiet about an excluded file that cannot be read', () => {
    const top = folderWith(files);
    symlinkSync('absent', join(top, 'src/tests/e.eo'));
    const codesWith = (globs, diagnostics = []) => (findSources([top], diagnostics, excluder(globs)), diagnostics);
    expect([codesWith([]).length, codesWith(['tests']).length]).toEqual([1, 0]);
  });

  test("a config file's globs start from its folder", () => {
    const isExcluded = (folder, glob, path) => excluder(globsFrom(folder, glob))({ path, name: 'a.eo' });
    expect(isExcluded('my [docs]', 'src/tests', 'my [docs]/src/tests/a.eo')).toBe(true);
    expect(isExcluded('docs', '../src/tests', 'src/tests/a.eo')).toBe(true);
    expect(isExcluded('../lib', './tests', '../lib/tests/a.eo')).toBe(true);
    expect(isExcluded('../lib', './tests', 'tests/a.eo')).toBe(false);
  });
});

describe('copies of sources', () => {
  test.each([
    ['a Meson build folder', { 'out/meson-info/x': '' }],
    ['a CMake build folder', { 'out/CMakeCache.txt': '' }],
    ['an ignored folder', { '.gitignore': '# Output\r\n/ou*/\r\n' }],
    ['a folder that ignores itself', { 'out/.gitignore': '*' }],
    ['a folder that this clone ignores', { '.git/info/exclude': 'out' }],
  ])('in %s are passed over, but generated sources are read', (_, marker) => {
    expect(find({ ...marker, 'src/a.eo': 'new', 'out/x/a.eo': 'stale', 'out/x/made.eo': '' })).toEqual({
      files: ['out/x/made.eo', 'src/a.eo'],
      copies: ['out/x/a.eo'],
      diagnostics: [],
    });
  });

  test('a file generated in two build folders is read once, unless the two differ', () => {
    const files = { '.gitignore': 'build*', 'build1/a.eo': 'x', 'build2/a.eo': 'x', 'build3/a.eo': 'y' };
    expect(find(files).copies).toEqual(['build2/a.eo']);
  });

  test('a copy of an excluded file is passed over too', () => {
    const files = { '.gitignore': 'build', 'a.eo': '', 'tests/t.eo': '', 'build/t.eo': '' };
    expect(find(files, { globs: ['tests'] }).files).toEqual(['a.eo']);
  });

  test.each([
    ['neither is ignored', { '.gitignore': '*.o' }],
    ['the whole tree is ignored', { '.gitignore': '*' }],
    ['a nearer file takes the pattern back', { '.gitignore': 'b', 'top/.gitignore': '!b' }],
  ])('two files of one name are both read when %s', (_, marker) => {
    expect(find({ ...marker, 'top/a/t.eot': '', 'top/b/t.eot': '' }).files).toHaveLength(2);
  });
});
