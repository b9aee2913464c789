/** The search index as the browser gets it. It is no public format: programs read symbols.json. */
import { addTo } from '../../../eo-loader/model/groups.ts';
import type { MemberKind } from '../../../eo-loader/model/types.ts';
import { isMemberKind, ownerOf, type SymbolKind } from '../kinds.ts';
import { memberUrl, plainPageUrl } from '../urls.ts';
import { stemOf, stemsOf, wordsOf } from './words.ts';

/** The kinds of entry that have a title in words, rather than a name. */
const TITLED_KINDS = ['guide', 'basics', 'example', 'c-group', 'c-header', 'c-page'] as const;

export type EntryKind = SymbolKind | (typeof TITLED_KINDS)[number];

export function isTitled({ kind }: Entry): boolean {
  return (TITLED_KINDS as readonly string[]).includes(kind);
}

/** What a result can be marked with. A release's label follows `removedIn`. */
export const BADGE = {
  beta: 'beta',
  external: 'external',
  deprecated: 'deprecated',
  notPublic: 'not public',
  removedIn: 'removed in ',
} as const;

/** Stands between a guide's title and one of its headings. */
export const HEADING_SEPARATOR = ' › ';

/** Something that search finds. */
export interface Entry {
  /** A full Eolian name, the name of hand-written C, or a title. That of a guide may be followed by a heading. */
  name: string;
  kind: EntryKind;
  url: string;
  cNames: string[];
  summary: string;
  /** The names of what a class inherits directly. */
  bases: string[];
  /** How likely it is to be wanted, whatever the query. A stable class that nothing uses has 100. */
  weight: number;
  badges: string[];
}

export interface IndexData {
  entries: Entry[];
  /** Each stem, and the entries that have it in their text past the summary. Each number counts from the one before. */
  textStems: [stem: string, ...steps: number[]][];
}

/** A member that follows its owner has only `.name`. A URL that can be derived is empty, and so are missing cells. */
type Row = [
  name: string,
  kind: EntryKind,
  weight: number,
  cNames: string,
  summary: string,
  badges?: string[],
  url?: string,
  bases?: string,
];

const VERSION = 2;
/** How many different words of a text are indexed. The full-text index has the rest. */
const MOST_TEXT_STEMS = 80;

/** Gives JSON. `texts` has each entry's whole text, by its URL. */
export function encodeIndex(entries: readonly Entry[], texts: ReadonlyMap<string, string>): string {
  let holder: Entry | undefined;
  const rows = entries.map((entry): Row => {
    const { kind, weight, cNames, summary, badges, bases } = entry;
    const name = holder && ownerOf(entry) === holder.name ? entry.name.slice(holder.name.length) : entry.name;
    const url = entry.url === usualUrl(name, kind, holder) ? '' : entry.url || './';
    if (!isMemberKind(kind)) holder = entry;
    const row: Row = [name, kind, weight, cNames.join(' '), summary, badges, url, bases.join(' ')];
    row.length = bases.length > 0 ? 8 : url ? 7 : badges.length > 0 ? 6 : 5;
    return row;
  });
  return JSON.stringify({ version: VERSION, rows, textStems: textStemsOf(entries, texts) });
}

function textStemsOf(entries: readonly Entry[], texts: ReadonlyMap<string, string>): IndexData['textStems'] {
  const places = new Map<string, number[]>();
  entries.forEach(({ url, summary }, place) => {
    const text = texts.get(url) ?? summary;
    if (text === summary) return;
    const seen = new Set(stemsOf(summary));
    const most = seen.size + MOST_TEXT_STEMS;
    for (const word of wordsOf(text.slice(0, MOST_TEXT_STEMS * 20))) {
      const stem = stemOf(word);
      if (!seen.has(stem)) addTo(places, stem, place);
      if (seen.add(stem).size === most) break;
    }
  });
  return Array.from(places, ([stem, all]) => [stem, ...all.map((place, at) => place - (all[at - 1] ?? 0))]);
}

/** Throws if the index is of another version, as when a cache holds the script of an earlier deploy. */
export function decodeIndex(json: string): IndexData {
  const { version, rows, textStems } = JSON.parse(json) as IndexData & { version: number; rows: Row[] };
  if (version !== VERSION) throw new Error(`The search index has version ${version}, not ${VERSION}.`);
  let holder: Entry | undefined;
  const entries = rows.map(([name, kind, weight, cNames, summary, badges = [], url, bases]) => {
    const entry = {
      name: holder && isShort(name, kind) ? holder.name + name : name,
      kind,
      url: url || usualUrl(name, kind, holder),
      cNames: cNames ? cNames.split(' ') : [],
      summary,
      bases: bases ? bases.split(' ') : [],
      weight,
      badges,
    };
    if (!isMemberKind(kind)) holder = entry;
    return entry;
  });
  return { entries, textStems };
}

function isShort(name: string, kind: EntryKind): kind is MemberKind {
  return isMemberKind(kind) && name.startsWith('.');
}

function usualUrl(name: string, kind: EntryKind, holder: Entry | undefined): string {
  return holder && isShort(name, kind) ? memberUrl(holder.url, kind, name.slice(1)) : plainPageUrl(name);
}
