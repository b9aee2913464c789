import { elementAt } from './element-at.ts';

/**
 * Scrolls the sidebar to this page's link, highlights the section in view under "On this page", and closes a menu when
 * one of its links is followed.
 */
export function installMenu(): void {
  addEventListener('click', ({ target }) => {
    if (target instanceof Element) target.closest('a')?.closest<HTMLElement>(':popover-open')?.hidePopover();
  });
  keepInView(document.querySelector('.sidebar [aria-current]'));
  followScrolling([...document.querySelectorAll<HTMLAnchorElement>('.toc a')]);
}

function followScrolling(links: readonly HTMLAnchorElement[]): void {
  const entries = links.map((link) => ({ link, target: elementAt(link.hash) }));
  let current: HTMLAnchorElement | undefined;
  const isPassed = ({ link, target }: (typeof entries)[number]): boolean =>
    Boolean(link.offsetParent && target?.offsetParent && target.getBoundingClientRect().top < innerHeight / 5);
  addEventListener('scroll', () => {
    const link = entries.findLast(isPassed)?.link;
    if (link === current) return;
    current?.removeAttribute('aria-current');
    link?.setAttribute('aria-current', 'location');
    current = link;
    keepInView(link);
  });
}

/** Scrolls only the link's column. `scrollIntoView` would also scroll the page and change where Tab goes next. */
function keepInView(link: Element | null | undefined): void {
  const column = link?.closest('.toc, .sidebar');
  if (!link || !column) return;
  const offset = link.getBoundingClientRect().top - column.getBoundingClientRect().top;
  if (offset < 0 || offset > column.clientHeight - 60) column.scrollTop += offset - column.clientHeight / 2;
}
