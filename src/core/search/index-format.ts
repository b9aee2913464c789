/** The search index as the browser gets it. It is no public format: programs read symbols.json. */
import { addTo } from '../../../eo-loader/model/groups.ts';
import { namespaceOf, shortName } from '../dotted.ts';
import type { SymbolKind } from '../kinds.ts';
import { fingerprint, plainPageUrl } from '../urls.ts';
import { stemOf, stemsOf, searchWordsOf } from './words.ts';

/** The kinds of entry that have a title in words, rather than a name. */
const TITLED_KINDS = ['guide', 'basics', 'example', 'c-group', 'c-header', 'c-page'] as const;

export type EntryKind = SymbolKind | (typeof TITLED_KINDS)[number];

export function isTitled({ kind }: SearchEntry): boolean {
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
export interface SearchEntry {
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
  /** For a class whose page shows how to create an object, the anchor of that section. Otherwise it is empty. */
  creationAnchor: string;
}

/** The texts of some of the entries. */
export interface EntryTexts {
  /** One for each entry of the index. It is empty if the entry has none, or has it in the other file. */
  summaries: string[];
  /** Each stem, and the entries that have it in their text past the summary. Each number counts from the one before. */
  stems: [stem: string, ...steps: number[]][];
}

export interface IndexData {
  /** Their summaries are empty until the texts are added. */
  entries: SearchEntry[];
  texts: EntryTexts;
  /** The project's own synonyms. Each text is a group of words that mean the same. */
  synonyms: readonly string[];
  /** If a second file has more texts, this is the id that it must have. */
  laterId?: string;
}

/** The file has a list for each of these keys, which compresses better than a row for each entry. */
const COLUMNS = ['name', 'kind', 'url', 'cNames', 'bases', 'weight', 'badges', 'creationAnchor'] as const;

type Row<Keys = typeof COLUMNS> = { -readonly [At in keyof Keys]: SearchEntry[Keys[At] & keyof SearchEntry] };
type StoredIndex = Omit<IndexData, 'entries'> & { version: number; columns: unknown[][] };

const VERSION = 3;
/** How many different words of a text are indexed. The full-text index has the rest. */
const MOST_TEXT_STEMS = 80;
/** The first file has every name, and the texts of this many of the weightiest entries. That bounds the wait for it. */
const FIRST_TEXTS = 6000;

const withUnderscores = (name: string): string => name.replace(/[.,]/g, '_');

/** What most URLs and C names are made of. The index has a character of Unicode's private use area for each piece. */
const PIECES: ((name: string, kind: EntryKind, previousUrl: string) => string)[] = [
  (_name, _kind, previousUrl) => previousUrl.split('#', 1)[0] ?? '',
  (name) => plainPageUrl(name),
  (name) => name,
  (name) => withUnderscores(name),
  (name) => withUnderscores(name).toLowerCase(),
  (name) => withUnderscores(name).toUpperCase(),
  (name) => withUnderscores(`${namespaceOf(name)}_event_${shortName(name)}`).toUpperCase(),
  (name) => name.replace(/[.,]/g, '-'),
  (name, kind) => `${kind}-${withUnderscores(shortName(name))}`,
];
const FIRST_MARK = 0xe000;

/** Gives the JSON of both files. `texts` has each entry's whole text, by its URL. */
export function encodeIndex(
  entries: readonly SearchEntry[],
  texts: ReadonlyMap<string, string>,
  synonyms: IndexData['synonyms'],
): { first: string; later: string } {
  const shortened = entries.map((entry, place) => {
    const pieces = PIECES.map((pieceOf) => pieceOf(entry.name, entry.kind, entries[place - 1]?.url ?? ''));
    const shorten = (text: string): string =>
      pieces.reduce(
        (rest, piece, at) => (piece ? rest.replaceAll(piece, String.fromCharCode(FIRST_MARK + at)) : rest),
        text,
      );
    return { ...entry, url: shorten(entry.url), cNames: entry.cNames.map(shorten) };
  });
  const columns = COLUMNS.map((key) => shortened.map((entry) => entry[key]));
  const withText = entries.filter(({ summary, url }) => summary || texts.has(url));
  const byWeight = withText.toSorted((a, b) => b.weight - a.weight);
  const [first, later] = [byWeight.slice(0, FIRST_TEXTS), byWeight.slice(FIRST_TEXTS)];
  const textsOf = (some: SearchEntry[]): EntryTexts => encodeTexts(entries, new Set(some), texts);
  const laterId =
    later.length > 0 ? fingerprint(JSON.stringify([columns[0], first.map(({ name }) => name)])) : undefined;
  return {
    first: JSON.stringify({
      version: VERSION,
      columns,
      texts: textsOf(first),
      synonyms,
      laterId,
    } satisfies StoredIndex),
    later: JSON.stringify(laterId ? { laterId, ...textsOf(later) } : {}),
  };
}

function encodeTexts(
  entries: readonly SearchEntry[],
  chosen: ReadonlySet<SearchEntry>,
  texts: ReadonlyMap<string, string>,
): EntryTexts {
  const places = new Map<string, number[]>();
  entries.forEach((entry, place) => {
    const text = chosen.has(entry) && texts.get(entry.url);
    if (!text || text === entry.summary) return;
    const seen = new Set(stemsOf(entry.summary));
    const most = seen.size + MOST_TEXT_STEMS;
    for (const word of searchWordsOf(text.slice(0, MOST_TEXT_STEMS * 20))) {
      const stem = stemOf(word);
      if (!seen.has(stem)) addTo(places, stem, place);
      if (seen.add(stem).size === most) break;
    }
  });
  return {
    summaries: entries.map((entry) => (chosen.has(entry) ? entry.summary : '')),
    stems: Array.from(places, ([stem, all]) => [stem, ...all.map((place, at) => place - (all[at - 1] ?? 0))]),
  };
}

/** Throws if the index is of another version, as when a cache holds the script of an earlier deploy. */
export function decodeIndex(json: string): IndexData {
  const { version, columns, ...rest } = JSON.parse(json) as StoredIndex;
  if (version !== VERSION) throw new Error(`The search index has version ${version}, not ${VERSION}.`);
  let previousUrl = '';
  const entries = (columns[0] ?? []).map((_, place): SearchEntry => {
    const [name, kind, shortUrl, cNames, bases, weight, badges, creationAnchor] = columns.map(
      (column) => column[place],
    ) as Row;
    const expand = (text: string): string =>
      text.replace(
        /[\uE000-\uE00F]/g,
        (mark) => PIECES[mark.charCodeAt(0) - FIRST_MARK]?.(name, kind, previousUrl) ?? mark,
      );
    const entry = { name, kind, url: expand(shortUrl), cNames: cNames.map(expand), bases, weight, badges };
    previousUrl = entry.url;
    return Object.assign(entry, { creationAnchor, summary: '' });
  });
  return { ...rest, entries };
}

/** Throws if the file is of another deploy than the first one, since its texts would go to the wrong entries. */
export function decodeLaterTexts(json: string, wantedId: string): EntryTexts {
  const { laterId, ...texts } = JSON.parse(json) as EntryTexts & { laterId?: string };
  if (laterId !== wantedId) throw new Error('The two files of the search index do not belong together.');
  return texts;
}
