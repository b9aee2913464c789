/** Turns the words of a query into the stems of the index that each may stand for. */
import { memoizePairs } from '../../core/memoize.ts';
import { isUnspaced, stemOf, searchWordsOf } from '../../core/search/words.ts';
import { isOneTypoApart } from './match.ts';
import { FIELD, fieldOf, placeOf, type SearchIndex } from './search-index.ts';

/** A stem that a typed word may stand for. */
export interface Variant {
  stem: string;
  /** From 0 to 1. */
  likeness: number;
  /** How much of the stem the typed word accounts for: `bar` is one half of `progressbar`. */
  share?: number;
  /** It counts only in names, where words are shortened and run together. */
  isNameOnly?: boolean;
  /** It is another word of the same meaning, so its uses say little about how rare the typed word is. */
  isSynonym?: boolean;
}

export interface Term {
  stem: string;
  /** The most alike come first. */
  variants: Variant[];
  /** The index has the word or a synonym, or it is the last word and the index has one that starts so. */
  isKnown: boolean;
  /** It is not known, and was taken for a known word with a typo. */
  isCorrected: boolean;
  /** It starts the query, alone or as in "make a new", and may be a wish to create what the other words name. */
  isWish: boolean;
  /** It follows an article or a preposition, so it is the thing that the reader wants to act on. */
  isObject: boolean;
}

const LIKENESS = {
  /** `progr` for `progress`, while it is typed. */
  unfinished: 0.9,
  /** `window` for `win`, or `file descriptor` for `fd`, where the docs of such names spell them out. */
  abbreviation: 0.9,
  /** `remove` for `delete`. */
  synonym: 0.7,
  /** `checkbox` for `check`, and for `box`. */
  firstHalf: 0.6,
  secondHalf: 0.3,
  /** `scroll` or `bar` for `scrollbar`. */
  piece: 0.5,
};

/** How a wish to create something starts. The names of constructors end in the same words. */
const WISHES = ['create', 'new', 'make', 'add'].map(stemOf);

/** This bounds the work that a pasted page can cause. */
const MOST_TERMS = 12;
/** Shorter pieces of a word match by chance. */
const SHORTEST_PIECE = 3;
const SHORTEST_WITH_TYPO = 5;

/** The runs of two and three words that a word is part of: how many stand before it, and how many in all. */
// prettier-ignore
const RUNS = [[0, 2], [1, 2], [0, 3], [1, 3], [2, 3]] as const;

const OBJECT = /(?<=\w (?:an?|the|to|in|of|on|from) )\w+/g;

export function termsOf(index: SearchIndex, text: string): Term[] {
  // The last character of a run of Chinese or Japanese is in the pair before it already.
  const typed = searchWordsOf(text).filter((word, at, all) => !isUnspaced(word) || all[at - 1]?.slice(1) !== word);
  const words = [...new Set(typed)].slice(0, MOST_TERMS);
  const objects = new Set(text.toLowerCase().match(OBJECT));
  const wishLength = words.findIndex((word) => !WISHES.includes(stemOf(word)));
  return words.map((typedWord, at) => {
    const meanings = (word: string): Variant[] => [
      ...directVariants(index, word, at === words.length - 1),
      ...synonymVariants(index, index.synonyms.get(stemOf(word))),
    ];
    const asTyped = meanings(typedWord);
    const isKnown = asTyped.length > 0;
    const corrected = isKnown ? undefined : correctionOf(index, typedWord);
    const word = corrected ?? typedWord;
    const isWish = at < wishLength;
    const variants = [
      ...(corrected ? meanings(corrected) : asTyped),
      ...synonymVariants(index, isWish && word !== 'add' ? WISHES : []),
      ...joinedVariants(index, words, at),
      ...nameVariantsOnce(index.nameStems, word, index),
    ];
    variants.sort((a, b) => b.likeness - a.likeness);
    const isObject = objects.has(typedWord);
    return { stem: stemOf(typedWord), variants, isKnown, isCorrected: corrected !== undefined, isWish, isObject };
  });
}

