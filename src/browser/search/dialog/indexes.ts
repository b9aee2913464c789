/** Loads the two indexes on first use. What fails to load is tried again the next time. */
import { decodeIndex } from '../../../core/search/index-format.ts';
import { URLS } from '../../../core/urls.ts';
import { closestFirst, proseHits, type Fragment, type ProseHit } from '../prose-hits.ts';
import { parseQuery, type Query } from '../query.ts';
import { prepareIndex, rank } from '../rank.ts';

interface Pagefind {
  search(text: string, options: object): Promise<{ results: { words: number[]; data(): Promise<Fragment> }[] }>;
}

export interface ProseResults {
  hits: ProseHit[];
  hasMore: boolean;
}

export type Indexes = ReturnType<typeof openIndexes>;

/** Pages are read, and their sections ranked, this many at a time. Each may cost a request. */
const BATCH = 16;
/** Some pages turn out to be no match, so a search gives up after this many for each result wanted. */
const MOST_READ_PER_HIT = 4;

export function openIndexes(root: URL) {
  const symbols = untilLoaded(async () => {
    const response = await fetch(root + URLS.symbolIndex);
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    const index = prepareIndex(decodeIndex(await response.text()));
    // The engine compiles the ranking on its first runs, which would otherwise slow the first keys.
    for (const typed of ['e', 'Get_va', 'warm up.']) rank(index, parseQuery(typed));
    return index;
  });
  const pagefind = untilLoaded(async (failures) => {
    const basePath = root + URLS.proseIndex;
    // A browser remembers a failed import, so another try needs another URL.
    const script = `${basePath}pagefind.js${failures > 0 ? `?${failures}` : ''}`;
    const { createInstance } = (await import(script)) as { createInstance(options: object): Pagefind };
    const instance = createInstance({ basePath });
    await instance.search('', {});
    return instance;
  });

  /** The first `limit` matches that are not at a URL in `shown`. */
  async function searchProse({ text, name, kinds }: Query, limit: number, shown: Set<string>): Promise<ProseResults> {
    const words = text.startsWith('"') ? text : name;
    const found = await (await pagefind()).search(words, kinds ? { filters: { kind: 'guide' } } : {});
    const results = closestFirst(found.results, name);
    const hits: ProseHit[] = [];
    let read = 0;
    while (hits.length < limit && read < Math.min(results.length, limit * MOST_READ_PER_HIT)) {
      const fragments = await Promise.all(results.slice(read, (read += BATCH)).map((result) => result.data()));
      hits.push(...proseHits(fragments, name).filter(({ url }) => !shown.has(url)));
    }
    return { hits: hits.slice(0, limit), hasMore: hits.length > limit || (hits.length > 0 && read < results.length) };
  }
  return { symbols, searchProse };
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
