import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { validateAction, validateWorkflow } from '@action-validator/core';
import { createLinter } from 'actionlint';
import { describe, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { ARTIFACT } from '../../../src/cli/ci/artifact.ts';
import { githubFiles } from '../../../src/cli/init/ci-files.ts';
import { NO_NEEDS } from '../../../src/cli/init/ci-needs.ts';
import { ROOT } from '../../support/files.ts';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const ACTION = read('action.yml');
const BUILD = read('templates/github/eodoc-build.yml');
const PUBLISH = read('templates/github/eodoc-publish.yml');
const CLOSE = read('templates/github/eodoc-close.yml');

const WORKFLOWS = [
  ...githubFiles(undefined, undefined),
  ...githubFiles('git+https://example.org/eodoc.git#v1', 'trunk').map(([path, text]) => [`${path}, with --from`, text]),
  ...githubFiles(undefined, undefined, {
    packages: ['doxygen'],
    commands: ["(cd 'a: b' && doxygen)"],
    history: true,
    submodules: true,
    cache: true,
  }).map(([path, text]) => [`${path}, with all that a config can need`, text]),
] as [string, string][];

/** actionlint reads only workflows, so it gets the action's steps as a job that has the action's inputs. */
function asWorkflow(action: string) {
  const { inputs, runs } = parse(action);
  const typed = Object.fromEntries(Object.keys(inputs).map((name) => [name, { type: 'string' }]));
  return stringify({
    on: { workflow_call: { inputs: typed } },
    jobs: { action: { 'runs-on': 'ubuntu-latest', steps: runs.steps } },
  });
}

async function actionlint(text: string) {
  return (await createLinter())(text, 'workflow.yml').map(({ message }) => message);
}

function stepsOf(text: string): { run?: string; uses?: string; with?: Record<string, unknown> }[] {
  const { jobs, runs } = parse(text);
  return runs?.steps ?? Object.values<any>(jobs).flatMap(({ steps }) => steps);
}

test.each(WORKFLOWS)('%s passes both linters', async (_, text) => {
  expect(await actionlint(text)).toEqual([]);
  expect(validateWorkflow(text).errors).toEqual([]);
});

test('the action passes both linters', async () => {
  expect(await actionlint(asWorkflow(ACTION))).toEqual([]);
  expect(validateAction(ACTION).errors).toEqual([]);
});

describe('the linters do fail', () => {
  test.each([
    ['an unknown permission', PUBLISH.replace('pull-requests:', 'pull-request:'), 'unknown permission scope'],
    ['an unknown event', CLOSE.replace('pull_request:', 'pull_requests:'), 'unknown Webhook event'],
    ['a title in a script', BUILD.replace('npm ci', 'echo ${{ github.event.pull_request.title }}'), 'untrusted'],
    ['an unknown input', asWorkflow(ACTION.replace('inputs.config', 'inputs.conf')), '"conf" is not defined'],
    ['an unknown step', asWorkflow(ACTION.replace('id: build', 'id: other')), '"build" is not defined'],
  ])('actionlint, on %s', async (_, text, message) => {
    expect((await actionlint(text)).join('\n')).toContain(message);
  });

  test('the schemas, on a step with no shell and a job with no runner', () => {
    expect(validateAction(ACTION.replace('      shell: bash\n', '')).errors).not.toEqual([]);
    expect(validateWorkflow(BUILD.replace('runs-on', 'run-on')).errors).not.toEqual([]);
  });
});

test('no script has an expression in it', () => {
  const scripts = [ACTION, ...WORKFLOWS.map(([, text]) => text)].flatMap(stepsOf).flatMap(({ run }) => run ?? []);
  expect(scripts.length).toBeGreaterThan(5);
  expect(scripts.filter((script) => script.includes('${{'))).toEqual([]);
});

test("what runs a pull request's code has no secret and cannot write", () => {
  expect(parse(BUILD).permissions).toEqual({ contents: 'read' });
  expect(parse(CLOSE).permissions).toEqual({});
  expect(BUILD + CLOSE + ACTION).not.toMatch(/secrets\.|github\.token|pull_request_target/);
});

test('the publisher follows the other workflows, checks out only the default branch, and is in no queue', () => {
  const { on, concurrency, jobs } = parse(PUBLISH);
  const others = readdirSync(join(ROOT, 'templates/github')).filter((name) => !name.includes('publish'));
  expect(on.workflow_run.workflows).toEqual(others.map((name) => parse(read(`templates/github/${name}`)).name));
  expect(stepsOf(PUBLISH).filter(({ uses }) => uses)).toEqual([
    { uses: expect.stringMatching(/^actions\/checkout@/), with: { 'persist-credentials': false } },
  ]);
  expect([concurrency, jobs.publish.concurrency]).toEqual([undefined, undefined]);
});

test("the manual's workflow for EFL is the generated one, with a clone of the wiki", () => {
  const [shown] = /(?<=```yaml\n)[^]*?(?=```)/.exec(read('docs/efl.md'))!;
  const needs = { ...NO_NEEDS, packages: ['doxygen'], history: true, cache: true };
  const [[, generated]] = githubFiles('git+https://example.org/eodoc.git#v0.1.0', 'master', needs) as any;
  expect(shown.replace(/.* git clone .*\n/, '')).toBe(generated);
});

test('the action uploads under the name that the publisher looks for', () => {
  expect(stepsOf(ACTION).at(-1)?.with?.name).toBe(ARTIFACT.name);
});
