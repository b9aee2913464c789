import { describe, expect, test } from 'vitest';
import { excerptAt, textOf } from '../../../src/project/examples/excerpt.ts';
import { scanProgram } from '../../../src/project/examples/scan.ts';

describe('the uses of a name', () => {
  test.each([
    ['go();\n\nx = go(go());', [1, 3]],
    ['/* go\n go */ go(); // go \\\ngo', [2]],
    ['f("go \\" go", \'"\', go, "a\\\ngo");', [1]],
    ['f("/*"); go(); f("*/");', [1]],
    ['a.go; a-> go; ago; go2; 0go; f(1 ...go);', [1]],
    ['#include <go.h>\n#error go\n#define RUN go()', [3]],
    ['#if 0\ngo\n#if 1\ngo\n#else\ngo\n#endif\ngo\n#else\ngo\n#endif\ngo', [10, 12]],
    ['go\n#if 0 /* old */\ngo', [1]],
    ['void f(void)\n{\n   go(a, b)\n     {\n     }\n}', [3]],
    ['#if (0)\ngo\n#elif 0 && X\ngo\n#elif X\ngo\n#elif 1\ngo\n#else\ngo\n#endif\ngo', [6, 8, 12]],
    ['#ifdef X\ngo\n#elif \\\n0\ngo\n#else\ngo\n#endif', [2, 7]],
    ['void f(void) {\n struct go s;\n go(&s);\n}', [3]],
    ['void f(void) {\n { int go = 1;\n g(go); }\n go();\n}', [4]],
    ['void f(void) {\n Eo *a = g(1, 2), *go;\n g(go);\n}\nint x = go;', [5]],
    ['void f(int a, void *go UNUSED) {\n g(go);\n}\nvoid h(int go);\nvoid k(void) { g(go); }', [5]],
    ['void f(void) {\n for (int go = 0; go < 2; go++) { g(go); }\n g(go);\n}', [3]],
    [
      'void f(void) {\n g(a * go);\n x = a * go;\n *go = 1;\n int y = 1, z = g(1, go);\n return go;\n}',
      [2, 3, 4, 5, 6],
    ],
    ['struct own { int go; };\nvoid f(void) { const go A = 1; }', [2]],
    ['void f(void) {\n goto go;\ngo:\n return;\n}', undefined],
    ['static int go[2];\nvoid f(void) { go[0]++; }', undefined],
    ['#define go() 1\ngo();', undefined],
    ['static int\ngo(int a,\n   int b)\n{\n}\nint x = go();', undefined],
    ['static char *go(void) {}', undefined],
  ])('in %j are on the lines %j', (text, lines) => {
    expect(scanProgram('a.c', text).uses.get('go')).toEqual(lines);
  });

  test.each(['a', 'a ', 'a(', '/*', '"\\', "'", '//\\\n', '#if 0\n', ' ', '\n', '{', '. '])(
    'are found in a huge file of %j',
    (unit) => {
      const program = scanProgram('a.c', `go();\n${unit.repeat(100_000)}`);
      expect(program.uses.get('go')).toEqual([1]);
      expect(program.code.length).toBe(program.text.length);
      expect(excerptAt(program, 1, false).first).toBe(1);
    },
  );
});

describe('an excerpt', () => {
  const FILLER = '   other();\n'.repeat(15);
  const inLongFunction = (body: string) => `void\nf(void)\n{\n${FILLER}\n${body}\n\n${FILLER}}`;
  function excerptOf(text: string) {
    const program = scanProgram('a.c', text);
    const excerpt = excerptAt(program, program.uses.get('go')![0], false);
    return textOf(excerpt).join('\n') + (excerpt.isCutAfter ? '…' : '');
  }

  test('is the whole function if that is short', () => {
    const short = 'static void\nf(int a,\n  int b)\n{\n   if (a)\n     {\n\n        go();\n     }\n}';
    expect(excerptOf(`#include <a.h>\nint x;\n/* Docs. */\n${short}\nEFL_MAIN()`)).toBe(short);
  });

  test.each([
    '   a();\n   b = add(X,\n           go(1),\n           c(";"));\n   d();',
    '   if (!go())\n     {\n        fail();\n     }\n   else\n     pass();',
    '   if (a)\n     go();',
    '   while (a) {\n     b();\n   }\n   go();',
  ])('is the paragraph %j of a long function', (body) => {
    expect(excerptOf(inLongFunction(body))).toBe(body);
  });

  test('stays inside its block', () => {
    expect(excerptOf(inLongFunction('   if (a)\n     {\n        b();\n        go();\n     }\n   c();'))).toBe(
      '        b();\n        go();',
    );
  });

  test('takes only the nearest of many statements', () => {
    expect(excerptOf(inLongFunction(`${FILLER}   go();\n${FILLER}`)).replace(/\s+/g, '')).toBe(
      'other();other();go();other();other();',
    );
  });

  test('never starts inside a comment', () => {
    expect(excerptOf(inLongFunction('   /* a;\n      b */ c();\n   go();'))).toContain('/* a;');
  });

  test('of a long statement is cut, and says so', () => {
    expect(excerptOf(inLongFunction(`   if (go())\n     {\n${FILLER}     }`))).toBe(
      '   if (go())\n     {\n   other();\n   other();…',
    );
  });

  test('is not misled by a brace that both branches of an #if open', () => {
    const before = 'void e(void)\n{\n#if A\n   if (a) {\n#else\n   if (b) {\n#endif\n   }\n}\n';
    expect(excerptOf(`${before}void f(void)\n{\n   go();\n}`)).toBe('void f(void)\n{\n   go();\n}');
  });
});
