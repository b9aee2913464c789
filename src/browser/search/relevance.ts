/**
 * How well each entry answers a query in plain words, in the manner of BM25F: a rare word counts more than a common
 * one, a name more than a text, and a word's second place less than its first. No word has to match.
 */
import { addTo } from '../../../eo-loader/model/groups.ts';
import { isClassKind } from '../../../eo-loader/model/members.ts';
import type { Query } from './query.ts';
import { ancestorsOf, FIELD, FIELD_COUNT, fieldOf, placeOf, type Candidate, type SearchIndex } from './search-index.ts';
import type { Term } from './terms.ts';

export interface Relevant {
  candidate: Candidate;
  /** Higher is better. */
  relevance: number;
  /** The class that the query names, when that only inherits the entry. */
  subclass?: string;
  /** The section on creating an object of this class, if the query is a wish to do so. */
  url?: string;
}

/** What a word counts in each place, where the entry's own name counts 1. */
const IN_ENTRY = { namespace: 0.4, summary: 0.55, text: 0.3, memberNames: 0.6 };
const IN_OWNER = { name: 0.7, namespace: 0.25, summary: 0.25 };
/** The owner counts this much for a word that the member has too. */
const REPEATED_BY_OWNER = 0.7;
/** A class that inherits a member counts at most this much of the class that declares it. */
const INHERITED = 0.8;
/** In the length of a name, a word outside its own part counts this much. */
const OUTER_WORD = 0.1;
/** The query names an entry if it has this much of the entry's own name. */
const NAMES_AN_ENTRY = 0.7;
/** Of a getter and a setter, the setter comes first, unless the query says "get". */
const OTHER_ACCESSOR = 0.93;
/** Each further member of one owner counts less, so that one class does not fill the list. */
const NEXT_MEMBER = 0.92;

/** A word is common if it stands in more places than this. */
const COMMON = 1000;

/** Where one term was found. */
interface TermMatch {
  /** How alike the best variant is, for each posting. */
  likeness: Float32Array;
  /** How many members of each entry have the term in their name. */
  members: Float32Array;
  /** The entries that have it, some of them more than once. */
  places: number[];
  /** The term's share of the query, by how rare it is. */
  share: number;
  isWish: boolean;
}

interface Matches {
  terms: TermMatch[];
  /** The entries that are worth scoring. */
  found: Candidate[];
  /** How many words of each entry's own name the query has. */
  nameWords: Float32Array;
}

export function findRelevant(index: SearchIndex, terms: readonly Term[], { text, kinds }: Query): Relevant[] {
  const otherAccessor = /\bget\b/i.test(text) ? '_set' : '_get';
  const matches = matchTerms(index, terms, kinds);
  const subclasses = namedSubclasses(index, matches);
  const wanted = kinds ? matches.found.filter(({ entry }) => kinds.has(entry.kind)) : matches.found;
  const all = wanted.map((candidate): Relevant => {
    const { owner, entry } = candidate;
    const isCreated = isWishedFor(matches, candidate);
    const best: Relevant = { candidate, relevance: relevanceOf(matches, candidate, owner, 1, isCreated) };
    if (isCreated) best.url = `${entry.url}#${entry.creationAnchor}`;
    for (const subclass of (owner && subclasses.get(owner)) ?? []) {
      // What nearly every class inherits says nothing of this one.
      const closeness = INHERITED * (1 - (owner?.inheritedBy ?? 0) ** 2);
      if (!matches.terms.some((term) => inName(term, candidate) && !inName(term, subclass))) continue;
      const relevance = relevanceOf(matches, candidate, subclass, closeness);
      if (relevance > best.relevance) Object.assign(best, { relevance, subclass: subclass.entry.name });
    }
    if (entry.name.endsWith(otherAccessor)) best.relevance *= OTHER_ACCESSOR;
    return best;
  });
  orderWithinOwners(matches, all);
  return all;
}

