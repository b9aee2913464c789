import { memoize } from '../../core/memoize.ts';
import { filePathOf, URLS } from '../../core/urls.ts';
import { setCurrentProject } from '../../project/current.ts';
import type { Project, SiteFile } from '../../project/project.ts';
import { sitemapFiles } from '../../render/exports/sitemap.ts';
import { proseIndexFiles } from '../../render/search/files.ts';
import { builtInAssets } from '../assets.ts';
import { dataFiles } from '../site-files.ts';
import type { Templates } from '../templates.ts';
import type { ReadFile } from './respond.ts';

type Files = ReadonlyMap<string, SiteFile>;

const contentOf = memoize((file: SiteFile) => file.content());
const assets = byPath(builtInAssets());

/** The site of one project, as a build would write it. Each file is made when it is first asked for. */
export function liveSite(project: Project, templates: Templates): ReadFile {
  const pages = lazily(async () => {
    setCurrentProject(project);
    return Array.from(await templates.listPages(), ([url, render]) => ({
      url,
      content: () => (setCurrentProject(project), render()),
    }));
  });
  const data = lazily(async () => {
    const urls = Array.from((await pages()).values(), ({ url }) => url);
    return [...dataFiles(project), ...sitemapFiles(project, urls)];
  });
  const prose = lazily(() => proseIndexFiles(project));

  return async (path) => {
    const file = path.startsWith(URLS.proseIndex)
      ? (await prose()).get(path)
      : (assets.get(path) ?? (await pages()).get(path) ?? (await data()).get(path));
    return file && contentOf(file);
  };
}

function lazily(list: () => Promise<SiteFile[]>): () => Promise<Files> {
  let files: Promise<Files> | undefined;
  return () => (files ??= list().then(byPath));
}

function byPath(files: readonly SiteFile[]): Files {
  return new Map(files.map((file) => [filePathOf(file.url), file]));
}
