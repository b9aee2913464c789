/** Loads the indexes on first use. What fails to load is tried again the next time. */
import { decodeIndex, decodeLaterTexts } from '../../../core/search/index-format.ts';
import { spaceOut } from '../../../core/search/prose-format.ts';
import { withoutSmallWords } from '../../../core/search/words.ts';
import { URLS } from '../../../core/urls.ts';
import { onItsSide } from '../../page/preview-sides.ts';
import { closestFirst, proseHits, type Fragment, type ProseHit } from '../prose-hits.ts';
import { parseQuery, type Query } from '../query.ts';
import { rank } from '../rank.ts';
import { addTexts, prepareIndex, type SearchIndex } from '../search-index.ts';
import { element } from './element.ts';
import { loadScript } from './load-script.ts';
import { entryRow } from './rows.ts';

interface Pagefind {
  search(text: string, options: object): Promise<{ results: { words: number[]; data(): Promise<Fragment> }[] }>;
}

interface ProseResults {
  hits: ProseHit[];
  hasMore: boolean;
}

export type Indexes = ReturnType<typeof openIndexes>;

/** Pages are read, and their sections ranked, this many at a time. Each may cost a request. */
const BATCH = 16;
/** Some pages turn out to be no match, so a search gives up after this many for each result wanted. */
const MOST_READ_PER_HIT = 4;

/** One query of each form. */
const WARM_UP_QUERIES = ['e', 'Get_va', 'warm up.', 'valu', 'the name of an object', 'chnaged', 'A.b', 'text s', 'S'];

export function openIndexes(root: URL, dialog: HTMLElement) {
  const entries = untilLoaded(async () => {
    const json = await loadScript<string>(root + URLS.symbolIndex);
    return inSlices(prepare(json, root, dialog));
  });
  const laterTexts = untilLoaded(async () => {
    const index = await entries();
    if (!index.laterId) return;
    const json = await loadScript<string>(`${root}${URLS.laterTexts}?${index.laterId}`);
    await inSlices(addTexts(index, decodeLaterTexts(json, index.laterId)));
    index.laterId = undefined;
  });
  const pagefind = untilLoaded(async (failures) => {
    const basePath = onItsSide(root + URLS.proseIndex, root);
    // A browser remembers a failed import, so another try needs another URL.
    const script = `${basePath}pagefind.js${failures > 0 ? `?${failures}` : ''}`;
    const { createInstance } = (await import(script)) as { createInstance(options: object): Pagefind };
    const instance = createInstance({ basePath });
    await instance.search('', {});
    return instance;
  });

  /** The first `limit` matches that are not at a URL in `shown`. */
  async function searchProse(
    { name, isPhrase, kinds }: Query,
    limit: number,
    shown: ReadonlyMap<string, unknown>,
  ): Promise<ProseResults> {
    const text = isPhrase ? name : withoutSmallWords(name);
    const words = isPhrase ? `"${spaceOut(text)}"` : spaceOut(text);
    const found = await (await pagefind()).search(words, kinds ? { filters: { kind: 'guide' } } : {});
    const results = closestFirst(found.results, text);
    const hits: ProseHit[] = [];
    let read = 0;
    while (hits.length < limit && read < Math.min(results.length, limit * MOST_READ_PER_HIT)) {
      const fragments = await Promise.all(results.slice(read, (read += BATCH)).map((result) => result.data()));
      hits.push(...proseHits(fragments, text).filter(({ url }) => !shown.has(url)));
    }
    return { hits: hits.slice(0, limit), hasMore: hits.length > limit || (hits.length > 0 && read < results.length) };
  }
  return { entries, laterTexts, searchProse };
}

function* prepare(json: string, root: URL, dialog: HTMLElement): Generator<void, SearchIndex> {
  const data = decodeIndex(json);
  const index = yield* prepareIndex(data);
  // The browser compiles code and loads fonts on first use, which would otherwise slow the first keys.
  // The start of a C name is the most work, since a library's names all start alike.
  const start = data.entries[data.entries.length >> 2]?.cNames[0]?.slice(0, 5) ?? '';
  for (const typed of [...WARM_UP_QUERIES, start.toUpperCase(), start.toLowerCase()]) {
    // A query that is waiting does the same.
    if (dialog.querySelector('input')?.value) break;
    const rows = rank(index, parseQuery(typed), 5).hits.map((hit) => entryRow(hit, typed, root));
    const trial = dialog.appendChild(element('div', {}, ...rows));
    trial.getBoundingClientRect();
    trial.remove();
    yield;
  }
  return index;
}

/** Runs long work in slices, so that the browser can show the keys that are typed meanwhile. */
async function inSlices<Value>(work: Generator<void, Value>): Promise<Value> {
  // Unlike a timer, a message is not held back in a tab that is out of sight.
  const { port1, port2 } = new MessageChannel();
  port1.start();
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    port2.postMessage(undefined, []);
    await new Promise((resolve) => port1.addEventListener('message', resolve, { once: true }));
  }
}

function untilLoaded<Value>(load: (failures: number) => Promise<Value>): () => Promise<Value> {
  let loading: Promise<Value> | undefined;
  let failures = 0;
  return () =>
    (loading ??= load(failures).catch((error: unknown) => {
      loading = undefined;
      failures++;
      throw error;
    }));
}
