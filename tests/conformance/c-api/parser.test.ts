import { expect, test } from 'vitest';
import { parseCDeclaration } from '../../../src/project/c-syntax/parse.ts';
import { printCDeclaration } from '../../../src/project/c-syntax/print.ts';
import { MACRO_STYLES, PLAIN_STYLES, PRELUDE, randomDeclarations, refusedRepeats } from './random-declarations.ts';

test('gcc finds that each printed tree has the name and the type of its declaration', () => {
  const declarations = randomDeclarations(20, 2000, [...PLAIN_STYLES, ...MACRO_STYLES]);
  // A name in capitals cannot be told from a macro without a hint.
  const hints = declarations.map(({ name }) => (name.startsWith('NAME') ? name : ''));
  const trees = declarations.map(({ text }, at) => parseCDeclaration(text, hints[at]));
  expect(declarations.filter(({ name }, at) => trees[at].kind !== 'typed' || trees[at].name !== name)).toEqual([]);
  const printed = trees.map(printCDeclaration);
  expect(printed.filter((text) => /KQ_(?:API|PUBLIC|COLD|DEPRECATED)|__attribute__/.test(text))).toEqual([]);
  expect(refusedRepeats(PRELUDE + declarations.map(({ text }) => text).join('\n'), printed)).toEqual([]);
});

test('gcc refuses a repeat that has lost a word', () => {
  expect(refusedRepeats(`${PRELUDE} unsigned KQ_INT64 f(void);`, ['unsigned f(void);'])).toContainEqual(
    expect.stringContaining('conflicting types'),
  );
});
