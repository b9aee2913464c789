/** Holds the evaluator of C expressions against gcc, on seeded random input. */
import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { conditionHolds, constantValue } from '../../src/project/c-source/evaluate.ts';
import { parseMacro } from '../../src/project/c-source/macros.ts';

const CASES = 3000;
const LITERALS =
  String.raw`0 1 2 3 7 010 63 100 0x1F 0b101 1u 2U 5L 3ull 'a' '\n' '\377' '\x41' 'ab' 2147483647 2147483648
  0x80000000 0xFFFFFFFF 9223372036854775807 0xFFFFFFFFFFFFFFFF`.split(/\s+/);
const OPERATORS = '|| && | ^ & == != < > <= >= + - * / %'.split(' ');
const TYPES = ['int', 'unsigned', 'signed char', 'unsigned char', 'short', 'long', 'unsigned long long'];

/** Few parentheses are written, so that precedence and the textual nature of macros matter. */
function expressions(names: string[], calls: string[], prefixes: string[], shifts: string[]) {
  return fc.letrec<{ any: string }>((tie) => {
    const joined = (...parts: (fc.Arbitrary<string> | string)[]) =>
      fc
        .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
        .map((all) => all.join(' '));
    const any = tie('any');
    return {
      any: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(fc.constantFrom(...LITERALS), fc.constantFrom(...names)),
        { weight: 4, arbitrary: joined(any, fc.constantFrom(...OPERATORS), any) },
        joined('(', any, fc.constantFrom('<<', '>>'), fc.constantFrom(...shifts), ')'),
        joined(fc.constantFrom('-', '+', '~', '!', ...prefixes), any),
        joined('(', any, ')'),
        joined(any, '?', any, ':', any),
        joined(fc.constantFrom(...calls), '(', any, ',', any, ')'),
      ),
    };
  }).any;
}

function gcc(flags: string[], input: string) {
  const { stdout, stderr } = spawnSync('gcc', [...flags, '-w', '-xc', '-'], {
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return { stdout, stderr };
}

test('an #if takes the branch that gcc -E takes', () => {
  const shifts = ['0', '1', '31', '63', '64', '-1', '2u', '1 + 1', '3 < 4'];
  const body = (names: string[]) => expressions(['A', 'B', 'NONE', ...names], ['PASTE_0', 'FIRST'], [], shifts);
  const definitions = fc.record({ A: body([]), B: body([]), F: body(['x', 'y', 'x', 'y']) });
  const tests = expressions(
    ['A', 'B', 'NONE', 'F', 'defined(NONE)', 'PASTE(A,)', 'PASTE(1, 0)'],
    ['F', 'G', 'FIRST'],
    ['defined A +'],
    shifts,
  );
  const fixed = { G: ' F', PASTE: '(a, b) a ## b', PASTE_0: '(a, b) (a) + PASTE(0, 1)', FIRST: '(a, ...) a' };
  const cases = fc.sample(fc.tuple(definitions, tests), { seed: 20, numRuns: CASES }).map(([{ A, B, F }, text]) => ({
    macros: new Map(Object.entries({ ...fixed, A: ` ${A}`, B: ` ${B}`, F: `(x, y) ${F}` })),
    text,
  }));
  const source = cases.flatMap(({ macros, text }, index) => [
    ...Array.from(macros, ([name, definition]) => `#undef ${name}\n#define ${name}${definition}`),
    `#line 1 "case${index}"\n#if ${text}\ntrue\n#else\nfalse\n#endif`,
  ]);
  const { stdout, stderr } = gcc(['-E', '-P', '-ftrack-macro-expansion=0'], `${source.join('\n')}\n`);
  const refused = new Set(Array.from(stderr.matchAll(/^case(\d+):1:.* error/gm), ([, index]) => Number(index)));
  const branches = stdout.match(/true|false/g)!;
  expect(branches).toHaveLength(CASES);
  expect(refused.size).toBeLessThan(CASES / 2);
  const wrong = cases.filter(({ macros, text }, index) => {
    const holds = conditionHolds(text, (name) => (macros.has(name) ? parseMacro(macros.get(name)!) : 0n));
    return !refused.has(index) && String(holds) !== branches[index];
  });
  expect(wrong.slice(0, 3)).toEqual([]);
});

test('a constant has the value that gcc gives it', () => {
  const casts = TYPES.map((type) => `(${type})`);
  const texts = fc.sample(expressions(['SEVEN', 'LOW'], ['MAX'], casts, ['0', '1', '8', '31']), {
    seed: 21,
    numRuns: CASES,
  });
  const max = '(a, b) (a > b ? a : b)';
  const names = { SEVEN: 7n, LOW: -5n, MAX: parseMacro(max) };
  const checks = texts.flatMap((text) => {
    const value = constantValue(text, (name) => names[name as keyof typeof names]);
    if (value === undefined) return [];
    const isSame = `(unsigned long long)(${text}) == ${BigInt.asUintN(64, value)}ull && ((${text}) < 0) == ${Number(value < 0n)}`;
    return `_Static_assert(${isSame}, "");`;
  });
  // The others divide by zero.
  expect(checks.length).toBeGreaterThan(CASES * 0.8);
  const { stderr } = gcc(
    ['-fsyntax-only'],
    `enum { SEVEN = 7, LOW = -5 };\n#define MAX${max}\n${checks.join('\n')}\n_Static_assert(0, "");`,
  );
  const failed = Array.from(
    stderr.matchAll(/:(\d+):\d+: error: static assertion failed/g),
    ([, line]) => checks[Number(line) - 3] ?? 'the last',
  );
  expect(failed).toEqual(['the last']);
  expect(stderr.match(/error/g)!.length).toBeLessThan(CASES / 10);
});
