/** The pages under `c/`: one for each group, header and written page, and one that lists them. */
import { toString } from 'mdast-util-to-string';
import { cSectionAnchor } from '../../core/c-urls.ts';
import { uniqueAnchors } from '../../core/urls.ts';
import { groupByKind } from '../../core/words.ts';
import { eachBlockNode } from '../../project/doxygen/blocks.ts';
import type { Blocks, CApi, CPage } from '../../project/doxygen/types.ts';
import type { Project } from '../../project/project.ts';
import { withExcerptsOnce } from '../examples/repeats.ts';
import { loadLanguages } from '../highlight/languages.ts';
import { fold, linkColumns, paragraph, rows, section, tocOf, type Optional } from '../page/blocks.ts';
import { aside, joined, link, present } from '../page/text.ts';
import type { Block, MovedAnchor, Page, PageSource, Row, Section, TocEntry } from '../page/types.ts';
import { briefRow, hasBody, memberOf, shownEntries, type Shown } from './entry.ts';
import { factsOf } from './facts.ts';
import { childrenOf, nameOf, pageRow } from './listing.ts';
import { crumbsOf, PAGE_WORDS, sidebarOf } from './navigation.ts';
import { cDoc, type TextScope } from './text.ts';
import { DEPRECATED, ENTRY_WORDS } from './words.ts';

/** A page with more entries than this starts with a summary of them. */
const FEW_ENTRIES = 3;
const SUMMARY = { id: cSectionAnchor('entries'), title: 'Summary' };

export function cApiPages(project: Project): PageSource[] {
  const { cApi } = project;
  return cApi
    ? cApi.pages.flatMap((page) => [
        { url: page.url, load: () => cApiPage(project, cApi, page).then(withExcerptsOnce) },
        ...partUrlsOf(page).map((url, index) => ({
          url,
          load: () => cPartPage(project, cApi, page, index).then(withExcerptsOnce),
        })),
      ])
    : [];
}

function partUrlsOf({ movedAnchors }: CPage): string[] {
  return [...new Set(movedAnchors?.values())];
}

async function cApiPage(project: Project, cApi: CApi, page: CPage): Promise<Page> {
  await loadLanguages(cApi.languages);
  const scope = { project, page, url: page.url };
  const shown = shownEntries(project, page);
  const [first, ...others] = page.text;
  const isReference = page.kind === 'group' || page.kind === 'header';
  const lead = isReference && first?.type === 'paragraph' && toString(first) === page.summary ? first : undefined;
  const text = cDoc(scope, lead ? others : page.text);
  const sections = [
    ...childSections(page),
    ...(page.movedAnchors ? movedSections(scope, shown) : ownSections(scope, shown)),
  ];
  return {
    url: page.url,
    title: page.title,
    description: page.summary || undefined,
    crumbs: crumbsOf(page),
    heading: isReference ? { kind: page.kind, text: page.title, meta: present([nameOf(page)]) } : undefined,
    blocks: present<Block>([
      lead && paragraph(cDoc(scope, [lead]), 'lead'),
      factsOf(project, cApi, page),
      text && { kind: 'guide', doc: text },
      !text && !lead && sections.length === 0 && paragraph('Nothing is documented here.', 'muted'),
    ]),
    sections,
    toc: [...headingsOf(page.text), ...tocOf(sections)],
    sidebar: page.parent && sidebarOf(page),
  };
}

async function cPartPage(project: Project, cApi: CApi, page: CPage, index: number): Promise<Page> {
  await loadLanguages(cApi.languages);
  const urls = partUrlsOf(page);
  const url = urls[index] ?? page.url;
  const shown = shownEntries(project, page).filter(({ entry }) => page.movedAnchors?.get(entry.anchor) === url);
  const sections = ownSections({ project, page: { ...page, url }, url }, shown);
  const name = `Part ${index + 1} of ${urls.length}`;
  const [previous, next] = [index - 1, index + 1].map((at) =>
    urls[at] ? { text: `Part ${at + 1}`, url: urls[at] } : undefined,
  );
  return {
    url,
    wholeUrl: page.url,
    title: `${page.title}, part ${index + 1}`,
    description: page.summary || undefined,
    crumbs: [...crumbsOf(page).slice(0, -1), { text: page.title, url: page.url }, { text: name }],
    heading: { kind: page.kind, text: page.title, meta: present([nameOf(page)]) },
    blocks: present([
      paragraph([link('The overview', page.url), ` lists the names of all ${urls.length} parts.`], 'lead'),
      factsOf(project, cApi, page),
    ]),
    sections,
    toc: tocOf(sections),
    sidebar: page.parent && sidebarOf(page),
    previous,
    next,
  };
}

