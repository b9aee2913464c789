import { parseQuery } from '../../../src/browser/search/query.ts';
import { rank } from '../../../src/browser/search/rank.ts';
import { prepareIndex } from '../../../src/browser/search/search-index.ts';
import { decodeIndex } from '../../../src/core/search/index-format.ts';
import { URLS } from '../../../src/core/urls.ts';
import { symbolIndex } from '../../../src/render/search/files.ts';

/** A project's search, as the dialog runs it. It gives `kind name` for each hit off the page of basics; `hits` gives all. */
export async function searchOf(project) {
  const preparing = prepareIndex(decodeIndex(await symbolIndex(project)));
  let step = preparing.next();
  while (!step.done) step = preparing.next();
  const index = step.value;
  const ranking = (typed: string, limit = Infinity) => rank(index, parseQuery(typed), limit);
  const hits = (typed: string, limit = Infinity) => ranking(typed, limit).hits;
  const search = (typed: string) =>
    hits(typed)
      .filter(({ entry }) => !entry.url.startsWith(URLS.basics))
      .map(({ entry }) => `${entry.kind} ${entry.name}`);
  return Object.assign(search, { hits, ranking, index });
}
