import type { Settings } from '../../core/settings.ts';
import { linkChanges } from '../../project/changes/load.ts';
import type { PageChange } from '../../project/changes/report.ts';
import type { LoadedProject, Version } from '../../project/changes/versions.ts';
import type { InputCache } from '../../project/input-cache.ts';
import { loadProject } from '../../project/load.ts';
import { comparePages } from '../../render/changes/compare-pages.ts';

/** Two versions with all their inputs, and the pages that differ. */
export interface Sites {
  before: LoadedProject;
  after: LoadedProject;
  pages: PageChange[];
}

/** Compares the current files with an earlier version, as a build with that baseline does. */
export async function compareSites(
  { label, project, loadSite }: Version,
  settings: Settings,
  cache: InputCache,
): Promise<Sites | undefined> {
  if (!project || !loadSite) return undefined;
  const after = await loadProject({ ...settings, baseline: undefined }, cache, {});
  after.project.changes = linkChanges(after.project, { label, project });
  const before = await loadSite(cache, {});
  const { pages } = await comparePages(before.project, after.project);
  return {
    before,
    after,
    pages: pages.map((page) => (page.change === 'removed' ? { ...page, url: undefined } : page)),
  };
}
