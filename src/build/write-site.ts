import type { Progress } from '../core/node/progress.ts';
import { setCurrentProject } from '../project/current.ts';
import type { Project } from '../project/project.ts';
import { sitemapFiles } from '../render/exports/sitemap.ts';
import { proseIndexFiles } from '../render/search/files.ts';
import { builtInAssets } from './assets.ts';
import { dataFiles } from './site-files.ts';
import type { Templates } from './templates.ts';
import { Writer } from './writer.ts';

/**
 * Writes the whole site, and gives its number of pages. Pagefind and esbuild work in processes of their own, so they
 * start first; the pages come last, as their templates may still be compiling.
 */
export async function writeSite(
  folder: string,
  project: Project,
  templates: Promise<Templates>,
  progress: Progress,
): Promise<number> {
  const writer = new Writer(folder);
  const writePages = async (): Promise<number> => {
    await writer.write(dataFiles(project));
    setCurrentProject(project);
    const pages = await (await templates).listPages();
    const files = [
      ...Array.from(pages, ([url, content]) => ({ url, content })),
      ...sitemapFiles(project, [...pages.keys()]),
    ];
    progress.start('Writing pages');
    await writer.write(files, (done) => progress.advance(done, files.length));
    return pages.size;
  };
  const jobs = [
    proseIndexFiles(project).then((files) => writer.write(files)),
    writer.write(builtInAssets()),
    writePages(),
  ] as const;
  // After a failure the folder is removed, which must wait until nothing writes there.
  await Promise.allSettled(jobs);
  await writer.close();
  const [, , pageCount] = await Promise.all(jobs);
  return pageCount;
}
