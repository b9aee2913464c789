/** In the browser: a click on a line's number puts that line in the address, and the page stays where it is. */
export function installLineLinks(): void {
  document.querySelector<HTMLElement>('pre.source')?.addEventListener('click', ({ target, offsetX }) => {
    if (!(target instanceof HTMLElement) || !target.id) return;
    if (offsetX > Number.parseFloat(getComputedStyle(target, '::before').width)) return;
    // The browser will scroll to the line, so its margin is made to ask for the place where it is.
    const padding = Number.parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0;
    target.style.scrollMarginTop = `${target.getBoundingClientRect().top - padding}px`;
    location.replace(`#${target.id}`);
  });
}
