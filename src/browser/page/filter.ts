import { elementAt } from './folds.ts';

/** Selects what the filter can hide: members, rows and names in a list, but nothing nested inside those. */
const ITEMS = '[data-filtered] :is(.member, .rows > div, .columns > li):not(.member *, dd *)';
/** Selects the sections and groups that are hidden when nothing in them matches. */
const CONTAINERS = '[data-filtered], [data-filtered] .group';

/** Makes the filter box hide each item that lacks one of the typed words in its Eolian or C names. */
export function installFilter(): void {
  const input = document.querySelector<HTMLInputElement>('.filter input');
  const status = document.querySelector('.filter output');
  if (!input || !status) return;
  let items: Item[] | undefined;
  const openedHere = new Set<HTMLDetailsElement>();

  const apply = (): void => {
    items ??= Array.from(document.querySelectorAll<HTMLElement>(ITEMS), itemOf);
    const words = wordsOf(input.value);
    const isActive = words.length > 0;
    const matched = new Set<Element>();
    let count = 0;
    for (const { element, names, tags } of items) {
      element.hidden = !words.every((word) => names.includes(word) || tags.includes(word));
      if (element.hidden) continue;
      count++;
      for (let at: Element | null = element; at && !matched.has(at); at = at.parentElement) matched.add(at);
    }
    for (const fold of openedHere) fold.open = false;
    openedHere.clear();
    for (const container of document.querySelectorAll<HTMLElement>(CONTAINERS)) {
      container.hidden = isActive && !matched.has(container);
      if (isActive && container instanceof HTMLDetailsElement && !container.open) openedHere.add(container);
    }
    for (const fold of openedHere) fold.open = true;
    document.documentElement.classList.toggle('filtering', isActive);
    status.textContent = isActive ? `${count || 'None'} of ${items.length}` : '';
  };

  input.addEventListener('input', apply);
  // A link must not lead to something that the filter hides.
  const clearFor = (hash: string): void => {
    const target = elementAt(hash);
    if (!input.value || !target || target.offsetParent) return;
    input.value = '';
    apply();
    target.scrollIntoView();
  };
  addEventListener('hashchange', () => clearFor(location.hash));
  // The browser's Back button restores what was typed, but sends no input event.
  addEventListener('pageshow', () => input.value && apply());
}

interface Item {
  element: HTMLElement;
  /** The item's Eolian and C names. A typed word may match any part of them. */
  names: string;
  /** The item's kind, badges and namespace, which match only as whole words. */
  tags: string[];
}

function itemOf(element: HTMLElement): Item {
  const head = element.querySelector('h3, dt') ?? element;
  const textOf = (selector: string): string =>
    normalize(Array.from(head.querySelectorAll(selector), ({ textContent }) => textContent).join(' '));
  const names = `${textOf('a:not(.badge), code, .c-name')} ${normalize(element.dataset.names ?? '')}`;
  const kind = element.matches('.member') ? element.id.split('-', 1) : [];
  return {
    element,
    names: names.replace(/(\w+)_get\/set/, '$& $1_set'),
    tags: [...kind, ...wordsOf(textOf('small, .badge'))],
  };
}

function wordsOf(text: string): string[] {
  return normalize(text)
    .split(/[\s().]+/)
    .filter(Boolean);
}

function normalize(text: string): string {
  return text.toLowerCase().replaceAll(',', '_');
}
