import { elementAt } from './folds.ts';

/** `.own-member` holds whatever a user's own `Member` component gives. */
const MEMBERS = '.member, .own-member';
/** Selects what the filter can hide: members, rows and names in a list, but nothing nested inside those. */
const ITEMS = `[data-filtered] :is(${MEMBERS}, .rows > div, .columns > li):not(:is(${MEMBERS}, dd, .group .columns) *)`;
/** Selects the sections and groups that are hidden when nothing in them matches. */
const CONTAINERS = '[data-filtered], [data-filtered] .group';

/**
 * Makes the filter box hide each item that lacks one of the typed words in its Eolian or C names. The buttons below it
 * hide all but one kind of member.
 */
export function installFilter(): void {
  const input = document.querySelector<HTMLInputElement>('.filter input');
  const status = document.querySelector('.filter output');
  if (!input || !status) return;
  const buttons = [...document.querySelectorAll<HTMLButtonElement>('.kind-filter button')];
  let kind = '';
  let items: Item[] | undefined;
  const openedHere = new Set<HTMLDetailsElement>();

  const apply = (): void => {
    items ??= Array.from(document.querySelectorAll<HTMLElement>(ITEMS), itemOf);
    const words = filterWordsOf(input.value);
    const isActive = words.length > 0 || kind !== '';
    for (const button of buttons) button.ariaPressed = String(button.value === kind);
    const matched = new Set<Element>();
    let count = 0;
    for (const { element, names, tags } of items) {
      const isOtherKind = kind !== '' && tags[0] !== kind;
      element.hidden = isOtherKind || !words.every((word) => names.includes(word) || tags.includes(word));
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
  for (const button of buttons) {
    button.addEventListener('click', () => {
      kind = kind === button.value ? '' : button.value;
      apply();
    });
  }
  // A link must not lead to something that the filter hides.
  const clearFor = (hash: string): void => {
    const target = elementAt(hash);
    if (!(input.value || kind) || !target || target.offsetParent) return;
    input.value = kind = '';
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
  /** The item's kind, then its badges and namespace, which match only as whole words. */
  tags: string[];
}

function itemOf(element: HTMLElement): Item {
  const head = element.querySelector('h3, dt') ?? element;
  const textOf = (selector: string): string =>
    normalize(Array.from(head.querySelectorAll(selector), ({ textContent }) => textContent).join(' '));
  const names = `${textOf('a:not(.badge), code, .c-name')} ${normalize(element.dataset.names ?? '')}`;
  const kind = element.matches(MEMBERS) ? (element.dataset.id ?? element.id).split('-', 1) : [];
  return {
    element,
    names: names.replace(/(\w+)_get\/set/, '$& $1_set'),
    tags: [...kind, ...filterWordsOf(textOf('small, .badge'))],
  };
}

function filterWordsOf(text: string): string[] {
  return normalize(text)
    .split(/[\s().]+/)
    .filter(Boolean);
}

function normalize(text: string): string {
  return text.toLowerCase().replaceAll(',', '_');
}