function matchTerms(index: SearchIndex, terms: readonly Term[], kinds: Query['kinds']): Matches {
  const nameWords = new Float32Array(index.candidates.length);
  const matched = terms.map((term) => matchTerm(index, term, nameWords));
  const total = matched.reduce((sum, { share }) => sum + share, 0);
  for (const term of matched) term.share /= total;
  return { terms: matched, found: worthScoring(index, matched, nameWords, kinds), nameWords };
}

/** Adds to `nameWords`. The share that it gives is not yet divided by the sum of all. */
function matchTerm({ candidates, postings }: SearchIndex, term: Term, nameWords: Float32Array): TermMatch {
  const likeness = new Float32Array(candidates.length * FIELD_COUNT);
  const members = new Float32Array(candidates.length);
  const places: number[] = [];
  let count = 0;
  for (const variant of term.variants) {
    for (const posting of postings.get(variant.stem) ?? []) {
      const field = fieldOf(posting);
      const place = placeOf(posting);
      if (likeness[posting] || (variant.isNameOnly && field >= FIELD.summary)) continue;
      likeness[posting] = variant.likeness;
      count += variant.isSynonym ? 0.1 : variant.likeness;
      places.push(place);
      if (field === FIELD.namespace) increase(nameWords, place, variant.likeness * OUTER_WORD);
      if (field !== FIELD.name) continue;
      increase(nameWords, place, variant.likeness * (variant.share ?? 1));
      const owner = candidates[place]?.owner;
      if (owner) increase(members, owner.place, variant.likeness);
    }
  }
  const rarity = count && Math.log(1 + candidates.length / (count + 10));
  return { likeness, members, places, share: rarity * (term.isObject ? 1.25 : 1), isWish: term.isWish };
}

/**
 * Scoring every entry that has `object` would take too long for a keystroke. An entry with only a common word is
 * scored if that word is much of its name, if a filter or its owner's name lets it in, or while few others are.
 */
function worthScoring(
  { candidates }: SearchIndex,
  terms: readonly TermMatch[],
  nameWords: Float32Array,
  kinds: Query['kinds'],
): Candidate[] {
  const found: Candidate[] = [];
  const isFound = new Uint8Array(candidates.length);
  for (const { places } of terms.toSorted((a, b) => a.places.length - b.places.length)) {
    for (const place of places) {
      const candidate = isFound[place] ? undefined : candidates[place];
      if (!candidate) continue;
      const isWorthIt =
        places.length <= COMMON ||
        found.length < COMMON ||
        kinds?.has(candidate.entry.kind) ||
        (nameWords[place] ?? 0) >= Math.min(candidate.nameLength / 2, 1.5) ||
        (candidate.owner && (nameWords[candidate.owner.place] ?? 0) > 0.5);
      if (!isWorthIt) continue;
      isFound[place] = 1;
      found.push(candidate);
    }
  }
  return found;
}

/** The classes that the query names, by each class that they inherit. */
function namedSubclasses(index: SearchIndex, matches: Matches): Map<Candidate, Candidate[]> {
  const subclasses = new Map<Candidate, Candidate[]>();
  for (const candidate of matches.terms.length > 1 ? matches.found : []) {
    if (coverageOf(matches, candidate) <= NAMES_AN_ENTRY || !isClassKind(candidate.entry.kind)) continue;
    for (const ancestor of ancestorsOf(index, candidate)) addTo(subclasses, ancestor, candidate);
  }
  return subclasses;
}

/** Whether the query is a wish to create something, and has no other words than those of this class's name. */
function isWishedFor({ terms }: Matches, candidate: Candidate): boolean {
  if (!terms[0]?.isWish || candidate.entry.creationAnchor === '') return false;
  return terms.every((term) => term.isWish || inName(term, candidate) || inField(term, candidate, FIELD.namespace));
}

