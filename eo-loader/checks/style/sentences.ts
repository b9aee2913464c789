import { docsOf } from '../../model/walk.ts';
import type { Subject } from '../rule.ts';
import { passagesOf, type Passage, type Word } from './words.ts';

const STOP = /[.!?。][)\]"'”’]*$/;
/** Matches words whose dot never ends a sentence: abbreviations, initials, ellipses and lone punctuation. */
const NEVER_ENDS = /^[("']*(?:(?:\p{L}\.)+\p{L}?|eg|ie|vs|ex|cf|approx|resp|incl|fig|aka)\.?[)"']*$|\.\.|^\W+$/iu;
/** These end a sentence only if a capital follows. */
const MAY_END = /^[("']*(?:\d+|etc|min|max|no)\.$|[)\]"'”’]$/i;

export function endsWithStop({ text, endsIn }: Word): boolean {
  return endsIn === 'text' && STOP.test(text);
}

/** Lists the first word of each sentence. If it is unclear whether a sentence ends, it does not. */
export function sentenceStarts(words: readonly Word[]): Word[] {
  return words.filter((word, index) => {
    const before = words[index - 1];
    if (!before) return true;
    if (!endsWithStop(before) || NEVER_ENDS.test(before.text) || isBracketed(word)) return false;
    return !MAY_END.test(before.text) || /^\p{Lu}/u.test(word.text);
  });
}

/** Whether a word is in brackets, as in "The hour. [0-23]". */
export function isBracketed({ text }: Word): boolean {
  return /^[([].*[)\]]$/.test(text);
}

/** Docs have no code blocks, so writers put an example in a paragraph, often after one that ends in a colon. */
function isExample(passage: Passage | undefined, before: Passage | undefined): boolean {
  if (!passage) return false;
  const isAnnounced = passage.kind === 'paragraph' && before?.words.at(-1)?.text.endsWith(':');
  return Boolean(isAnnounced) || /\);$|[{}]$/.test(passage.words.at(-1)?.text ?? '');
}

function isListItem({ kind }: Passage): boolean {
  return kind === 'bullet' || kind === 'numbered';
}

/** Words that should be whole sentences. A sentence may continue into a list, or around an example. */
export interface Prose {
  words: Word[];
  mayStartMidSentence: boolean;
  mayEndMidSentence: boolean;
}

/** Lists every passage in a declaration's docs, except the examples. */
export function* proseOf({ declaration, source }: Subject): Generator<Prose> {
  for (const passages of docsOf(declaration).map((doc) => passagesOf(doc, source))) {
    const isExampleAt = (index: number): boolean => isExample(passages[index], passages[index - 1]);
    for (const [index, passage] of passages.entries()) {
      if (isExampleAt(index)) continue;
      yield {
        words: passage.words,
        mayStartMidSentence: isListItem(passage) || isExampleAt(index - 1),
        mayEndMidSentence: passages.slice(index, index + 2).some(isListItem) || isExampleAt(index + 1),
      };
    }
  }
}
