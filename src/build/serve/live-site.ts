/** The files that a build would write, each made only when a request asks for it. */
import { memoize } from '../../core/memoize.ts';
import { filePathOf, URLS } from '../../core/urls.ts';
import type { Project, SiteFile } from '../../project/project.ts';
import type { PageSource, Site } from '../../render/page/types.ts';
import { proseIndexFiles } from '../../render/search/files.ts';
import { KINDS_OF_PAGE, siteOf, sitePages } from '../../render/site.ts';
import { builtInAssets } from '../assets.ts';
import { dataFiles, markdownFiles } from '../site-files.ts';
import type { Templates } from '../templates.ts';
import type { ReadFile } from './respond.ts';

const contentOf = memoize((file: SiteFile) => file.content());
const assets = byPath(builtInAssets());
const pagesOf = memoize((project: Project) => sitePages(project));
const pagesByKind = KINDS_OF_PAGE.map((list) => memoize((project: Project) => byPath(list(project))));
const dataOf = memoize((project: Project) =>
  byPath([...dataFiles(project, pagesOf(project)), ...markdownFiles(pagesOf(project))]),
);
const proseOf = memoize(async (project: Project) => byPath(await proseIndexFiles(project)));

/** The whole site, as `eodoc dev` serves it. */
export function liveSite(project: Project, templates: Templates, liveScript: Site['liveScript']): ReadFile {
  const site = { ...siteOf(project), liveScript };
  return async (path) => {
    if (path === URLS.notFound) return templates.renderNotFound({ site });
    const asset = assets.get(path);
    if (asset) return contentOf(asset);
    const source = findPage(project, path);
    return source ? templates.renderPage({ page: await source.load(), site }) : readProjectFile(project, path);
  };
}

/** Finds the page whose HTML file has this path. It lists no more kinds of page than it must, as some take long. */
export function findPage(project: Project, path: string): PageSource | undefined {
  return pagesByKind
    .find((pages) => pages(project).has(path))?.(project)
    .get(path);
}

/** Reads a file that is made from the project and is not an HTML page. */
export async function readProjectFile(project: Project, path: string): ReturnType<ReadFile> {
  const file = (path.startsWith(URLS.proseIndex) ? await proseOf(project) : dataOf(project)).get(path);
  return file && contentOf(file);
}

function byPath<Item extends { url: string }>(items: readonly Item[]): Map<string, Item> {
  return new Map(items.map((item) => [filePathOf(item.url), item]));
}
