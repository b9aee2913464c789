import { countBelow } from '../source/source-file.ts';

const LINE_BREAK = /\n\s*/g;
const BLANK_LINE = /\n[^\S\n]*\n/g;
const BLANK = /\s*/y;

/** A paragraph whose lines are joined into one. It can map a position in the joined text back to the file. */
export class JoinedParagraph {
  /** The paragraph as it is written. `offset` is where it starts in the file. */
  readonly raw: string;
  readonly offset: number;
  /** The joined text, in which each line break and the indentation after it became one space. */
  readonly text: string;
  #starts: { indexes: number[]; offsets: number[] } | undefined;

  constructor(raw: string, offset: number) {
    this.raw = raw;
    this.offset = offset;
    this.text = joinLines(raw);
  }

  /** Where each line starts in `text`. */
  get lineStarts(): readonly number[] {
    return this.#findStarts().indexes;
  }

  /** Converts an index in `text` to an offset in the file. */
  offsetOf(index: number): number {
    if (index === 0 || this.text.length === this.raw.length) return this.offset + index;
    const { indexes, offsets } = this.#findStarts();
    const line = countBelow(indexes, index + 1) - 1;
    return (offsets[line] ?? 0) + index - (indexes[line] ?? 0);
  }

  #findStarts(): { indexes: number[]; offsets: number[] } {
    if (this.#starts) return this.#starts;
    const indexes = [0];
    const offsets = [this.offset];
    let dropped = 0;
    for (let at = this.raw.indexOf('\n'); at !== -1; at = this.raw.indexOf('\n', at + 1)) {
      const start = skipBlank(this.raw, at);
      dropped += start - at - 1;
      indexes.push(start - dropped);
      offsets.push(this.offset + start);
    }
    return (this.#starts = { indexes, offsets });
  }
}

/** Replaces each line break, and the indentation after it, with one space. */
export function joinLines(raw: string): string {
  return raw.includes('\n') ? raw.replace(LINE_BREAK, ' ') : raw;
}

/** Splits a doc's text at blank lines. */
export function reflow(raw: string, rawOffset: number): JoinedParagraph[] {
  const paragraphs: JoinedParagraph[] = [];
  for (let start = skipBlank(raw, 0); start < raw.length;) {
    BLANK_LINE.lastIndex = start;
    const end = BLANK_LINE.test(raw) ? BLANK_LINE.lastIndex : raw.length;
    paragraphs.push(new JoinedParagraph(raw.slice(start, end).trimEnd(), rawOffset + start));
    start = skipBlank(raw, end);
  }
  return paragraphs;
}

function skipBlank(text: string, start: number): number {
  BLANK.lastIndex = start;
  BLANK.test(text);
  return BLANK.lastIndex;
}
