/** Lines and columns count from 1; a column counts Unicode characters, a tab as one. */
export interface Place {
  /** The `name` of a source file. */
  file: string;
  line: number;
  column: number;
}

const SURROGATE_PAIRS = /[\ud800-\udbff][\udc00-\udfff]/g;

/** A decoded text file, with `\n` as its only line end. */
export class SourceFile {
  /** The path from the root of the sources, with forward slashes. It is the same on every machine. */
  readonly name: string;
  /** The path to show in messages, as the user gave it. */
  readonly path: string;
  readonly text: string;
  readonly #lineStarts: number[] = [0];
  /** The offset of each surrogate pair: a character that takes two UTF-16 code units. */
  readonly #pairStarts: number[];

  constructor(name: string, path: string, text: string) {
    this.name = name;
    this.path = path;
    this.text = text;
    for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) this.#lineStarts.push(at + 1);
    this.#pairStarts =
      text.search(SURROGATE_PAIRS) === -1 ? [] : Array.from(text.matchAll(SURROGATE_PAIRS), (pair) => pair.index);
  }

  get lineCount(): number {
    return this.#lineStarts.length;
  }

  /** Converts an offset in `text` to a line and column. */
  placeAt(offset: number): Place {
    const line = countBelow(this.#lineStarts, offset + 1);
    const start = this.#lineStarts[line - 1] ?? 0;
    const pairs = this.#pairStarts;
    const surplus = pairs.length === 0 ? 0 : countBelow(pairs, offset) - countBelow(pairs, start);
    return { file: this.name, line, column: offset - start - surplus + 1 };
  }

  /** Converts a line and column to an offset in `text`. */
  offsetAt({ line, column }: Omit<Place, 'file'>): number {
    const start = this.#lineStarts[line - 1] ?? this.text.length;
    const pairsBefore = countBelow(this.#pairStarts, start);
    let offset = start + column - 1;
    // Each surrogate pair before the offset moves it on by one, which may put more pairs before it.
    for (let passed = 0, found; (found = countBelow(this.#pairStarts, offset) - pairsBefore) > passed; passed = found) {
      offset = start + column - 1 + found;
    }
    return offset;
  }

  /** One line, without its line end. */
  lineText(line: number): string {
    const next = this.#lineStarts[line];
    return this.text.slice(this.#lineStarts[line - 1] ?? this.text.length, next === undefined ? undefined : next - 1);
  }
}

/** Counts the numbers in a sorted list that are less than `limit`. */
export function countBelow(sorted: readonly number[], limit: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? limit) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
