/**
 * A server shows the 404 page at any address, and the site may lie under any prefix, so the page can have no relative
 * link. Its script looks for the site's style sheet in the folders above the address, and links from where that is.
 */
import { URLS } from '../../core/urls.ts';

/** The root most likely ends where one of the site's own top folders begins. */
const TOP_FOLDERS = [
  URLS.reference,
  URLS.guides,
  URLS.changes,
  URLS.classTree,
  URLS.alphabet,
  URLS.versions,
  URLS.source,
  URLS.basics,
  URLS.handWrittenC,
  URLS.examples,
  URLS.releases,
  URLS.removed,
];

export const FIND_ROOT_SCRIPT = `(async () => {
  const path = location.pathname;
  const folders = Array.from(path.matchAll(/\\//g), (slash) => path.slice(0, slash.index + 1)).reverse();
  const isLikely = (folder) => ${JSON.stringify(TOP_FOLDERS)}.some((top) => path.startsWith(folder + top));
  for (const folder of new Set([...folders.filter(isLikely), ...folders])) {
    const root = location.origin + folder;
    const answer = await fetch(root + '${URLS.style}', { method: 'HEAD' }).catch(() => {});
    if (!answer?.ok || !answer.headers.get('content-type')?.includes('css')) continue;
    document.documentElement.dataset.root = root;
    for (const link of document.querySelectorAll('[data-url]')) link.href = root + link.dataset.url;
    // Unlike decodeURIComponent, this does not throw on bytes that are not UTF-8.
    const decoded = path.slice(folder.length).replace(/(%\\w\\w)+/g, (bytes) => new URLSearchParams('q=' + bytes).get('q'));
    const words = decoded.replace(/^\\w+\\/(?=.)|(index|404)?\\.html$/g, '').match(/[\\p{L}\\p{M}\\p{N}_+#]+/gu) ?? [];
    document.querySelector('[data-guess]').search = new URLSearchParams({ q: words.join(' ') });
    document.querySelector('main ul').hidden = false;
    document.head.append(Object.assign(document.createElement('script'), { src: root + '${URLS.script}' }));
    return;
  }
})()`;

/** Serves until the style sheet is found, and without script. */
export const FALLBACK_STYLE = `@layer {
  :root { color-scheme: light dark; font-family: system-ui, sans-serif }
  [data-theme=light] { color-scheme: light }
  [data-theme=dark] { color-scheme: dark }
  html:not([data-root]) button { display: none }
}
main { max-width: 40rem; margin: 3rem auto }`;
