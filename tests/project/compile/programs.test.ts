import { expect, it } from 'vitest';
import { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { compilationsOfGuide } from '../../../src/project/compile/programs.ts';
import { parseGuide } from '../../../src/project/guides/parse.ts';

const MAIN = '#include <stdio.h>\nint main(void) { return 0; }';
const fence = (info: string, code: string) => `\`\`\`${info}\n${code}\n\`\`\`\n`;
const sort = (text: string, name = 'a.md') => compilationsOfGuide(parseGuide(new SourceFile(name, name, text)));

it.each([
  ['c', MAIN, 'compiled'],
  ['C', '#include <Kit.h>\nKIT_MAIN()', 'compiled'],
  ['c', 'int main(void) { go(); }', 'compiled'],
  ['c', `${MAIN}\nint f(int a,\n  ...\n);`, 'compiled'],
  ['c compile', 'int a;', 'compiled'],
  ['c file=a.c', 'int a;', 'compiled'],
  ['c title="a.c"', '#include <stdio.h>\nint a;', 'compiled'],
  ['c title="a.c"', 'go();', 'fragment'],
  ['c title="how to compile it"', 'go();', 'fragment'],
  ['c', '#include <stdio.h>\n/* int main(void) {} */', 'fragment'],
  ['c', 'KIT_MAIN()', 'fragment'],
  ['c', 'int main(void) { Kit_Lamp *lamp; }', 'fragment'],
  ['c', `${MAIN}\n[...]`, 'fragment'],
  ['c no-compile', MAIN, 'opted out'],
  ['cpp', MAIN, 'not C'],
])('a block of %j with %j is %s', (info, code, expected) => {
  const { found, fragments, optedOut } = sort(fence(info, code));
  const counts = { compiled: found.length, fragment: fragments, 'opted out': optedOut };
  expect(Object.keys(counts).find((key) => counts[key] === 1) ?? 'not C').toBe(expected);
});

it("reads the file name and the options of a wiki's block", () => {
  const { found, optedOut } = sort(`<code c a.c>\nint a;\n</code>\n<code c [no-compile]>\n${MAIN}\n</code>`, 'a.txt');
  expect([found.map(({ main }) => main.name), optedOut]).toEqual([['a.c'], 1]);
});

it('gives a program the last version of each file above it, or else the first below', () => {
  const header = (text: string) => fence('c file=a.h', text);
  const program = fence('c', `#include "a.h"\n${MAIN}`);
  const { found, fragments } = sort(program + header('one') + header('two') + program + header('three'));
  expect(found.map(({ files }) => files.find(({ name }) => name === 'a.h')!.text)).toEqual(['one', 'two']);
  expect(fragments).toBe(0);
});

it.each(['../a.c', '/tmp/a.c', 'a/../../a.c', '-o.c', '@a.c', 'a b.c', 'a\\..\\a.c', '$(a).c'])(
  'refuses the file name %s',
  (name) => {
    const [{ refusal, files }] = sort(fence(`c file="${name}"`, MAIN)).found;
    expect([refusal?.message, files]).toEqual([expect.stringContaining('is not a plain file name'), []]);
  },
);

it.each([
  ['a.c', '"../b.h"', true],
  ['a.c', '</b.h>', true],
  ['src/a.c', '"../b.h"', false],
])('in %s, whether #include %s is refused is %s', (name, path, isRefused) => {
  expect(sort(fence(`c file=${name}`, `#include ${path}`)).found[0].refusal !== undefined).toBe(isRefused);
});
