import { onExit } from './scratch.ts';
import { printNote, styled } from './terminal.ts';

const REDRAW_EVERY = 80;
const LOG_EVERY = 5000;

/** Says what a long run is doing: in one changing line on a terminal, and in a few plain lines elsewhere. */
export class Progress {
  readonly #live = Boolean(process.stderr.isTTY) && process.env.TERM !== 'dumb' && !process.env.CI;
  #step = '';
  #shownAt = 0;
  #clear: (() => void) | undefined;

  start(step: string): void {
    this.#step = step;
    this.#show(`${step}...`);
  }

  advance(done: number, total: number): void {
    if (performance.now() - this.#shownAt < (this.#live ? REDRAW_EVERY : LOG_EVERY)) return;
    this.#show(`${this.#step}... ${Math.floor((done / total) * 100)}%`);
  }

  /** Erases the progress line, so that other output can follow. */
  clear(): void {
    this.#clear?.();
    this.#clear = undefined;
  }

  #show(text: string): void {
    this.#shownAt = performance.now();
    if (!this.#live) return printNote(text);
    const width = (process.stderr.columns || 80) - 1;
    process.stderr.write(`\r${styled(process.stderr, 'dim', text.slice(0, width))}\x1b[K`);
    this.#clear ??= onExit(() => process.stderr.write('\r\x1b[K'));
  }
}
