import type { Progress } from '../core/node/progress.ts';
import { hasMarkdown, markdownUrl, URLS } from '../core/urls.ts';
import type { Project, SiteFile } from '../project/project.ts';
import { pageMarkdown } from '../render/markdown/page.ts';
import type { PageSource } from '../render/page/types.ts';
import { proseIndexFiles } from '../render/search/files.ts';
import { siteOf, sitePages } from '../render/site.ts';
import { builtInAssets } from './assets.ts';
import { dataFiles } from './site-files.ts';
import { loadTemplates } from './templates.ts';
import { Writer } from './writer.ts';

/** Writes the site, and returns its number of pages. */
export async function writeSite(folder: string, project: Project, progress: Progress): Promise<number> {
  const { changedOnly } = project.settings;
  const preview =
    changedOnly && project.changes
      ? await (await import('./changed-only.ts')).planPreview(project, changedOnly)
      : undefined;
  const pages = preview?.pages ?? sitePages(project);
  const writer = new Writer(folder);
  // Pagefind and esbuild work in other processes, so they start first and run while we render.
  const jobs = [
    !preview && proseIndexFiles(project).then((files) => writer.write(files)),
    writer.write(builtInAssets()),
    writer
      .write(preview?.files ?? dataFiles(project, pages))
      .then(() => writer.write(preview ? preview.pageFiles() : pageFiles(project, pages, progress))),
  ];
  // After a failure the caller removes the folder, so all writing must have stopped before we throw.
  await Promise.allSettled(jobs);
  await writer.close();
  await Promise.all(jobs);
  // The 404 page counts too.
  return pages.length + (preview ? 0 : 1);
}

/** Loads the data of one page at a time, and prints both its HTML and its Markdown version from it. */
async function* pageFiles(project: Project, pages: PageSource[], progress: Progress): AsyncIterable<SiteFile> {
  const { renderPage, renderNotFound } = await loadTemplates();
  const site = siteOf(project);
  progress.start('Writing pages');
  for (const [index, { url, load }] of pages.entries()) {
    const page = await load();
    yield { url, content: () => renderPage({ page, site }) };
    if (hasMarkdown(url)) yield { url: markdownUrl(url), content: () => pageMarkdown(page) };
    progress.advance(index + 1, pages.length);
  }
  yield { url: URLS.notFound, content: () => renderNotFound({ site }) };
}
