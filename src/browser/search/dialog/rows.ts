/** The rows of the result list. */
import { BADGE, isTitled, type SearchEntry } from '../../../core/search/index-format.ts';
import { href, URLS } from '../../../core/urls.ts';
import { linkAddress } from '../../page/disk.ts';
import { markName, type Run } from '../marks.ts';
import type { ProseHit } from '../prose-hits.ts';
import type { Hit } from '../rank.ts';
import { element, type Child } from './element.ts';

export function entryRow({ entry, url, matched, subclass }: Hit, typed: string, root: URL): HTMLElement {
  const other = subclass ? `inherited by ${subclass}` : matched === entry.name ? cNamesOf(entry) : entry.name;
  return row(
    href(root.href, url),
    entry.kind,
    element(
      'span',
      { class: 'search-head' },
      element(isTitled(entry) ? 'span' : 'code', { class: 'search-name' }, ...marked(markName(matched, typed))),
      url !== entry.url && element('span', {}, '› Creating one'),
      ...entry.badges.map(badge),
      other !== '' && element('code', { class: 'search-other' }, other),
    ),
    entry.summary !== '' && element('span', { class: 'search-summary' }, entry.summary),
  );
}

/** `entry` is the symbol at the same URL, if there is one. */
export function proseRow({ url, title, excerpt }: ProseHit, entry: SearchEntry | undefined, root: URL): HTMLElement {
  const isReference = url.startsWith(URLS.reference);
  return row(
    href(root.href, url),
    entry?.kind ?? (url.startsWith(URLS.guides) ? 'guide' : 'API'),
    element('span', { class: 'search-head' }, element(isReference ? 'code' : 'span', { class: 'search-name' }, title)),
    element('span', { class: 'search-excerpt' }, ...marked(excerpt)),
  );
}

export function moreRow(showMore: () => void): HTMLElement {
  const more = element('div', { role: 'option', class: 'search-more' }, 'Show more');
  more.addEventListener('click', showMore);
  return more;
}

function row(url: string, kind: string, ...lines: Child[]): HTMLElement {
  const label = element('span', { class: 'search-kind', 'data-kind': kind }, kind.replace('c-', 'C '));
  return element('a', { role: 'option', tabindex: '-1', href: linkAddress(url) }, label, element('span', {}, ...lines));
}

function badge(text: string): HTMLElement {
  const color = text === BADGE.beta ? 'amber' : text === BADGE.external ? '' : 'red';
  return element('span', { class: `badge ${color}` }, text);
}

/** A property's two functions read as one, the way EFL's guides write them. */
function cNamesOf({ kind, cNames: [first = '', second] }: SearchEntry): string {
  return kind === 'property' && second ? `${first}/set` : first;
}

function marked(runs: readonly Run[]): Child[] {
  return runs.map(([text, isMarked]) => (isMarked ? element('mark', {}, text) : text));
}
