/** The index in the form that ranking needs. It is made in the browser, which keeps the download small. */
import { reach } from '../../../eo-loader/model/graph.ts';
import { addTo } from '../../../eo-loader/model/groups.ts';
import { isClassKind } from '../../../eo-loader/model/members.ts';
import { ownerOf } from '../../core/kinds.ts';
import { BADGE, HEADING_SEPARATOR, isTitled, type Entry, type IndexData } from '../../core/search/index-format.ts';
import { stemsOf } from '../../core/search/words.ts';
import { addPairs, emptyPairs, pairTest } from './letter-pairs.ts';
import { keyOf, type Key, type Pattern } from './match.ts';

/** The places in an entry where a word can stand. */
export const FIELD = { name: 0, namespace: 1, summary: 2, text: 3 } as const;
export const FIELD_COUNT = 4;

export function fieldOf(posting: number): number {
  return posting % FIELD_COUNT;
}

export function placeOf(posting: number): number {
  return Math.floor(posting / FIELD_COUNT);
}

export interface Candidate {
  entry: Entry;
  /** Its place among the candidates. */
  place: number;
  /** The declaration of a member, or the guide of a heading. */
  owner?: Candidate;
  members: Candidate[];
  /** The spellings of its name. The entry's own name comes first. */
  keys: [Key, ...Key[]];
  /** Of names that match alike, what is not to be used (1) comes after the rest (0), and what is gone (2) last. */
  demotion: number;
  /** Otherwise the higher prominence comes first. */
  prominence: number;
  /** How many words its own name has. One that repeats a word of its owner's counts little. */
  nameLength: number;
  /** How many different words the summary has, and the text after it. */
  summaryLength: number;
  textLength: number;
}

/** An entry whose name is spelled like the query. */
export interface NameMatch {
  candidate: Candidate;
  /** The entry's name or C name that matched. */
  matched: string;
  /** The class that the query names, when that only inherits the entry. */
  subclass?: string;
  /** One of `MATCH`, or a little more or less. Lower is better. */
  score: number;
}

export interface SearchIndex {
  candidates: Candidate[];
  classes: Map<string, Candidate>;
  byUrl: Map<string, Entry>;
  letterPairs: Int32Array;
  /** The places of all candidates, the most prominent first. */
  byProminence: number[];
  /** The candidates by the last word of each of their names. */
  byLastWord: Map<string, Candidate[]>;
  /** Where each stem stands. Each posting is a candidate's place times `FIELD_COUNT`, plus the field. */
  postings: Map<string, number[]>;
  /** The stems that stand in names. */
  nameStems: Set<string>;
}

/** Few enough entries that a step takes a few milliseconds. */
const ENTRIES_PER_STEP = 200;

/** Builds the index. It pauses often, so that the caller can let the browser handle keys in between. */
export function* prepareIndex({ entries, textStems }: IndexData): Generator<void, SearchIndex> {
  const index: SearchIndex = {
    candidates: [],
    classes: new Map(),
    byUrl: new Map(),
    letterPairs: emptyPairs(entries.length),
    byProminence: [],
    byLastWord: new Map(),
    postings: new Map(),
    nameStems: new Set(),
  };
  const owners = new Map<string, Owner>();
  for (const [place, entry] of entries.entries()) {
    addEntry(index, entry, owners);
    if (place % ENTRIES_PER_STEP === 0) yield;
  }
  for (const [count, [stem, ...steps]] of textStems.entries()) {
    let place = 0;
    for (const step of steps) {
      const candidate = index.candidates[(place += step)];
      if (candidate) candidate.textLength++;
      addTo(index.postings, stem, place * FIELD_COUNT + FIELD.text);
    }
    if (count % ENTRIES_PER_STEP === 0) yield;
  }
  const prominence = Float64Array.from(index.candidates, (candidate) => candidate.prominence);
  index.byProminence = [...prominence.keys()].toSorted((a, b) => (prominence[b] ?? 0) - (prominence[a] ?? 0));
  return index;
}

