/** Finds the entries whose Eolian or C name is spelled like the query. */
import { isClassKind } from '../../../eo-loader/model/members.ts';
import type { Entry } from '../../core/search/index-format.ts';
import { matchLineOfC, matchUnderClass } from './guesses.ts';
import { MATCH, matchClosely, matchLoosely, mayMatch, patternOf, type Key, type Pattern } from './match.ts';
import type { Query } from './query.ts';
import { ancestorsOf, type Candidate, type NameMatch, type SearchIndex } from './search-index.ts';

/** Added to the score, which stays better than that of the next way to match. */
const OTHER_SPELLING = 0.5;
/** The very member that was named beats own members that only start alike. */
const NAMED_INHERITED = MATCH.start - 0.25;

/** With `mayGuess`, a query that matches no name closely is also tried as a typo, or as a line of C. */
export function matchNames(
  index: SearchIndex,
  candidates: readonly Candidate[],
  { text, name }: Query,
  mayGuess: boolean,
): NameMatch[] {
  const pattern = patternOf(name);
  let hits = merge(matchAll(candidates, pattern, matchClosely), matchInherited(index, candidates, name));
  hits = merge(hits, matchAccessor(candidates, name));
  const pasted = matchLineOfC(candidates, text);
  // Guesses at what was meant would only be noise beside what was asked for.
  if (!mayGuess || hits.some(({ score }) => score < MATCH.typo)) return merge(hits, pasted);
  hits = merge(hits, matchAll(candidates, pattern, matchLoosely));
  return merge(hits, pasted.length > 0 ? pasted : matchUnderClass(index, candidates, name));
}

function matchAll(candidates: readonly Candidate[], pattern: Pattern, match: typeof matchClosely): NameMatch[] {
  // Plain words in lower case say nothing about case, unlike the start of a C function's name.
  const mindsCase = pattern.text !== pattern.lower || pattern.text.includes('_');
  const hits: NameMatch[] = [];
  for (const candidate of candidates) {
    const { entry, keys } = candidate;
    let best: number = MATCH.none;
    let matched = entry.name;
    for (const key of keys) {
      if (!mayMatch(pattern, key)) continue;
      let score = match(pattern, key);
      if (score >= best) continue;
      if (!isSpelledAlike(pattern, key.text, score) || isClassGetter(entry, key)) score += OTHER_SPELLING;
      if (score < best) matched = key.text;
      best = Math.min(best, score);
    }
    const score = mindsCase || Math.floor(best) === MATCH.typo ? best : Math.floor(best);
    if (score < MATCH.none) hits.push({ candidate, matched, score });
  }
  return hits;
}

/** It starts like the functions of its class, but is hardly ever what is wanted. */
function isClassGetter({ kind }: Entry, { text }: Key): boolean {
  return isClassKind(kind) && text.endsWith('_get');
}

/** Whether a name has the query's case and separators. */
function isSpelledAlike({ text, lower }: Pattern, name: string, match: number): boolean {
  if (match !== MATCH.typo) return name.includes(text);
  return text.includes('.') === name.includes('.') && (text === lower) === (name === name.toLowerCase());
}

/** `Class.property.get`, as docstrings refer to an accessor. */
function matchAccessor(candidates: readonly Candidate[], name: string): NameMatch[] {
  const [, property, accessor] = /^(.+)\.([gs]et)$/.exec(name) ?? [];
  if (property === undefined) return [];
  const owning = candidates.filter(({ entry }) => entry.cNames.some((cName) => cName.endsWith(`_${accessor}`)));
  return matchAll(owning, patternOf(property), matchClosely)
    .filter(({ candidate, score }) => candidate.entry.kind === 'property' && score < MATCH.lastWords)
    .map((hit) => ({ ...hit, score: Math.max(hit.score, MATCH.respelled) }));
}

/** `Class.member` or `class member`, where an ancestor declares the member. */
function matchInherited(index: SearchIndex, candidates: readonly Candidate[], name: string): NameMatch[] {
  const split = name.includes(' ') ? name.indexOf(' ') : name.lastIndexOf('.');
  const member = patternOf(name.slice(split + 1));
  if (split < 1 || member.letters === '') return [];
  const [subclass] = matchAll([...index.classes.values()], patternOf(name.slice(0, split)), matchClosely)
    .filter(({ score }) => score < MATCH.lastWords)
    .toSorted((a, b) => a.score - b.score || b.candidate.entry.weight - a.candidate.entry.weight);
  if (!subclass) return [];
  const ancestors = new Set(ancestorsOf(index, subclass.candidate));
  return candidates
    .filter(({ owner }) => owner && ancestors.has(owner))
    .flatMap((candidate) => {
      const [{ text, folded, parts }] = candidate.keys;
      const own = folded.slice(parts.lastIndexOf('.'));
      if (!own.startsWith(member.folded)) return [];
      const score = own === member.whole ? NAMED_INHERITED : MATCH.inherited;
      return [{ candidate, matched: text, subclass: subclass.candidate.entry.name, score }];
    });
}

/** Keeps each entry's better hit. */
function merge(first: NameMatch[], second: readonly NameMatch[]): NameMatch[] {
  if (second.length === 0) return first;
  const best = new Map(first.map((hit) => [hit.candidate, hit]));
  for (const hit of second)
    if (hit.score < (best.get(hit.candidate)?.score ?? MATCH.none)) best.set(hit.candidate, hit);
  return [...best.values()];
}
