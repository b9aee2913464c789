/** Makes a click on a line's number put that line in the address, without scrolling the page. */
export function installLineLinks(): void {
  document.querySelector<HTMLElement>('pre.source')?.addEventListener('click', ({ target, offsetX }) => {
    if (!(target instanceof HTMLElement) || !target.id) return;
    if (offsetX > Number.parseFloat(getComputedStyle(target, '::before').width)) return;
    // The browser scrolls to the new anchor. This margin makes it scroll to where the line already is.
    const padding = Number.parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0;
    target.style.scrollMarginTop = `${target.getBoundingClientRect().top - padding}px`;
    location.replace(`#${target.id}`);
  });
}
