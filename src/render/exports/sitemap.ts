import { compareText } from '../../../eo-loader/source/diagnostic.ts';
import { escapeHtml } from '../../core/escape.ts';
import { sitemapPartUrl, URLS } from '../../core/urls.ts';
import type { Project, SiteFile } from '../../project/project.ts';

/** The limit of the sitemap protocol for one file. */
const MAX_URLS = 50_000;

/** The sitemap of a site that has a public URL and wants to be found. A large one is an index of several files. */
export function sitemapFiles({ settings: { site, noindex } }: Project, pageUrls: readonly string[]): SiteFile[] {
  if (site === undefined || noindex) return [];
  const pages = pageUrls.filter((url) => url !== URLS.notFound).toSorted(compareText);
  const fileOf = (url: string, list: string, item: string, urls: readonly string[]): SiteFile => ({
    url,
    content: () =>
      [
        '<?xml version="1.0" encoding="UTF-8"?>',
        `<${list} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">`,
        ...urls.map((each) => `<${item}><loc>${escapeHtml(site + each)}</loc></${item}>`),
        `</${list}>\n`,
      ].join('\n'),
  });
  if (pages.length <= MAX_URLS) return [fileOf(URLS.sitemap, 'urlset', 'url', pages)];
  const parts = Array.from({ length: Math.ceil(pages.length / MAX_URLS) }, (_, index) => {
    const url = sitemapPartUrl(index + 1);
    return fileOf(url, 'urlset', 'url', pages.slice(index * MAX_URLS, (index + 1) * MAX_URLS));
  });
  const partUrls = parts.map(({ url }) => url);
  return [fileOf(URLS.sitemap, 'sitemapindex', 'sitemap', partUrls), ...parts];
}
