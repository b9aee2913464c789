/** Shows a reader who leaves a preview of the changed pages that this is the main site, and the way back. */
import { URLS } from '../../core/urls.ts';
import { SITE_ROOT } from './disk.ts';
import { recall, remember } from './session.ts';

/** Tells the main site which preview the reader comes from. */
const PARAMETER = 'preview';

export function installPreview(): void {
  if (!window.eodocPreview) return showWayBack();
  const mainSite = new URL(window.eodocPreview.mainSite, SITE_ROOT).href;
  const namePreview = ({ target }: Event): void => {
    const link = (target as Element).closest?.('a');
    const url = new URL(link?.getAttribute('href') ?? '', location.href);
    // One side is often a folder of the other, so the longer root decides.
    const isHere = url.href.startsWith(SITE_ROOT.href) && SITE_ROOT.href.length > mainSite.length;
    if (isHere || !url.href.startsWith(mainSite)) return;
    url.searchParams.set(PARAMETER, SITE_ROOT.href);
    link?.setAttribute('href', url.href);
  };
  // One of these comes before the browser reads the address, however the reader opens a link.
  for (const type of ['click', 'auxclick', 'contextmenu']) addEventListener(type, namePreview, true);
}

/** The notice stays on every page, until the reader closes it or the tab. */
function showWayBack(): void {
  const key = `eodoc-preview ${SITE_ROOT.href}`;
  const here = new URL(location.href);
  const given = here.searchParams.get(PARAMETER);
  if (given !== null) {
    // Anyone can write such an address, so the preview must be on this host, or on the one that the reader came from.
    const host = /^https?:\/\/[^/]+\//.exec(given)?.[0];
    if (host && [here.href, document.referrer].some((each) => each.startsWith(host))) remember(key, given);
    here.searchParams.delete(PARAMETER);
    history.replaceState(history.state, '', here);
  }
  const preview = recall<string>(key);
  if (!preview) return;
  const notice = Object.assign(document.createElement('aside'), { className: 'banner pinned', ariaLabel: 'Preview' });
  const back = Object.assign(document.createElement('a'), {
    href: preview + URLS.changes,
    textContent: 'Back to the changes',
  });
  const close = Object.assign(document.createElement('button'), { textContent: '×', ariaLabel: 'Close' });
  close.addEventListener('click', () => {
    remember(key, null);
    notice.remove();
  });
  notice.append('Main site, not the preview · ', back, close);
  document.querySelector('.frame')?.before(notice);
}
