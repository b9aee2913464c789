import { parseQuery } from '../../../src/browser/search/query.ts';
import { rank } from '../../../src/browser/search/rank.ts';
import { prepareIndex } from '../../../src/browser/search/search-index.ts';
import { decodeIndex } from '../../../src/core/search/index-format.ts';
import { symbolIndex } from '../../../src/render/search/files.ts';

/** A project's search, as the dialog runs it. It gives `kind name` for each hit; `hits` gives the hits themselves. */
export async function searchOf(project) {
  const preparing = prepareIndex(decodeIndex(await symbolIndex(project)));
  let step = preparing.next();
  while (!step.done) step = preparing.next();
  const index = step.value;
  const ranking = (typed: string, limit = Infinity) => rank(index, parseQuery(typed), limit);
  const hits = (typed: string, limit = Infinity) => ranking(typed, limit).hits;
  const search = (typed: string) => hits(typed).map(({ entry }) => `${entry.kind} ${entry.name}`);
  return Object.assign(search, { hits, ranking, index });
}
