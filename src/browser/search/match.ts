/** How well the spelling of one name matches a query. */
import { withoutAccents } from '../../core/search/words.ts';

/** The ways to match, best first. */
export const MATCH = {
  /** The whole name, letter for letter. */
  exact: 0,
  caseBlind: 1,
  /** The whole name with other separators: `efl io copier`. */
  respelled: 2,
  /** The last parts of a dotted name: `Ui.Button`, `copier source`. */
  lastParts: 3,
  /** The last words of a name: `source_set`. */
  lastWords: 4,
  /** The start of the name, or of its last parts. */
  start: 5,
  /** From the start of any word, into the last part. */
  wordStart: 6,
  /** A class and what it inherits: `Ui.Button.text`. */
  inherited: 7,
  typo: 8,
  /** Only the name of the owner or namespace. */
  owner: 9,
  /** Each word is a word of the name, in any order. */
  words: 10,
  typoInLastParts: 11,
  wordStarts: 12,
  typoInLastWords: 13,
  /** Anywhere, with separators left out: `UiButt`. */
  letters: 14,
  typoInStart: 15,
  typoInOneWord: 16,
  none: 17,
} as const;

/** One spelling of a name, made ready for matching. */
export interface Key {
  text: string;
  /** In lower case with `_` around each word: `_efl_io_copier_`. */
  folded: string;
  /** The same with a dot before each part: `.efl.io.copier_`. */
  parts: string;
  letters: string;
}

export interface Pattern {
  text: string;
  lower: string;
  /** Like a key's, but open at the end unless a separator was typed there. */
  folded: string;
  /** Closed at the end. */
  whole: string;
  letters: string;
  /** The letters before the middle one, and those after it. */
  halves: [string, string];
  /** Each as `_word`. */
  words: string[];
}

/** With fewer letters, nearly everything is one typo away. */
export const TYPO_LENGTH = 4;

/** Nearly every name is of this form, which needs no Unicode tables. */
const REGULAR_NAME = /^[A-Za-z0-9]+(?:[._][A-Za-z0-9]+)*$/;

function foldParts(text: string): string {
  if (REGULAR_NAME.test(text)) return `.${text.toLowerCase()}`;
  return `.${withoutAccents(text)}`.replace(/[^\p{L}\p{N}#+]+/gu, (run) => (run.includes('.') ? '.' : '_'));
}

export function keyOf(text: string): Key {
  const open = foldParts(text);
  const parts = `${open.endsWith('_') || open.endsWith('.') ? open.slice(0, -1) : open}_`;
  const folded = parts.replaceAll('.', '_');
  return { text, folded, parts, letters: folded.replaceAll('_', '') };
}

export function patternOf(text: string): Pattern {
  const { folded: whole, letters } = keyOf(text);
  const folded = foldParts(text).replaceAll('.', '_');
  const middle = letters.length >> 1;
  const halves: Pattern['halves'] = [letters.slice(0, middle), letters.slice(middle + 1)];
  return { text, lower: text.toLowerCase(), folded, whole, letters, halves, words: whole.match(/_[^_]+/g) ?? [] };
}

/** The ways to match without a typo. */
export function matchClosely(pattern: Pattern, key: Key): number {
  const found = matchInOrder(pattern, key);
  if (found < MATCH.typo) return found;
  if (key.letters === pattern.letters) return MATCH.respelled;
  const hasLetters = pattern.letters.length > 1 && key.letters.includes(pattern.letters);
  return Math.min(found, matchWords(pattern, key), hasLetters ? MATCH.letters : MATCH.none);
}

function matchInOrder(pattern: Pattern, { text, folded, parts }: Key): number {
  if (folded === pattern.whole) {
    if (text === pattern.text) return MATCH.exact;
    return text.toLowerCase() === pattern.lower ? MATCH.caseBlind : MATCH.respelled;
  }
  if (folded.endsWith(pattern.whole)) {
    return parts[folded.length - pattern.whole.length] === '.' ? MATCH.lastParts : MATCH.lastWords;
  }
  if (folded.startsWith(pattern.folded)) return MATCH.start;
  const lastPart = parts.lastIndexOf('.');
  let best: number = MATCH.none;
  for (let at = folded.indexOf(pattern.folded); at !== -1; at = folded.indexOf(pattern.folded, at + 1)) {
    if (at + pattern.folded.length <= lastPart) best = MATCH.owner;
    else if (parts[at] === '.') return MATCH.start;
    else return MATCH.wordStart;
  }
  return best;
}

function matchWords({ words }: Pattern, { folded }: Key): number {
  if (words.length < 2 || !words.every((word) => folded.includes(word))) return MATCH.none;
  return words.every((word) => folded.includes(`${word}_`)) ? MATCH.words : MATCH.wordStarts;
}

/** The ways to match with a typo. */
export function matchLoosely(pattern: Pattern, { folded, parts, letters }: Key): number {
  if (isOneTypoApart(pattern.whole, folded)) return MATCH.typo;
  let best: number = MATCH.none;
  // One typo leaves one half whole, which rules out most names at once.
  if (letters.includes(pattern.halves[0]) || letters.includes(pattern.halves[1])) {
    for (let at = 0; at !== -1; at = folded.indexOf('_', at + 1)) {
      if (endsOfTypo(pattern.whole, folded, at).includes(folded.length)) {
        best = Math.min(best, parts[at] === '.' ? MATCH.typoInLastParts : MATCH.typoInLastWords);
      } else if (endsOfTypo(pattern.folded, folded, at).length > 0) best = Math.min(best, MATCH.typoInStart);
    }
  }
  return best === MATCH.none && hasWordsButForTypo(pattern, folded) ? MATCH.typoInOneWord : best;
}

function hasWordsButForTypo({ words }: Pattern, folded: string): boolean {
  if (words.length < 2) return false;
  const missing = words.findIndex((word) => !folded.includes(word));
  const word = words[missing];
  if (word === undefined || word.length <= TYPO_LENGTH) return false;
  if (!words.every((other, index) => index <= missing || folded.includes(other))) return false;
  for (let at = 0; at !== -1; at = folded.indexOf('_', at + 1)) {
    if (endsOfTypo(word, folded, at).length > 0) return true;
  }
  return false;
}

/** Where `typed` ends in `text`, read from `start` with at most one character changed, added, dropped or swapped. */
function endsOfTypo(typed: string, text: string, start: number): number[] {
  let same = 0;
  while (same < typed.length && typed[same] === text[start + same]) same++;
  const at = start + same;
  const end = start + typed.length;
  if (same === typed.length) return [end];
  // After any one typo, one of the next two characters is in its place or beside it. Most words fail here.
  const next = typed[same + 1];
  if (next !== undefined && next !== text[at] && next !== text[at + 1] && typed[same] !== text[at + 1]) return [];
  const rest = typed.slice(same + 1);
  const ends: number[] = [];
  const isSwap = typed[same] === text[at + 1] && rest[0] === text[at] && text.startsWith(rest.slice(1), at + 2);
  if (isSwap || (end <= text.length && text.startsWith(rest, at + 1))) ends.push(end);
  if (text.startsWith(rest, at)) ends.push(end - 1);
  if (text.startsWith(typed.slice(same), at + 1)) ends.push(end + 1);
  return ends;
}

export function isOneTypoApart(typed: string, text: string): boolean {
  return Math.abs(typed.length - text.length) <= 1 && endsOfTypo(typed, text, 0).includes(text.length);
}
