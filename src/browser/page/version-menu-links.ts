/** Links to the same place in another published version, or to the nearest page that exists there. */
import { elementAt } from './element-at.ts';
import { recall, remember } from './session.ts';

/** Session storage holds, under this key, what the reader was looking for when they left for another version. */
const WANTED_KEY = 'eodoc-version-switch';
/** S3 answers 403 for a file that it does not have. */
const MISSING = new Set([403, 404, 410]);
const PROBE_TIMEOUT = 3000;

/** `page` is the site URL of this page. The other version is asked for it only once the reader turns to the link. */
export function linkToVersion(root: URL, page: string, text: string): HTMLAnchorElement {
  const link = Object.assign(document.createElement('a'), { textContent: text, href: root + page + location.hash });
  let nearest: Promise<string> | undefined;
  const update = async (): Promise<string> => {
    const found = await (nearest ??= nearestPage(root, page));
    link.href = root + found + (found === page ? anchorInView() : '');
    return found;
  };
  // This makes the address right for "Open in a new tab" and "Copy link" too.
  for (const event of ['pointerenter', 'focus']) link.addEventListener(event, update);
  link.addEventListener('click', async (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    const isSamePage = (await update()) === page;
    const name = isSamePage ? nameAt(link.hash) : pageName();
    if (name) remember(WANTED_KEY, { url: link.href, name: `“${name}”` });
    location.assign(link.href);
  });
  return link;
}

/** If the reader has just come from another version for a page or member that this one lacks, returns its name. */
export function missingOnArrival(): string | undefined {
  const wanted = recall<{ url: string; name: string }>(WANTED_KEY);
  remember(WANTED_KEY, null);
  // A part of a long page sends the reader on to its first page, with the same anchor.
  const isArrival = wanted?.url.endsWith(location.hash || location.href);
  return isArrival && !elementAt(location.hash) ? wanted?.name : undefined;
}

/** Goes up from the page until one exists. Pages load nothing from other hosts, so a version there is not asked. */
async function nearestPage(root: URL, page: string): Promise<string> {
  let candidate = page;
  while (candidate !== '' && root.origin === location.origin && (await isMissing(root + candidate))) {
    candidate = candidate.replace(/[^/]*\/?$/, '');
  }
  return candidate;
}

async function isMissing(url: string): Promise<boolean> {
  const answer = await fetch(url, { method: 'HEAD', signal: AbortSignal.timeout(PROBE_TIMEOUT) }).catch(() => {});
  return MISSING.has(answer?.status ?? 0);
}

/** The address names the member, unless the reader has scrolled away from it. Then "On this page" does. */
function anchorInView(): string {
  const box = elementAt(location.hash)?.getBoundingClientRect();
  const isElsewhere = box ? box.bottom < 0 || box.top > innerHeight : location.hash === '';
  return (isElsewhere && document.querySelector<HTMLAnchorElement>('.toc [aria-current]')?.hash) || location.hash;
}

/** Each title but the home page's ends with the name of the site. */
function pageName(): string {
  return document.title.replace(` - ${document.querySelector('.top-title span')?.textContent}`, '');
}

/** The name of the member, row or heading at an anchor. Anything else, such as a line of a file, goes by the anchor. */
function nameAt(hash: string): string | undefined {
  const target = elementAt(hash);
  const title =
    target?.closest('h2, h3, h4, h5, h6') ?? target?.querySelector(':is(h2, h3, dt) > :is(a, code), h3, summary b');
  return target ? (title?.textContent.trim() ?? decodeURIComponent(hash)) : undefined;
}
