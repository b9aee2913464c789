import { stemOf, searchWordsOf } from '../../core/search/words.ts';

/** A stretch of text, and whether it matched. */
export type Run = [text: string, marked: boolean];

/** Marks the typed words in a name: where they stand together if they do, else each on its own. */
export function markName(name: string, typed: string): Run[] {
  const text = `_${flatten(name)}`;
  const together = flatten(typed).split('_').filter(Boolean).join('_');
  const marked = new Set<number>();
  for (const word of together && text.includes(together) ? [together] : searchWordsOf(typed)) {
    const piece = text.includes(word) ? word : stemOf(word);
    // The last place is in the member's own name rather than its owner's.
    const wordStart = text.lastIndexOf(`_${piece}`);
    const start = wordStart === -1 ? text.lastIndexOf(piece) - 1 : wordStart;
    if (start >= 0) for (let at = start; at < start + piece.length; at++) marked.add(at);
  }
  const edges = Array.from({ length: name.length }, (_, at) => at).filter(
    (at) => at === 0 || marked.has(at) !== marked.has(at - 1),
  );
  return edges.map((at, index) => [name.slice(at, edges[index + 1]), marked.has(at)]);
}

/** In lower case with one kind of separator. The length stays, so that places carry over. */
function flatten(text: string): string {
  return text.replace(/[^a-z0-9]/g, (character) => {
    const lower = character.toLowerCase().charAt(0);
    return character > '\x7f' || lower !== character ? lower : '_';
  });
}
