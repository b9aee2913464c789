import { expect, test } from 'vitest';
import { conditionHolds, constantValue } from '../../../src/project/c-source/evaluate.ts';
import { parseMacro } from '../../../src/project/c-source/macros.ts';

const DOUBLING = Array.from({ length: 60 }, (_, n) => [`D${n + 1}`, ` (D${n} + D${n})`]);
const MACROS = new Map(
  Object.entries({
    SUM: ' 1 + 2',
    SELF: ' (SELF + 1)',
    BIT: '(n) (1u << (n))',
    PASTE: '(a, b) a ## b',
    REST: '(first, ...) (__VA_ARGS__)',
    CALL: ' BIT',
    HAS_SUM: ' defined(SUM)',
    D0: ' 1',
    ...Object.fromEntries(DOUBLING),
  }).map(([name, text]) => [name, parseMacro(text)]),
);
const lookup = (name: string) => MACROS.get(name) ?? (name === 'SEVEN' ? 7n : undefined);

test.each([
  ['SUM * 3 /* not 9 */', 7n],
  ['BIT(SEVEN) | CALL(BIT(0))', 130n],
  ['PASTE(S, UM) + PASTE(, 4) + PASTE(1, 0)', 17n],
  ['REST(1, 2, 3)', 3n],
  ["010 + 0x10 + 0b10 + 'a' + '\\n'", 133n],
  ['~0u', 4294967295n],
  ['~0ull', 18446744073709551615n],
  ['1 << 31', -2147483648n],
  ['-1 < 0u', 0n],
  ['(unsigned char)-1 + (int8_t)255', 254n],
  ['1 ? 2 : 1 / 0', 2n],
  ['D8', 256n],
])('the constant %s is %d', (text, value) => expect(constantValue(text, lookup)).toBe(value));

test.each([
  '',
  'OTHER',
  'SELF',
  'BIT',
  'BIT(1, 2)',
  'BIT(1',
  '1 / 0',
  '1.5',
  '08',
  '"a"',
  'sizeof(int)',
  '(Kq)1',
  '(1',
  '1 2',
  'D60',
])('the constant %j has no value', (text) => expect(constantValue(text, lookup)).toBeUndefined());

test.each([
  ['~0u > 0xffffffff', true],
  ['SELF == 1 && HAS_SUM && defined BIT && !defined SEVEN', true],
  ['OTHER && 0', false],
  ['OTHER || 2', true],
  ['__has_include(<a.h>) || 1', true],
  ['!OTHER', undefined],
  ['defined(OTHER)', undefined],
  ['OTHER ? 1 : 0', undefined],
  ['constructor', undefined],
])('the test %s gives %s', (text, holds) => expect(conditionHolds(text, lookup)).toBe(holds));

test.each(['(', '-', 'BIT(', '1 ? ', '(int)', '1 ? 1 : '])('a long run of %j has no value', (unit) => {
  for (const count of [900, 100_000]) expect(conditionHolds(`${unit.repeat(count)}1`, lookup)).toBeUndefined();
});
