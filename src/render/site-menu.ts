/** The parts of a site as the header and the home page name them, with the project's own labels and links. */
import { isClass } from '../../eo-loader/model/members.ts';
import { memoize } from '../core/memoize.ts';
import { URLS } from '../core/urls.ts';
import { leadsSomewhere, SITE_PARTS } from '../project/menu-links.ts';
import type { Project } from '../project/project.ts';
import { versionsOf } from './indexes/versions.ts';
import { present } from './page/text.ts';
import type { MenuLink, Page } from './page/types.ts';

/** A link of the settings replaces the words of the built-in link with the same URL. The others come last. */
export const menuLinksOf = memoize((project: Project): MenuLink[] => {
  const links = new Map(builtInLinks(project).map((link) => [link.url, link]));
  for (const { url, label, group, description } of project.settings.menuLinks) {
    const builtIn = links.get(url);
    if (!builtIn && !leadsSomewhere(project, url)) continue;
    links.set(url, { url, text: label, group: group ?? builtIn?.group, summary: description ?? builtIn?.summary });
  }
  return [...links.values()];
});

function builtInLinks(project: Project): MenuLink[] {
  const { api, names, guides, examples, history, changes } = project;
  const hasEolian = api.declarations.length > 0;
  const link = (group: string | undefined, text: string, url: string, summary: string): MenuLink => ({
    group,
    text,
    url,
    summary,
  });
  // Programs call both APIs from C, so where a site has both, their names must say how they differ.
  const [eolianName, cName] = hasEolian && names.hasC ? ['Object API', 'Plain C API'] : ['Reference', 'C API'];
  return present([
    guides.pages.length > 0 && link(undefined, 'Guides', URLS.guides, 'Articles that explain one topic at a time.'),
    Boolean(examples?.published.size) &&
      link(undefined, 'Examples', URLS.examples, 'Whole C programs, with each name linked to its entry.'),
    (hasEolian || !names.hasC) &&
      link(
        'Reference',
        eolianName,
        URLS.reference,
        'Classes and their methods, properties and events, as C calls them.',
      ),
    names.hasC && link('Reference', cName, URLS.handWrittenC, 'Functions, macros and types, by topic and by header.'),
    link('Indexes', 'A to Z', URLS.alphabet, 'Every declaration and member, by name.'),
    api.declarations.some(isClass) && link('Indexes', 'Class tree', URLS.classTree, 'Every class, under its parent.'),
    versionsOf(project).length > 0 && link('History', 'New API', URLS.versions, 'What came in each version.'),
    history && link('History', 'Releases', URLS.releases, 'What changed in each release, and what was removed.'),
    changes && link(undefined, 'Changes', URLS.changes, 'How the API differs from the baseline.'),
  ]);
}

/** Makes a page call its part of the site what the header calls it. */
export function withMenuLabel(project: Project, page: Page): Page {
  const {
    url,
    title,
    sidebar,
    crumbs: [first, ...rest],
  } = page;
  const partUrl = first?.url ?? url;
  const text = menuLinksOf(project).find((link) => link.url === partUrl)?.text;
  if (!first || !text || text === first.text || !SITE_PARTS.includes(partUrl)) return page;
  return {
    ...page,
    title: url === partUrl && title === first.text ? text : title,
    crumbs: [{ ...first, text }, ...rest],
    sidebar: sidebar && sidebar.title.url === partUrl ? { ...sidebar, title: { ...sidebar.title, text } } : sidebar,
  };
}
