import { membersOf } from '../../model/members.ts';
import { ERA } from '../era.ts';
import type { Rule } from '../rule.ts';
import { sentenceStarts } from './sentences.ts';
import { atWord, passagesOf } from './words.ts';

export const summary: Rule = {
  code: 'style-summary',
  since: ERA.v1_18,
  start: () =>
    function* ({ declaration, source }) {
      // Fields, parameters and accessors are always shown in full, so they need no summary.
      for (const { name, doc } of [declaration, ...membersOf(declaration).filter(({ kind }) => kind !== 'field')]) {
        const [first] = doc ? passagesOf(doc, source) : [];
        const [, second] = first?.kind === 'paragraph' ? sentenceStarts(first.words) : [];
        if (!second) continue;
        yield {
          ...atWord(second),
          message: `The summary of '${name}' has more than one sentence`,
          hint: 'Put a blank line before this one; indexes show the whole first paragraph.',
        };
      }
    },
};
