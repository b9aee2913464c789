import type { Place, SourceFile } from './source-file.ts';

export type Severity = 'error' | 'warning';

/** A diagnostic without its location. */
export interface Problem {
  severity: Severity;
  /** A stable identifier in lower case with hyphens. docs/diagnostics.md lists them all. */
  code: string;
  message: string;
  /** What to do about it, as a sentence. */
  hint?: string;
  /** How many characters to underline. */
  length?: number;
}

export interface Diagnostic extends Problem {
  /** The path as the user gave it. */
  file: string;
  line: number;
  column: number;
  /**
   * The source line, or the part of a long line around the column. Absent if the problem is with a whole file or
   * folder.
   */
  excerpt?: { text: string; firstColumn: number };
}

const EXCERPT_WIDTH = 160;

/** Makes a diagnostic for a problem at one place in a file. */
export function diagnosticAt(source: SourceFile, { line, column }: Omit<Place, 'file'>, problem: Problem): Diagnostic {
  return { ...problem, file: source.path, line, column, excerpt: excerptOf(source, line, column) };
}

/** Makes a diagnostic for a problem with a whole file or folder. */
export function diagnosticFor(path: string, problem: Problem): Diagnostic {
  return { ...problem, file: path, line: 1, column: 1 };
}

function excerptOf(source: SourceFile, line: number, column: number): Diagnostic['excerpt'] {
  const text = source.lineText(line);
  if (text.length <= EXCERPT_WIDTH) return { text, firstColumn: 1 };
  const firstColumn = Math.max(1, column - EXCERPT_WIDTH / 2);
  const start = source.offsetAt({ line, column: firstColumn }) - source.offsetAt({ line, column: 1 });
  return { text: text.slice(start, start + EXCERPT_WIDTH).toWellFormed(), firstColumn };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

/** Sorts by file, line and column, and removes duplicates. */
export function sortDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const unique = new Map(diagnostics.map((d) => [[d.file, d.line, d.column, d.code, d.message].join('\0'), d]));
  return [...unique.values()].toSorted((a, b) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column);
}

/** Orders by code unit, which unlike `localeCompare` is the same on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
