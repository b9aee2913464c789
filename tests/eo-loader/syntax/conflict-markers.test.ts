import { expect, test } from 'vitest';
import { findConflicts } from '../../../eo-loader/syntax/conflict-markers.ts';
import { loadText, placesOf } from '../../support/eolian.ts';

const conflict = (ours, theirs, base?) =>
  ['<<<<<<< HEAD', ours, ...(base ? ['||||||| base', base] : []), '=======', theirs, '>>>>>>> topic'].join('\n');

test.each([
  ['a doc', `class A { [[\n${conflict('One.', 'Two.')}\n]] }`, '2:1 merge-conflict'],
  ['a comment', `class A { /*\n${conflict('One.', 'Two.')}\n*/ }`, '2:1 merge-conflict'],
  ['code', `class A { methods {\n${conflict('f {}', 'f @const {}')}\n} }`, '2:1 syntax'],
  ['code, with the base version', `class A { methods {\n${conflict('f {}', 'f {}', 'f {}')}\n} }`, '2:1 syntax'],
  ['the head of a class', `${conflict('class A {', 'abstract A {')}\n}`, '1:1 syntax'],
  ['the end of a doc', `class A { [[A\n${conflict('one.]]', 'two.]]')}\n}`, '2:1 syntax'],
  ['code, with only the last marker left', 'class A {\n>>>>>>> topic\n}', '2:1 syntax'],
  ['code, with only the first marker left', 'class A {\n<<<<<<< HEAD\n}', '2:1 syntax'],
])('a conflict in %s gets one message, which names it', (_, text, place) => {
  const { api, diagnostics } = loadText(text);
  expect(placesOf(diagnostics)).toEqual([place]);
  expect(diagnostics[0].message).toContain('merge conflict');
  expect(api.get('A')).toBeDefined();
});

test('each conflict is found', () => {
  const one = `${conflict('a', 'b')}\n`;
  expect(findConflicts(one + one).map(({ start }) => start)).toEqual([0, one.length]);
});

test.each(['Title\n=======', '<<<<<<<< eight', ' <<<<<<< indented', '>>>>>>>', 'a >>>>>>> b'])(
  '%j is not a conflict',
  (text) => expect(findConflicts(text)).toEqual([]),
);
