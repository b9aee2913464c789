/** Puts the entries that a query finds, by spelling or by its words, into one order. It knows nothing of the browser. */
import { compareText } from '../../../eo-loader/source/diagnostic.ts';
import { isTitled, type SearchEntry } from '../../core/search/index-format.ts';
import { keyOf, MATCH } from './match.ts';
import { matchNames } from './name-matches.ts';
import type { Query } from './query.ts';
import { findRelevant } from './relevance.ts';
import type { Candidate, NameMatch, SearchIndex } from './search-index.ts';
import { termsOf } from './terms.ts';

export interface Hit {
  entry: SearchEntry;
  /** The entry's URL, or that of the section on creating one if the query asks for that. */
  url: string;
  /** The entry's name or C name that matched. */
  matched: string;
  /** The class that the query names, when that only inherits the entry. */
  subclass?: string;
}

export interface Ranking {
  /** The best hits, in order. */
  hits: Hit[];
  hasMore: boolean;
  /** The stems of the query that no entry has, unless a name is spelled like it. The full text may have them. */
  unknownStems: string[];
}

/** Hits are ordered by step, lower first. Those of one step are ordered by value, higher first. */
interface Ranked extends NameMatch {
  step: number;
  value: number;
  url?: string;
}

/** Every match of a whole name is better than this. */
const WHOLE_NAME = MATCH.lastParts - 0.1;

/** Two of these are less than any difference between two ways to match. */
const DEMOTION = 0.00001;

/** Several words of a guide's title, in their order, ask for the guide. */
const WHOLE_TITLE = 1.6;

/** A query with these is meant as a name or as C: `Ui.Button`, `efl_add`, `UiButton`, `f(x)`. */
const NAME_SYNTAX = /\w[_.,:]+\w|[a-z][A-Z]|\w_|\w\(|^\S+[.,]$/;
/** One or two letters are the start of a name rather than a word. */
const FIRST_LETTERS = /^\w{1,2}$/;

export function rank(index: SearchIndex, query: Query, limit: number): Ranking {
  const { text, name, isPhrase } = query;
  if (keyOf(name).letters === '') return rankingOf(listAll(index, query), limit);
  const isName = NAME_SYNTAX.test(text) || FIRST_LETTERS.test(name) || isPhrase;
  const terms = termsOf(index, name);
  const unknownStems = terms.filter(({ isKnown }) => !isKnown).map(({ stem }) => stem);
  // A lone word with a typo is ranked as the right word would be. Among others, a name tells better what was meant.
  const isMisspelled = unknownStems.length > 0 && !(terms.length === 1 && terms[0]?.isCorrected);
  // Matches of spelling up to this step lead the list. Those by words follow, and then the other spellings.
  const wordsStep = isName ? MATCH.none : isMisspelled ? MATCH.wordStarts : WHOLE_NAME;
  // Each entry keeps the earliest step at which it is found. A `Map` would take longer than the matching.
  const positions = new Int32Array(index.candidates.length);
  const ranked: Ranked[] = [];
  const found = ({ place }: Candidate): Ranked | undefined =>
    positions[place] ? ranked[positions[place] - 1] : undefined;
  const add = (hit: Ranked): void => {
    const earlier = found(hit.candidate);
    if (!earlier) positions[hit.candidate.place] = ranked.push(hit);
    else if (hit.step < earlier.step) Object.assign(earlier, hit);
  };
  let bestLead = Infinity;
  for (const match of matchNames(index, query, limit, !isPhrase && (isName || isMisspelled))) {
    const leads = match.score < wordsStep && (isName || !mayMatchByChance(match));
    if (leads) bestLead = Math.min(bestLead, match.score);
    add(rankedByName(match, leads ? 0 : MATCH.none));
  }
  if (isPhrase || (isName && bestLead < MATCH.owner)) return rankingOf(ranked, limit);
  for (const { candidate, relevance, subclass, url } of findRelevant(index, terms, query)) {
    const { score = MATCH.none, matched = candidate.entry.name } = found(candidate) ?? {};
    const isTitle = candidate.entry.kind === 'guide' && !candidate.owner && terms.length > 1 && score < MATCH.wordStart;
    const value = relevance * (isTitle ? WHOLE_TITLE : 1);
    add({ candidate, matched, subclass, score, step: wordsStep, value, url });
  }
  return rankingOf(ranked, limit, bestLead === Infinity ? unknownStems : []);
}

/** Plain words are often also a title, a removed name, or the end of a field's name. Such a match has to compete with the others. */
function mayMatchByChance({ candidate: { entry, demotion }, score }: NameMatch): boolean {
  return isTitled(entry) || demotion > 1 || (entry.kind.endsWith('field') && score >= WHOLE_NAME);
}

/** A filter alone lists all of its kind. A query of only punctuation finds the titles that start with it. */
function listAll({ candidates }: SearchIndex, { name, kinds }: Query): Ranked[] {
  return candidates
    .filter(({ entry }) => (kinds?.has(entry.kind) ?? name) && entry.name.startsWith(name))
    .map((candidate) => rankedByName({ candidate, matched: candidate.entry.name, score: MATCH.start }));
}

function rankedByName({ candidate, matched, subclass, score }: NameMatch, firstStep = 0): Ranked {
  const step = firstStep + score + candidate.demotion * DEMOTION;
  return { candidate, matched, subclass, score, step, value: candidate.prominence };
}

function compareRanked(a: Ranked, b: Ranked): number {
  return (
    a.step - b.step ||
    b.value - a.value ||
    a.score - b.score ||
    compareText(a.candidate.entry.name, b.candidate.entry.name)
  );
}

/** Sorts only the best, since one letter can match every entry. */
function rankingOf(all: readonly Ranked[], limit: number, unknownStems: string[] = []): Ranking {
  let best: Ranked[] = [];
  let worst: Ranked | undefined;
  for (const each of all) {
    if (worst && compareRanked(each, worst) >= 0) continue;
    if (best.push(each) < limit * 4) continue;
    best = best.toSorted(compareRanked).slice(0, limit);
    worst = best.at(-1);
  }
  const hits = best
    .toSorted(compareRanked)
    .slice(0, limit)
    .map(({ candidate: { entry }, matched, subclass, url = entry.url }) => ({ entry, url, matched, subclass }));
  return { hits, hasMore: all.length > limit, unknownStems };
}
