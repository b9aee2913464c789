import { guideUrl } from '../../core/urls.ts';
import type { Content } from './content.ts';
import { baseOf, folderOf } from './document.ts';
import type { PendingPage } from './pending-page.ts';
import { pathOfGuide } from './placement.ts';
import type { Guide } from './types.ts';

/**
 * Finds the guides that are not where their file names alone would put them: `a/README.md` is at `a/`, and
 * `%D1%86.txt` at `ц/`. Earlier releases published them under those names, and a wiki's `a/index.txt` that lost `a/` to another page at `a/index-txt/`.
 */
export function redirectsOf(
  pending: Iterable<PendingPage>,
  pages: Guide[],
  { storedNames }: Content,
): Map<string, string> {
  const taken = new Set(pages.map(({ url }) => url.toLowerCase()));
  const written = new Set(pages.filter(({ generated }) => !generated).map(({ url }) => url));
  const redirects = new Map<string, string>();
  const add = (from: string, to: string): void => {
    const url = guideUrl(from);
    if (!taken.has(url.toLowerCase())) redirects.set(url, guideUrl(to));
    taken.add(url.toLowerCase());
  };
  for (const { entry, document } of pending) {
    if (!entry) continue;
    const { name } = document.source;
    const stored = storedNames.get(name) ?? name;
    add(pathOfGuide(stored, true), entry.path);
    const hadRival = /(?:^|\/)index(?:\.md)?\.txt$/.test(name) && written.has(guideUrl(folderOf(name)));
    if (hadRival) add(`${folderOf(name)}/${baseOf(name).replaceAll('.', '-')}`, entry.path);
    for (
      let [from, to] = [folderOf(stored), folderOf(name)];
      from !== to;
      [from, to] = [folderOf(from), folderOf(to)]
    ) {
      add(from, to);
    }
  }
  return redirects;
}
