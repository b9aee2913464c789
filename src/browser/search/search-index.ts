/** The index in the form that ranking needs. It is made in the browser, which keeps the download small. */
import { reach } from '../../../eo-loader/model/graph.ts';
import { addTo } from '../../../eo-loader/model/groups.ts';
import { isClassKind } from '../../../eo-loader/model/members.ts';
import { wholePageOf } from '../../core/c-urls.ts';
import { isMemberKind } from '../../core/kinds.ts';
import {
  BADGE,
  HEADING_SEPARATOR,
  isTitled,
  type EntryTexts,
  type IndexData,
  type SearchEntry,
} from '../../core/search/index-format.ts';
import { stemsOf } from '../../core/search/words.ts';
import { pairFilter, type PairFilter } from './letter-pairs.ts';
import { keyOf, type Key } from './match.ts';
import { synonymTable } from './synonyms.ts';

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
  entry: SearchEntry;
  /** Its place among the candidates. */
  place: number;
  /** The declaration of a member, the group of a C name, or the guide of a heading. */
  owner?: Candidate;
  members: Candidate[];
  /** The share of all classes that inherit this one. */
  inheritedBy: number;
  /** The spellings of its name. The entry's own name comes first. */
  keys: [Key, ...Key[]];
  /** Of names that match alike, what is not to be used (1) comes after the rest (0), and what is gone (2) last. */
  demotion: number;
  /** Otherwise the higher prominence comes first. */
  prominence: number;
  /** How many words its own name has, and how many others: those of its namespace, and those that repeat its owner's name. */
  nameLength: number;
  namespaceLength: number;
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
  byUrl: Map<string, SearchEntry>;
  spelledWith: PairFilter;
  /** Where each stem stands. Each posting is a candidate's place times `FIELD_COUNT`, plus the field. */
  postings: Map<string, number[]>;
  /** The stems that stand in names. */
  nameStems: Set<string>;
  /** The stems that mean the same as each stem. */
  synonyms: Map<string, string[]>;
  /** The id of the file with the rest of the texts, until they have been added. */
  laterId?: string;
}

/** Few enough entries that a step takes a few milliseconds. */
const ENTRIES_PER_STEP = 200;

/** Builds the index. It pauses often, so that the caller can let the browser handle keys in between. */
export function* prepareIndex({ entries, texts, synonyms, laterId }: IndexData): Generator<void, SearchIndex> {
  const index: SearchIndex = {
    candidates: [],
    classes: new Map(),
    byUrl: new Map(),
    spelledWith: () => [],
    postings: new Map(),
    nameStems: new Set(),
    synonyms: synonymTable(synonyms),
    laterId,
  };
  const owners = new Map<string, Owner>();
  for (const [place, entry] of entries.entries()) {
    addEntry(index, entry, owners);
    if (place % ENTRIES_PER_STEP === 0) yield;
  }
  for (const cls of index.classes.values()) {
    for (const ancestor of ancestorsOf(index, cls)) ancestor.inheritedBy += 1 / index.classes.size;
  }
  index.spelledWith = yield* pairFilter(index.candidates);
  yield* addTexts(index, texts);
  return index;
}

export function* addTexts(index: SearchIndex, { summaries, stems }: EntryTexts): Generator<void, void> {
  for (const [place, summary] of summaries.entries()) {
    const candidate = index.candidates[place];
    if (!candidate || summary === '') continue;
    candidate.entry.summary = summary;
    candidate.summaryLength = addStems(index, stemsOf(summary), place, FIELD.summary);
    if (place % ENTRIES_PER_STEP === 0) yield;
  }
  for (const [count, [stem, ...steps]] of stems.entries()) {
    let place = 0;
    for (const step of steps) {
      const candidate = index.candidates[(place += step)];
      if (candidate) candidate.textLength++;
      addTo(index.postings, stem, place * FIELD_COUNT + FIELD.text);
    }
    if (count % ENTRIES_PER_STEP === 0) yield;
  }
  // What was worked out from fewer texts is remembered by the old set.
  index.nameStems = new Set(index.nameStems);
}

/** Gives how many different stems there are. */
function addStems({ postings }: SearchIndex, stems: readonly string[], place: number, field: number): number {
  const different = new Set(stems);
  for (const stem of different) addTo(postings, stem, place * FIELD_COUNT + field);
  return different.size;
}

interface Owner {
  candidate: Candidate;
  stems: Set<string>;
}

/** Where an entry's own name starts: after its owner, its namespace, or the first word of a C name, which is the library's. */
function ownNameStart(entry: SearchEntry): number {
  const { name } = entry;
  if (isTitled(entry)) return name.lastIndexOf(HEADING_SEPARATOR) + 1;
  return name.lastIndexOf('.') + 1 || name.indexOf('_') + 1;
}

/** `owners` has declarations by their name, and pages by their URL. An owner comes before what it holds. */
function addEntry(index: SearchIndex, entry: SearchEntry, owners: Map<string, Owner>): void {
  const { name, kind, url, weight } = entry;
  const place = index.candidates.length;
  const start = ownNameStart(entry);
  const isMember = isMemberKind(kind) || kind === 'c-field';
  const owner = owners.get(isMember ? name.slice(0, start - 1) : wholePageOf(url));
  const isInOwnerName = owner && (isMember || kind === 'guide');
  const stems = new Set(stemsOf(name.slice(start)));
  const outer = stemsOf(isInOwnerName ? '' : name.slice(0, start));
  // So `kq_list_append` in the group "Kq list functions" reads like the method `Kq.List.append`.
  const repeats =
    kind === 'c-group' ? new Set(stemsOf(`functions group ${entry.cNames[0]?.split('_')[0] ?? ''}`)) : owner?.stems;
  const distinct = [...stems].filter((stem) => !repeats?.has(stem));
  const own = distinct.length > 0 ? distinct : [...stems];
  for (const stem of stems) {
    index.nameStems.add(stem);
    if (!own.includes(stem)) outer.push(stem);
  }
  const candidate: Candidate = {
    entry,
    place,
    owner: owner?.candidate,
    members: [],
    inheritedBy: 0,
    keys: [keyOf(name), ...entry.cNames.map(keyOf)],
    demotion: demotionOf(entry),
    // A short name is nearer to what was typed, and a class comes before its members, which start like it.
    prominence: (isInOwnerName ? weight / 2 : weight) / (name.length + 10),
    nameLength: addStems(index, own, place, FIELD.name),
    namespaceLength: addStems(index, outer, place, FIELD.namespace),
    summaryLength: 0,
    textLength: 0,
  };
  index.candidates.push(candidate);
  owner?.candidate.members.push(candidate);
  if (!index.byUrl.has(url)) index.byUrl.set(url, entry);
  const ownerKey = kind === 'guide' || kind === 'c-group' ? url : name;
  if (!isMember && !owners.has(ownerKey)) owners.set(ownerKey, { candidate, stems });
  if (isClassKind(kind) && !index.classes.has(name)) index.classes.set(name, candidate);
}

function demotionOf({ badges }: SearchEntry): number {
  if (badges.some((badge) => badge.startsWith(BADGE.removedIn))) return 2;
  return Number(badges.includes(BADGE.notPublic) || badges.includes(BADGE.deprecated));
}

/** Every class in the index that a class inherits. */
export function ancestorsOf({ classes }: SearchIndex, subclass: Candidate): Candidate[] {
  return reach(subclass, ({ entry }) => entry.bases.flatMap((name) => classes.get(name) ?? []));
}