function headingsOf(text: Blocks): TocEntry[] {
  const headings: TocEntry[] = [];
  eachBlockNode(text, (node) => {
    if (node.type !== 'heading' || node.depth > 3) return;
    headings.push({ depth: node.depth, id: node.data?.id ?? '', text: toString(node) });
  });
  return headings;
}

/** The pages below this one, each with all those below it. */
function childSections(page: CPage): Section[] {
  const linkTo = ({ title, url }: CPage) => link(title, url);
  const below = (parent: CPage): CPage[] =>
    childrenOf(parent).flatMap((each) => (each.parent === parent ? [each, ...below(each)] : []));
  const rowOf = (child: CPage): Row => {
    // The deeper pages are there for the filter to find.
    const deeper = below(child)
      .filter(({ parent }) => parent !== child)
      .map((each) => [linkTo(each), aside(`in ${each.parent?.title}`)]);
    const more = fold(`${deeper.length} more inside these`, linkColumns(deeper));
    return { ...pageRow(child), blocks: present([linkColumns(childrenOf(child).map(linkTo)), more]) };
  };
  return groupByKind(PAGE_WORDS, childrenOf(page)).flatMap(({ id, title, items }, index) => {
    const list =
      id === 'headers' && items.every(({ summary }) => !summary)
        ? linkColumns(items.map(linkTo))
        : rows(items.map(rowOf), 'listing');
    const filterBox = !page.parent && index === 0 ? 'this page' : undefined;
    return section({ id: cSectionAnchor(id), title, count: items.length, filtered: true, filterBox }, list);
  });
}

/** The entries in full, after a summary that has each documented one on a line, so that a reader can see what there is. */
function ownSections(scope: TextScope, shown: readonly Shown[]): Section[] {
  const documented = shown.filter(hasBody);
  const list = groupByKind(ENTRY_WORDS, documented).flatMap(({ items }) =>
    items.map(({ entry, kind, name, parts }) => ({
      term: [
        link(name, `#${entry.anchor}`),
        kind !== 'function' && aside(ENTRY_WORDS[kind].one),
        entry.docs.deprecated && DEPRECATED,
      ],
      text: parts.find(({ docs }) => docs.summary)?.docs.summary,
    })),
  );
  const sections = [
    ...section({ ...SUMMARY, filtered: true }, documented.length > FEW_ENTRIES && rows(list)),
    ...entrySections(scope, shown, (items) => {
      const members = items.filter(hasBody).map((each) => memberOf(scope, each));
      const brief = items.filter((each) => !hasBody(each)).map((each) => briefRow(scope, each));
      return [members.length > 0 && { kind: 'members', members }, rows(brief, 'fields c-fields')];
    }),
  ];
  return sections.map((each, index) =>
    index === 0 && shown.length > FEW_ENTRIES ? { ...each, filterBox: 'this page' } : each,
  );
}

/** A page that is split keeps its sections and anchors, with a link in the place of each entry. */
function movedSections(scope: TextScope, shown: readonly Shown[]): Section[] {
  const { movedAnchors = new Map<string, string>() } = scope.page;
  const moved = (id: string, text?: string): MovedAnchor => ({ id, text, url: `${movedAnchors.get(id)}#${id}` });
  const listed = new Set(shown.map(({ entry }) => entry.anchor));
  const others = [...movedAnchors.keys()].filter((id) => !listed.has(id)).map((id) => moved(id));
  const parts = partUrlsOf(scope.page).map((url, index) => link(`part ${index + 1}`, url));
  return [
    ...section(
      { ...SUMMARY, filterBox: 'all parts' },
      paragraph([
        `These ${shown.length} entries are too many for one page. Pick a name below, or read `,
        joined(parts, ', '),
        '.',
      ]),
      others.length > 0 && { kind: 'moved', anchors: others },
    ),
    ...entrySections(scope, shown, (items) => [
      { kind: 'moved', broad: true, anchors: items.map(({ entry, name }) => moved(entry.anchor, name)) },
    ]),
  ];
}

/** The sections that `@name` makes come first, and the other entries follow by kind. */
function entrySections(
  scope: TextScope,
  shown: readonly Shown[],
  layOut: (items: readonly Shown[]) => Optional<Block>[],
): Section[] {
  const unique = uniqueAnchors();
  const sectionOf = (id: string, title: string, items: readonly Shown[], text: Blocks = []): Section[] =>
    section({ id: unique(id), title, count: items.length, filtered: true }, cDoc(scope, text), ...layOut(items));
  const bySection = Map.groupBy(shown, ({ entry }) => entry.section);
  return [
    ...[...bySection].flatMap(([part, items]) =>
      part ? sectionOf(cSectionAnchor(`part-${part.title}`), part.title, items, part.text) : [],
    ),
    ...groupByKind(ENTRY_WORDS, bySection.get(undefined) ?? []).flatMap(({ id, title, items }) =>
      sectionOf(cSectionAnchor(id), title, items),
    ),
  ];
}
