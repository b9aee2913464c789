/**
 * How a page is kept in Pagefind. A record for each member would cost it twice the time, and that time grows with
 * the square of the number of records. So a page is one record, which the browser parts into its sections again.
 */

import { isUnspaced, UNSPACED } from './words.ts';

export interface Section {
  /** Empty for the top of the page. */
  anchor: string;
  /** What follows the page's title in a result: `.flush`, ` › Heading`. */
  suffix: string;
  text: string;
}

export interface ProsePage {
  url: string;
  title: string;
  sections: Section[];
}

/** The part of a record that Pagefind gives back as it got it. */
export interface Packed {
  url: string;
  content: string;
}

/** A word that takes up a position, but is not indexed. */
const BREAK = '¶';

/** All but the text travels as the record's URL, the one field that Pagefind does not index. */
export function packPage({ url, title, sections }: ProsePage): Packed {
  return {
    url: JSON.stringify([url, title, sections.map(({ anchor, suffix }) => [anchor, suffix])]),
    content: sections.map(({ text }) => plainWords(spaceOut(text))).join(` ${BREAK} `),
  };
}

export function unpackPage({ url: table, content }: Packed): ProsePage {
  const [url, title, heads] = JSON.parse(table) as [string, string, [string, string][]];
  const texts = content.split(BREAK);
  const sections = heads.map(([anchor, suffix], index) => ({ anchor, suffix, text: texts[index]?.trim() ?? '' }));
  return { url, title, sections };
}

/** With single spaces, so that Pagefind and the browser count words alike. */
export function plainWords(text: string): string {
  return text
    .replace(/[\s\p{Cc}\u200B¶]+/gu, ' ')
    .trim()
    .toWellFormed();
}

const EACH_UNSPACED = new RegExp(UNSPACED, 'gu');
/** Their punctuation and full-width forms have no spaces around them either. */
const WIDE = new RegExp(String.raw`${UNSPACED}|[\u3000-\u303f\uff00-\uff65]`, 'u');

/**
 * Makes a word of each character of Chinese and Japanese. Pagefind splits those only in a site that is all in one such
 * language, and then it would not stem English.
 */
export function spaceOut(text: string): string {
  return isUnspaced(text) ? text.replace(EACH_UNSPACED, ' $& ').replace(/ +/g, ' ').trim() : text;
}

/** What stands between two words when they are shown. This undoes `spaceOut`. */
export function spaceBetween(before: string, after: string): string {
  return WIDE.test(before) && WIDE.test(after) ? '' : ' ';
}
