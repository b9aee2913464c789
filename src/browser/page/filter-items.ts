/** Reads from the page what the filter can hide. */
import { filterSpelling, type FilterKeys } from './filter-match.ts';

/** `.own-member` holds whatever a user's own `Member` component gives. */
const MEMBERS = '.member, .own-member';
/** Members, rows and names in a list. Nothing inside those is an item, except the pages listed under a page's row. */
const ITEMS = `[data-filtered] :is(${MEMBERS}, .rows > div, .columns > li):not(:is(${MEMBERS}, dd, .group .columns) *, .unlisted),
  [data-filtered] .listing .columns > li`;

export interface FilterItem extends FilterKeys {
  element: HTMLElement;
  /** Where the item's link leads. A line of a summary has the address of the entry that it stands for. */
  address: string;
  /** The kind of member, such as `event`. */
  kind?: string;
}

export function readFilterItems(): FilterItem[] {
  return Array.from(document.querySelectorAll<HTMLElement>(ITEMS), (element, index) => {
    const head = element.querySelector('h3, dt') ?? element;
    const textsOf = (selector: string): string[] => Array.from(head.querySelectorAll(selector), (at) => at.textContent);
    const link = head.querySelector<HTMLAnchorElement>('a:not(.badge)');
    const names = [...textsOf('a:not(.badge), code, .c-name'), element.dataset.names ?? '']
      .flatMap((text) => text.replace(/(\w+)_get\/set/, '$& $1_set').split(/\s+/))
      .map(filterSpelling);
    const remarks = textsOf('small, .badge').flatMap((text) => text.split(/[\s.]+/));
    const kind = element.matches(MEMBERS) ? (element.dataset.id ?? element.id).split('-', 1)[0] : remarks[0];
    // The path of a page spells its name. An inherited member also goes by the name of this page.
    const member = link?.hash.replace(/^#(?:[a-z]+-)?/, '');
    const paths = [link?.pathname, member && location.pathname].flatMap(
      (path) => path?.replace(/index\.html$/, '') || [],
    );
    return {
      element,
      address: link?.href ?? String(index),
      kind,
      names,
      // An event has none, since its full name can have the very words of a C function.
      fullNames: kind === 'event' ? [] : paths.map((path) => filterSpelling(path + member)),
      tags: [kind ?? '', ...remarks].map(filterSpelling),
    };
  });
}
