/** The text that Pagefind indexes: each piece once, at the member or heading where it is written. */
import { blockText } from '../../../eo-loader/docstring/mdast.ts';
import type { Doc } from '../../../eo-loader/docstring/types.ts';
import { accessorsOf, isClass, visibleMembers } from '../../../eo-loader/model/members.ts';
import type { Declaration, Member, Override } from '../../../eo-loader/model/types.ts';
import { slotsOf } from '../../../eo-loader/model/walk.ts';
import { memoize } from '../../core/memoize.ts';
import { HEADING_SEPARATOR } from '../../core/search/index-format.ts';
import { plainWords, type ProsePage, type Section } from '../../core/search/prose-format.ts';
import { URLS } from '../../core/urls.ts';
import { BUILT_IN_TYPES } from '../../project/basics/built-in-types.ts';
import { BASIC_TOPICS, builtInTypeAnchor } from '../../project/basics/symbols.ts';
import { isListed } from '../../project/guides/listed.ts';
import type { Prose } from '../../project/guides/types.ts';
import { anchorOf } from '../../project/catalogue/anchors.ts';
import type { Project } from '../../project/project.ts';
import { withoutMenus } from './menus.ts';

/** The text of every page. Both indexes are made from it. */
export const prosePages = memoize(async (project: Project): Promise<ProsePage[]> => [
  ...(await referencePages(project)),
  ...(await guidePages(project)),
  ...(await cPages(project)),
  ...(project.names.hasBasics ? basicsPage() : []),
]);

/** The text at each page and anchor. */
export const textsByUrl = memoize(
  (pages: readonly ProsePage[]): Map<string, string> =>
    new Map(
      pages.flatMap(({ url, sections }) =>
        sections.map(({ anchor, text }) => [anchor ? `${url}#${anchor}` : url, text]),
      ),
    ),
);

async function referencePages({ api, names, guides }: Project): Promise<ProsePage[]> {
  const pages = [...names.pages, ['', URLS.reference] as const].map(async ([name, url]) => {
    const declaration = api.get(name);
    const title = name || 'Reference';
    const own = declaration && !declaration.included ? docSections(declaration) : [];
    const added = await Promise.all((guides.additions.get(name) ?? []).map((prose) => headingSections(prose, title)));
    return pageOf(url, title, [...own, ...added.flat()]);
  });
  return (await Promise.all(pages)).flat();
}

async function guidePages({ guides }: Project): Promise<ProsePage[]> {
  const pages = guides.pages
    .filter(isListed)
    .map(async (guide) => pageOf(guide.url, guide.title, await headingSections(guide, guide.title)));
  return (await Promise.all(pages)).flat();
}

async function cPages(project: Project): Promise<ProsePage[]> {
  if (!project.names.hasC) return [];
  const { cApiProse } = await import('../doxygen/prose.ts');
  return cApiProse(project).flatMap(({ url, title, sections }) => pageOf(url, title, sections));
}

function basicsPage(): ProsePage[] {
  const sectionOf = (anchor: string, title: string, ...texts: string[]): Section => {
    return { anchor, suffix: HEADING_SEPARATOR + title, text: texts.join(' ').replaceAll('`', '') };
  };
  return pageOf(URLS.basics, 'C basics', [
    ...BASIC_TOPICS.flatMap(({ id, title, intro = '', entries }) => [
      sectionOf(id, title, intro),
      ...entries.map(({ name, text }) => sectionOf(name, name, ...text)),
    ]),
    ...BUILT_IN_TYPES.map(({ name, text }) => sectionOf(builtInTypeAnchor(name), name, text)),
  ]);
}

/** Sections with one anchor become one, as an addition's start does with its page's. A page needs some text. */
function pageOf(url: string, title: string, all: readonly Section[]): ProsePage[] {
  const byAnchor = new Map<string, Section>();
  for (const section of all) {
    const earlier = byAnchor.get(section.anchor);
    const text = plainWords(`${earlier?.text ?? ''} ${section.text}`);
    if (text !== '') byAnchor.set(section.anchor, { ...(earlier ?? section), text });
  }
  return byAnchor.size > 0 ? [{ url, title, sections: [...byAnchor.values()] }] : [];
}

function docSections(declaration: Declaration): Section[] {
  const slots = declaration.kind === 'function' ? slotsOf(declaration) : [];
  const message = declaration.kind === 'error' ? declaration.message : '';
  const overrides = isClass(declaration) ? declaration.overrides : [];
  return [
    { anchor: '', suffix: '', text: `${textOf([declaration, ...slots])} ${message}` },
    ...visibleMembers(declaration).map((member) => memberSection(declaration, member, memberText(member))),
    ...overrides.map((override) => memberSection(declaration, override, overrideText(override))),
  ];
}

function memberSection(owner: Declaration, item: Member | Override, text: string): Section {
  return { anchor: anchorOf(owner, item), suffix: `.${item.name}`, text };
}

function memberText(member: Member): string {
  const accessors = member.kind === 'property' ? accessorsOf(member).map(([, accessor]) => accessor) : [];
  return textOf([member, ...accessors, ...slotsOf(member)]);
}

/** Text that an override only inherits is found where it is written. */
function overrideText(override: Override): string {
  return textOf([override, override.get, override.set].filter((slot) => !slot?.docFrom));
}

function textOf(holders: readonly ({ doc?: Doc } | undefined)[]): string {
  const docs = new Set(holders.map((holder) => holder?.doc));
  return [...docs].flatMap((doc) => doc?.blocks.map(blockText) ?? []).join(' ');
}

async function headingSections(prose: Prose, pageTitle: string): Promise<Section[]> {
  // A site without guides is spared the import of remark.
  const { proseSections } = await import('../guides/text.ts');
  return proseSections(withoutMenus(prose)).map(({ id = '', title, text }) => ({
    anchor: id,
    suffix: title && title !== pageTitle ? HEADING_SEPARATOR + title : '',
    text: title && text ? `${title}: ${text}` : (title ?? text),
  }));
}
