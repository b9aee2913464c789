/** Every page of a project's site, and what the pages have in common. */
import { extname } from 'node:path';
import { memoize } from '../core/memoize.ts';
import { logoUrl, URLS } from '../core/urls.ts';
import type { Project } from '../project/project.ts';
import { basicsPages } from './basics/page.ts';
import { changesPages } from './changes/page.ts';
import { cApiPages } from './doxygen/page.ts';
import { examplePages } from './examples/pages.ts';
import { guidePages } from './guides/page.ts';
import { historyPages } from './history/pages.ts';
import { alphabetPages } from './indexes/alphabet.ts';
import { classTreePages } from './indexes/class-tree.ts';
import { homePages } from './indexes/home.ts';
import { versionPages } from './indexes/versions.ts';
import type { PageSource, Site } from './page/types.ts';
import { referencePages } from './reference/page.ts';
import { menuLinksOf, withMenuLabel } from './site-menu.ts';
import { sourcePages } from './source/page.ts';

export const KINDS_OF_PAGE = [
  homePages,
  referencePages,
  cApiPages,
  guidePages,
  classTreePages,
  alphabetPages,
  versionPages,
  changesPages,
  sourcePages,
  examplePages,
  basicsPages,
  historyPages,
].map(
  (pagesOf) =>
    (project: Project): PageSource[] =>
      pagesOf(project).map(({ url, load }) => ({ url, load: async () => withMenuLabel(project, await load()) })),
);

/** All pages but `404.html`. */
export function sitePages(project: Project): PageSource[] {
  return KINDS_OF_PAGE.flatMap((pagesOf) => pagesOf(project));
}

export const siteOf = memoize((project: Project): Site => {
  const { settings } = project;
  return {
    title: settings.title,
    label: settings.label,
    logo: settings.logo ? logoUrl(extname(settings.logo)) : URLS.icon,
    sections: menuLinksOf(project),
    banner: settings.banner,
    publicUrl: settings.site,
    versions: settings.versions,
    noindex: settings.noindex,
    hasCustomStyle: settings.css !== undefined,
  };
});
