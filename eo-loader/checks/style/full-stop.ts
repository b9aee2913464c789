import { ERA } from '../era.ts';
import type { Rule } from '../rule.ts';
import { endsWithStop, isBracketed, proseOf } from './sentences.ts';
import { atWord, type Word } from './words.ts';

export const fullStop: Rule = {
  code: 'style-full-stop',
  since: ERA.v1_18,
  start: () =>
    function* (subject) {
      for (const { words, mayEndMidSentence } of proseOf(subject)) {
        const last = words.at(-1);
        if (!last || mayEndMidSentence || isFinished(words)) continue;
        yield {
          ...atWord(last),
          message: 'The sentence does not end with a full stop',
          hint: 'Add one after this word.',
        };
      }
    },
};

/** A paragraph may end with a URL, because a full stop after it is easily taken for part of the URL. */
function isFinished(words: readonly Word[]): boolean {
  const last = words.findLast((word) => !isBracketed(word) || endsWithStop(word));
  return last !== undefined && (endsWithStop(last) || last.endsIn === 'url');
}
