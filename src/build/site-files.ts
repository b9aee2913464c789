import { hasMarkdown, markdownUrl } from '../core/urls.ts';
import { readCustomAssets } from '../project/custom-assets.ts';
import type { Project, SiteFile } from '../project/project.ts';
import { exportFiles } from '../render/exports/files.ts';
import { sitemapFiles } from '../render/exports/sitemap.ts';
import { guideFiles } from '../render/guides/files.ts';
import { pageMarkdown } from '../render/markdown/page.ts';
import { symbolIndexFiles } from '../render/search/files.ts';
import type { PageSource } from '../render/page/types.ts';
import { versionMenuAssets } from './assets.ts';

/** All the files of a site except its pages, their Markdown versions, the prose index and the built-in assets. */
export function dataFiles(project: Project, pages: readonly PageSource[]): SiteFile[] {
  const pageUrls = pages.map(({ url }) => url);
  return [
    ...readCustomAssets(project.settings, []),
    ...(project.settings.versions ? versionMenuAssets() : []),
    ...guideFiles(project),
    ...exportFiles(project),
    ...symbolIndexFiles(project),
    ...sitemapFiles(project, pageUrls),
  ];
}

export function markdownFiles(pages: readonly PageSource[]): SiteFile[] {
  return pages
    .filter(({ url }) => hasMarkdown(url))
    .map(({ url, load }) => ({ url: markdownUrl(url), content: async () => pageMarkdown(await load()) }));
}
