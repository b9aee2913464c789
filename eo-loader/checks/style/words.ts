/** A doc's text as words, each with its true place, though the text was re-flowed and its escapes dropped. */
import type { Doc, DocBlock, DocToken } from '../../docstring/types.ts';
import type { Place, SourceFile } from '../../source/source-file.ts';

/** What stands between spaces. It may span tokens, as `($name).` does. */
export interface Word {
  /** With `$` and `@` as written, so that code never passes for prose. */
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
    passages = doc.blocks.map(({ kind, tokens }) => ({ kind, words: wordsOf(tokens, source) }));
    known.set(doc, passages);
  }
  return passages;
}

/** Where to underline a word. */
export function atWord({ text, place }: Word): { place: Place; length: number } {
  return { place, length: Array.from(text).length };
}

function wordsOf(tokens: readonly DocToken[], source: SourceFile): Word[] {
  const words: Word[] = [];
  let open: Word | undefined;
  for (const token of tokens) {
    const seek = seekerFrom(token, source);
    for (const piece of token.kind === 'text' ? token.text.split(/(\s+)/) : [spell(token)]) {
      if (piece === '') continue;
      if (piece.trim() === '') open = undefined;
      else {
        const place =
          token.kind === 'text' ? seek(piece) : { file: source.name, line: token.line, column: token.column };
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

/** Finds a token's pieces in turn. All their characters are in the source, in order, among spaces and backslashes. */
function seekerFrom(token: DocToken, source: SourceFile): (piece: string) => Place {
  let offset: number | undefined;
  return (piece) => {
    offset ??= source.offsetAt(token);
    const start = source.text.indexOf(piece.charAt(0), offset);
    offset = start;
    for (const character of piece) offset = source.text.indexOf(character, offset) + character.length;
    return source.placeAt(start);
  };
}
