import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { withoutBeta } from '../../../eo-loader/model/stable.ts';
import { evaluate } from '../../../src/project/headers/evaluate.ts';
import { headerOf, headerOfCName, headersOf, isPublic } from '../../../src/project/headers/header-of.ts';
import { linkHeaders } from '../../../src/project/headers/link.ts';
import { readHeaders } from '../../../src/project/headers/read.ts';
import { apiOf } from '../../support/eolian.ts';
import { folderWith } from '../../support/files.ts';

const BETA = 'EFL_BETA_API_SUPPORT';
const A = '#include "a.eo.h"\n';
const B = '#include "b.eo.h"\n';
const API = apiOf({
  'a.eo': 'struct Point { x: int; } class A {}',
  'sub/b.eo': 'class B {}',
  'new.eo': 'class @beta New {}',
  't.eot': 'enum Colour { red } struct @extern Handle; type Hook: __undefined_type;',
});

/** Each listed header's package is its name in lower case. */
function scan(files: Record<string, string | Uint8Array>, listed = [Object.keys(files)[0]], api = API) {
  const folder = folderWith(files);
  const headers = listed.map((name) => ({
    file: join(folder, name),
    package: basename(name).replace(/\..*/, '').toLowerCase(),
  }));
  const read = readHeaders({ headers, sources: [join(folder, 'src')] });
  const linked = linkHeaders({ api }, read.data);
  const project = { api, ...linked };
  return {
    project,
    of: (name: string) => headerOf(project, name),
    reached: [...linked.headers.keys()].join(' '),
    diagnostics: [...read.diagnostics, ...linked.diagnostics],
  };
}
const withText = (text: string) => scan({ 'lib/Lib.h': text });

describe('a declaration gets its header', () => {
  test('from a generated file that need not exist, however its path is written', () => {
    const { of, reached, project, diagnostics } = withText(`${A}  #  include<x/y/b.eo.h>\r\n`);
    expect(of('A')).toEqual({ header: 'Lib.h', package: 'lib', defines: [] });
    expect(reached).toBe('A B Point');
    expect([isPublic(project, 'B'), isPublic(project, 'Colour'), isPublic({ api: API }, 'Colour')]).toEqual([
      true,
      false,
      true,
    ]);
    expect(diagnostics).toEqual([]);
  });

  test('from the first listed one that reaches it', () => {
    const files = { 'core/Core.h': A, 'ui/Ui.h': `#include <Core.h>\n${B}` };
    const { of, project } = scan(files, ['core/Core.h', 'ui/Ui.h']);
    expect([of('A')?.package, of('B')?.package]).toEqual(['core', 'ui']);
    expect(headersOf(project, 'A').map(({ header }) => header)).toEqual(['Core.h', 'Ui.h']);
    expect(scan(files, ['ui/Ui.h', 'core/Core.h']).of('A')?.header).toBe('Ui.h');
  });

  test.each([
    ['beside it', '"more.h"', 'top/lib/more.h'],
    ['in a subfolder', '<more.h>', 'top/lib/parts/more.h'],
    ['in a sibling folder', '<more.h>', 'top/other/more.h'],
    ['named with its sibling folder', '<other/more.h>', 'top/other/more.h'],
    ['by a relative path', '"../../else/more.h"', 'else/more.h'],
    ['deep under the sources', '<b/more.h>', 'src/a/a/b/more.h'],
    ['that is still a template', '<more.h>', 'top/other/more.h.in'],
    ['that a macro names', 'MORE', 'top/lib/more.h'],
  ])('through a file %s', (_, operand, path) => {
    const { reached } = scan({ 'top/lib/Lib.h': `#define MORE "more.h"\n#include ${operand}`, [path]: B });
    expect(reached).toBe('B');
  });

  test('through the nearest of two files with one name', () => {
    expect(scan({ 'z/Lib.h': '#include "more.h"', 'a/more.h': A, 'z/more.h': B }).reached).toBe('B');
  });

  test('through headers that include each other, or each the next twice', () => {
    const chain = Array.from({ length: 300 }, (_, n) => [`l/${n}.h`, `#include "${n + 1}.h"\n`.repeat(2)]);
    expect(scan({ ...Object.fromEntries(chain), 'l/300.h': `#include "0.h"\n${B}` }).reached).toBe('B');
  });

  test('from a legacy header only if it is a type', () => {
    expect(withText('#include "a.eo.legacy.h"').reached).toBe('Point');
  });

  test('from its hand-written declaration if eolian_gen writes none', () => {
    const text = 'typedef struct _Handle Handle;\ntypedef void (*Hook)(void);\ntypedef int Colour;\ntypedef Eo A;';
    expect(withText(text).reached).toBe('Handle Hook');
    expect(withText('#include "t.eot.h"\ntypedef int Handle;').reached).toBe('Colour Handle');
    expect(withText('#include "t.eot.h"').reached).toBe('Colour Handle Hook');
  });
});

