/** Finds and orders the symbols for a query. It knows nothing of the browser. */
import { reach } from '../../../eo-loader/model/graph.ts';
import { isClassKind } from '../../../eo-loader/model/members.ts';
import { compareText } from '../../../eo-loader/source/diagnostic.ts';
import { isMemberKind, ownerOf } from '../../core/kinds.ts';
import type { Entry, EntryKind } from '../../core/search/index-format.ts';
import { matchLineOfC, matchUnderClass } from './guesses.ts';
import { keyOf, MATCH, matchClosely, matchLoosely, patternOf, type Key, type Pattern } from './match.ts';
import type { Query } from './query.ts';

export interface Hit {
  entry: Entry;
  /** The entry's name or C name that matched. */
  matched: string;
  /** The class that the query names, when that only inherits the entry. */
  subclass?: string;
}

export interface Candidate {
  entry: Entry;
  owner?: string;
  /** The entry's own name comes first. */
  keys: [Key, ...Key[]];
}

export interface SymbolIndex {
  /** In the order that equally good matches take. */
  candidates: readonly Candidate[];
  classes: ReadonlyMap<string, Candidate>;
  byUrl: ReadonlyMap<string, Entry>;
}

/** A hit and its score; lower is better. */
export type Scored = Hit & { score: number };

/** Added to the score, which stays better than that of the next way to match. */
const OTHER_SPELLING = 0.5;
/** The very member that was named beats own members that only start alike. */
const NAMED_INHERITED = MATCH.start - 0.25;

export function prepareIndex(entries: readonly Entry[]): SymbolIndex {
  const candidates = entries.toSorted(compareEntries).map((entry): Candidate => {
    return { entry, owner: ownerOf(entry), keys: [keyOf(entry.name), ...entry.cNames.map(keyOf)] };
  });
  const classes = candidates.filter(({ entry }) => isClassKind(entry.kind));
  return {
    candidates,
    classes: new Map(classes.map((candidate) => [candidate.entry.name, candidate])),
    byUrl: new Map(entries.map((entry) => [entry.url, entry])),
  };
}

function compareEntries(a: Entry, b: Entry): number {
  return (
    Number(a.external) - Number(b.external) ||
    weightOf(a.kind) - weightOf(b.kind) ||
    Number(a.beta) - Number(b.beta) ||
    a.name.length - b.name.length ||
    compareText(a.name, b.name) ||
    Number(a.kind === 'event' || a.kind === 'part') - Number(b.kind === 'event' || b.kind === 'part')
  );
}

/** Pages come before members, and those before fields. */
function weightOf(kind: EntryKind): number {
  if (kind === 'field') return 2;
  return isMemberKind(kind) ? 1 : 0;
}

/** Every hit, best first. */
export function rank(index: SymbolIndex, { text, name, kinds }: Query): Hit[] {
  const candidates = kinds ? index.candidates.filter(({ entry }) => kinds.has(entry.kind)) : index.candidates;
  const pattern = patternOf(name);
  if (pattern.letters === '') {
    const listed = candidates.filter(({ entry }) => (name ? entry.name.startsWith(name) : kinds));
    return listed.map(({ entry }) => ({ entry, matched: entry.name }));
  }
  let hits = merge(matchAll(candidates, pattern, matchClosely), matchInherited(index, candidates, name));
  hits = merge(hits, matchAccessor(candidates, name));
  // Guesses at what was meant would only be noise beside what was asked for.
  if (!hits.some(({ score }) => score < MATCH.typo)) {
    hits = merge(hits, matchAll(candidates, pattern, matchLoosely));
    const pasted = matchLineOfC(candidates, text);
    hits = merge(pasted.length > 0 ? pasted : matchUnderClass(index, candidates, name), hits);
  }
  return hits.toSorted((a, b) => a.score - b.score);
}

function matchAll(candidates: readonly Candidate[], pattern: Pattern, match: typeof matchClosely): Scored[] {
  // Plain words in lower case say nothing about case, unlike the start of a C function's name.
  const mindsCase = pattern.text !== pattern.lower || pattern.text.includes('_');
  const hits: Scored[] = [];
  for (const { entry, keys } of candidates) {
    let best: number = MATCH.none;
    let matched = entry.name;
    for (const key of keys) {
      let score = match(pattern, key);
      if (score >= best) continue;
      if (!isSpelledAlike(pattern, key.text, score) || isClassGetter(entry, key)) score += OTHER_SPELLING;
      if (score < best) matched = key.text;
      best = Math.min(best, score);
    }
    const score = mindsCase || Math.floor(best) === MATCH.typo ? best : Math.floor(best);
    if (score < MATCH.none) hits.push({ entry, matched, score });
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
function matchAccessor(candidates: readonly Candidate[], name: string): Scored[] {
  const [, property, accessor] = /^(.+)\.([gs]et)$/.exec(name) ?? [];
  if (property === undefined) return [];
  const owning = candidates.filter(({ entry }) => entry.cNames.some((cName) => cName.endsWith(`_${accessor}`)));
  return matchAll(owning, patternOf(property), matchClosely)
    .filter(({ entry, score }) => entry.kind === 'property' && score < MATCH.lastWords)
    .map((hit) => ({ ...hit, score: Math.max(hit.score, MATCH.respelled) }));
}

/** `Class.member` or `class member`, where an ancestor declares the member. */
function matchInherited({ classes }: SymbolIndex, candidates: readonly Candidate[], name: string): Scored[] {
  const split = name.includes(' ') ? name.indexOf(' ') : name.lastIndexOf('.');
  const member = patternOf(name.slice(split + 1));
  if (split < 1 || member.letters === '') return [];
  const [subclass] = matchAll([...classes.values()], patternOf(name.slice(0, split)), matchClosely)
    .filter(({ score }) => score < MATCH.lastWords)
    .toSorted((a, b) => a.score - b.score);
  if (!subclass) return [];
  const ancestors = new Set(reach(subclass.entry.name, (next) => classes.get(next)?.entry.bases ?? []));
  return candidates.flatMap(({ entry, owner, keys: [{ folded, parts }] }) => {
    if (owner === undefined || !ancestors.has(owner)) return [];
    const own = folded.slice(parts.lastIndexOf('.'));
    if (!own.startsWith(member.folded)) return [];
    const score = own === member.whole ? NAMED_INHERITED : MATCH.inherited;
    return [{ entry, matched: entry.name, subclass: subclass.entry.name, score }];
  });
}

/** Keeps each entry's better hit. */
function merge(first: Scored[], second: readonly Scored[]): Scored[] {
  if (second.length === 0) return first;
  const best = new Map(first.map((hit) => [hit.entry, hit]));
  for (const hit of second) if (hit.score < (best.get(hit.entry)?.score ?? MATCH.none)) best.set(hit.entry, hit);
  return [...best.values()];
}
