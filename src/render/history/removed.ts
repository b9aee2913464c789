/** The pages that list removed API. */
import { fingerprint, URLS } from '../../core/urls.ts';
import { whyCIsNotCompared } from '../../project/changes/list-changes.ts';
import type { History, Removed } from '../../project/history/types.ts';
import type { Project } from '../../project/project.ts';
import { linkColumns, paragraph, section, tocOf, type Optional } from '../page/blocks.ts';
import { aside, link, present, styled } from '../page/text.ts';
import type { Block, Page, PageSource, Section } from '../page/types.ts';
import { removedEntry } from './removed-entry.ts';

const TITLE = 'Removed API';
const WHOLE = 'Whole declarations';
const CRUMBS = [
  { text: 'Releases', url: URLS.releases },
  { text: 'Removed', url: URLS.removed },
];
const NOT_ALL_COMPARED = 'The hand-written C API was not compared for every release, so more of it may be gone.';
/** A page with more entries than this gets a filter box. */
const FEW_ENTRIES = 10;

export function removedPages(project: Project, history: History): PageSource[] {
  const byPage = Map.groupBy(history.removed, ({ url }) => url.slice(0, url.indexOf('#')));
  const parts = [...byPage].filter(([url]) => url !== URLS.removed);
  return [
    { url: URLS.removed, load: async () => topPage(project, history, parts.length > 0) },
    ...parts.map(([url], index) => ({ url, load: async () => partPage(project, history, parts, index) })),
  ];
}

/** A short list is shown whole. Of a long one, this page has only the names of the declarations. */
function topPage(project: Project, history: History, isSplit: boolean): Page {
  const { removed, steps } = history;
  const sections = byRelease(history, removed, (entries) =>
    isSplit ? overview(entries) : [entryList(project, entries)],
  );
  const isOnlyEolian = steps.some((step) => whyCIsNotCompared(step, project.names.hasC));
  const labels = steps.map(({ before }) => before.label).join(' or ');
  return {
    url: URLS.removed,
    title: TITLE,
    description: 'What earlier releases had, and this one does not.',
    crumbs: [{ text: 'Releases', url: URLS.releases }, { text: 'Removed' }],
    blocks: present([
      paragraph([
        removed.length === 0
          ? `Nothing that was in ${labels} is gone${isOnlyEolian ? ' from Eolian' : ''}.`
          : `These names were in ${labels}, and are gone${project.names.hasC ? ' now' : ' from the Eolian sources'}.`,
        isSplit && ' Search finds each by its Eolian or C name.',
      ]),
      isOnlyEolian && paragraph(NOT_ALL_COMPARED, 'muted'),
      filterFor(removed, isSplit ? 'declarations' : undefined),
    ]),
    sections,
    toc: tocOf(sections).filter(({ depth }) => depth === 2),
  };
}

function partPage(project: Project, history: History, parts: [string, Removed[]][], index: number): Page {
  const [url = '', entries = []] = parts[index] ?? [];
  const [previous, next] = [parts[index - 1], parts[index + 1]].map(
    (part) => part && { text: rangeOf(part[1]), url: part[0] },
  );
  const sections = byRelease(history, entries, (all) => [entryList(project, all)]);
  return {
    url,
    title: `Removed: ${rangeOf(entries)}`,
    description: sections[0]?.title,
    crumbs: [...CRUMBS, { text: `After ${entries[0]?.lastSeen}` }],
    heading: { text: TITLE },
    blocks: present([paragraph([rangeOf(entries), '.']), filterFor(entries)]),
    sections,
    previous,
    next,
  };
}

/** Such as `Elm.Box to Elm.Entry`. */
function rangeOf(entries: readonly Removed[]): string {
  return [...new Set([entries[0], entries.at(-1)].map((entry) => entry?.group))].join(' to ');
}

function filterFor(entries: readonly Removed[], noun = 'removed names'): Optional<Block> {
  return entries.length > FEW_ENTRIES && { kind: 'filter', noun };
}

function byRelease(
  history: History,
  all: readonly Removed[],
  blocksOf: (entries: Removed[]) => Optional<Block>[],
): Section[] {
  return history.steps.toReversed().flatMap(({ before, after, url }) => {
    const entries = all.filter(({ lastSeen }) => lastSeen === before.label);
    if (entries.length === 0) return [];
    const id = `after-${/^[\w.-]+$/.test(before.label) ? before.label : fingerprint(before.label)}`;
    return section(
      { id, title: `Removed in ${after.label}`, count: entries.length, filtered: true },
      paragraph(
        [`Last seen in ${before.label}. `, link(`All changes from ${before.label} to ${after.label}`, url), '.'],
        'muted',
      ),
      ...blocksOf(entries),
    );
  });
}

/** One link for each declaration, to the first of its entries. */
function overview(entries: readonly Removed[]): Optional<Block>[] {
  const groups = [...Map.groupBy(entries, ({ group }) => group)];
  const sortOf = ([name, [first]]: [string, Removed[]]): string =>
    first?.origin === 'c'
      ? 'Hand-written C'
      : first?.name === name
        ? WHOLE
        : 'Members or C names of other declarations';
  const bySort = Map.groupBy(groups, sortOf);
  return [...new Set([WHOLE, ...bySort.keys()])].flatMap((title) => {
    const links = bySort
      .get(title)
      ?.map(([name, all]) => [link(name, all[0]?.url), title !== WHOLE && aside(`${all.length}`)]);
    return links ? [paragraph(styled('strong', title)), linkColumns(links)] : [];
  });
}

function entryList(project: Project, entries: readonly Removed[]): Block {
  return { kind: 'members', members: entries.map((entry) => removedEntry(project, entry)) };
}
