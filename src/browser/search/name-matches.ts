/** Finds the entries whose Eolian or C name is spelled like the query. */
import { isClassKind } from '../../../eo-loader/model/members.ts';
import type { SearchEntry } from '../../core/search/index-format.ts';
import { matchLineOfC, matchUnderClass } from './guesses.ts';
import { endingOf } from './letter-pairs.ts';
import { MATCH, matchClosely, matchLoosely, patternOf, TYPO_LENGTH, type Key, type Pattern } from './match.ts';
import type { Query } from './query.ts';
import { ancestorsOf, type Candidate, type NameMatch, type SearchIndex } from './search-index.ts';

/** Added to the score, which stays better than that of the next way to match. */
const OTHER_SPELLING = 0.5;
/** The very member that was named beats own members that only start alike. */
const NAMED_INHERITED = MATCH.start - 0.25;

/** Two letters that are swapped make three new pairs of letters. */
const PAIRS_OF_A_TYPO = 3;
const TRIED_FOR_EACH_HIT = 30;

/** With `mayGuess`, a query that matches no name closely is also tried in another order, and as a typo. An entry may come more than once. */
export function matchNames(
  index: SearchIndex,
  { text, name, kinds }: Query,
  limit: number,
  mayGuess: boolean,
): NameMatch[] {
  const wanted = (hits: NameMatch[]) =>
    kinds ? hits.filter(({ candidate }) => kinds.has(candidate.entry.kind)) : hits;
  const pattern = patternOf(name);
  const close = wanted(
    matchEnough(index, pattern, kinds ? Infinity : limit, mayGuess).concat(
      matchInherited(index, name),
      matchAccessor(index, name),
    ),
  );
  const pasted = wanted(matchLineOfC(index, text));
  // Guesses at what was meant would only be noise beside what was asked for.
  if (!mayGuess || close.some(({ score }) => score < MATCH.typo)) return close.concat(pasted);
  const misspelled = matchAll(mayBeMisspelled(index, pattern), pattern, matchLoosely);
  return close.concat(wanted(misspelled), pasted.length > 0 ? pasted : wanted(matchUnderClass(index, name)));
}

/** A typo leaves one half of a word whole. For a short word, that rules out far more names than a count of pairs does. */
function mayBeMisspelled({ spelledWith }: SearchIndex, { halves, words, letters }: Pattern): Candidate[] {
  if (letters.length < TYPO_LENGTH) return [];
  if (words.length > 1) return spelledWith(words, PAIRS_OF_A_TYPO);
  // Of four letters, the first two or the last two are left, unless the middle two are swapped.
  const rest = halves[1].length > 1 ? [halves[1]] : [letters.slice(2), letters.charAt(2) + letters.charAt(1)];
  return [...new Set([`_${halves[0]}`, ...rest].flatMap((piece) => spelledWith([piece])))];
}

/**
 * The close matches, or at least the best `limit` of them. The first letters of a name can match every entry. If enough
 * of the most prominent ones start so, only a name that ends like the query can come before those.
 */
function matchEnough({ spelledWith }: SearchIndex, pattern: Pattern, limit: number, inAnyOrder: boolean): NameMatch[] {
  const { whole, words, letters } = pattern;
  // A single letter has no pair of its own, but it matches only at the start of a word.
  const all = spelledWith(letters.length === 1 ? words : inAnyOrder ? words.map((word) => word.slice(1)) : [letters]);
  const most = limit * TRIED_FOR_EACH_HIT;
  const hits = matchAll(all.slice(0, most), pattern);
  const starting = hits.filter(({ score, candidate }) => score <= MATCH.start && candidate.demotion === 0);
  if (starting.length > limit) return hits.concat(matchAll(spelledWith([endingOf(whole)]), pattern));
  // If enough have the words in order, those that have them in another order are not needed.
  const isInOrderEnough = hits.filter(({ score }) => score < MATCH.words).length > limit;
  return hits.concat(matchAll(isInOrderEnough ? spelledWith([pattern.folded]) : all.slice(most), pattern));
}

function matchAll(candidates: readonly Candidate[], pattern: Pattern, match = matchClosely): NameMatch[] {
  // Plain words in lower case say nothing about case, unlike the start of a C function's name.
  const mindsCase = pattern.text !== pattern.lower || pattern.text.includes('_');
  const hits: NameMatch[] = [];
  for (const candidate of candidates) {
    let best: number = MATCH.none;
    let matched = '';
    for (const key of candidate.keys) {
      let score = match(pattern, key);
      if (score >= best) continue;
      if (!isSpelledAlike(pattern, key.text, score) || isClassGetter(candidate.entry, key)) score += OTHER_SPELLING;
      if (score < best) matched = key.text;
      best = Math.min(best, score);
    }
    const score = mindsCase || Math.floor(best) === MATCH.typo ? best : Math.floor(best);
    if (score < MATCH.none) hits.push({ candidate, matched, score });
  }
  return hits;
}

/** It starts like the functions of its class, but is hardly ever what is wanted. */
function isClassGetter(entry: SearchEntry, { text }: Key): boolean {
  return text.endsWith('_get') && isClassKind(entry.kind);
}

/** Whether a name has the query's case and separators. */
function isSpelledAlike({ text, lower }: Pattern, name: string, match: number): boolean {
  if (match !== MATCH.typo) return name.includes(text);
  return text.includes('.') === name.includes('.') && (text === lower) === (name === name.toLowerCase());
}

/** `Class.property.get`, as docstrings refer to an accessor. */
function matchAccessor(index: SearchIndex, name: string): NameMatch[] {
  const [, property, accessor] = /^(.+)\.([gs]et)$/.exec(name) ?? [];
  if (property === undefined) return [];
  const pattern = patternOf(property);
  const owning = index
    .spelledWith([pattern.whole])
    .filter(({ entry }) => entry.kind === 'property' && entry.cNames.some((cName) => cName.endsWith(`_${accessor}`)));
  return matchAll(owning, pattern)
    .filter(({ score }) => score < MATCH.lastWords)
    .map((hit) => ({ ...hit, score: Math.max(hit.score, MATCH.respelled) }));
}

/** `Class.member` or `class member`, where an ancestor declares the member. */
function matchInherited(index: SearchIndex, name: string): NameMatch[] {
  const split = name.includes(' ') ? name.indexOf(' ') : name.lastIndexOf('.');
  const member = patternOf(name.slice(split + 1));
  if (split < 1 || member.letters === '') return [];
  const [named] = matchAll([...index.classes.values()], patternOf(name.slice(0, split)))
    .filter(({ score }) => score < MATCH.lastWords)
    .toSorted((a, b) => a.score - b.score || b.candidate.entry.weight - a.candidate.entry.weight);
  if (!named) return [];
  return ancestorsOf(index, named.candidate)
    .flatMap(({ members }) => members)
    .flatMap((candidate) => {
      const [{ text, folded, parts }] = candidate.keys;
      const own = folded.slice(parts.lastIndexOf('.'));
      if (!own.startsWith(member.folded)) return [];
      const score = own === member.whole ? NAMED_INHERITED : MATCH.inherited;
      return [{ candidate, matched: text, subclass: named.candidate.entry.name, score }];
    });
}
