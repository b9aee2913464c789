import { customAssets } from '../project/custom-assets.ts';
import type { Project, SiteFile } from '../project/project.ts';
import { exportFiles } from '../render/exports/files.ts';
import { guideFiles } from '../render/guides/files.ts';
import { symbolIndexFile } from '../render/search/files.ts';

/** A project's files, apart from its pages, the prose index, the sitemap and the built-in assets. */
export function dataFiles(project: Project): SiteFile[] {
  return [...customAssets(project.settings), ...guideFiles(project), ...exportFiles(project), symbolIndexFile(project)];
}
