/** What every page has around its content. */
import { extname } from 'node:path';
import { isClass } from '../../../eo-loader/model/members.ts';
import { escapeHtml } from '../../core/escape.ts';
import { memoize } from '../../core/memoize.ts';
import { logoUrl, URLS } from '../../core/urls.ts';
import type { Project } from '../../project/project.ts';
import { versionsOf } from './indexes/versions.ts';

export interface Crumb {
  text: string;
  /** A site URL. The page itself has none. */
  url?: string;
}

export interface TocEntry {
  /** 2 for a section, 3 and more for what is in it. */
  depth: number;
  id: string;
  text: string;
}

export interface Frame {
  logo: string;
  sections: Required<Crumb>[];
}

export const frameOf = memoize((project: Project): Frame => {
  const { settings, api, guides, changes } = project;
  const sections = [
    { text: 'Reference', url: URLS.reference, shown: true },
    { text: 'Guides', url: URLS.guides, shown: guides.pages.length > 0 },
    { text: 'Classes', url: URLS.classTree, shown: api.declarations.some(isClass) },
    { text: 'A to Z', url: URLS.alphabet, shown: true },
    { text: 'Versions', url: URLS.versions, shown: versionsOf(project).length > 0 },
    { text: 'Changes', url: URLS.changes, shown: changes !== undefined },
  ];
  return {
    logo: settings.logo ? logoUrl(extname(settings.logo)) : URLS.icon,
    sections: sections.filter(({ shown }) => shown),
  };
});

/** Astro leaves `<` and `=` as they are in an attribute. That is valid, but simple link checkers take it for markup. */
export function descriptionTag(description: string): string {
  return `<meta name="description" content="${escapeHtml(description).replaceAll('=', '&#61;')}">`;
}
