/** A script that the filter loads when nothing on the page matches. It finds names as search does. */
import { decodeIndex } from '../../core/search/index-format.ts';
import { href, URLS } from '../../core/urls.ts';
import { loadScript, type ExportingScript } from '../search/dialog/load-script.ts';
import { matchNames } from '../search/name-matches.ts';
import { parseQuery } from '../search/query.ts';
import { rank } from '../search/rank.ts';
import { prepareIndex, type SearchIndex } from '../search/search-index.ts';
import { linkAddress, SITE_ROOT } from './disk.ts';

export interface FoundName {
  name: string;
  address: string;
}

export type NameLookup = (typed: string, limit: number) => Promise<FoundName[]>;

const index = loadScript<string>(SITE_ROOT + URLS.symbolIndex).then(async (json): Promise<SearchIndex> => {
  const work = prepareIndex(decodeIndex(json));
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    // This lets the browser show the keys that are typed meanwhile.
    await new Promise((resolve) => setTimeout(resolve));
  }
});

(document.currentScript as ExportingScript<NameLookup>).exported = async (typed, limit) => {
  const query = parseQuery(typed);
  // Search also finds entries by the words of their docs, which a filter of names must not do.
  const spelled = new Set(matchNames(await index, query, limit, true).map(({ candidate }) => candidate.entry));
  return rank(await index, query, limit)
    .hits.filter(({ entry }) => spelled.has(entry))
    .map(({ entry }) => ({ name: entry.name, address: linkAddress(href(SITE_ROOT.href, entry.url)) }));
};
