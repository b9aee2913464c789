/** The pages that `--release` adds: the list of releases, the changes of each step, and the removed API. */
import { isCKind, ownerOf } from '../../core/kinds.ts';
import { changeAnchor, URLS } from '../../core/urls.ts';
import { counted } from '../../core/words.ts';
import { listChanges, whyCIsNotCompared } from '../../project/changes/list-changes.ts';
import type { ReportedChange } from '../../project/changes/report.ts';
import { findRemoved } from '../../project/history/removed.ts';
import { MOST_CHANGES, pageOfChanges, partsOf, type Part } from '../../project/history/steps.ts';
import type { History, Step } from '../../project/history/types.ts';
import type { Project } from '../../project/project.ts';
import { changesPage } from '../changes/page.ts';
import { summarize } from '../changes/sections.ts';
import { linkColumns, paragraph, rows, section, tocOf } from '../page/blocks.ts';
import { link, present } from '../page/text.ts';
import type { Page, PageSource } from '../page/types.ts';
import { removedPages } from './removed.ts';

const RELEASES = { text: 'Releases', url: URLS.releases };

export function historyPages(project: Project): PageSource[] {
  const { history } = project;
  if (!history) return [];
  return [
    { url: URLS.releases, load: async () => releasesPage(project, history) },
    ...history.steps.flatMap((step) => stepPages(project, history, step)),
    ...removedPages(project, history),
  ];
}

function titleOf({ before, after }: Step): string {
  return `From ${before.label} to ${after.label}`;
}

/** The changes of a step. Each links to where its item is today: in the reference, or among the removed API. */
function changesOf(project: Project, history: History, step: Step): ReportedChange[] {
  return listChanges(project, step).map((change) => {
    return { ...change, url: change.url ?? findRemoved(history, change.name)?.url };
  });
}

function summaryOfStep(project: Project, step: Step): string {
  return summarize(listChanges(project, step), whyCIsNotCompared(step, project.names.hasC));
}

function releasesPage(project: Project, { steps, removed }: History): Page {
  const list = steps
    .toReversed()
    .map((step) => ({ term: link(titleOf(step), step.url), text: summaryOfStep(project, step) }));
  const gone = {
    term: link('Removed API', URLS.removed),
    text: `${counted(removed.length, 'name')}, with the last signature of each.`,
  };
  return {
    url: URLS.releases,
    title: 'Releases',
    description: 'What changed from each release to the next.',
    crumbs: [{ text: 'Releases' }],
    blocks: present([
      paragraph('What changed from each release to the next. Releases that are not listed here were not compared.'),
      rows([...list, gone], 'listing'),
    ]),
  };
}

function stepPages(project: Project, history: History, step: Step): PageSource[] {
  const title = titleOf(step);
  const head = { url: step.url, title, crumbs: [RELEASES, { text: title }] };
  const parts = partsOf(step);
  const compared = { baseline: step.before.label, notCompared: whyCIsNotCompared(step, project.names.hasC) };
  const changesIn = ({ names, isC = false }: Part): ReportedChange[] => {
    const own = new Set(names);
    const isHere = (item?: Pick<ReportedChange, 'name' | 'kind'>): boolean =>
      item !== undefined && isCKind(item.kind) === isC && own.has(ownerOf(item) ?? item.name);
    // A rename is on the part of its old name, and on that of its new one.
    return changesOf(project, history, step).filter((change) => isHere(change) || isHere(change.renamedTo));
  };

  const wholePage = (): Page => {
    const changes = changesOf(project, history, step);
    if (parts.length === 0 || changes.length <= MOST_CHANGES)
      return changesPage(project, head, { ...compared, entries: changes });
    const list = parts.map((part) => ({ term: link(rangeOf(part), part.url), text: summarize(changesIn(part)) }));
    const description = summaryOfStep(project, step);
    const breaking = changes
      .filter((change) => change.breaking)
      .map(({ kind, name }) =>
        link(
          name,
          `${pageOfChanges(step, ownerOf({ kind, name }) ?? name, isCKind(kind))}#${changeAnchor(kind, name)}`,
        ),
      );
    const sections = [
      ...section({ id: 'parts', title: 'All changes, by name', count: changes.length }, rows(list)),
      ...section({ id: 'breaking', title: 'Breaking changes', count: breaking.length }, linkColumns(breaking, 'broad')),
    ];
    return { ...head, description, blocks: [paragraph(description)], sections, toc: tocOf(sections) };
  };
  const partPage = (part: Part, index: number): Page => {
    const [previous, next] = [parts[index - 1], parts[index + 1]].map(
      (each) => each && { text: rangeOf(each), url: each.url },
    );
    const crumbs = [RELEASES, { text: title, url: step.url }, { text: `Part ${index + 1} of ${parts.length}` }];
    const count = listChanges(project, step).filter(({ breaking }) => breaking).length;
    const verdict = [
      'This is one part of ',
      link('the release', step.url),
      ', which has ',
      count > 0 ? link(counted(count, 'breaking change'), `${step.url}#breaking`) : 'no breaking change',
      '.',
    ];
    const page = changesPage(
      project,
      { url: part.url, title: `${title}: ${rangeOf(part)}`, crumbs },
      { ...compared, entries: changesIn(part), verdict },
    );
    return {
      ...page,
      heading: { text: title },
      blocks: [paragraph([rangeOf(part), '.'], 'lead'), ...page.blocks],
      previous,
      next,
    };
  };
  return [
    { url: step.url, load: async () => wholePage() },
    ...parts.map((part, index) => ({ url: part.url, load: async () => partPage(part, index) })),
  ];
}

function rangeOf({ names, isC }: Part): string {
  return `${isC ? 'C: ' : ''}${names[0]} to ${names.at(-1)}`;
}
