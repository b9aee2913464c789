import { realpathSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test, vi } from 'vitest';
import { readDoxyfile, valuesOf } from '../../../src/project/doxyfile/doxyfile.ts';
import { dependenciesOf, findInputs } from '../../../src/project/doxyfile/inputs.ts';
import { versionIn } from '../../../src/project/doxyfile/versions.ts';
import { folderWith, writeFiles } from '../../support/files.ts';

const LIBRARY = { 'configure.ac': '', 'include/kq.h': 'int kq(void);', 'doc/main.dox': '' };

function read(files) {
  const root = realpathSync(folderWith({ ...LIBRARY, ...files }));
  const diagnostics = [];
  const doxyfile = readDoxyfile(join(root, 'doc/Doxyfile'), diagnostics);
  const short = (paths) => paths.map((path) => relative(root, path));
  const problems = diagnostics.map(({ code, line, message }) => `${line}: ${message} [${code}]`);
  return { root, doxyfile, short, input: short(doxyfile.paths.INPUT), problems };
}

test.each([
  ['its own folder', '../include main.dox'],
  ['the top of the project', 'include doc/main.dox'],
  ['autoconf', '@top_srcdir@/include @srcdir@/main.dox'],
  ["autoconf's archive", '$(SRCDIR)/include $(SRCDIR)/doc/main.dox'],
  ['CMake', '"@PROJECT_SOURCE_DIR@/include" ${CMAKE_CURRENT_SOURCE_DIR}/main.dox'],
  ['Meson', '@SOURCE_ROOT@/include,@KQ_DOCS@/main.dox'],
  ['several lines', '../include \\\r\n  main.dox # ../src\nINPUT +='],
])('reads paths as written for %s', (_, words) => {
  expect(read({ 'doc/Doxyfile': `INPUT = old\nINPUT = ${words}\n` })).toMatchObject({
    input: ['include', 'doc/main.dox'],
    problems: [],
  });
});

test('follows @INCLUDE, to a template too, and fills in the environment', () => {
  vi.stubEnv('KQ_MACRO', 'KQ_API=');
  const { input, doxyfile, short } = read({
    'doc/Doxyfile': '@INCLUDE_PATH = parts\n@INCLUDE = a.cfg\n@INCLUDE = b.cfg\nPREDEFINED += $(KQ_MACRO)',
    'doc/parts/a.cfg': 'PREDEFINED = "A(x)=x, 1"',
    'doc/b.cfg.in': 'INPUT = @top_srcdir@/include\nHAVE_DOT = @HAVE_DOT@\nPROJECT_NUMBER = @VERSION@',
  });
  expect(input).toEqual(['include']);
  expect(short(doxyfile.files)).toEqual(['doc/Doxyfile', 'doc/parts/a.cfg', 'doc/b.cfg.in']);
  expect(doxyfile.assignments.map(({ tag }) => tag)).toEqual(['PREDEFINED', 'PREDEFINED']);
  expect(valuesOf(doxyfile.assignments, 'PREDEFINED')).toEqual(['A(x)=x, 1', 'KQ_API=']);
});

test("in an included template, the current folder is the template's", () => {
  const files = { 'doc/Doxyfile': '@INCLUDE = ../include/a.in', 'include/a.in': 'INPUT = @srcdir@/kq.h' };
  expect(read(files)).toMatchObject({ input: ['include/kq.h'], problems: [] });
});

test('the build folder adds only templates, and excludes nothing of the sources', () => {
  const { doxyfile, short, input } = read({
    'doc/Doxyfile': 'INPUT = @top_srcdir@/include @top_builddir@/include\nEXCLUDE = @top_builddir@/include',
    'include/version.h.in': '',
  });
  expect([input, doxyfile.paths.EXCLUDE]).toEqual([['include'], []]);
  expect(short(findInputs(doxyfile, doxyfile.folder).templates)).toEqual(['include/version.h.in']);
});

test.each([
  ['INPUT = @FILES@', "1: Only a build can fill in '@FILES@', so it is left out of INPUT [doxyfile-ignored]"],
  ['\nINPUT = ../src', "2: The input '../src' does not exist [doxyfile-ignored]"],
  ['QUIET = YES\n<<<<<<< HEAD', '2: This line sets nothing [doxyfile-ignored]'],
  ['@INCLUDE = Doxyfile', "1: 'Doxyfile' includes itself [invalid-doxyfile]"],
  ['@INCLUDE = gone', "1: 'gone' does not exist [invalid-doxyfile]"],
  ['Read me.\nTwice.', expect.stringContaining('This is not a Doxyfile [invalid-doxyfile]')],
])('reports %j', (text, problem) => {
  expect(read({ 'doc/Doxyfile': text }).problems).toEqual([problem]);
});

const WITH_ALL = {
  'doc/Doxyfile': 'INPUT = ../include\nEXAMPLE_PATH = ../examples\nIMAGE_PATH = .\nINPUT_FILTER = "sh filter.sh"',
  'include/kq.h': '#include "../src/config.h"',
  'src/config.h': '',
};

test.each([
  ['include/kq.h', true],
  ['include/new.h', true],
  ['src/config.h', true],
  ['examples/deep/a.c', true],
  ['doc/a.png', true],
  ['doc/filter.sh', true],
  ['include/kq.o', false],
  ['examples/a.o', false],
  ['src/kq.c', false],
  ['doc/notes.txt', false],
])('an edit to %s changes the hash: %s', (name, matters) => {
  const { root, doxyfile } = read(WITH_ALL);
  const before = findInputs(doxyfile, doxyfile.folder).hash;
  writeFiles(root, { [name]: 'edited' });
  expect(findInputs(doxyfile, doxyfile.folder).hash !== before).toBe(matters);
  expect(dependenciesOf(doxyfile).matters(join(root, name))).toBe(matters);
});

test('finds the folder that another one is a version of', () => {
  const { root } = read({ 'doc/Doxyfile': 'INPUT = ../include main.dox' });
  const old = folderWith(LIBRARY);
  const placeOf = (folder) => versionIn(folder, join(root, 'doc/Doxyfile'))?.from;
  expect([old, join(old, 'include'), join(old, 'doc')].map(placeOf)).toEqual([root, join(root, 'include'), undefined]);
});
