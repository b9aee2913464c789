import type { EntryKind } from '../../core/search/index-format.ts';

export interface Query {
  /** What was typed, less its filters. */
  text: string;
  /** The name in it, less the C or docstring syntax that gets pasted along. */
  name: string;
  /** It is in quotes, so only these very words in a row will do. */
  isPhrase: boolean;
  /** From filters such as `event:`; absent without one. */
  kinds?: ReadonlySet<EntryKind>;
}

const CLASSES: EntryKind[] = ['class', 'abstract', 'mixin', 'interface'];
const C_TYPES: EntryKind[] = ['c-type', 'c-struct', 'c-union', 'c-enum', 'c-typedef', 'c-callback'];

/** Each filter's spellings, and the kinds that it lets through. */
const KINDS: [string, EntryKind[]][] = [
  ['class', CLASSES],
  ['abstract', ['abstract']],
  ['mixin', ['mixin']],
  ['interface', ['interface']],
  ['method', ['method']],
  ['property prop', ['property']],
  ['event', ['event']],
  ['part', ['part']],
  ['field', ['field', 'c-field']],
  ['function func fn', ['method', 'property', 'function', 'c-function']],
  ['type', [...CLASSES, 'struct', 'enum', 'alias', 'function', ...C_TYPES]],
  ['struct', ['struct', 'c-struct']],
  ['union', ['c-union']],
  ['enum', ['enum', 'c-enum']],
  ['alias typedef', ['alias', 'c-typedef', 'c-callback']],
  ['callback', ['function', 'c-callback']],
  ['constant const', ['constant', 'c-constant']],
  ['variable var', ['c-variable']],
  ['error', ['error']],
  ['macro', [...CLASSES, 'event', 'constant', 'error', 'c-macro']],
  ['namespace', ['namespace']],
  ['example', ['example']],
  ['group', ['c-group']],
  ['guide', ['guide', 'c-page']],
];
const FILTERS = new Map(KINDS.flatMap(([spellings, kinds]) => spellings.split(' ').map((word) => [word, kinds])));

/** Longer than any name; it bounds the work that a pasted page can cause. */
const MAX_LENGTH = 300;

export function parseQuery(typed: string): Query {
  const kinds: EntryKind[] = [];
  const text = typed
    .slice(0, MAX_LENGTH)
    // Phones and word processors put in curly quotes, and other languages have their own.
    .replace(/[“”„‟«»＂「」]/g, '"')
    .replace(/[‘’]/g, "'")
    .replace(/(?:^|\s)([a-z]+):(?!:)/gi, (whole, word: string) => {
      const found = FILTERS.get(word.toLowerCase());
      kinds.push(...(found ?? []));
      return found ? ' ' : whole;
    })
    .trim();
  const name = text
    .replace(/(?<=\w)\(.*/s, '')
    .replace(/^(?:struct|union|enum) (?=\w*_\w*$)/, '')
    .replaceAll('->', '.')
    .replace(/(?<=_[gs]et)\/(?:[gs](?:et?)?)?$/, '')
    .replace(/^[\s@$&*[`'"]+|[\s*;()\]`'"]+$/g, '');
  return { text, name, isPhrase: text.startsWith('"'), kinds: kinds.length > 0 ? new Set(kinds) : undefined };
}
