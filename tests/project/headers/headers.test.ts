import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { withoutBeta } from '../../../eo-loader/model/stable.ts';
import { headerOf, headersOf, isPublic } from '../../../src/project/headers/header-of.ts';
import { linkHeaders } from '../../../src/project/headers/link.ts';
import {
  headerOfCName,
  headersNeededBefore,
  publicHeadersBeside,
  publicHeadersReaching,
} from '../../../src/project/headers/nearest.ts';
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

  test.each([
    ['l/Lib.h', '"net/sock.h"', 'l/net/sock.h', 'A B Point'],
    ['l/Lib.h', '"time.h"', 'l/time.h', 'A B Point'],
    ['l/Lib.h', '<net/sock.h>', 'l/net/sock.h', 'A B Point'],
    ['include/lib/Lib.h', '"time.h"', 'include/lib/time.h', 'A B Point'],
    ['include/lib/Lib.h', '<time.h>', 'include/lib/time.h', 'B'],
    ['l/Lib.h', '"time.h"', 'other/time.h', 'B'],
  ])('from %s through %s, with its own %s, as a compiler does', (header, operand, path, reached) => {
    expect(scan({ [header]: `#include ${operand}\n${B}`, [path]: A }).reached).toBe(reached);
  });

  test('through a quoted name beside its includer, and one in angle brackets beside the public header', () => {
    const reachedBy = (operand: string) =>
      scan({ 'l/Lib.h': '#include "s/in.h"', 'l/s/in.h': `#include ${operand}`, 'l/s/x.h': A, 'l/x.h': B }).reached;
    expect([reachedBy('"x.h"'), reachedBy('<x.h>')]).toEqual(['A Point', 'B']);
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
  `#define MAJOR 2\n#define VER (MAJOR * 100)\n#if VER < 100\n${A}#endif`,
  `#define AT_LEAST(a, b) (2 > (a) || 2 == (a) && 1 >= (b))\n#if AT_LEAST(2, 010 % 6)\n${A}#endif`,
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
    [`#ifndef KQ_UNSTABLE\n#error\n#endif\n${A}`, ['KQ_UNSTABLE'], undefined],
    [`${A}#ifndef KQ_UNSTABLE\n#ifndef KQ_BUILD\n#error\n#endif\n#endif`, ['KQ_UNSTABLE'], undefined],
    [`#ifdef KQ_UNSTABLE\n#else\n#error\n#endif\n${A}`, ['KQ_UNSTABLE'], undefined],
    [`#ifndef LIB_I_KNOW\n#error no\n#endif\n${A}`, ['LIB_I_KNOW'], undefined],
    [`#if USE_VERSION < 30\n#error Define USE_VERSION\n#endif\n${A}`, ['USE_VERSION 30'], undefined],
    [`#if !KQ_BETA || !defined KQ_UNSTABLE\n#error\n#endif\n${A}`, ['KQ_BETA 1', 'KQ_UNSTABLE'], undefined],
    [`#ifndef LIB_H\n#error Include lib.h\n#endif\n${A}`, [], undefined],
    [`#ifndef LIB_NO_X\n#if CHAR_BIT != 8\n#error CHAR_BIT must be 8\n#endif\n#endif\n${A}`, [], undefined],
    [`#include "config.h"\n#if LIB_SIZE != 8\n#error\n#endif\n${A}`, [], undefined],
    [`#if KQ_EXPERIMENTAL\n${A}#endif`, ['KQ_EXPERIMENTAL 1'], undefined],
    [`#if KQ_EXPERIMENTAL > 2\n${A}#endif`, ['KQ_EXPERIMENTAL 3'], undefined],
    [`#ifndef KQ_BETA\n#define KQ_BETA 0\n#endif\n#if KQ_BETA\n${A}#endif`, ['KQ_BETA 1'], undefined],
    [`#define WANTED KQ_BETA\n#ifdef KQ_BETA\n${A}#endif\n#if WANTED\n#endif`, ['KQ_BETA 1'], undefined],
    [`#ifndef KQ_BETA\n#else\n${A}#endif`, ['KQ_BETA'], undefined],
    [`#if __STDC_VERSION__ >= 199901L\n${A}#endif`, [], undefined],
    [`#ifdef X\n${A}#endif\n#ifdef Y\n${A}#endif`, [], 'defined(X) || defined(Y)'],
  ])('is found in %j', (text, defines, condition) => {
    expect(withText(text).of('A')).toEqual({ header: 'Lib.h', package: 'lib', defines, condition });
  });

  test('includes the beta macro for a beta declaration', () => {
    expect(withText('#include "new.eo.h"').of('New')?.defines).toEqual([BETA]);
  });

  test('gives the beta macro a value if a test reads that', () => {
    expect(withText(`#if ${BETA}\n#include "new.eo.h"\n#endif`).of('New')?.defines).toEqual([`${BETA} 1`]);
  });

  test('stays short after 8,000 branches', () => {
    const branches = Array.from({ length: 8000 }, (_, n) => `#elif defined(CHIP_${n})\nint chip_${n};\n${A}`);
    const { of, project } = withText(`#if 0\n${branches.join('')}#endif`);
    expect(headerOfCName(project, 'chip_7999')?.condition).toMatch(/^.{0,200} && defined\(CHIP_7999\)$/);
    expect(of('A')?.condition).toMatch(/^defined\(CHIP_0\) \|\| .{0,300} \|\| \.\.\.$/);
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

describe('the nearest public header', () => {
  const files = {
    'ui/Ui.h': '#include <Motor.h>\n#include <motor_common.h>\nstatic int ui_go(void) { return base_go(); }',
    'motor/Kit_Core.h': '#include "motor_common.h"\n#include "shared.h"',
    'motor/Motor.h': '#include "motor_common.h"\n#include "shared.h"\n#include <Base.h>',
    'motor/motor_common.h': 'int motor_run(void);',
    'motor/shared.h': 'int shared(void);',
    'motor/Motor_Extra.h': 'int extra(const Base_List *list, size_t size);',
    'base/Base.h': '#include "parts/list.h"',
    'base/parts/list.h': 'int base_go(void);\ntypedef int Base_List;',
  };
  const listed = ['ui/Ui.h', 'motor/Kit_Core.h', 'motor/Motor.h', 'motor/Motor_Extra.h', 'base/Base.h'];

  test('gives a C name, and the order decides only between equals', () => {
    const headersIn = (order: string[]) => {
      const { project } = scan(files, order);
      return ['base_go', 'motor_run', 'ui_go', 'shared'].map((name) => headerOfCName(project, name)?.header);
    };
    expect(headersIn(listed)).toEqual(['Base.h', 'Motor.h', 'Ui.h', 'Kit_Core.h']);
    expect(headersIn(listed.toReversed())).toEqual(['Base.h', 'Motor.h', 'Ui.h', 'Motor.h']);
  });

  test.each([
    ['base/parts/list.h', 'Base.h Motor.h Ui.h'],
    ['./list.h', 'Base.h Motor.h Ui.h'],
    ['Ui.h', 'Ui.h'],
    ['other/list.h', ''],
    ['arts/list.h', ''],
    ['', ''],
  ])('is the first of those that reach the file %j', (file, headers) => {
    const found = publicHeadersReaching(scan(files, listed).project, file);
    expect(found.map(({ header }) => header).join(' ')).toBe(headers);
  });

  test('is in the folder of a file that none reaches', () => {
    expect(publicHeadersBeside(scan(files, listed).project, 'base/other.h')).toEqual(['Base.h']);
  });

  test('comes after the header of a type that it uses and does not include', () => {
    const { project } = scan(files, listed);
    const before = (name: string) => headersNeededBefore(project, headerOfCName(project, name)!);
    expect([before('extra'), before('motor_run')]).toMatchObject([[{ header: 'Base.h' }], []]);
  });
});

describe('problems', () => {
  test('a merge conflict is reported once at its line, and its first version is read', () => {
    const files = { 'l/A.h': '#include "in.h"', 'l/in.h': `\n<<<<<<< HEAD\n${B}=======\n${A}>>>>>>> topic\n` };
    const { diagnostics, reached } = scan(files, ['l/A.h', 'l/in.h']);
    expect(diagnostics).toMatchObject([{ code: 'merge-conflict', line: 2 }]);
    expect(reached).toBe('B');
  });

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

  test('a header of hand-written C alone is not empty if that is documented', () => {
    const { headerScan } = withText('int kq_open(void);').project;
    const codesWith = (known: string) =>
      linkHeaders({ api: API, names: { isDeclaredInC: (name) => name === known } }, headerScan).diagnostics.map(
        ({ code }) => code,
      );
    expect([codesWith('kq_open'), codesWith('other')]).toEqual([[], ['empty-header']]);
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
