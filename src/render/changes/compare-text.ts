import { diffArrays } from 'diff';
import type { Change, DocChange, Signature } from '../../../eo-loader/diff/types.ts';

/** A line, or a run of words, that the older text has, or the newer, or both. */
export interface Edit {
  side: 'before' | 'after' | 'both';
  text: string;
}

/** Beyond this many edits a text counts as rewritten, which keeps a comparison quick. */
const MAX_EDITS = 400;
const CONTEXT_WORDS = 6;
const CONTEXT_LINES = 2;
const MAX_EDIT_WORDS = 30;
const MAX_CHANCE_WORDS = 2;
const SIDES = ['before', 'after', 'both'] as const;

function compare(before: string[], after: string[]): { side: Edit['side']; parts: string[] }[] {
  const found = diffArrays(before, after, { maxEditLength: MAX_EDITS }) ?? [
    { removed: true, added: false, value: before },
    { removed: false, added: true, value: after },
  ];
  return found
    .filter(({ value }) => value.length > 0)
    .map(({ removed, added, value }) => ({ side: removed ? 'before' : added ? 'after' : 'both', parts: value }));
}

/** An entry's signatures in one language, line by line; none if both sides read the same. */
export function compareSignatures(
  { before, after }: Pick<Change, 'before' | 'after'>,
  language: keyof Signature,
): Edit[] {
  const linesOf = (signature: Signature | undefined): string[] =>
    signature?.[language].split('\n').filter(Boolean) ?? [];
  const runs = compare(linesOf(before), linesOf(after));
  if (runs.every(({ side }) => side === 'both')) return [];
  return runs.flatMap(({ side, parts }) => parts.map((text) => ({ side, text })));
}

/** Leaves out the unchanged lines that are far from an edit, except the first, which names the item. */
export function foldLines<Line extends Edit>(lines: readonly Line[]): (Edit & Partial<Line>)[] {
  const isNearEdit = (index: number): boolean =>
    lines.slice(Math.max(0, index - CONTEXT_LINES), index + CONTEXT_LINES + 1).some(({ side }) => side !== 'both');
  const isKept = (index: number): boolean => index <= 0 || index >= lines.length || isNearEdit(index);
  return lines.flatMap((line, index) => {
    if (isKept(index) || (isKept(index - 1) && isKept(index + 1))) return [line];
    return isKept(index - 1) ? [{ side: 'both', text: '   …' } as Line] : [];
  });
}

/** Compares the old and new text of a doc word by word. A name such as `@Efl.Loop.quit` is one word, and `¶` ends a paragraph. */
export function compareWords({ before, after }: DocChange): Edit[] {
  const wordsAndBreaksOf = (text: string): string[] => text.replaceAll('\n\n', ' ¶ ').split(' ').filter(Boolean);
  const hunks: Hunk[] = [{ before: [], after: [], both: [] }];
  for (const { side, parts } of compare(wordsAndBreaksOf(before), wordsAndBreaksOf(after))) {
    const last = hunks.at(-1);
    if (last?.both.length === 0) last[side] = parts;
    else hunks.push({ before: [], after: [], both: [], [side]: parts });
  }
  return mergeRewrites(hunks).flatMap((hunk) =>
    SIDES.filter((side) => hunk[side].length > 0).map((side) => ({ side, text: hunk[side].join(' ') })),
  );
}

/** An edit, and the unchanged words that follow it. */
type Hunk = Record<Edit['side'], string[]>;

/** Merges edits that only a word or two separate. Rewritten sentences share such words by chance. */
function mergeRewrites(hunks: readonly Hunk[]): Hunk[] {
  const sizeOf = ({ before, after }: Hunk): number => Math.max(before.length, after.length);
  const merged: Hunk[] = [];
  for (const next of hunks) {
    const last = merged.at(-1);
    const isChance =
      last &&
      last.both.length <= MAX_CHANCE_WORDS &&
      last.both.length < Math.min(sizeOf(last), sizeOf(next)) &&
      last.before.length + next.before.length > 0 &&
      last.after.length + next.after.length > 0;
    if (isChance) {
      last.before = [...last.before, ...last.both, ...next.before];
      last.after = [...last.after, ...last.both, ...next.after];
      last.both = next.both;
    } else merged.push(next);
  }
  return merged;
}

/** Cuts long unchanged passages down to the words next to an edit. */
export function abridge(edits: readonly Edit[], context: number = CONTEXT_WORDS): Edit[] {
  return edits.map((edit, index) => {
    const words = edit.text.split(' ');
    const head = index === 0 ? [] : words.slice(0, context);
    const tail = index === edits.length - 1 ? [] : words.slice(-context);
    if (edit.side !== 'both' || words.length <= head.length + tail.length + 2) return edit;
    return { side: edit.side, text: [...head, '…', ...tail].join(' ') };
  });
}

const SIGNS = { before: '-', after: '+', both: ' ' };

/** An entry's signatures and docs as the lines of a unified diff. Each doc stands between the two `marks`. */
export function diffLinesOf(
  change: Pick<Change, 'before' | 'after' | 'docs'>,
  marks: readonly string[] = ['[[', ']]'],
): string[] {
  const signatures = (['eolian', 'c'] as const).flatMap((language) => foldLines(compareSignatures(change, language)));
  return [...signatures, ...change.docs.flatMap((doc) => docLinesOf(doc, marks))].map(
    ({ side, text }) => `${SIGNS[side]} ${text}`,
  );
}

function docLinesOf(doc: DocChange, [open = '', close = '']: readonly string[]): Edit[] {
  const edits = abridge(compareWords(doc));
  const lines = (['before', 'after'] as const)
    .filter((side) => doc[side] !== '')
    .map((side) => {
      const shown = edits.filter((edit) => edit.side === side || edit.side === 'both');
      return { side, text: open + shown.map(({ text }) => shorten(text)).join(' ') + close };
    });
  return doc.of === 'description' ? lines : [{ side: 'both', text: `${doc.of.replaceAll('`', '')}:` }, ...lines];
}

function shorten(text: string): string {
  const words = text.split(' ');
  return words.length > MAX_EDIT_WORDS ? `${words.slice(0, MAX_EDIT_WORDS - 2).join(' ')} …` : text;
}
