import { rootOf } from '../../../src/core/urls.ts';
import { listingHtml } from '../../../src/render/html/code.ts';

/** Each link of a source page as `line text -> URL from the site's root`. */
export function linksOf(html: string) {
  return [...html.matchAll(/<span id="L(\d+)"(.*)/g)].flatMap(([, line, rest]) =>
    Array.from(rest.matchAll(/href="(?:\.\.\/)*([^"]*)">([^<]*)/g), ([, url, text]) => `${line} ${text} -> ${url}`),
  );
}

/** The HTML of the code on a source page. */
export async function listingOf(source) {
  return listingHtml((await source.load()).blocks.at(-1).lines, rootOf(source.url));
}