function relevanceOf(
  matches: Matches,
  candidate: Candidate,
  owner: Candidate | undefined,
  closeness: number,
  isCreated = false,
): number {
  let sum = 0;
  // How much of the query is found at all, and how much of it in names.
  let matched = 0;
  let named = 0;
  for (const term of matches.terms) {
    const inOwnName = isCreated && term.isWish ? 1 : inName(term, candidate);
    let strength = inOwnName + strengthBesideName(term, candidate);
    if (owner) strength += closeness * strengthInOwner(matches, term, owner) * (strength > 0 ? REPEATED_BY_OWNER : 1);
    sum += (term.share * strength) / (strength + 0.5);
    matched += term.share * Math.min(1, strength * 4);
    named += term.share * Math.max(inOwnName, owner ? 0.8 * closeness * inName(term, owner) : 0);
  }
  // The best name has all the words of the query, and no others.
  const coverage = coverageOf(matches, candidate);
  const nameBonus = 0.4 * coverage + 0.15 * named ** 2 + 0.2 * (coverage * named) ** 2;
  return sum * Math.sqrt(matched) * (1 + nameBonus) * candidate.entry.weight;
}

function strengthBesideName(term: TermMatch, candidate: Candidate): number {
  const members = term.members[candidate.place] ?? 0;
  // A word counts less in a long text than in a short one.
  return (
    inField(term, candidate, FIELD.namespace) * IN_ENTRY.namespace +
    (inField(term, candidate, FIELD.summary) * IN_ENTRY.summary) / (0.7 + candidate.summaryLength / 20) +
    (inField(term, candidate, FIELD.text) * IN_ENTRY.text) / (0.6 + candidate.textLength / 38) +
    (members / (members + 1)) * IN_ENTRY.memberNames
  );
}

function strengthInOwner(matches: Matches, term: TermMatch, owner: Candidate): number {
  return (
    inName(term, owner) * IN_OWNER.name * (0.6 + 0.4 * coverageOf(matches, owner)) +
    inField(term, owner, FIELD.namespace) * IN_OWNER.namespace +
    inField(term, owner, FIELD.summary) * IN_OWNER.summary
  );
}

/** Each further member of an owner counts less, and the owner gives way to a member that the query names with it. */
function orderWithinOwners(matches: Matches, all: readonly Relevant[]): void {
  const byOwner = new Map<Candidate, Relevant[]>();
  for (const each of all) if (each.candidate.owner) addTo(byOwner, each.candidate.owner, each);
  for (const members of byOwner.values()) {
    members.sort((a, b) => b.relevance - a.relevance);
    members.forEach((member, before) => (member.relevance *= NEXT_MEMBER ** Math.min(before, 4)));
  }
  for (const owner of all) {
    const named = byOwner.get(owner.candidate)?.find(({ candidate }) => namesBoth(matches, candidate, owner.candidate));
    if (named && !owner.url) owner.relevance = Math.min(owner.relevance, NEXT_MEMBER * named.relevance);
  }
}

function namesBoth(matches: Matches, member: Candidate, owner: Candidate): boolean {
  return (
    coverageOf(matches, member) > NAMES_AN_ENTRY &&
    matches.terms.some((term) => inName(term, owner) || inField(term, owner, FIELD.namespace)) &&
    matches.terms.some((term) => inName(term, member) && !inName(term, owner))
  );
}

/** How much of an entry's own name the query has, from 0 to 1. */
function coverageOf({ nameWords }: Matches, { place, nameLength, namespaceLength }: Candidate): number {
  return Math.min(1, (nameWords[place] ?? 0) / (nameLength + namespaceLength * OUTER_WORD || 1));
}

function inField({ likeness }: TermMatch, { place }: Candidate, field: number): number {
  return likeness[place * FIELD_COUNT + field] ?? 0;
}

function inName(term: TermMatch, candidate: Candidate): number {
  return inField(term, candidate, FIELD.name);
}

function increase(numbers: Float32Array, place: number, amount: number): void {
  numbers[place] = (numbers[place] ?? 0) + amount;
}
