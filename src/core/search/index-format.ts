/** The symbol index as the browser gets it. It is no public format: programs read symbols.json. */
import type { MemberKind } from '../../../eo-loader/model/types.ts';
import { isMemberKind, ownerOf, type SymbolKind } from '../kinds.ts';
import { memberUrl, plainPageUrl } from '../urls.ts';

export type EntryKind = SymbolKind | 'guide';

/** Something that search finds by name. */
export interface Entry {
  /** A full Eolian name, the name of hand-written C, or a guide's title. */
  name: string;
  kind: EntryKind;
  url: string;
  cNames: string[];
  summary: string;
  /** The names of what a class inherits directly. */
  bases: string[];
  beta: boolean;
  external: boolean;
}

/** A member that follows its owner has only `.name`. Lists are parted by spaces. A URL that can be derived is empty. */
type Row = [
  name: string,
  kind: EntryKind,
  flags: number,
  cNames: string,
  summary: string,
  url?: string,
  bases?: string,
];

const VERSION = 1;
const BETA = 1;
const EXTERNAL = 2;

export function encodeIndex(entries: readonly Entry[]): string {
  let holder: Entry | undefined;
  const rows = entries.map((entry): Row => {
    const { kind, cNames, summary, bases } = entry;
    const name = holder && ownerOf(entry) === holder.name ? entry.name.slice(holder.name.length) : entry.name;
    const url = entry.url === usualUrl(name, kind, holder) ? undefined : entry.url;
    if (!isMemberKind(kind)) holder = entry;
    const flags = (entry.beta ? BETA : 0) | (entry.external ? EXTERNAL : 0);
    const row: Row = [name, kind, flags, cNames.join(' '), summary];
    if (url !== undefined || bases.length > 0) row.push(url === '' ? './' : (url ?? ''));
    if (bases.length > 0) row.push(bases.join(' '));
    return row;
  });
  return JSON.stringify({ version: VERSION, rows });
}

/** Throws if the index is of another version, as when a cache holds the script of an earlier deploy. */
export function decodeIndex(text: string): Entry[] {
  const { version, rows } = JSON.parse(text) as { version: number; rows: Row[] };
  if (version !== VERSION) throw new Error(`The search index has version ${version}, not ${VERSION}.`);
  let holder: Entry | undefined;
  return rows.map(([name, kind, flags, cNames, summary, url, bases]) => {
    const entry = {
      name: holder && isShort(name, kind) ? holder.name + name : name,
      kind,
      url: url || usualUrl(name, kind, holder),
      cNames: cNames ? cNames.split(' ') : [],
      summary,
      bases: bases ? bases.split(' ') : [],
      beta: (flags & BETA) !== 0,
      external: (flags & EXTERNAL) !== 0,
    };
    if (!isMemberKind(kind)) holder = entry;
    return entry;
  });
}

function isShort(name: string, kind: EntryKind): kind is MemberKind {
  return isMemberKind(kind) && name.startsWith('.');
}

function usualUrl(name: string, kind: EntryKind, holder: Entry | undefined): string {
  return holder && isShort(name, kind) ? memberUrl(holder.url, kind, name.slice(1)) : plainPageUrl(name);
}
