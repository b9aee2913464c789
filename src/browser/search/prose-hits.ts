/** Turns the pages that Pagefind found into results: the members and headings that match, best first. */
import { spaceBetween, spaceOut, unpackPage } from '../../core/search/prose-format.ts';
import { isUnspaced, unspacedRuns } from '../../core/search/words.ts';
import { URLS } from '../../core/urls.ts';
import type { Run } from './marks.ts';
import { keyOf } from './match.ts';

/** What is used of the data of Pagefind's result. */
export interface Fragment {
  raw_url: string;
  content: string;
  /** Which words of `content` matched. */
  locations: number[];
}

export interface ProseHit {
  url: string;
  title: string;
  excerpt: Run[];
}

/** A section of a page, and the places of its words that matched. */
interface Passage {
  url: string;
  title: string;
  words: string[];
  marks: number[];
}

/** A typed word, and the start of it that a match must have. */
interface ProseTerm {
  letters: string;
  stem: string;
}

const WORDS_BEFORE = 5;
const EXCERPT_WORDS = 28;
/** A section of this many words counts as neither short nor long. */
const USUAL_LENGTH = 40;

export function proseHits(fragments: readonly Fragment[], typed: string): ProseHit[] {
  const terms = proseTermsOf(typed);
  const runs = unspacedRuns(typed).map(spaceOut);
  // Each character of Chinese or Japanese is a word to Pagefind, but they only make sense in a row.
  const hasRuns = ({ words }: Passage): boolean =>
    runs.length === 0 || runs.some((run) => words.join(' ').includes(run));
  return fragments
    .flatMap((fragment) => matchingPassages(passagesOf(fragment).filter(hasRuns), terms))
    .toSorted((a, b) => b.score - a.score)
    .map(({ passage }) => ({ url: passage.url, title: passage.title, excerpt: excerptOf(passage) }));
}

/** Puts the pages first where most of the typed words stand in a row, and keeps Pagefind's order among equals. */
export function closestFirst<Result extends { words: number[] }>(results: readonly Result[], typed: string): Result[] {
  const wanted = proseTermsOf(typed).length;
  return results
    .map((result) => ({ result, run: Math.min(wanted, longestRun(result.words)) }))
    .toSorted((a, b) => b.run - a.run)
    .map(({ result }) => result);
}

/** For a word that it does not know, Pagefind makes do with any start of it: `xylophone` finds every `x`. */
function proseTermsOf(typed: string): ProseTerm[] {
  return spaceOut(typed)
    .split(/\s+/)
    .flatMap((word) => {
      const { letters } = keyOf(word);
      // An English word may be there with another ending. A name has to be there whole.
      const stemLength = /\w[_.,]\w/.test(word) ? Infinity : Math.max(3, letters.length / 2, letters.length - 6);
      return letters ? { letters, stem: letters.slice(0, Math.ceil(stemLength)) } : [];
    });
}

function passagesOf({ raw_url: table, content, locations }: Fragment): Passage[] {
  const { url, title, sections } = unpackPage({ url: table, content });
  const matched = new Set(locations);
  let next = 0;
  return sections.map(({ anchor, suffix, text }) => {
    const [start, words] = [next, text.split(' ')];
    next += words.length + 1;
    const marks = [...words.keys()].filter((at) => matched.has(start + at));
    return { url: anchor ? `${url}#${anchor}` : url, title: title + suffix, words, marks };
  });
}

/** The sections that have every term. A guide is read as a whole, so there the terms may also be spread out. */
function matchingPassages(
  page: readonly Passage[],
  terms: readonly ProseTerm[],
): { passage: Passage; score: number }[] {
  const scored = page
    .filter(({ marks }) => marks.length > 0)
    .map((passage) => {
      const weights = termWeights(passage, terms);
      const score = weights.reduce((sum, weight) => sum + weight, Math.min(terms.length, longestRun(passage.marks)));
      return { passage, weights, score };
    });
  const whole = scored.filter(({ weights }) => weights.every((weight) => weight > 0));
  if (whole.length > 0 || !page[0]?.url.startsWith(URLS.guides)) return whole;
  if (!terms.every((_, term) => scored.some(({ weights }) => weights[term]))) return [];
  return scored.toSorted((a, b) => b.score - a.score).slice(0, 1);
}

/** From 0 to 1 for each term, in the manner of BM25: repeats count less and less, and so do words of a long text. */
function termWeights({ title, words, marks }: Passage, terms: readonly ProseTerm[]): number[] {
  const found = marks.map((at) => keyOf(words[at] ?? '').letters);
  const titleLetters = keyOf(title).letters;
  return terms.map(({ letters, stem }) => {
    const likeness = (word: string): number => (word.includes(stem) ? Math.min(1, letters.length / word.length) : 0);
    const count = found.reduce((sum, word) => sum + likeness(word), titleLetters.includes(letters) ? 1 : 0);
    return count / (count + 0.5 + words.length / USUAL_LENGTH / 2);
  });
}

function longestRun(locations: readonly number[]): number {
  const runs = new Map<number, number>();
  let longest = 0;
  for (const at of locations.toSorted((a, b) => a - b)) {
    const run = (runs.get(at - 1) ?? 0) + 1;
    runs.set(at, run);
    longest = Math.max(longest, run);
  }
  return longest;
}

/** Pagefind's own excerpt is HTML. This one stays text. */
function excerptOf({ words, marks }: Passage): Run[] {
  const marked = new Set(marks);
  const variety = (from: number): number =>
    new Set(words.slice(from, from + EXCERPT_WORDS / 2).filter((_, offset) => marked.has(from + offset))).size;
  const densest = marks.reduce((best, at) => (variety(at) > variety(best) ? at : best));
  // A character of Chinese or Japanese is about half a word.
  const scale = isUnspaced(words[densest] ?? '') ? 2 : 1;
  const start = densest > WORDS_BEFORE * scale * 2 ? densest - WORDS_BEFORE * scale : 0;
  const end = start + EXCERPT_WORDS * scale;
  const runs = words.slice(start, end).flatMap((word, offset, shown): Run[] => [
    [offset > 0 ? spaceBetween(shown[offset - 1] ?? '', word) : start > 0 ? '… ' : '', false],
    [word, marked.has(start + offset)],
  ]);
  return end < words.length ? [...runs, [' …', false]] : runs;
}