test.each([
  `// ${A}`,
  `/* x\n${A}*/`,
  `// goes on \\\n${A}`,
  `const char *s = "\\\n${A}";`,
  `#if 0\n#ifdef X\n#endif\n${A}#endif`,
  `#if 1\n#elif 1\n${A}#else\n${A}#endif`,
  `#ifdef __cplusplus\n${A}#endif`,
  `#ifdef LIB_BUILD\n${A}#endif`,
  `#define V 2\n#if V >= 3 && defined(X)\n${A}#endif`,
  `#define X\n#undef X\n#ifdef X\n${A}#endif`,
  `#ifndef ${BETA}\n#include "new.eo.h"\n#endif`,
  '#include "a.eo.hh"\n#include "a.eo.c"\n#include "xa.eo.h"',
])('nothing is reached by %j', (text) => {
  expect(withText(`${text}\n${B}`).reached).toBe('B');
});

test.each([
  `#error don't\n${A}`,
  `char *s = "/*";\n${A}/* */`,
  `/* a */ #include /* b */ \\\n "a.eo.h" // c`,
  `#endif\n${A}`,
])('an include is still seen in %j', (text) => expect(withText(text).of('A')).toBeDefined());

describe('what a header needs', () => {
  test.each([
    [`#ifdef ${BETA}\n${A}#endif`, [BETA], undefined],
    [`#ifdef ${BETA}\n${A}#else\n${A}#endif`, [], undefined],
    [`#define ${BETA}\n#ifdef ${BETA}\n${A}#endif`, [], undefined],
    [`#ifdef EFL_EO_API_SUPPORT\n#if defined ${BETA}\n${A}#endif\n#endif`, [BETA, 'EFL_EO_API_SUPPORT'], undefined],
    [`#ifndef LIB_H\n#define LIB_H\n#ifndef EFL_NOLEGACY_API_SUPPORT\n${A}#endif\n#endif`, [], undefined],
    [`#ifdef _WIN32\n#else\n${A}#endif`, [], undefined],
    [`#ifdef _WIN32\n${A}#endif`, [], 'defined(_WIN32)'],
    [`#ifndef _WIN32\n#else\n${A}#endif`, [], 'defined(_WIN32)'],
    [`#if X\n#elif Y || Z\n${A}#endif`, [], '!X && (Y || Z)'],
    [`#ifdef ${BETA}\n#ifdef HAVE_X\n${A}#endif\n#endif`, [BETA], 'defined(HAVE_X)'],
  ])('is found in %j', (text, defines, condition) => {
    expect(withText(text).of('A')).toEqual({ header: 'Lib.h', package: 'lib', defines, condition });
  });

  test('includes the beta macro for a beta declaration', () => {
    expect(withText('#include "new.eo.h"').of('New')?.defines).toEqual([BETA]);
  });

  test('is not a define when a guarded file is also included outside the condition', () => {
    const more = `#ifndef MORE_H\n#define MORE_H\n${A}#endif`;
    const text = `#if defined(${BETA}) || defined(X)\n#include "more.h"\n#endif\n#include "more.h"`;
    expect(scan({ 'l/Lib.h': text, 'l/more.h': more }).of('A')).toEqual({
      header: 'Lib.h',
      package: 'lib',
      defines: [],
    });
  });

  test('is never met for a platform that an installed library was not built for', () => {
    expect(scan({ 'l/Lib.h': `#ifdef _WIN32\n${A}#endif\n${B}`, 'l/b.eo.h': '' }).reached).toBe('B');
  });
});