/** The word itself. Failing that, what it may become when more is typed. */
function directVariants({ postings, nameStems }: SearchIndex, word: string, isLast: boolean): Variant[] {
  const own = stemOf(word);
  // A single character of Chinese or Japanese starts many pairs.
  const isOpen = isUnspaced(word) ? word.length === 1 : isLast && (word.length < SHORTEST_PIECE || !postings.has(own));
  const variants: Variant[] = postings.has(own) ? [{ stem: own, likeness: 1 }] : [];
  if (!isOpen) return variants;
  const isNameOnly = word.length < SHORTEST_PIECE && !isUnspaced(word);
  for (const stem of isNameOnly ? nameStems : postings.keys()) {
    if (stem === own || !stem.startsWith(word)) continue;
    variants.push({ stem, likeness: LIKENESS.unfinished, share: word.length / stem.length, isNameOnly });
  }
  return variants;
}

function synonymVariants({ postings }: SearchIndex, stems: readonly string[] = []): Variant[] {
  return stems
    .filter((stem) => postings.has(stem))
    .map((stem) => ({ stem, likeness: LIKENESS.synonym, isSynonym: true }));
}

/** The word at `at` and its neighbours, written as one or by their initials: `progressbar`, `fd`. */
function joinedVariants(index: SearchIndex, words: readonly string[], at: number): Variant[] {
  return RUNS.flatMap(([before, length]): Variant | [] => {
    const run = words.slice(at - before, at - before + length);
    if (run.length < length) return [];
    const share = 1 / run.length;
    const joined = stemOf(run.join(''));
    if (index.postings.has(joined)) return { stem: joined, likeness: 1, share };
    const stem = stemOf(run.map((word) => word[0]).join(''));
    const isUsed =
      index.nameStems.has(stem) && run.filter((word) => isAbbreviation(index, stem, stemOf(word))).length >= 2;
    return isUsed ? { stem, likeness: LIKENESS.abbreviation, share, isNameOnly: true } : [];
  });
}

/** Each keystroke repeats the words before it. */
const nameVariantsOnce = memoizePairs((_: Set<string>, word: string, index: SearchIndex) => nameVariants(index, word));

/** The words of names that the typed word is a piece of, or that are a piece of it. */
function nameVariants(index: SearchIndex, word: string): Variant[] {
  const { postings, nameStems } = index;
  const own = stemOf(word);
  const start = word.slice(0, SHORTEST_PIECE);
  const variants: Variant[] = [];
  const add = (stem: string, likeness: number, share = 1) => variants.push({ stem, likeness, share, isNameOnly: true });
  // A shorter first half is too often an accident, as in `rel-ease`.
  const isSecondHalf = (stem: string): boolean =>
    stem.endsWith(own) && stem.length > own.length + SHORTEST_PIECE && postings.has(stemOf(stem.slice(0, -own.length)));
  for (const stem of word.length < SHORTEST_PIECE ? [] : nameStems) {
    if (!stem.includes(start) || stem === own) continue;
    if (stem.startsWith(word)) add(stem, LIKENESS.piece, word.length / stem.length);
    else if (isSecondHalf(stem)) add(stem, LIKENESS.piece, 0.5);
    else if (!word.startsWith(stem)) continue;
    else if (word.length - stem.length >= SHORTEST_PIECE && nameStems.has(stemOf(word.slice(stem.length)))) {
      add(stem, LIKENESS.firstHalf);
      add(stemOf(word.slice(stem.length)), LIKENESS.secondHalf);
    } else if (isAbbreviation(index, stem, own)) add(stem, LIKENESS.abbreviation);
  }
  return variants;
}

/** Whether a fair part of the entries that have `short` in their name have `long` in their text. */
function isAbbreviation({ postings }: SearchIndex, short: string, long: string): boolean {
  const uses = postings.get(long);
  if (!uses) return true;
  const named = new Set(
    postings
      .get(short)
      ?.filter((posting) => fieldOf(posting) === FIELD.name)
      .map(placeOf),
  );
  const described = uses.filter((posting) => fieldOf(posting) >= FIELD.summary && named.has(placeOf(posting)));
  return described.length >= (named.size || 1) / 7;
}

/** The most used stem that is one typo away. A typo may keep the stemmer from finding the ending. */
function correctionOf({ postings }: SearchIndex, word: string): string | undefined {
  if (word.length < SHORTEST_WITH_TYPO) return undefined;
  const own = stemOf(word);
  const uses = (stem: string): number => postings.get(stem)?.length ?? 0;
  const near = [...postings.keys()].filter((stem) => isOneTypoApart(own, stem) || isOneTypoApart(word, stem));
  return near.toSorted((a, b) => uses(b) - uses(a))[0];
}
