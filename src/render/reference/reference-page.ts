/** The page of a declaration, of a namespace, or of a name that is both. */
import { summaryText } from '../../../eo-loader/docstring/mdast.ts';
import { isClass, prefixesOf } from '../../../eo-loader/model/members.ts';
import type { Declaration } from '../../../eo-loader/model/types.ts';
import { shortName } from '../../core/dotted.ts';
import { markdownUrl, rootOf, versionUrl } from '../../core/urls.ts';
import { DECLARATION_WORDS } from '../../core/words.ts';
import type { Project } from '../../project/project.ts';
import { changeMark, declarationBadges } from './badges.ts';
import { classFacts } from './class/facts.ts';
import { classSections } from './class/sections.ts';
import { splitDoc } from './docs.ts';
import type { Crumb } from './frame.ts';
import { link, linkColumns, sourceLink } from './links.ts';
import { breakable, DOT, fold, joined, render, row, rows, type Content } from './markup.ts';
import { namespaceSections, sizeOf } from './namespaces.ts';
import type { Section } from './page.ts';
import { sidebarHtml } from './sidebar.ts';
import { typeFacts, typeSections, typeSignatures } from './types.ts';
import { usedBySection } from './used-by.ts';
import { viewOf, type View } from './view.ts';

/** A longer list of the guides that mention a declaration is folded. */
const MOST_GUIDES = 6;

export interface ReferencePage {
  url: string;
  kind: Declaration['kind'] | 'namespace';
  kindWord: string;
  /** Plain text. */
  summary: string;
  crumbs: Crumb[];
  sections: Section[];
  /** Each is HTML, and may be empty. */
  html: Record<'name' | 'badges' | 'meta' | 'lead' | 'signatures' | 'facts' | 'description' | 'sidebar', string>;
}

export function referencePage(project: Project, name: string): ReferencePage {
  const { api, names } = project;
  const url = names.pages.get(name) ?? '';
  const view = viewOf(project, rootOf(url));
  const found = api.get(name);
  const declaration = found?.included ? undefined : found;
  const kind = declaration?.kind ?? 'namespace';
  const { lead, rest } = splitDoc(view, declaration?.doc);
  const parts = declaration && partsOf(view, declaration);
  return {
    url,
    kind,
    kindWord: DECLARATION_WORDS[kind].one,
    summary: declaration ? summaryText(declaration.doc) : `The namespace ${name}: ${sizeOf(project, name)}.`,
    crumbs: [
      ...prefixesOf(name).map((prefix) => ({ text: shortName(prefix), url: names.pages.get(prefix) })),
      { text: shortName(name) },
    ],
    sections: [...(parts?.sections ?? []), ...namespaceSections(view, name), ...(parts?.usedBy ?? [])],
    html: {
      name: breakable(name).text,
      badges: render(declaration && [declarationBadges(declaration), changeMark(view, url)]),
      meta: render(declaration && metaOf(view, declaration, url)),
      lead: lead.text,
      signatures: render(parts?.signatures),
      facts: rows('facts', [parts?.facts, guidesRow(view, name)]).text,
      description: rest.text,
      sidebar: sidebarHtml(view, name),
    },
  };
}

interface Parts {
  signatures?: Content;
  facts: Content;
  sections: Section[];
  usedBy: Section[];
}

function partsOf(view: View, declaration: Declaration): Parts {
  const usedBy = usedBySection(view, declaration);
  if (isClass(declaration)) {
    return { facts: classFacts(view, declaration), sections: classSections(view, declaration), usedBy };
  }
  return {
    signatures: typeSignatures(view, declaration),
    facts: typeFacts(view, declaration),
    sections: typeSections(view, declaration),
    usedBy,
  };
}

function metaOf(view: View, { since, place }: Declaration, url: string): Content {
  const version = since !== undefined && link(view, versionUrl(since), `since ${since}`);
  return joined([version, sourceLink(view, place), link(view, markdownUrl(url), 'Markdown')], DOT);
}

function guidesRow(view: View, name: string): Content {
  const links = (view.project.guides.mentions.get(name) ?? []).map(({ url, title }) => link(view, url, title));
  const list = links.length > MOST_GUIDES ? fold(`${links.length} guides`, linkColumns(links)) : joined(links, ', ');
  return links.length > 0 && row('In the guides', list);
}
