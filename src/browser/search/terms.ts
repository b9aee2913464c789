/** Turns the words of a query into the stems of the index that each may stand for. */
import { isUnspaced, stemOf, wordsOf } from '../../core/search/words.ts';
import { isOneTypoApart } from './match.ts';
import { FIELD, fieldOf, placeOf, type SearchIndex } from './search-index.ts';
import { synonymsOf } from './synonyms.ts';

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
  /** It follows an article or a preposition, so it is the thing that the reader wants to act on. */
  isObject: boolean;
}

const LIKENESS = {
  /** `progr` for `progress`, while it is typed. */
  unfinished: 0.9,
  /** `window` for `win`, where the docs of such names say "window". */
  abbreviation: 0.9,
  typo: 0.8,
  /** `remove` for `delete`. */
  synonym: 0.7,
  /** `checkbox` for `check`, and for `box`. */
  firstHalf: 0.6,
  secondHalf: 0.3,
  /** `scroll` or `bar` for `scrollbar`. */
  piece: 0.5,
  /** `listen` for `list`. */
  sameStart: 0.3,
};

/** This bounds the work that a pasted page can cause. */
const MOST_TERMS = 12;
/** Shorter pieces of a word match by chance. */
const SHORTEST_PIECE = 3;
const SHORTEST_WITH_TYPO = 5;

const OBJECT = /(?<=\w (?:an?|the|to|in|of|on|from) )\w+/g;

export function termsOf(index: SearchIndex, text: string): Term[] {
  // The last character of a run of Chinese or Japanese is in the pair before it already.
  const typed = wordsOf(text).filter((word, at, all) => !isUnspaced(word) || all[at - 1]?.slice(1) !== word);
  const words = [...new Set(typed)].slice(0, MOST_TERMS);
  const objects = new Set(text.toLowerCase().match(OBJECT));
  return words.map((word, at) => {
    const stem = stemOf(word);
    const direct = directVariants(index, word, at === words.length - 1);
    const synonyms = synonymVariants(index, stem);
    const isKnown = direct.length + synonyms.length > 0;
    const variants = [
      ...direct,
      ...synonyms,
      ...joinedVariants(index, [words.slice(at - 1, at + 1), words.slice(at, at + 2)]),
      ...nameVariants(index, word),
      ...(!isKnown && word.length >= SHORTEST_WITH_TYPO ? typoVariants(index, word) : []),
    ];
    variants.sort((a, b) => b.likeness - a.likeness);
    return { stem, variants, isKnown, isObject: objects.has(word) };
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

function synonymVariants({ nameStems }: SearchIndex, own: string): Variant[] {
  return synonymsOf(own)
    .filter((stem) => nameStems.has(stem))
    .map((stem) => ({ stem, likeness: LIKENESS.synonym, isNameOnly: true, isSynonym: true }));
}

/** Two typed words that are written as one: `progress bar` for `progressbar`. */
function joinedVariants({ postings }: SearchIndex, pairs: string[][]): Variant[] {
  return pairs
    .filter((pair) => pair.length === 2)
    .map((pair) => ({ stem: stemOf(pair.join('')), likeness: 1, share: 0.5 }))
    .filter(({ stem }) => postings.has(stem));
}

/** The words of names that the typed word is a piece of, or that are a piece of it. */
function nameVariants(index: SearchIndex, word: string): Variant[] {
  const { postings, nameStems } = index;
  const own = stemOf(word);
  const variants: Variant[] = [];
  const add = (stem: string, likeness: number, share = 1) => variants.push({ stem, likeness, share, isNameOnly: true });
  // A shorter first half is too often an accident, as in `rel-ease`.
  const isSecondHalf = (stem: string): boolean =>
    stem.endsWith(own) && stem.length > own.length + SHORTEST_PIECE && postings.has(stemOf(stem.slice(0, -own.length)));
  for (const stem of word.length < SHORTEST_PIECE ? [] : nameStems) {
    if (stem === own || stem.length < SHORTEST_PIECE) continue;
    if (stem.startsWith(word)) add(stem, LIKENESS.piece, word.length / stem.length);
    else if (isSecondHalf(stem)) add(stem, LIKENESS.piece, 0.5);
    else if (!word.startsWith(stem)) continue;
    else if (word.length - stem.length >= SHORTEST_PIECE && nameStems.has(stemOf(word.slice(stem.length)))) {
      add(stem, LIKENESS.firstHalf);
      add(stemOf(word.slice(stem.length)), LIKENESS.secondHalf);
    } else add(stem, isAbbreviation(index, stem, own) ? LIKENESS.abbreviation : LIKENESS.sameStart);
  }
  return variants;
}

/** Whether a fair part of the entries that have `short` in their name have `long` in their text. */
function isAbbreviation({ postings }: SearchIndex, short: string, long: string): boolean {
  const uses = postings.get(long);
  if (!uses) return true;
  const described = new Set(uses.filter((posting) => fieldOf(posting) >= FIELD.summary).map(placeOf));
  const named = postings.get(short)?.filter((posting) => fieldOf(posting) === FIELD.name) ?? [];
  return named.filter((posting) => described.has(placeOf(posting))).length >= named.length / 7;
}

function typoVariants({ postings }: SearchIndex, word: string): Variant[] {
  const own = stemOf(word);
  return [...postings.keys()]
    .filter((stem) => isOneTypoApart(own, stem))
    .map((stem) => ({ stem, likeness: LIKENESS.typo }));
}