test.each([
  ['1 + 2 * 3 == 7 && !(0x10 < 2UL)', 1],
  ['-1 > 0 || 7 / 2 != 3', 0],
  ['X && 0', 0],
  ['X || 2', 1],
  ['!X', NaN],
  ['X > 1', NaN],
  ['F(1, (2)) || 1', 1],
  ['1 ? 1 : 0', NaN],
  ['(1', NaN],
  ['constructor', NaN],
  ['('.repeat(100_000), NaN],
])('the test %.40s is %d', (text, value) => {
  expect(evaluate(text, { isDefined: () => NaN, valueOf: () => NaN })).toBe(value);
});

test.each([
  ['x/lark/Lark.h', '#include <lark/a.eo.h>', 'lark/Lark.h'],
  ['include/lark/Lark.h', A, 'lark/Lark.h'],
  ['include/lark/Lark.h', '#include <a.eo.h>', 'Lark.h'],
  ['include/LARK/Lark.h', A, 'LARK/Lark.h'],
  ['include/liblark/Lark.h', A, 'liblark/Lark.h'],
  ['include/lark-1/Lark.h', A, 'Lark.h'],
  ['src/lark/Lark.h.in', A, 'Lark.h'],
])('%s with %j is included as <%s>', (path, text, header) => {
  expect(scan({ [path]: text }).of('A')?.header).toBe(header);
});

test('a name of hand-written C gets its header and defines too', () => {
  const { project } = withText(`#define MAX 3\nEAPI int go(int x) PURE;\n#ifdef ${BETA}\nvoid stop (void);\n#endif`);
  expect(['MAX', 'go', 'stop', 'x'].map((name) => headerOfCName(project, name)?.defines)).toEqual([
    [],
    [],
    [BETA],
    undefined,
  ]);
});

describe('problems', () => {
  test('a missing header is an error that names a near one', () => {
    const { diagnostics, reached } = scan({ 'l/Lark.h': A }, ['l/Larc.h', 'l/Lark.h']);
    expect(diagnostics).toMatchObject([
      { severity: 'error', code: 'missing-header', hint: expect.stringMatching(/Did you mean '.*l\/Lark.h'/) },
    ]);
    expect(reached).toBe('A Point');
  });

  test('a header that is given by its name alone gets its path as the hint', () => {
    expect(scan({ 'src/a/b/Lark.h': A }, ['Lark.h']).diagnostics[0].hint).toMatch(/Did you mean '.*src\/a\/b\/Lark.h'/);
  });

  test('a folder is no header', () => {
    expect(scan({ 'l/Lark.h': A }, ['l']).diagnostics).toMatchObject([{ severity: 'error', code: 'unreadable-file' }]);
  });

  test('a header that reaches nothing is a warning that names what was not found', () => {
    expect(withText('#include <stdio.h>\n#include <Gone.h>\n#include "other.eo.h"').diagnostics).toMatchObject([
      { severity: 'warning', code: 'empty-header', hint: expect.stringMatching(/not found: Gone.h.$/) },
    ]);
  });

  test('a header of beta API alone is not empty under --no-beta', () => {
    expect(scan({ 'l/Lib.h': '#include "new.eo.h"' }, undefined, withoutBeta(API)).diagnostics).toEqual([]);
  });

  test('an included file that is not text is a warning, and Latin-1 is none', () => {
    const { diagnostics, reached } = scan({
      'l/Lib.h': '#include "binary.h"\n#include "latin.h"',
      'l/binary.h': Buffer.from('ab\0\0c'),
      'l/latin.h': Buffer.from(`/* \xe9\xe9\xe9\xe9\xe9 */\n${B}`, 'latin1'),
    });
    expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'unreadable-include' }]);
    expect(reached).toBe('B');
  });
});
