/** Leads links to an earlier Doxygen site of the library to the pages of this one. */
import { addTo } from '../../../../eo-loader/model/groups.ts';
import type { Diagnostic } from '../../../../eo-loader/source/diagnostic.ts';
import { memoize } from '../../../core/memoize.ts';
import { counted } from '../../../core/words.ts';
import type { Catalogue } from '../../catalogue/catalogue.ts';
import type { Topic } from '../../catalogue/symbols.ts';
import { urlOfDoxygenLink } from '../../doxygen/lookup.ts';
import type { Reference } from '../../project.ts';
import type { Context } from '../context.ts';
import { faultAt } from '../report.ts';
import { decode } from './paths.ts';

/** EFL's site shows Doxygen's pages in a frame, and has the page's name as the anchor. */
const PAGE_URL = /^(?<site>.*[/#]|)(?<page>[\w-]+\.x?html?)(?<rest>[?#].*)?$/;
const WRITTEN_URL = /https?:\/\/[^\s|\]<>()"]{1,500}\.x?html?\b/g;
const MOST_PAGES_SHOWN = 10;

export class DoxygenLinks {
  readonly #reference: Reference;
  /** The folders that some link shows to be this library's Doxygen site. */
  readonly #sites = new Set<string | undefined>();
  readonly #written: { url: string; report: (message: string, hint: string) => Diagnostic }[] = [];

  constructor({ reference, content }: Context) {
    this.#reference = reference;
    for (const { source } of reference.names.hasC ? content.documents.values() : []) {
      for (const { 0: url, index } of source.text.matchAll(WRITTEN_URL)) {
        const fault = { code: 'old-doxygen-link', length: url.length } as const;
        this.#written.push({ url, report: (message, hint) => faultAt(source, index, { ...fault, message, hint }) });
      }
    }
    const placed = this.#written.filter(({ url }) => this.urlOf(url));
    for (const { url } of placed) this.#sites.add(partsOf(url).site);
  }

  /** The new place of the page that a URL names. */
  urlOf(url: string): string | undefined {
    const { site = '', page, rest = '' } = partsOf(url);
    if (page === undefined) return undefined;
    // On an unknown host, a page with a common name such as `about.html` is probably another library's.
    const isOwnSite = this.#sites.has(site) || site.endsWith('#');
    const found = urlOfDoxygenLink(this.#reference, (isOwnSite ? '' : site) + page + rest);
    return found ?? renamedGroup(this.#reference.names, site, page)?.url;
  }

  /** One warning for all links to the old site that have no new place, since a menu may repeat each many times. */
  unplaced(): Diagnostic[] {
    const left = this.#written.filter(({ url }) => this.#sites.has(partsOf(url).site) && !this.urlOf(url));
    const pages = [...new Set(left.map(({ url }) => partsOf(url).page))];
    const more = pages.length > MOST_PAGES_SHOWN ? ` and ${pages.length - MOST_PAGES_SHOWN} more` : '';
    const message = `The C API has no page for ${counted(left.length, 'link')} to an earlier Doxygen site`;
    const hint = `Link to a name of the API in place of ${pages.slice(0, MOST_PAGES_SHOWN).join(', ')}${more}.`;
    return left.slice(0, 1).map(({ report }) => report(message, hint));
  }
}

function partsOf(url: string): Partial<Record<string, string>> {
  return PAGE_URL.exec(decode(url.slice(0, 2000)))?.groups ?? {};
}

function groupKey(name: string): string {
  return name
    .toLowerCase()
    .replaceAll('_', '')
    .replace(/group$/, '');
}

const groupsByKey = memoize(({ topics }: Catalogue): Map<string, Topic[]> => {
  const groups = new Map<string, Topic[]>();
  for (const topic of topics) if (topic.kind === 'group') addTo(groups, groupKey(topic.name), topic);
  return groups;
});

/**
 * Finds the one group that has since gained the ending `_Group`, or its library's name. That name must be in the URL:
 * `Elm_List` is what `…/elm/group__List.html` means, and `Eina_List` is not.
 */
function renamedGroup(names: Catalogue, site: string, page: string): Topic | undefined {
  const name = /^group_(\w+)\./.exec(page)?.[1];
  if (name === undefined) return undefined;
  const prefixes = new Set(site.toLowerCase().split(/[^a-z\d]+/));
  // A single word, such as `List`, could be any library's group.
  if (/[a-z\d]_/i.test(name)) prefixes.add('');
  else prefixes.delete('');
  const [only, another] = [...prefixes].flatMap((prefix) => groupsByKey(names).get(groupKey(prefix + name)) ?? []);
  return another ? undefined : only;
}
