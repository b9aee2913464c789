/** Checks the links that the settings add to the header and the home page. */
import { diagnosticFor, type Diagnostic } from '../../eo-loader/source/diagnostic.ts';
import { CONFIG_FILE } from '../core/settings.ts';
import { isAbsolute, URLS } from '../core/urls.ts';
import type { Project } from './project.ts';

export const MENU_CODES = {
  'unknown-menu-page': { severity: 'warning', summary: 'A menu link or `start` names a page that the site lacks.' },
} as const;

/** The pages of the header's built-in links. A link to one only gives a label, for the builds that have that part. */
export const SITE_PARTS: readonly string[] = [
  URLS.reference,
  URLS.handWrittenC,
  URLS.guides,
  URLS.examples,
  URLS.alphabet,
  URLS.classTree,
  URLS.versions,
  URLS.releases,
  URLS.changes,
];

/** Whether a URL is that of another site, or of a page of this one. Its anchor is not checked. */
export function leadsSomewhere({ guides, names, examples, history }: Project, url: string): boolean {
  const pages = [
    ...[...guides.pages, ...names.topics, ...(history?.steps ?? [])].map((page) => page.url),
    ...Array.from(examples?.published ?? [], (program) => program.url),
    ...names.pages.values(),
    ...(history ? [URLS.removed] : []),
    URLS.basics,
  ];
  return isAbsolute(url) || pages.includes(url.replace(/#.*/, ''));
}

export function checkMenuLinks(project: Project): Diagnostic[] {
  const { menuLinks, start } = project.settings;
  return [...menuLinks.map(({ url }) => url).filter((url) => !SITE_PARTS.includes(url)), ...(start ? [start] : [])]
    .filter((url) => !leadsSomewhere(project, url))
    .map((url) =>
      diagnosticFor(CONFIG_FILE, {
        severity: 'warning',
        code: 'unknown-menu-page',
        message: `The site has no page at '${url}', so the link to it is left out`,
        hint: "Give a page's path from the site's root, such as 'guides/setup/', or a whole URL.",
      }),
    );
}
