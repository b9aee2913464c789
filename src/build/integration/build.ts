/** The integration's part in `astro build`. */
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { formatDiagnostic } from '../../../eo-loader/source/format-diagnostic.ts';
import { countProblems } from '../../core/node/terminal.ts';
import { fails, type Settings } from '../../core/settings.ts';
import { filePathOf } from '../../core/urls.ts';
import { setCurrentSite } from '../../pages/_current-site.ts';
import { loadProject } from '../../project/load.ts';
import type { PageSource } from '../../render/page/types.ts';
import { proseIndexFiles } from '../../render/search/files.ts';
import { siteOf } from '../../render/site.ts';
import { builtInAssets } from '../assets.ts';
import { dataFiles, markdownFiles } from '../site-files.ts';
import { userError } from '../../core/errors.ts';
import { isTaken, mountedPages, warnTaken, type Mount } from './mount.ts';

export interface Build {
  /** Adds all that is not a page to Astro's output folder. Call it after Astro has rendered the pages. */
  writeFiles: (folder: URL) => Promise<void>;
  /** With `keepGoing`, errors in the input end the build only after everything is written. */
  failure: Error | undefined;
}

/** Reads the inputs, and gives the pages to the route. */
export async function startBuild(mount: Mount, settings: Settings): Promise<Build> {
  const { project, diagnostics } = await loadProject(settings);
  const messages = diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join('\n\n');
  const failure = fails(diagnostics, settings)
    ? userError(`eodoc failed with ${countProblems(diagnostics)}.\n\n${messages}`)
    : undefined;
  if (failure && !settings.keepGoing) throw failure;
  if (!failure && messages) mount.logger.warn(`${countProblems(diagnostics)}:\n${messages}`);

  const pages = mountedPages(mount, project);
  setCurrentSite({ site: siteOf(project), pages });

  async function writeFiles(folder: URL): Promise<void> {
    if (mount.astro.build.format !== 'directory') movePagesIntoFolders(fileURLToPath(folder), mount.prefix, pages);
    const files = [
      ...builtInAssets(),
      ...dataFiles(project, pages),
      ...markdownFiles(pages),
      ...(await proseIndexFiles(project)),
    ];
    for (const { url, content } of files) {
      const path = join(fileURLToPath(folder), mount.prefix, filePathOf(url));
      const bytes = Buffer.from(await content());
      if (existsSync(path) && isTaken(mount, filePathOf(url))) {
        if (!bytes.equals(readFileSync(path))) warnTaken(mount, url);
        continue;
      }
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, bytes);
    }
  }
  return { writeFiles, failure };
}

/** Astro's `file` and `preserve` formats write the page `a/` to `a.html`, but our links need `a/index.html`. */
function movePagesIntoFolders(folder: string, prefix: string, pages: readonly PageSource[]): void {
  const paths = pages.map(({ url }) => decodeURIComponent(prefix + url).slice(0, -1)).filter(Boolean);
  // Longer paths go first, because `a/index.html` may hold the page `a/index/` until that is moved.
  for (const path of paths.toSorted((a, b) => b.length - a.length)) {
    mkdirSync(join(folder, path), { recursive: true });
    renameSync(join(folder, `${path}.html`), join(folder, path, 'index.html'));
  }
}
