/** Each link of a source page as `line text -> URL from the site's root`. */
export function linksOf(html: string) {
  return [...html.matchAll(/<span id="L(\d+)"(.*)/g)].flatMap(([, line, rest]) =>
    Array.from(rest.matchAll(/href="(?:\.\.\/)*([^"]*)">([^<]*)/g), ([, url, text]) => `${line} ${text} -> ${url}`),
  );
}
