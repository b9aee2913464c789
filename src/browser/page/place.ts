/** Puts the reader at what a link names, or, after Back or a reload, where they were. */
import { linkAddress, SITE_ROOT } from './disk.ts';
import { elementAt } from './element-at.ts';
import { currentFilter, NO_FILTER, OPENED_BY_FILTER, setFilter, type FilterState } from './filter.ts';
import { recall, remember } from './session.ts';

interface ReadersPlace {
  filter: FilterState;
  openFolds: string[];
  top: number;
}

/** The key of a fold comes from the nearest anchor, so that an edit elsewhere on the page does not change the key. */
const folds = new Map<string, HTMLDetailsElement>();
for (const fold of document.querySelectorAll('details')) {
  let key = fold.closest('[id]')?.id ?? '';
  while (folds.has(key)) key += '+';
  folds.set(key, fold);
}

/** Where session storage keeps the place. Each entry of the browser's history has its own key. */
let placeKey = '';

export function installPlace(): void {
  arrive();
  addEventListener('popstate', arrive);
  addEventListener('click', ({ target }) => {
    // A link to the anchor that is already in the address makes no new entry in the history.
    if (target instanceof Element && target.closest('a')?.href === location.href) revealAnchor();
  });
  for (const event of ['input', 'click', 'scroll', 'pagehide']) addEventListener(event, savePlace);
  addEventListener('toggle', savePlace, { capture: true });
}

function arrive(): void {
  placeKey = history.state?.placeKey ?? `eodoc-place-${Math.random()}`;
  history.replaceState({ ...history.state, placeKey }, '');
  const place = recall<ReadersPlace>(placeKey);
  if (!place) return revealAnchor();
  void setFilter(NO_FILTER);
  for (const [key, fold] of folds) fold.open = place.openFolds.includes(key);
  void setFilter(place.filter);
  scrollTo({ top: place.top });
}

function savePlace(): void {
  const openFolds = [...folds].flatMap(([key, fold]) => (fold.open && !fold.hasAttribute(OPENED_BY_FILTER) ? key : []));
  remember(placeKey, { filter: currentFilter(), openFolds, top: scrollY } satisfies ReadersPlace);
}

/** Shows what the address names, even if the filter hides it, a fold holds it, or it has moved to another page. */
function revealAnchor(): void {
  const target = elementAt(location.hash);
  const moved = target?.closest('.moved') && target.querySelector('a');
  if (moved) return location.replace(moved.href);
  // An entry may have gone to another part since the link to it was made.
  const { whole } = document.documentElement.dataset;
  if (whole && location.hash && !target) return location.replace(linkAddress(SITE_ROOT + whole + location.hash));
  const closed = 'details:not([open])';
  if (!target?.closest(`${closed}, [hidden]`)) return;
  if (target.closest('[hidden]')) void setFilter(NO_FILTER);
  for (let fold; (fold = target.closest<HTMLDetailsElement>(closed));) fold.open = true;
  target.scrollIntoView();
}
