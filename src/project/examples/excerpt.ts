/** Chooses the lines of a program that show one use. Lines count from 0 in this file, except in `Excerpt`. */
import { memoize } from '../../core/memoize.ts';
import type { Program } from './types.ts';

/** Some lines of a program, counted from 1. */
export interface Excerpt {
  program: Program;
  /** The line of the use. */
  line: number;
  first: number;
  last: number;
  /** Whether it starts, and whether it stops, in the middle of a statement or block. */
  isCutBefore: boolean;
  isCutAfter: boolean;
  /** The lower it is, the better the excerpt. */
  cost: number;
}

const MOST_LINES = 12;
/** A statement gets its neighbours until the excerpt has this many lines. */
const ENOUGH_LINES = 5;
/** Each of these costs as much as so many characters of length. */
const COSTS = { line: 20, noContext: 250, outsideFunction: 300, cut: 600, typeOnly: 2000 };

interface Line {
  text: string;
  /** How many braces are open where it starts. */
  depth: number;
  /** Whether a statement, a declaration or a directive starts here. */
  starts: boolean;
  /** Whether one ends here, with nothing left open but the blocks around it. */
  ends: boolean;
  hasCode: boolean;
  /** Whether it starts in a comment or string that an earlier line opened. */
  isInside: boolean;
}

const linesOf = memoize(({ text, code }: Program): Line[] => {
  const texts = text.split('\n');
  let [depth, parentheses, isOpen, inDirective] = [0, 0, false, false];
  return code.split('\n').map((raw, index): Line => {
    const [own = '', line] = [texts[index], raw.trim()];
    const isInside = own.search(/\S/) !== raw.search(/\S/) && !/^\s*\/[/*]/.test(own);
    const head = { text: own, depth, hasCode: line !== '', isInside };
    if (inDirective || line.startsWith('#')) {
      const starts = !inDirective && !isOpen;
      inDirective = line.endsWith('\\');
      return { ...head, starts, ends: !inDirective && !isOpen };
    }
    const starts = line !== '' && !isOpen && !isInside && !/^(?:[{}]|else\b)/.test(line);
    for (const mark of line.match(/[(){}]/g) ?? []) {
      if (mark === '{' || mark === '}') depth = Math.max(0, depth + (mark === '{' ? 1 : -1));
      else parentheses = Math.max(0, parentheses + (mark === '(' ? 1 : -1));
    }
    // The two branches of an `#if` can each open a brace. One in the first column closes the function all the same.
    if (raw.trimEnd() === '}') depth = parentheses = 0;
    const isMacroCall = depth === 0 && /^[A-Z_]+\(.*\)$/.test(line);
    if (line !== '') isOpen = parentheses > 0 || !(/[;{}:]$/.test(line) || isMacroCall);
    return { ...head, starts, ends: line !== '' && !isOpen && !/[{:]$/.test(line) };
  });
});

export function textOf({ program, first, last }: Excerpt): string[] {
  return linesOf(program)
    .slice(first - 1, last)
    .map(({ text }) => text);
}

/**
 * The whole function if it is short. Otherwise the statement, with the statements around it up to a blank line.
 * `isType` says that the name is only a type, which shows less than a call or a class macro does.
 */
export function excerptAt(program: Program, line: number, isType: boolean): Excerpt {
  const lines = linesOf(program);
  const at = line - 1;
  const whole = statementAt(lines, at, 0);
  const statement = whole ?? statementAt(lines, at, Infinity);
  const [first, last] = whole ?? (statement ? widen(lines, statement) : cutAround(lines, at));
  const shown = lines.slice(first, last + 1);
  const cost =
    shown.reduce((sum, { text }) => sum + text.trim().length + COSTS.line, 0) +
    (shown.filter(({ hasCode }) => hasCode).length < 3 ? COSTS.noContext : 0) +
    (lines[at]?.depth === 0 ? COSTS.outsideFunction : 0) +
    (statement ? 0 : COSTS.cut) +
    (isType ? COSTS.typeOnly : 0);
  const isCutBefore = !lines[first]?.starts;
  return { program, line, first: first + 1, last: last + 1, isCutBefore, isCutAfter: !statement, cost };
}

type Range = [first: number, last: number];

/** The nearest statement that holds a line and is inside at most `maxDepth` braces, unless it is too long. */
function statementAt(lines: readonly Line[], at: number, maxDepth: number): Range | undefined {
  let lowest = maxDepth;
  for (let first = at; first > at - MOST_LINES; first--) {
    const start = lines[first];
    if (!start) break;
    lowest = Math.min(lowest, start.depth);
    if (!start.starts || start.depth > lowest) continue;
    for (let last = at; last < Math.min(lines.length, first + MOST_LINES); last++) {
      const next = lines[last + 1];
      const isClosed = lines[last]?.ends && (next?.depth ?? 0) <= start.depth;
      if (isClosed && !/^\s*else\b/.test(next?.text ?? '')) return [first, last];
    }
    break;
  }
  return undefined;
}

/** Adds whole statements of the same block, by turns before and after. */
function widen(lines: readonly Line[], [first, last]: Range): Range {
  const depth = lines[first]?.depth ?? 0;
  const neighbour = (at: number): Range | undefined => {
    const range = lines[at]?.hasCode && !/^\s*#/.test(lines[at].text) ? statementAt(lines, at, depth) : undefined;
    if (!range || lines[range[0]]?.depth !== depth || (range[1] >= first && range[0] <= last)) return undefined;
    return last - first + range[1] - range[0] + 2 <= ENOUGH_LINES + 2 ? range : undefined;
  };
  for (let size = 0; size < last - first + 1 && (size = last - first + 1) < ENOUGH_LINES;) {
    first = neighbour(first - 1)?.[0] ?? first;
    last = neighbour(last + 1)?.[1] ?? last;
  }
  return [first, last];
}

/** A few lines of a statement that is too long to show, from its start if that is near. */
function cutAround(lines: readonly Line[], at: number): Range {
  let first = at;
  while (first > Math.max(0, at - 3) && !lines[first]?.starts) first--;
  while (first < at && (lines[first]?.isInside || !lines[first]?.hasCode)) first++;
  let last = Math.min(lines.length - 1, at + 3);
  while (last > at && !lines[last]?.hasCode) last--;
  return [first, last];
}
