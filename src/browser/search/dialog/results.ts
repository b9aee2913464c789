import { parseQuery, type Query } from '../query.ts';
import { rank, type Hit, type SymbolIndex } from '../rank.ts';
import type { Frame } from './frame.ts';
import type { Indexes, ProseResults } from './indexes.ts';
import type { Listbox } from './listbox.ts';
import { group, moreRow, proseRow, symbolRow } from './rows.ts';

export interface Context {
  root: URL;
  frame: Frame;
  listbox: Listbox;
  indexes: Indexes;
}

/** Few enough at first that the prose results are in sight. */
const FIRST_SYMBOLS = 8;
const MORE_SYMBOLS = 50;
const PROSE_STEP = 8;
/** Prose costs requests, so it waits for a pause in the typing. */
const PAUSE_MS = 120;
const NO_PROSE: ProseResults = { hits: [], hasMore: false };

/** The results of one query, shown as they come in: symbols first, then prose. */
export class Results {
  /** Resolves once the top result is on show, or it is clear that there is none. */
  readonly ready: Promise<void>;
  /** The dialog clears this when the query changes, which keeps late answers off the screen. */
  isCurrent = true;
  readonly #context: Context;
  readonly #query: Query;
  #index: SymbolIndex | undefined;
  #symbols: Hit[] | 'loading' | 'failed' = 'loading';
  #prose: ProseResults | 'loading' | 'failed' = 'loading';
  #symbolLimit = FIRST_SYMBOLS;
  #proseLimit = 0;
  #symbolGroup: HTMLElement[] = [];

  constructor(context: Context, typed: string) {
    this.#context = context;
    this.#query = parseQuery(typed);
    this.ready = this.#run();
  }

  async #run(): Promise<void> {
    const { frame, listbox, indexes } = this.#context;
    const { name, kinds } = this.#query;
    // Prose goes with each key and comes back after a pause, which must not make the dialog jump.
    frame.dialog.style.minHeight = `${frame.dialog.offsetHeight}px`;
    frame.help.hidden = !this.#isEmpty();
    listbox.update([]);
    frame.list.scrollTop = 0;
    this.#report();
    if (name.length < 2 || (kinds && !kinds.has('guide'))) this.#prose = NO_PROSE;
    this.#index = await indexes.symbols().catch(() => undefined);
    if (!this.isCurrent) return;
    this.#symbols = this.#index ? rank(this.#index, this.#query) : 'failed';
    this.#showSymbols();
    if (this.#prose !== 'loading') return;
    const prose = new Promise((resolve) => setTimeout(resolve, PAUSE_MS)).then(() => this.#showMoreProse());
    if (!listbox.selected) await prose;
  }

  #isEmpty(): boolean {
    return this.#query.text === '' && !this.#query.kinds;
  }

  #symbolHits(): Hit[] {
    return typeof this.#symbols === 'string' ? [] : this.#symbols;
  }

  #showSymbols(): void {
    const hits = this.#symbolHits();
    const rows = hits.slice(0, this.#symbolLimit).map((hit) => symbolRow(hit, this.#query.name, this.#context.root));
    if (hits.length > rows.length) {
      const showMore = (): void => {
        this.#symbolLimit += MORE_SYMBOLS;
        this.#showSymbols();
      };
      rows.push(this.#moreRow(`Show more of ${count(hits.length, 'name')}`, showMore));
    }
    this.#symbolGroup = group('Names', rows);
    this.#show();
  }

  async #showMoreProse(): Promise<void> {
    if (!this.isCurrent) return;
    const limit = (this.#proseLimit += PROSE_STEP);
    const firstSymbols = this.#symbolHits().slice(0, FIRST_SYMBOLS);
    const shown = new Set(firstSymbols.map(({ entry }) => entry.url));
    const prose = await this.#context.indexes.searchProse(this.#query, limit, shown).catch(() => 'failed' as const);
    if (!this.isCurrent || limit !== this.#proseLimit) return;
    this.#prose = prose;
    this.#show();
  }

  /** The first of the new rows takes this one's place, and with it the selection. */
  #moreRow(text: string, showMore: () => void): HTMLElement {
    const row = moreRow(text, () => {
      this.#context.listbox.select(row);
      showMore();
    });
    return row;
  }

  #show(): void {
    const { hits, hasMore } = typeof this.#prose === 'string' ? NO_PROSE : this.#prose;
    const rows = hits.map((hit) => proseRow(hit, this.#index?.byUrl.get(hit.url), this.#context.root));
    if (hasMore) rows.push(this.#moreRow('Show more in the text', () => void this.#showMoreProse()));
    this.#context.listbox.update([...this.#symbolGroup, ...group('In the text', rows)]);
    if (this.#prose !== 'loading') this.#context.frame.dialog.style.minHeight = '';
    this.#report();
  }

  #report(): void {
    const { status } = this.#context.frame;
    status.textContent = this.#statusText();
    status.classList.toggle('search-failed', this.#symbols === 'failed' || this.#prose === 'failed');
  }

  #statusText(): string {
    const [symbols, prose] = [this.#symbols, this.#prose];
    if (symbols === 'failed') return 'The search index could not be loaded. Check your connection and type again.';
    if (this.#isEmpty()) return '';
    if (symbols === 'loading') return 'Loading the index…';
    const names = count(symbols.length, 'name');
    if (prose === 'failed') return `${names}. The index of the text could not be loaded.`;
    if (prose === 'loading') return symbols.length > 0 ? names : 'Searching the text…';
    if (prose.hits.length > 0) return `${names}, ${prose.hits.length}${prose.hasMore ? ' or more' : ''} in the text`;
    return symbols.length > 0 ? names : `Nothing matches “${this.#context.frame.input.value.trim()}”.`;
  }
}

/** The first call of `toLocaleString` loads the locale's data, which would take longer than the whole search. */
function count(number: number, noun: string): string {
  return `${String(number).replace(/\B(?=(?:\d{3})+$)/g, ',')} ${noun}${number === 1 ? '' : 's'}`;
}
