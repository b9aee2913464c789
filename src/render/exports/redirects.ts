/** Static pages that send the readers of an old site to this one. They need nothing from their host. */
import { escapeHtml } from '../../core/escape.ts';
import { href } from '../../core/urls.ts';
import type { OldPage } from '../../project/old-address.ts';
import type { SiteFile } from '../../project/project.ts';

/**
 * Each wiki spells the anchor of a heading its own way, so anchors are also compared by their letters and digits alone.
 * One that is not listed is passed on.
 */
const REDIRECT_SCRIPT = `const page = document.querySelector('link').href;
let old = location.hash.slice(1);
try { old = decodeURIComponent(old); } catch {}
const loose = (text) => text.normalize('NFD').toLowerCase().replace(/^[^\\p{L}]+|[^\\p{L}\\p{N}]/gu, '');
const found = old && (anchors.find(([id]) => id === old) ?? anchors.find(([id]) => loose(id) === loose(old)));
location.replace(found ? new URL(found[1], page) : target.includes('#') ? target : target + location.hash);`;

/** `site` is the absolute URL of the new site. */
export function oldPageFile(folder: string, page: OldPage, site: string): SiteFile {
  const url = `${folder}/${page.path.split('/').map(encodeURIComponent).join('/')}`;
  return { url, content: () => redirectHtml(page, site) };
}

function redirectHtml({ url, anchors }: OldPage, site: string): string {
  const absolute = (place: string): string => new URL(href(site, place), site).href;
  const target = absolute(url);
  const [canonical = ''] = target.split('#');
  const shortened = (place: string): string =>
    place.startsWith(`${canonical}#`) ? place.slice(canonical.length) : place;
  const table = Array.from(anchors, ([id, place]) => [id, shortened(absolute(place.url))]);
  const json = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>This page has moved</title>
<meta name="viewport" content="width=device-width">
<link rel="canonical" href="${escapeHtml(canonical)}">
<noscript><meta http-equiv="refresh" content="0;url=${escapeHtml(target)}"></noscript>
<script>
const target = ${json(target)};
const anchors = ${json(table)};
${REDIRECT_SCRIPT}
</script>
<main><h1>This page has moved</h1><p>Go to <a href="${escapeHtml(target)}">${escapeHtml(target)}</a>.</p></main>
</html>
`;
}
