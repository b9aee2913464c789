/** Splits a doc into words, and finds the place of each word in the source file. */
import type { Doc, DocBlock, DocToken } from '../../docstring/types.ts';
import type { Place, SourceFile } from '../../source/source-file.ts';

/** The text between two spaces. It may span several tokens, as `($name).` does. */
export interface Word {
  /** The text keeps its `$` and `@`, so that code is never mistaken for prose. */
  text: string;
  place: Place;
  /** The kind of its last token. */
  endsIn: DocToken['kind'];
}

export interface Passage {
  kind: DocBlock['kind'];
  words: Word[];
}

const known = new WeakMap<Doc, Passage[]>();

export function passagesOf(doc: Doc, source: SourceFile): Passage[] {
  let passages = known.get(doc);
  if (!passages) {
    passages = doc.blocks.map(({ kind, tokens }) => ({ kind, words: wordsOfTokens(tokens, source) }));
    known.set(doc, passages);
  }
  return passages;
}

/** Returns the range to underline for a word. */
export function atWord({ text, place }: Word): { place: Place; length: number } {
  return { place, length: Array.from(text).length };
}

function wordsOfTokens(tokens: readonly DocToken[], source: SourceFile): Word[] {
  const words: Word[] = [];
  let open: Word | undefined;
  for (const token of tokens) {
    const locate = wordLocator(token, source);
    for (const piece of token.kind === 'text' ? token.text.split(/(\s+)/) : [spell(token)]) {
      if (piece === '') continue;
      if (piece.trim() === '') open = undefined;
      else {
        const place =
          token.kind === 'text' ? locate(piece) : { file: source.name, line: token.line, column: token.column };
        if (!open) words.push((open = { text: '', place, endsIn: token.kind }));
        open.text += piece;
        open.endsIn = token.kind;
      }
    }
  }
  return words;
}

function spell(token: DocToken): string {
  if (token.kind === 'reference') return token.event ? `@[${token.text}]` : `@${token.text}`;
  if (token.kind !== 'code') return token.text;
  return /^[A-Za-z_]\w*$/.test(token.text) ? `$${token.text}` : `$[${token.text}]`;
}

/**
 * Makes a function that finds the places of a token's words, which must be asked for in order. The source has all their
 * characters in the same order, but may have extra spaces and backslashes between them.
 */
function wordLocator(token: DocToken, source: SourceFile): (piece: string) => Place {
  let offset: number | undefined;
  return (piece) => {
    offset ??= source.offsetAt(token);
    const start = source.text.indexOf(piece.charAt(0), offset);
    offset = start;
    for (const character of piece) offset = source.text.indexOf(character, offset) + character.length;
    return source.placeAt(start);
  };
}
