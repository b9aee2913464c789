/** How names, text and queries are split into the words that search compares. The build and the browser must agree. */
import { stemmer } from 'stemmer';

/** A character of Chinese or Japanese, which are written without spaces. For use in a regular expression. */
export const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]`;

const UNSPACED_RUN = new RegExp(`(${UNSPACED}+)`, 'u');

/** The stemmer's time grows faster than a word's length. */
const LONGEST_WORD = 40;

/** Words that say nothing of the subject. Nearly every property has a `get` and a `set`. */
const SMALL_WORDS = new Set(
  `a an the and or but if of to in on at by for from with as into is are was were be been it its this that these those
  i me my we you your how what which when where why do does can could should would will has have there than then so
  another some get set`.split(/\s+/),
);

/**
 * The words of a text in lower case, without accents and small words. Chinese and Japanese give each pair of
 * neighbouring characters, which finds a word in mid-sentence without a dictionary.
 */
export function searchWordsOf(text: string): string[] {
  const words = /[^ -~]/.test(text)
    ? text.normalize('NFKC').split(UNSPACED_RUN).flatMap(wordsOfPiece)
    : asciiWords(text);
  return words.filter((word) => !SMALL_WORDS.has(word));
}

/** The text as it is written, less its small words. One that has no others stays as it is. */
export function withoutSmallWords(text: string): string {
  const kept = text.split(/\s+/).filter((word) => !SMALL_WORDS.has(word.toLowerCase()));
  return kept.join(' ') || text;
}

/** Nearly all text is ASCII, which needs no Unicode tables. */
function asciiWords(text: string): string[] {
  return text.toLowerCase().match(/[a-z0-9]+/g) ?? [];
}

/** `split` puts the runs of Chinese and Japanese at the odd places. */
function wordsOfPiece(piece: string, place: number): string[] {
  if (place % 2 === 0) return withoutAccents(piece).match(/[\p{L}\p{N}]+/gu) ?? [];
  const characters = Array.from(piece);
  return characters.map((character, at) => character + (characters[at + 1] ?? ''));
}

/** In lower case, too. */
export function withoutAccents(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

export function isUnspaced(text: string): boolean {
  return /[^ -~]/.test(text) && UNSPACED_RUN.test(text);
}

/** The stretches of Chinese and Japanese in a text. */
export function unspacedRuns(text: string): string[] {
  return text.split(UNSPACED_RUN).filter((_, place) => place % 2 === 1);
}

/** Irregular and British forms, which the stemmer does not know. */
const USUAL_FORMS = new Map(
  `children:child indices:index vertices:vertex began:begin begun:begin built:build chosen:choose drawn:draw
  found:find frozen:freeze held:hold hidden:hide kept:keep made:make ran:run sent:send shown:show taken:take wrote:write
  written:write behaviour:behavior centre:center colour:color colours:color dialogue:dialog grey:gray`
    .split(/\s+/)
    .map((pair) => pair.split(':') as [string, string]),
);

const stems = new Map<string, string>();

/** `clicked` and `clicks` give `click`. */
export function stemOf(word: string): string {
  let stem = stems.get(word);
  if (stem === undefined)
    stems.set(word, (stem = word.length > LONGEST_WORD ? word : stemmer(USUAL_FORMS.get(word) ?? word)));
  return stem;
}

export function stemsOf(text: string): string[] {
  return searchWordsOf(text).map(stemOf);
}
