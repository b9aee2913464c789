export type Decoded = { text: string; encoding: string } | { text?: undefined; reason: string };

/** Decodes a text file into a string with `\n` line ends and no byte-order mark. */
export function decodeText(bytes: Uint8Array): Decoded {
  const wide = wideEncodingOf(bytes);
  if (wide === 'utf-32') return { reason: 'it is saved as UTF-32' };
  const encoding = wide ?? 'utf-8';
  const strict = tryDecode(bytes, encoding);
  if (strict === undefined && wide) return { reason: `it starts as ${wide.toUpperCase()}, but is not valid` };
  const text = strict ?? decodeMixed(bytes);
  // Old DOS tools end a file with Ctrl-Z, and some editors pad it with NULs.
  let end = text.length;
  while (end > 0 && (text[end - 1] === '\0' || text[end - 1] === '\x1a')) end--;
  const content = text.slice(0, end);
  if (content.includes('\0')) return { reason: 'it holds binary data' };
  return { text: normalizeText(content), encoding: strict === undefined ? 'windows-1252' : encoding };
}

/** Makes every line end `\n`, and removes all byte-order marks: files that were joined have some in the middle. */
export function normalizeText(text: string): string {
  const bare = text.replaceAll('\ufeff', '');
  if (!bare.includes('\r')) return bare;
  // LFCR and CRCRLF (a CRLF that was converted twice) count as one line end only if every line ends that way.
  if (!/\n(?!\r)/.test(bare)) return bare.replace(/\n\r|\r/g, '\n');
  return bare.replace(/(?<!\r\r)\n/.test(bare) ? /\r\n?/g : /\r\r\n|\r/g, '\n');
}

function wideEncodingOf(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | 'utf-32' | undefined {
  const [a, b, c, d] = bytes;
  if ((b === 0 && c === 0 && d === 0 && a) || (a === 0 && b === 0 && d)) return 'utf-32';
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? 'utf-32' : 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  if (a && b === 0 && c && d === 0) return 'utf-16le';
  if (a === 0 && b && c === 0 && d) return 'utf-16be';
  return undefined;
}

function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Windows-1252 differs from Latin-1 in these 32 characters, which Node 20's own decoder gets wrong. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Decodes each run of non-ASCII bytes as UTF-8 if it can, else as Windows-1252: one file is often edited in both. */
function decodeMixed(bytes: Uint8Array): string {
  return Buffer.from(bytes)
    .toString('latin1')
    .replace(
      /[\x80-\xff]+/g,
      (run) =>
        tryDecode(Buffer.from(run, 'latin1'), 'utf-8') ??
        run.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80)),
    );
}

const NOT_ASCII = /[^\0-\x7f]/;
/** A character of Shift-JIS, EUC-JP, EUC-KR, GBK or Big5 is a byte that is not ASCII, and then one from `@` upwards. */
const BYTE_PAIRS = /(?:[^\0-\x7f][^\0-?\x7f])+/g;
const WESTERN_WORD = /^[a-zà-öø-ÿßœšžµ]*(?:(?<=[a-z])[’–—][a-z]+)?$/i;

/** In text that was read as Windows-1252, finds a part that was more likely written in another encoding. */
export function findUnlikelyLatin(text: string): RegExpExecArray | undefined {
  // Western text has few accented letters in a row, and no control characters.
  const longRun = /[\x80-\xff\u0152-\u0192\u2020-\u2030]{4,}|[\x80-\x9f]/.exec(text);
  if (longRun) return longRun;
  // Letters of Central Europe's encodings turn into signs inside a word, as in `Wi¶niewski`.
  const signInWord = /(?<=[a-z])[¡£¥¦¬¯±³¶¹¼¾¿](?=[a-z]{2})|(?<=[a-z]{3})[³¶¼¾¿]/i.exec(text);
  if (signInWord) return signInWord;
  // A byte that has no partner, as in `café,`, rules out the encodings of East Asia.
  if (NOT_ASCII.test(text.replace(BYTE_PAIRS, ''))) return undefined;
  return [...text.matchAll(BYTE_PAIRS)].find(({ 0: pairs, index }) => {
    const words = text.slice(Math.max(0, index - 1), index + pairs.length + 1).split(/[\0-@[-`{-~]/);
    const isWestern = (word: string): boolean => /[a-z]/i.test(word) && WESTERN_WORD.test(word);
    return words.some((word) => NOT_ASCII.test(word) && !isWestern(word)) && !/^°[CF]$/.test(pairs);
  });
}
