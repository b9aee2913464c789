import { XMLParser } from 'fast-xml-parser';
import { expect, test } from 'vitest';
import { sitemapFiles } from '../../../src/render/exports/sitemap.ts';
import { projectOf } from '../../support/projects.ts';

const site = 'https://docs.test/r&d/';
const sitemapOf = (settings, urls) =>
  sitemapFiles(projectOf([], { settings }), urls).map(({ url, content }) => [url, new XMLParser().parse(content())]);

test('lists the pages in order, without the 404 page', () => {
  const [[url, { urlset }], ...others] = sitemapOf({ site }, ['guides/caf%C3%A9/', '404.html', 'api/a/', '']);
  expect([url, others]).toEqual(['sitemap.xml', []]);
  expect(urlset.url).toEqual([{ loc: site }, { loc: `${site}api/a/` }, { loc: `${site}guides/caf%C3%A9/` }]);
  expect(sitemapFiles(projectOf([], { settings: { site } }), [''])[0].content()).toContain('r&amp;d');
});

test('is not written without a public URL, or for a site that is not to be indexed', () => {
  expect([sitemapOf({}, ['']), sitemapOf({ site, noindex: true }, [''])]).toEqual([[], []]);
});

test('is split once it has over 50,000 pages', () => {
  const urls = Array.from({ length: 50_001 }, (_, index) => `p${index}/`);
  expect(sitemapFiles(projectOf([], { settings: { site } }), urls.slice(1))).toHaveLength(1);
  const [[, { sitemapindex }], [firstUrl, first], [secondUrl, second]] = sitemapOf({ site }, urls);
  expect(sitemapindex.sitemap).toEqual([{ loc: site + firstUrl }, { loc: site + secondUrl }]);
  expect(first.urlset.url).toHaveLength(50_000);
  expect(second.urlset.url).toEqual({ loc: `${site}p9999/` });
});
