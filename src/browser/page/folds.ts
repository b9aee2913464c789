/** Opens folded groups when a link leads into one, and for printing. */
export function installFolds(): void {
  reveal(location.hash);
  addEventListener('hashchange', () => reveal(location.hash));
  // A link to the anchor that is already in the address fires no hashchange event.
  addEventListener('click', ({ target }) => {
    if (target instanceof Element && target.closest('a')?.href === location.href) reveal(location.hash);
  });

  let opened: HTMLDetailsElement[] = [];
  addEventListener('beforeprint', () => {
    opened = [...document.querySelectorAll<HTMLDetailsElement>('main details:not([open], .screen-only)')];
    for (const fold of opened) fold.open = true;
  });
  addEventListener('afterprint', () => {
    for (const fold of opened) fold.open = false;
  });
}

export function elementAt(hash: string): HTMLElement | null {
  try {
    return document.getElementById(decodeURIComponent(hash.slice(1)));
  } catch {
    return null;
  }
}

function reveal(hash: string): void {
  const target = elementAt(hash);
  const closed = 'details:not([open])';
  if (!target?.closest(closed)) return;
  for (let fold; (fold = target.closest<HTMLDetailsElement>(closed));) fold.open = true;
  target.scrollIntoView();
}
