/** Every page of a project's site, and what the pages have in common. */
import { extname } from 'node:path';
import { isClass } from '../../eo-loader/model/members.ts';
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
import { versionPages, versionsOf } from './indexes/versions.ts';
import { present } from './page/text.ts';
import type { PageSource, Site } from './page/types.ts';
import { referencePages } from './reference/page.ts';
import { sourcePages } from './source/page.ts';

export const KINDS_OF_PAGE: readonly ((project: Project) => PageSource[])[] = [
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
];

/** All pages but `404.html`. */
export function sitePages(project: Project): PageSource[] {
  return KINDS_OF_PAGE.flatMap((pagesOf) => pagesOf(project));
}

export const siteOf = memoize((project: Project): Site => {
  const { settings, api, guides, changes, names } = project;
  return {
    title: settings.title,
    logo: settings.logo ? logoUrl(extname(settings.logo)) : URLS.icon,
    sections: present([
      (!names.hasC || api.declarations.length > 0) && { text: 'Reference', url: URLS.reference },
      names.hasC && { text: 'C API', url: URLS.handWrittenC },
      guides.pages.length > 0 && { text: 'Guides', url: URLS.guides },
      Boolean(project.examples?.published.size) && { text: 'Examples', url: URLS.examples },
      api.declarations.some(isClass) && { text: 'Classes', url: URLS.classTree },
      { text: 'A to Z', url: URLS.alphabet },
      versionsOf(project).length > 0 && { text: 'New API', url: URLS.versions },
      project.history && { text: 'Releases', url: URLS.releases },
      changes && { text: 'Changes', url: URLS.changes },
    ]),
    banner: settings.banner,
    publicUrl: settings.site,
    versions: settings.versions,
    noindex: settings.noindex,
    hasCustomStyle: settings.css !== undefined,
  };
});
