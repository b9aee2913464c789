/** The filter box, and the buttons below it that hide all but one kind of member. */
import { URLS } from '../../core/urls.ts';
import { element } from '../search/dialog/element.ts';
import { loadScript } from '../search/dialog/load-script.ts';
import { SITE_ROOT } from './disk.ts';
import { readFilterItems, type FilterItem } from './filter-items.ts';
import { filterTestFor } from './filter-match.ts';
import type { FoundName, NameLookup } from './name-lookup.ts';

export interface FilterState {
  text: string;
  kind: string;
}

export const NO_FILTER: FilterState = { text: '', kind: '' };
/** Marks a fold that is open only because it holds a match. */
export const OPENED_BY_FILTER = 'data-opened-by-filter';
const MOST_ELSEWHERE = 5;

const input = document.querySelector<HTMLInputElement>('.filter input');
const buttons = [...document.querySelectorAll<HTMLButtonElement>('.kind-filter button')];
const elsewhere = element('p', { class: 'filter-elsewhere', role: 'status' });
let state = NO_FILTER;
let items: FilterItem[] | undefined;
let lookup: Promise<NameLookup> | undefined;

export function installFilter(): void {
  (input?.closest('.heading') ?? input?.parentElement)?.after(elsewhere);
  input?.addEventListener('input', () => void setFilter({ ...state, text: input.value }));
  for (const button of buttons) {
    button.addEventListener('click', () =>
      setFilter({ ...state, kind: state.kind === button.value ? '' : button.value }),
    );
  }
}

export function currentFilter(): FilterState {
  return state;
}

/** The page changes at once. If nothing on it matches, search is asked next, which knows more spellings and all pages. */
export async function setFilter(wanted: FilterState): Promise<void> {
  if (!input || (wanted.text === state.text && wanted.kind === state.kind)) return;
  const { text, kind } = (state = wanted);
  if (input.value !== text) input.value = text;
  for (const button of buttons) button.ariaPressed = String(button.value === kind);
  elsewhere.replaceChildren();
  const test = filterTestFor(text);
  const candidates = (items ??= readFilterItems()).filter((item) => kind === '' || item.kind === kind);
  const matches = test ? candidates.filter(test) : candidates;
  showOnly(items, test || kind ? matches : undefined);
  if (matches.length > 0 || kind !== '') return;

  const found = await askSearch(text);
  if (state !== wanted) return;
  const [best] = found;
  const here = items.filter(({ address }) => address === best?.address);
  if (here.length > 0) return showOnly(items, here);
  const links = found.map(({ name, address }) => element('a', { href: address }, name));
  if (best) elsewhere.append('Elsewhere on this site: ', ...links);
}

async function askSearch(text: string): Promise<FoundName[]> {
  try {
    const find = await (lookup ??= loadScript<NameLookup>(SITE_ROOT + URLS.nameLookupScript));
    return await find(text, MOST_ELSEWHERE);
  } catch {
    // The box has already said that nothing on the page matches. The next key tries again.
    lookup = undefined;
    return [];
  }
}

/** Hides all but the matches, what holds them and what they hold. Without a list of matches, everything shows. */
function showOnly(all: readonly FilterItem[], matches: readonly FilterItem[] | undefined): void {
  const matched = new Set<Element | null | undefined>(matches?.map((item) => item.element));
  const holders = new Set<Element>();
  // The section that holds the box stays too.
  for (const start of [input, ...matched]) {
    for (let at = start; at && !holders.has(at); at = at.parentElement) holders.add(at);
  }
  const containers = document.querySelectorAll<HTMLElement>(
    '[data-filtered], [data-filtered] :is(.group, .listing details)',
  );
  for (const each of [...all.map((item) => item.element), ...containers]) {
    each.hidden = matches !== undefined && !holders.has(each) && !matched.has(each.closest('.listing > div'));
  }
  for (const fold of document.querySelectorAll('details')) {
    const isNeeded = holders.has(fold);
    if (fold.open && !fold.hasAttribute(OPENED_BY_FILTER)) continue;
    fold.open = fold.toggleAttribute(OPENED_BY_FILTER, isNeeded);
  }
  document.documentElement.classList.toggle('filtering', matches !== undefined);
  const count = (list: readonly FilterItem[]): number => new Set(list.map(({ address }) => address)).size;
  input?.nextElementSibling?.replaceChildren(matches ? `${count(matches) || 'None'} of ${count(all)}` : '');
}
