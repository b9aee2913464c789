/** The pages that `--release` adds: the list of releases, the changes of each step, and the removed API. */
import type { TargetedChange } from '../../../eo-loader/diff/types.ts';
import { changeAnchor, URLS } from '../../core/urls.ts';
import { counted } from '../../core/words.ts';
import { urlOfTarget } from '../../project/changes/locate.ts';
import type { ReportedChange } from '../../project/changes/report.ts';
import { findRemoved } from '../../project/history/removed.ts';
import { MOST_CHANGES, partsOf, type Part } from '../../project/history/steps.ts';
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
    { url: URLS.releases, load: async () => releasesPage(history) },
    ...history.steps.flatMap((step) => stepPages(project, history, step)),
    ...removedPages(project, history),
  ];
}

function titleOf({ before, after }: Step): string {
  return `From ${before.label} to ${after.label}`;
}

function releasesPage({ steps, removed }: History): Page {
  const list = steps
    .toReversed()
    .map((step) => ({ term: link(titleOf(step), step.url), text: summarize(step.diff.all()) }));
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
  const changesIn = ({ names }: Part): TargetedChange[] => names.flatMap((name) => step.diff.of(name));
  const pageOf = (own: typeof head, changes: TargetedChange[]): Page =>
    changesPage(
      project,
      own,
      step.before.label,
      changes.map((change) => located(project, history, change)),
    );

  const wholePage = (): Page => {
    const changes = step.diff.all();
    if (parts.length === 0 || changes.length <= MOST_CHANGES) return pageOf(head, changes);
    const list = parts.map((part) => ({ term: link(rangeOf(part), part.url), text: summarize(changesIn(part)) }));
    const description = summarize(changes);
    const breaking = parts.flatMap((part) =>
      changesIn(part)
        .filter((change) => change.breaking)
        .map(({ kind, name }) => link(name, `${part.url}#${changeAnchor(kind, name)}`)),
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
    const page = pageOf({ url: part.url, title: `${title}: ${rangeOf(part)}`, crumbs }, changesIn(part));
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

function rangeOf({ names }: Part): string {
  return `${names[0]} to ${names.at(-1)}`;
}

/** Links a change to where its item is today: in the reference, or among the removed API. */
function located({ api, names }: Project, history: History, change: TargetedChange): ReportedChange {
  return { ...change, url: urlOfTarget(api, names, change.target) ?? findRemoved(history, change.name)?.url };
}
