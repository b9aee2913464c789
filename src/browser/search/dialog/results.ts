import { stemsOf } from '../../../core/search/words.ts';
import { IS_ON_DISK } from '../../page/disk.ts';
import type { ProseHit } from '../prose-hits.ts';
import { parseQuery, type Query } from '../query.ts';
import { rank } from '../rank.ts';
import type { SearchIndex } from '../search-index.ts';
import type { Frame } from './frame.ts';
import type { Indexes } from './indexes.ts';
import type { Listbox } from './listbox.ts';
import { LOAD_ADVICE } from './load-script.ts';
import { entryRow, moreRow, proseRow } from './rows.ts';

export interface Context {
  root: URL;
  frame: Frame;
  listbox: Listbox;
  indexes: Indexes;
}

/** How many entries, and then how many further matches in the full text, each step adds to the list. */
const FIRST_STEP = { entries: 10, prose: 5 };
const NEXT_STEP = { entries: 40, prose: 10 };
/** The full text costs requests, so it waits for a pause in the typing. */
const PAUSE_MS = 120;

/** The results of one query, as one list: the best entries at once, then what only the full text has. */
export class Results {
  /** Resolves once the top result is on show, or it is clear that there is none. */
  readonly ready: Promise<void>;
  /** The dialog clears this when the query changes, which keeps late answers off the screen. */
  isCurrent = true;
  /** How many entries have been asked for. */
  entryLimit = 0;
  readonly #context: Context;
  readonly #query: Query;
  #index: SearchIndex | 'loading' | 'failed' = 'loading';
  #prose: 'loading' | 'failed' | 'more' | 'done' = 'done';
  /** The rows on show, in order, by URL. */
  #rows = new Map<string, HTMLElement>();
  #hasMoreEntries = false;
  #unknownStems: string[] = [];

  constructor(context: Context, typed: string, entryCount = FIRST_STEP.entries) {
    this.#context = context;
    this.#query = parseQuery(typed);
    this.ready = this.#run(entryCount);
  }

  async #run(entryCount: number): Promise<void> {
    const { frame, indexes } = this.#context;
    const { name, kinds } = this.#query;
    // The last rows go with each key and come back after a pause, which must not make the dialog jump.
    frame.dialog.style.minHeight = `${frame.dialog.offsetHeight}px`;
    frame.list.scrollTop = 0;
    frame.help.hidden = !this.#isEmpty();
    this.#show();
    this.#index = await indexes.entries().catch(() => 'failed' as const);
    if (!this.isCurrent) return;
    const hasProse = !IS_ON_DISK && !/^[ -~]?$/.test(name) && (!kinds || kinds.has('guide'));
    const isPartial = typeof this.#index !== 'string' && this.#index.laterId !== undefined;
    if (hasProse || isPartial) this.#prose = 'loading';
    this.#addEntries(entryCount);
    const rest = this.#addRest(isPartial, hasProse);
    if (this.#rows.size === 0) await rest;
  }

  /** A large site's index comes in two files, and the second may change the order. The full text follows. */
  async #addRest(isPartial: boolean, hasProse: boolean): Promise<void> {
    if (isPartial) {
      const isLoaded = await this.#context.indexes.laterTexts().then(
        () => true,
        () => false,
      );
      if (!this.isCurrent) return;
      this.#prose = !isLoaded ? 'failed' : hasProse ? 'loading' : 'done';
      this.#rows.clear();
      this.#addEntries(0);
    }
    if (this.#prose !== 'loading') return;
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    await this.#addProse(FIRST_STEP.prose);
  }

  #isEmpty(): boolean {
    return this.#query.text === '' && !this.#query.kinds;
  }

  #addEntries(count: number): void {
    if (typeof this.#index !== 'string') {
      const { hits, hasMore, unknownStems } = rank(this.#index, this.#query, (this.entryLimit += count));
      for (const hit of hits) {
        const { url } = hit;
        if (!this.#rows.has(url)) this.#rows.set(url, entryRow(hit, this.#query.name, this.#context.root));
      }
      this.#hasMoreEntries = hasMore;
      this.#unknownStems = unknownStems;
    }
    this.#show();
  }

  async #addProse(count: number): Promise<void> {
    if (!this.isCurrent) return;
    const { indexes, root } = this.#context;
    const found = await indexes.searchProse(this.#query, count, this.#rows).catch(() => undefined);
    if (!this.isCurrent) return;
    this.#prose = found ? (found.hasMore ? 'more' : 'done') : 'failed';
    const byUrl = typeof this.#index === 'string' ? undefined : this.#index.byUrl;
    const rowsOf = (hits: ProseHit[]) =>
      hits.map((hit) => [hit.url, proseRow(hit, byUrl?.get(hit.url), root)] as const);
    const hits = found?.hits ?? [];
    // A text that has a word which no entry has is a better answer than any of them.
    const leading = this.entryLimit === FIRST_STEP.entries ? hits.filter((hit) => this.#hasUnknownWord(hit)) : [];
    const others = hits.filter((hit) => !leading.includes(hit));
    this.#rows = new Map([...rowsOf(leading), ...this.#rows, ...rowsOf(others)]);
    this.#show();
  }

  #hasUnknownWord({ excerpt }: ProseHit): boolean {
    return stemsOf(excerpt.map(([text]) => text).join('')).some((stem) => this.#unknownStems.includes(stem));
  }

  /** The first of the new rows takes this one's place, and with it the selection. */
  #moreRow(): HTMLElement {
    const row = moreRow(() => {
      this.#context.listbox.select(row);
      const hasMoreProse = this.#prose === 'more';
      if (hasMoreProse) this.#prose = 'loading';
      this.#addEntries(NEXT_STEP.entries);
      if (hasMoreProse) void this.#addProse(NEXT_STEP.prose);
    });
    return row;
  }

  #hasMore(): boolean {
    return this.#hasMoreEntries || this.#prose === 'more';
  }

  #show(): void {
    const { frame, listbox } = this.#context;
    const isBusy = this.#index === 'loading' || this.#prose === 'loading';
    listbox.update([...this.#rows.values(), ...(this.#hasMore() ? [this.#moreRow()] : [])]);
    frame.list.setAttribute('aria-busy', String(isBusy));
    if (!isBusy) frame.dialog.style.minHeight = '';
    frame.status.textContent = this.#statusText();
    frame.status.classList.toggle('search-failed', this.#index === 'failed' || this.#prose === 'failed');
  }

  #statusText(): string {
    const { size } = this.#rows;
    if (this.#index === 'failed') return `The search index could not be loaded. ${LOAD_ADVICE}`;
    if (this.#isEmpty()) return '';
    if (this.#index === 'loading') return 'Loading the index…';
    const results = `${this.#hasMore() ? 'The best ' : ''}${size} ${size === 1 ? 'result' : 'results'}`;
    if (this.#prose === 'failed') return `${results}. The index of the full text could not be loaded.`;
    if (size > 0) return results;
    if (this.#prose === 'loading') return 'Searching the full text…';
    return `Nothing matches “${this.#context.frame.input.value.trim()}”.`;
  }
}
