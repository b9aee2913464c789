import { parseQuery } from '../../../src/browser/search/query.ts';
import { rank } from '../../../src/browser/search/rank.ts';
import { addTexts, prepareIndex } from '../../../src/browser/search/search-index.ts';
import { decodeIndex, decodeLaterTexts } from '../../../src/core/search/index-format.ts';
import { URLS } from '../../../src/core/urls.ts';
import { symbolIndex } from '../../../src/render/search/files.ts';

function finish(work) {
  let step = work.next();
  while (!step.done) step = work.next();
  return step.value;
}

/** A project's search, as the dialog runs it. It gives `kind name` for each hit off the page of basics; `hits` gives all. */
export async function searchOf(project) {
  const { first, later } = await symbolIndex(project);
  const index = finish(prepareIndex(decodeIndex(first)));
  if (index.laterId) finish(addTexts(index, decodeLaterTexts(later, index.laterId)));
  const ranking = (typed: string, limit = Infinity) => rank(index, parseQuery(typed), limit);
  const hits = (typed: string, limit = Infinity) => ranking(typed, limit).hits;
  const search = (typed: string) =>
    hits(typed)
      .filter(({ entry }) => !entry.url.startsWith(URLS.basics))
      .map(({ entry }) => `${entry.kind} ${entry.name}`);
  return Object.assign(search, { hits, ranking, index });
}
