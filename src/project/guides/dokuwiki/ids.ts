/** How DokuWiki turns what a writer types into the name of a file. */

/** The Latin letters that DokuWiki does not simply strip of their accent. */
const SPELLINGS = new Map(
  Object.entries({ ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss', æ: 'ae', ð: 'dh', þ: 'th', ø: 'o', ł: 'l', đ: 'd', ħ: 'h' }),
);

/** Cleans a path as DokuWiki cleans an id: `Café Page` gives `cafe_page`, and `a & b` gives `a_b`. */
export function cleanId(path: string): string {
  const plain = path
    .normalize('NFC')
    .toLowerCase()
    .replace(/[\u00c0-\u024f]/g, (letter) => SPELLINGS.get(letter) ?? letter.normalize('NFD').charAt(0));
  const segments = plain.replace(/[^\p{L}\p{N}\p{M}./-]+/gu, '_').split('/');
  return segments.map((segment) => /[^._-](?:.*[^._-])?/.exec(segment)?.[0] ?? '').join('/');
}

/** DokuWiki stores the page `ц` as `%D1%86.txt`. Only letters beyond ASCII are decoded, so no slash or dot appears. */
export function decodeStoredName(name: string): string {
  return name.replace(/(?:%[89a-f][\da-f])+/gi, (encoded) => {
    const decoded = Buffer.from(encoded.replaceAll('%', ''), 'hex').toString();
    return decoded.includes('\ufffd') ? encoded : decoded;
  });
}
