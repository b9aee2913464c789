import fc from 'fast-check';
import { expect, test } from 'vitest';
import { abridge, compareWords, foldLines } from '../../../src/render/changes/compare-text.ts';

const show = (edits) =>
  edits.map(({ side, text }) => (side === 'both' ? text : side === 'before' ? `[-${text}]` : `[+${text}]`)).join(' ');
const editsBetween = (before, after) => compareWords({ of: 'description', before, after });

test.each([
  ['Stops the loop.', 'Ends the loop.', '[-Stops] [+Ends] the loop.'],
  ['', 'New text.', '[+New text.]'],
  ['One. Two.', 'One.\n\nTwo.', 'One. [+¶] Two.'],
  ['Sets a size here.', 'Gets a width here.', '[-Sets] [+Gets] a [-size] [+width] here.'],
  ['Holds all the old words', 'Now says the other thing', '[-Holds all the old words] [+Now says the other thing]'],
])('%j to %j, word by word', (before, after, expected) => {
  expect(show(editsBetween(before, after))).toBe(expected);
});

test('each side can be read back from the edits', () => {
  const text = fc.array(fc.constantFrom('a', 'b', 'c', 'the'), { maxLength: 30 }).map((words) => words.join(' '));
  const sideIn = (edits, other) => edits.flatMap(({ side, text: words }) => (side === other ? [] : words)).join(' ');
  const property = fc.property(text, text, (before, after) => {
    const edits = editsBetween(before, after);
    expect([sideIn(edits, 'after'), sideIn(edits, 'before')]).toEqual([before, after]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a huge text that is all new counts as one edit', () => {
  const text = (stem) => Array.from({ length: 100_000 }, (_, index) => stem + index).join(' ');
  expect(editsBetween(text('a'), text('b')).map(({ side }) => side)).toEqual(['before', 'after']);
});

test('what is far from an edit is left out', () => {
  expect(show(abridge(editsBetween('1 2 3 4 5 6 old 7', '1 2 3 4 5 6 new 7'), 2))).toBe('… 5 6 [-old] [+new] 7');
  const lines = [...'habcdXefgh'].map((text) => ({ side: text === 'X' ? 'after' : 'both', text }));
  expect(show(foldLines(lines))).toBe('h    … c d [+X] e f    …');
});
