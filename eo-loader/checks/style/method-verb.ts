import { ERA } from '../era.ts';
import { forClasses, type Rule } from '../rule.ts';
import { isBooleanQuery } from './boolean-query.ts';
import { atWord, passagesOf, type Word } from './words.ts';

/** Matches a verb in the third person singular. No verb ends in -ss, -us or -ics in that form. */
const VERB = /^(?:\(\p{L}+\))?[\p{L}/-]*(?<!s|u|ic)s[,:.]?$/iu;
const NOT_VERBS = /^(?:this|its|as|his|yes|always|sometimes|perhaps|whereas|alias|canvas|axis|was)\b/i;
const ADVERB = /^(?:(?!apply|reply|supply|multiply)\p{L}+ly|always|never|also|first),?$/iu;

export const methodVerb: Rule = {
  code: 'style-method-verb',
  since: ERA.v1_18,
  start: () =>
    forClasses(function* ({ members }, { source }) {
      for (const member of members) {
        if (member.kind !== 'method' || !member.doc || isBooleanQuery(member)) continue;
        const [summary] = passagesOf(member.doc, source);
        const [first, second] = summary?.kind === 'paragraph' ? summary.words : [];
        if (!first || isVerb(first) || (ADVERB.test(first.text) && second && isVerb(second))) continue;
        yield {
          ...atWord(first),
          message: `The summary of the method '${member.name}' starts with '${first.text}'`,
          hint: 'Start with what it does, in the third person: "Destroys the object", "Adds an item".',
        };
      }
    }),
};

function isVerb({ text }: Word): boolean {
  return VERB.test(text) && !NOT_VERBS.test(text);
}
