/** The pages that `--release` adds: the list of releases, the changes of each step, and the removed API. */
import { URLS } from '../../core/urls.ts';
import { counted } from '../../core/words.ts';
import { urlOfTarget } from '../../project/changes/locate.ts';
import { findRemoved } from '../../project/history/removed.ts';
import type { History, Step } from '../../project/history/types.ts';
import type { Project } from '../../project/project.ts';
import { changesPage } from '../changes/page.ts';
import { summarize } from '../changes/sections.ts';
import { paragraph, rows } from '../page/blocks.ts';
import { link, present } from '../page/text.ts';
import type { Page, PageSource } from '../page/types.ts';
import { removedPages } from './removed.ts';

export function historyPages(project: Project): PageSource[] {
  const { history } = project;
  if (!history) return [];
  return [
    { url: URLS.releases, load: async () => releasesPage(history) },
    ...history.steps.map((step) => ({ url: step.url, load: async () => stepPage(project, history, step) })),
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

/** Each name links to where it is today: in the reference, or among the removed API. */
function stepPage(project: Project, history: History, step: Step): Page {
  const entries = step.diff.all().map((change) => ({
    ...change,
    url: urlOfTarget(project.api, project.names, change.target) ?? findRemoved(history, change.name)?.url,
  }));
  const title = titleOf(step);
  const crumbs = [{ text: 'Releases', url: URLS.releases }, { text: title }];
  return changesPage(project, { url: step.url, title, crumbs }, step.before.label, entries);
}
