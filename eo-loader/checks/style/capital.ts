import { ERA } from '../era.ts';
import type { Finding, Rule } from '../rule.ts';
import { proseOf, sentenceStarts } from './sentences.ts';
import { atWord, type Word } from './words.ts';

/** Matches an ordinary lower-case word, but not a name such as `eina_init()`, `x86` or `iOS`. */
const LOWER_CASE = /^\p{Ll}+(?:['’/-]\p{Ll}+)*(?=[,;:.!?]?$)/u;

export const capital: Rule = {
  code: 'style-capital',
  since: ERA.v1_18,
  start: () =>
    function* (subject) {
      for (const { words, mayStartMidSentence } of proseOf(subject)) {
        for (const word of sentenceStarts(words).slice(mayStartMidSentence ? 1 : 0)) yield* check(word);
      }
    },
};

function* check(word: Word): Generator<Finding> {
  const [lower] = LOWER_CASE.exec(word.text) ?? [];
  if (!lower) return;
  const isLiteral = ['true', 'false', 'null'].includes(lower);
  const hint = `Write '${isLiteral ? `$${lower}` : lower.replace(/^./u, (first) => first.toUpperCase())}'.`;
  yield { ...atWord(word), message: `The sentence starts in lower case, with '${lower}'`, hint };
}