interface Owner {
  candidate: Candidate;
  stems: Set<string>;
}

function addEntry(index: SearchIndex, entry: Entry, owners: Map<string, Owner>): void {
  const place = index.candidates.length;
  const add = (text: string, field: number): Set<string> => {
    const stems = new Set(stemsOf(text));
    for (const stem of stems) addTo(index.postings, stem, place * FIELD_COUNT + field);
    return stems;
  };
  const separator = isTitled(entry) ? HEADING_SEPARATOR : '.';
  const split = entry.name.lastIndexOf(separator);
  const prefix = entry.name.slice(0, Math.max(0, split));
  const owner = entry.kind === 'guide' || ownerOf(entry) ? owners.get(prefix) : undefined;
  const stems = add(entry.name.slice(split + 1), FIELD.name);
  if (!owner) add(prefix, FIELD.namespace);
  let nameLength = 0;
  for (const stem of stems) {
    index.nameStems.add(stem);
    nameLength += owner?.stems.has(stem) ? 0.3 : 1;
  }
  const candidate: Candidate = {
    entry,
    place,
    owner: owner?.candidate,
    members: [],
    keys: [keyOf(entry.name), ...entry.cNames.map(keyOf)],
    demotion: demotionOf(entry),
    // A short name is nearer to what was typed, and a class comes before its members, which start like it.
    prominence: (owner ? entry.weight / 2 : entry.weight) / (entry.name.length + 10),
    nameLength,
    summaryLength: add(entry.summary, FIELD.summary).size,
    textLength: 0,
  };
  index.candidates.push(candidate);
  owner?.candidate.members.push(candidate);
  for (const { letters, folded } of candidate.keys) {
    addPairs(index.letterPairs, place, letters);
    addPairs(index.letterPairs, place, folded);
    addTo(index.byLastWord, lastWordOf(folded), candidate);
  }
  if (!index.byUrl.has(entry.url)) index.byUrl.set(entry.url, entry);
  if (!owner && (entry.kind === 'guide' || !owners.has(entry.name))) owners.set(entry.name, { candidate, stems });
  if (isClassKind(entry.kind) && !index.classes.has(entry.name)) index.classes.set(entry.name, candidate);
}

function demotionOf({ badges }: Entry): number {
  if (badges.some((badge) => badge.startsWith(BADGE.removedIn))) return 2;
  return Number(badges.includes(BADGE.notPublic) || badges.includes(BADGE.deprecated));
}

/** The candidates that may match a pattern if `wrongPairs` of its pairs of letters are wrong, or the `most` prominent of them. */
export function candidatesLike(
  index: SearchIndex,
  pattern: Pattern,
  { wrongPairs = 0, most = Infinity } = {},
): Candidate[] {
  const { words, letters } = pattern;
  // A single letter has no pair of its own, but it matches only at the start of a word.
  const mayMatch = pairTest(
    index.letterPairs,
    letters.length === 1 ? words : words.map((word) => word.slice(1)),
    wrongPairs,
  );
  // Reading all of them in the order in which they were made is twice as quick, since they lie so in memory.
  if (most === Infinity) return index.candidates.filter((_, place) => mayMatch(place));
  const found: Candidate[] = [];
  for (const place of index.byProminence) {
    if (mayMatch(place) && found.push(index.candidates[place] as Candidate) >= most) break;
  }
  return found;
}

/** The last word of a folded name, with its separators. */
export function lastWordOf(folded: string): string {
  return folded.slice(folded.lastIndexOf('_', folded.length - 2));
}

/** Every class in the index that a class inherits. */
export function ancestorsOf({ classes }: SearchIndex, subclass: Candidate): Candidate[] {
  return reach(subclass, ({ entry }) => entry.bases.flatMap((name) => classes.get(name) ?? []));
}
