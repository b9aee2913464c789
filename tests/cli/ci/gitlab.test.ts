/** Which pipelines GitLab would make, by the rules in its manual for `workflow`, `rules`, `stages` and `include`. */
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { gitlabFiles } from '../../../src/cli/init/ci-files.ts';

const [TEMPLATE, OWN_MAIN] = gitlabFiles(undefined).map(([, text]) => parse(text));
const EVENTS = {
  main: { CI_COMMIT_BRANCH: 'main' },
  branch: { CI_COMMIT_BRANCH: 'topic' },
  mergeRequest: { CI_MERGE_REQUEST_IID: '7' },
  tag: { CI_COMMIT_TAG: 'v1' },
};
const MERGE_REQUESTS = { rules: [{ if: '$CI_MERGE_REQUEST_IID' }, { if: '$CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH' }] };

function matches(rules: { if: string }[], event: object) {
  const variables = { CI_DEFAULT_BRANCH: 'main', ...event };
  const holds = (term: string) => {
    const [, left, operator, right] = /^\$(\w+)(?: ([=!]=) \$(\w+))?$/.exec(term)!;
    return operator ? (variables[left!] === variables[right!]) === (operator === '==') : Boolean(variables[left!]);
  };
  return rules.some((rule) => rule.if.split(' && ').every(holds));
}

/** The jobs of each event that gets a pipeline. Throws for a configuration that GitLab calls invalid. */
function pipelines(project: any, included: any = TEMPLATE) {
  const { include: _include, workflow, stages = ['build', 'test', 'deploy'], ...entries } = { ...included, ...project };
  const merged = (name: string) => ({ ...included[name], ...project[name] });
  const jobs = Object.keys(entries)
    .filter((name) => !name.startsWith('.'))
    .map((name) => ({ name, stage: 'test', ...merged(merged(name).extends), ...merged(name) }));
  if (jobs.some(({ stage }) => !['.pre', ...stages, '.post'].includes(stage))) throw new Error('Unknown stage');
  const found = Object.entries(EVENTS).flatMap(([name, event]) => {
    if (workflow && !matches(workflow.rules, event)) return [];
    const run = jobs.filter(({ rules }) => (rules ? matches(rules, event) : workflow || name !== 'mergeRequest'));
    return run.some(({ stage }) => !stage.startsWith('.')) ? [[name, run.map((job) => job.name).join(' ')]] : [];
  });
  return Object.fromEntries(found);
}

const OF_BRANCHES = { main: 'eodoc-pages own', branch: 'eodoc-preview own', tag: 'own' };
const OF_MERGE_REQUESTS = { main: 'eodoc-pages own', mergeRequest: 'eodoc-preview own' };

test.each([
  ['only branch pipelines', { own: {} }, OF_BRANCHES],
  ['no stage called test', { stages: ['compile'], own: { stage: 'compile' } }, OF_BRANCHES],
  ['merge request pipelines by its workflow', { workflow: MERGE_REQUESTS, own: {} }, OF_MERGE_REQUESTS],
  ['merge request pipelines by its jobs', { own: MERGE_REQUESTS }, OF_MERGE_REQUESTS],
])('in a project with %s, the jobs join its pipelines and add none', (_, project, expected) => {
  expect(pipelines(project)).toEqual(expected);
  expect(Object.keys(pipelines(project, {}))).toEqual(Object.keys(expected));
});

test('the template sets nothing for the whole pipeline', () => {
  expect(Object.keys(TEMPLATE)).toEqual(['.eodoc', 'eodoc-preview', 'eodoc-pages']);
});

test('the job that publishes says so with the keyword, as the job name `pages` is deprecated', () => {
  expect(TEMPLATE['eodoc-pages']).toMatchObject({ pages: true, artifacts: { paths: ['public'] } });
});

test('a project with no CI of its own gets one pipeline for each change', () => {
  expect(pipelines(OWN_MAIN)).toEqual({ main: 'eodoc-pages', mergeRequest: 'eodoc-preview' });
});

test('in the stage test, the jobs would add a pipeline or make it invalid', () => {
  const inTest = { '.eodoc': { stage: 'test' } };
  expect(pipelines({ ...inTest, own: {} }).mergeRequest).toBe('eodoc-preview');
  expect(() => pipelines({ ...inTest, stages: ['compile'] })).toThrow('Unknown stage');
});
