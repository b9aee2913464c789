/** The part of search that every page carries. The dialog, its styles and the indexes load on first use. */
import { URLS } from '../../../core/urls.ts';
import { LOAD_ADVICE, loadScript } from './load-script.ts';

/** An entry of the browser's history keeps this as `search`, so that Back and a reload show the dialog as it was. */
export interface SavedSearch {
  query: string;
  /** The address of the result that was selected. */
  chosen?: string;
  entryCount?: number;
}

export interface SearchRequest extends SavedSearch {
  root: URL;
  /** Enter was pressed before the dialog was there. */
  submit: boolean;
}

/** What the dialog's script exports. */
export type OpenSearch = (request: SearchRequest) => void;

/** Opens search on `/`, Ctrl/Cmd-K, a click on `[data-search-open]`, or `?q=` in the page's URL. */
export function installSearch(): void {
  const root = new URL(document.documentElement.dataset.root ?? './', location.href);
  let openSearch: OpenSearch | undefined;
  /** What has been typed while the dialog loads: people do not wait for it. */
  let early: SearchRequest | undefined;

  async function open(saved: SavedSearch = { query: '' }): Promise<void> {
    if (early) return;
    early = { ...saved, root, submit: false };
    try {
      openSearch ??= await loadDialog(root);
      if (early) openSearch(early);
    } catch {
      // This is the browser's own dialog, as ours is what did not load.
      alert(`Search could not be loaded. ${LOAD_ADVICE}`);
    }
    early = undefined;
  }

  addEventListener('keydown', (event) => {
    const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
    // AltGr, which some keyboards need for a slash, reports as Ctrl with Alt.
    const isCommand = metaKey || ctrlKey !== altKey;
    if (event.isComposing || event.defaultPrevented) return;
    if (early && !isCommand) {
      if (key === 'Escape') early = undefined;
      else if (key === 'Enter') early.submit = true;
      else if (key === 'Backspace') early.query = early.query.slice(0, -1);
      else if (key?.length === 1) early.query += key;
      else return;
    } else if (key === '/' && !isCommand && !isTextField(event.target)) void open();
    else if (key?.toLowerCase() === 'k' && (ctrlKey || metaKey) && !altKey && !shiftKey) void open();
    else return;
    event.preventDefault();
  });
  addEventListener('click', ({ target }) => {
    if (target instanceof Element && target.closest('[data-search-open]')) void open();
  });
  const restore = (): void => {
    const query = new URLSearchParams(location.search).get('q');
    const saved: SavedSearch | undefined = history.state?.search ?? (query === null ? undefined : { query });
    if (saved) void open(saved);
  };
  restore();
  addEventListener('popstate', restore);
  addEventListener('pageshow', ({ persisted }) => persisted && restore());
}

function isTextField(target: EventTarget | null): boolean {
  // The field of a dialog that has just closed keeps the focus until the next frame.
  if (!(target instanceof HTMLElement) || target.closest('dialog:not([open])')) return false;
  return target.isContentEditable || target.matches('textarea,select,input:not([type=checkbox],[type=radio])');
}

async function loadDialog(root: URL): Promise<OpenSearch> {
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: root + URLS.searchStyle });
  const styled = new Promise((resolve, reject) => {
    link.addEventListener('load', resolve);
    link.addEventListener('error', reject);
  });
  // Ahead of the site's other styles, so that extra CSS wins.
  document.head.insertBefore(link, document.head.querySelector('link[rel=stylesheet]'));
  const [openSearch] = await Promise.all([loadScript<OpenSearch>(root + URLS.searchScript), styled]);
  return openSearch;
}
