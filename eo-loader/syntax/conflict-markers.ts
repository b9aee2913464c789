import { problem } from '../source/codes.ts';
import type { Problem } from '../source/diagnostic.ts';

/** What git left in a file after a merge that failed. The offsets are at the starts of lines. */
export interface Conflict {
  /** The `<<<<<<<` line, or a `>>>>>>>` line that stands alone. */
  start: number;
  /** The `|||||||` or `=======` line that ends the first version. */
  middle?: number;
  /** The `>>>>>>>` line. */
  last?: number;
}

const MARKER = /^(?:(?:<{7}|>{7}|\|{7})(?: .*)?|={7})$/gm;

/** Finds the merge conflicts in any text. A lone `=======` is none, because it can underline a heading. */
export function findConflicts(text: string): Conflict[] {
  const conflicts: Conflict[] = [];
  if (!text.includes('<<<<<<<') && !text.includes('>>>>>>>')) return conflicts;
  let open: Conflict | undefined;
  for (const { 0: marker, index } of text.matchAll(MARKER)) {
    if (marker.startsWith('<')) conflicts.push((open = { start: index }));
    else if (marker.startsWith('>')) {
      if (open) open.last = index;
      // Without a branch's name, this could be a deeply nested quote in Markdown.
      else if (marker.length > 7) conflicts.push({ start: index });
      open = undefined;
    } else if (open) open.middle ??= index;
  }
  return conflicts;
}

/** The problem to report at a conflict's `start`. It is an error only where the markers make the file unreadable. */
export function conflictProblem(code: 'merge-conflict' | 'syntax' = 'merge-conflict'): Problem {
  const hint = "Keep the right version, and remove the lines that start with '<<<<<<<', '=======' and '>>>>>>>'.";
  return problem(code, 'This is a marker of an unresolved merge conflict', hint, 7);
}

/** Replaces the markers and the second version of each conflict with spaces, so that all else keeps its offset. */
export function keepFirstVersions(text: string, conflicts: readonly Conflict[]): string {
  const lineEnd = (offset: number): number => text.indexOf('\n', offset) + 1 || text.length;
  const ranges = conflicts.flatMap(({ start, middle, last = middle }): [number, number][] => {
    const first: [number, number] = [start, lineEnd(start)];
    return last === undefined ? [first] : [first, [middle ?? last, lineEnd(last)]];
  });
  let kept = '';
  for (const [from, to] of ranges) kept += text.slice(kept.length, from) + ' '.repeat(to - from);
  return kept + text.slice(kept.length);
}
