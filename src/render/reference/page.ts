/** The page of a declaration, of a namespace, or of a name that is both. */
import { summaryText } from '../../../eo-loader/docstring/mdast.ts';
import { isClass, prefixesOf } from '../../../eo-loader/model/members.ts';
import type { Declaration } from '../../../eo-loader/model/types.ts';
import { shortName } from '../../core/dotted.ts';
import { URLS, versionUrl } from '../../core/urls.ts';
import { DECLARATION_WORDS } from '../../core/words.ts';
import type { Project } from '../../project/project.ts';
import { exampleBlocks } from '../examples/blocks.ts';
import { withExcerptsOnce } from '../examples/repeats.ts';
import { historyBlocks } from '../history/timeline.ts';
import { changeBadge, declarationBadges } from '../page/badges.ts';
import { facts, fold, linkColumns, paragraph, tocOf, type Optional } from '../page/blocks.ts';
import { splitDoc } from '../page/docs.ts';
import { sourceLink } from '../page/links.ts';
import { joined, link, present } from '../page/text.ts';
import type { Block, Heading, Page, PageSource, Row, Section } from '../page/types.ts';
import { additionsOf } from './additions.ts';
import { classFacts } from './class/facts.ts';
import { classSections } from './class/sections.ts';
import { namespaceSections, sizeOf } from './namespaces.ts';
import { sidebarOf } from './sidebar.ts';
import { typeFacts, typeSections, typeSignatures } from './types.ts';
import { usedBySection } from './used-by.ts';

/** A longer list of the guides that mention a declaration is folded. */
const MOST_GUIDES = 6;
/** A page with more rows than this gets a filter box. */
const FEW_ROWS = 12;

export function referencePages(project: Project): PageSource[] {
  return [
    { url: URLS.reference, load: () => topPage(project) },
    ...Array.from(project.names.pages, ([name, url]) => ({ url, load: () => referencePage(project, name, url) })),
  ];
}

async function topPage(project: Project): Promise<Page> {
  const sections = namespaceSections(project, '');
  const additions = await additionsOf(project, '', sections);
  return {
    url: URLS.reference,
    title: 'Reference',
    crumbs: [{ text: 'Reference' }],
    blocks: present([...additions.blocks, sections.length === 0 && paragraph('Nothing is declared.')]),
    sections,
    toc: [...additions.headings, ...tocOf(sections)],
    sidebar: sidebarOf(project, ''),
  };
}

async function referencePage(project: Project, name: string, url: string): Promise<Page> {
  const found = project.api.get(name);
  const declaration = found?.included ? undefined : found;
  const contents = namespaceSections(project, name);
  const own = declaration && contentOf(project, declaration, contents);
  const listed = own?.sections ?? contents;
  const sections = [...listed, ...(declaration ? usedBySection(project, declaration) : [])];
  const additions = await additionsOf(project, name, sections);
  const rowCount = listed.reduce((sum, { filtered, count = 0 }) => sum + (filtered ? count : 0), 0);
  const { lead, rest } = splitDoc(project, declaration?.doc);
  return withExcerptsOnce({
    url,
    title: name,
    description: declaration ? summaryText(declaration.doc) : `The namespace ${name}: ${sizeOf(project, name)}.`,
    crumbs: [
      ...prefixesOf(name).map((prefix) => ({ text: shortName(prefix), url: project.names.pages.get(prefix) })),
      { text: shortName(name) },
    ],
    heading: declaration
      ? headingOf(project, declaration, url)
      : { kind: 'namespace', text: name, badges: present([changeBadge(project, url)]) },
    blocks: present<Block>([
      lead && paragraph(lead, 'lead'),
      own?.signatures,
      facts([...(own?.facts ?? []), guidesRow(project, name)]),
      rest,
      ...additions.blocks,
      ...(declaration ? exampleBlocks(project, project.names.byName(name)?.cNames ?? [], declaration.kind) : []),
      ...(declaration ? historyBlocks(project, declaration) : []),
      !listed.some(({ filterBox }) => filterBox) && rowCount > FEW_ROWS && { kind: 'filter', noun: 'this page' },
    ]),
    sections,
    toc: [...additions.headings, ...tocOf(sections)],
    sidebar: sidebarOf(project, name),
  });
}

interface Content {
  signatures?: Block;
  facts: Optional<Row>[];
  sections: Section[];
}

function contentOf(project: Project, declaration: Declaration, contents: Section[]): Content {
  if (isClass(declaration)) {
    return { facts: classFacts(project, declaration), sections: classSections(project, declaration, contents) };
  }
  return {
    signatures: typeSignatures(project, declaration),
    facts: typeFacts(project, declaration),
    sections: [...typeSections(project, declaration), ...contents],
  };
}

function headingOf(project: Project, declaration: Declaration, url: string): Heading {
  const { name, kind, since, place } = declaration;
  return {
    kind: DECLARATION_WORDS[kind].one,
    text: name,
    badges: present([...declarationBadges(project, declaration), changeBadge(project, url)]),
    meta: present([since && link(`since ${since}`, versionUrl(since)), sourceLink(project, place)]),
  };
}

function guidesRow({ guides }: Project, name: string): Optional<Row> {
  const links = (guides.mentions.get(name) ?? []).map(({ url, title }) => link(title, url));
  const term = 'In the guides';
  if (links.length <= MOST_GUIDES) return links.length > 0 && { term, text: joined(links, ', ') };
  return { term, blocks: present([fold(`${links.length} guides`, linkColumns(links))]) };
}
