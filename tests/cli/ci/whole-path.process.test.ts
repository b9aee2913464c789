/** The files that `eodoc init` writes, run step by step. Only npm is replaced: it links this checkout. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { eodoc } from '../../support/cli.ts';
import { folderWith, ROOT } from '../../support/files.ts';
import { commitFiles, git } from '../../support/git.ts';
import { MockGitHub, REPOSITORY, SITE } from './mock-github.ts';
import { freshRunner, runWorkflow, shell } from './workflow-runner.ts';

const lamp = (methods: string) => ({ 'src/lamp.eo': `class Lamp { [[A lamp.]]\nmethods { ${methods} } }` });
const ON = 'on { [[Lights it.]] }';
const DIM = 'dim { [[Dims it, unlike @Lamp.shine.]] }';

async function startProject(files: Record<string, string>, ...flags: string[]) {
  const work = folderWith({ ...files, '.gitignore': 'node_modules\n' });
  git(work, 'init', '--initial-branch=main');
  await eodoc(['init', ...flags], { cwd: work });
  return { work, first: commitFiles(work, {}) };
}

/** Opens #7 from a fork, while main moves on; GitHub's event still names the older base. */
function openPull(github: MockGitHub, work: string, files: Record<string, string>) {
  const base = git(work, 'rev-parse', 'main');
  git(work, 'switch', '-c', 'topic');
  const sha = commitFiles(work, files);
  git(work, 'switch', 'main');
  commitFiles(work, { 'src/later.eot': 'type Later: int; [[Came on main.]]' });
  git(work, 'switch', '--detach');
  git(work, 'merge', '--no-ff', '--no-edit', 'topic');
  git(work, 'push', github.bare, 'main', 'HEAD:refs/pull/7/merge');
  const pull = { number: 7, state: 'open', head: { sha, ref: 'topic', repo: { id: 2 } }, base: { sha: base } };
  github.pulls.push(pull);
  return { pull, trigger: { ref: 'refs/pull/7/merge', event: { pull_request: pull } } };
}

/** The least that the manual shows, with more inputs. */
const shortWorkflow = (inputs: object) =>
  JSON.stringify({ jobs: { docs: { steps: [{ uses: 'actions/checkout@v6' }, { uses: ROOT, with: inputs }] } } });

test("publishes main, previews a fork's pull request, and removes the preview when it closes", async () => {
  const github = await MockGitHub.start();
  const { work, first } = await startProject(lamp(ON), '--workflows');
  git(work, 'push', github.bare, 'main');
  const workflow = (name: string) => readFileSync(join(work, `.github/workflows/eodoc-${name}.yml`), 'utf8');
  const runThenPublish = async (text: string, trigger: { ref: string; event: object }, run: any) => {
    const result = await runWorkflow(text, { github, run: run.id, ...trigger });
    const event = { workflow_run: { ...run, conclusion: result.conclusion } };
    const published = await runWorkflow(workflow('publish'), { github, run: 0, ref: 'main', event });
    expect(published.conclusion, published.log).toBe('success');
    return result;
  };

  const push = { id: 1, event: 'push', head_sha: first, head_branch: 'main', head_repository: REPOSITORY };
  const main = await runThenPublish(workflow('build'), { ref: 'main', event: {} }, push);
  expect(main.conclusion, main.log).toBe('success');
  expect(github.read('api/lamp/index.html')).toContain('Lights it.');
  expect(github.read('api/lamp/index.html')).not.toContain('noindex');
  const mainFiles = github.published();

  const { pull, trigger } = openPull(github, work, lamp(DIM));
  const run = { event: 'pull_request', head_sha: pull.head.sha, head_branch: 'topic', head_repository: { id: 2 } };
  const strict = workflow('build').replace('changed-only: true', '$&\n          fail-on: breaking');
  const preview = await runThenPublish(strict, trigger, { id: 2, ...run });
  expect(preview.conclusion).toBe('failure');
  expect(preview.log).toMatch(/^::warning .*file=src\/lamp\.eo,line=2,.*Lamp\.shine/m);
  expect(preview.summary).toMatch(/Lamp\.on.*removed/);
  expect(preview.summary).not.toContain('Later');
  expect(github.read('pr-7/api/lamp/index.html')).toMatch(/noindex[^]*Preview of pull request #7[^]*Dims it/);
  expect(github.published()).not.toContain('pr-7/basics/index.html');
  expect(github.read('pr-7/api/lamp/index.html')).toContain('href="../../../basics/#Eo"');
  expect(github.comments).toHaveLength(1);
  const links = Array.from(github.comments[0]!.body.matchAll(/https:[^)>#]+/g), ([url]) => url);
  expect(links).toEqual(expect.arrayContaining([`${SITE}pr-7/changes/`, `${SITE}pr-7/api/lamp/`]));
  for (const url of links) expect(github.published()).toContain(`${url.replace(SITE, '')}index.html`);

  pull.state = 'closed';
  await runThenPublish(workflow('close'), trigger, { id: 3, ...run });
  expect(github.published()).toEqual(mainFiles);
  expect(github.comments).toMatchObject([{ body: expect.stringContaining('its preview was removed') }]);
});

test('publishes a tag in its own folder, and each kind of site finds the list of versions', async () => {
  const github = await MockGitHub.start();
  const config = JSON.stringify({ sources: ['src'], versions: 'versions.json', site: SITE });
  const { work, first } = await startProject({ ...lamp(ON), 'eodoc.config.json': config }, '--workflows');
  git(work, 'tag', '-am', 'A release', 'v1.0');
  git(work, 'push', github.bare, 'main', 'v1.0');
  const workflow = (name: string) => readFileSync(join(work, `.github/workflows/eodoc-${name}.yml`), 'utf8');
  const buildAndPublish = async (trigger: any, run: any) => {
    const { conclusion, log } = await runWorkflow(workflow('build'), { github, run: run.id, ...trigger });
    expect(conclusion, log).toBe('success');
    const event = { workflow_run: { ...run, conclusion } };
    await runWorkflow(workflow('publish'), { github, run: 0, ref: 'main', event });
  };
  const push = { event: 'push', head_sha: first, head_repository: REPOSITORY };
  const ofTag = { GITHUB_REF_TYPE: 'tag', GITHUB_REF_NAME: 'v1.0' };
  await buildAndPublish({ ref: 'v1.0', event: {}, env: ofTag }, { id: 1, ...push, head_branch: 'v1.0' });
  await buildAndPublish({ ref: 'main', event: {} }, { id: 2, ...push, head_branch: 'main' });
  const { pull, trigger } = openPull(github, work, lamp(DIM));
  const ofFork = { head_sha: pull.head.sha, head_branch: 'topic', head_repository: { id: 2 } };
  await buildAndPublish(trigger, { id: 3, event: 'pull_request', ...ofFork });

  const listOf = (folder: string) => /data-list="(.*?)"/.exec(github.read(`${folder}api/lamp/index.html`))?.[1];
  expect(['', 'v1.0/', 'pr-7/'].map(listOf)).toEqual(['versions.json', '../versions.json', '../versions.json']);
  expect(github.read('v1.0/sitemap.xml')).toContain(`${SITE}v1.0/api/lamp/`);
  expect(JSON.parse(github.read('versions.json')).latest).toBe('v1.0');
}, 120_000);

test('the action fetches the base that a plain checkout lacks, and uploads nothing for a syntax error', async () => {
  const github = await MockGitHub.start();
  const { work } = await startProject(lamp(ON));
  const { trigger } = openPull(github, work, { '-my api/broken.eo': 'class {' });
  const result = await runWorkflow(shortWorkflow({ sources: 'src\n-my api\n' }), {
    github,
    run: 1,
    ...trigger,
  });
  expect(result.conclusion).toBe('failure');
  expect(result.log).toMatch(/^::error .*file=-my api\/broken\.eo,line=1/m);
  expect(result.log).not.toContain('fetch-depth');
  expect(github.artifacts).toEqual([]);
});

test('a pull request that mends an unreadable base passes', async () => {
  const github = await MockGitHub.start();
  const { work } = await startProject({ 'src/lamp.eo': 'class {' });
  const { trigger } = openPull(github, work, lamp(ON));
  const result = await runWorkflow(shortWorkflow({}), { github, run: 1, ...trigger });
  expect(result.conclusion, result.log).toBe('success');
  expect(result.log).toContain('could not be compared with the base');
  expect(github.artifacts).toHaveLength(1);
});

test('the action names the fix when the checkout cannot give the base', async () => {
  const github = await MockGitHub.start();
  const { work } = await startProject(lamp(ON));
  const { pull, trigger } = openPull(github, work, lamp(DIM));
  const atHead = { ...trigger, ref: pull.head.sha };
  const result = await runWorkflow(shortWorkflow({}), { github, run: 1, ...atHead });
  expect(result).toMatchObject({ conclusion: 'failure', log: expect.stringContaining("'fetch-depth: 0'") });
});

test("a pull request's own problems are annotated, and 60 old ones are not", async () => {
  const github = await MockGitHub.start();
  const many = (line: (n: number) => string) => Array.from({ length: 30 }, (_, n) => line(n)).join('\n');
  const oldTypes = many((n) => `type Old${n}: int; [[See @Gone${n}.]]`);
  const oldLinks = `# Guide\n${many((n) => `[dead](gone-${n}.md)`)}`;
  const { work } = await startProject({
    'eodoc.config.json': '{ "sources": ["src"], "content": "guides", "rules": { "missing-since": "off" } }',
    'src/a.eot': `${oldTypes}\ntype User: int; [[See @Lamp.on.]]\n`,
    'guides/a, [b]=é.md': `${oldLinks}\n`,
    ...lamp(ON),
  });
  const { trigger } = openPull(github, work, { ...lamp(''), 'guides/a, [b]=é.md': `${oldLinks}\n[new](new.md)\n` });
  const { log, conclusion } = await runWorkflow(shortWorkflow({ 'fail-on-new-problems': true, 'changed-only': true }), {
    github,
    run: 1,
    ...trigger,
  });
  expect([conclusion, github.artifacts.length]).toEqual(['failure', 1]);
  expect(log).toContain("The preview is a whole site, because no main site was found on 'gh-pages'");
  const annotations = log.split('\n').filter((line) => line.startsWith('::warning'));
  expect(annotations).toEqual([expect.stringContaining('new.md'), expect.stringContaining('Lamp.on')]);
});

test("GitLab's jobs leave the sites that they name as artifacts", async () => {
  const { work: origin, first } = await startProject(lamp(ON), '--gitlab');
  const work = folderWith();
  git(work, 'clone', origin, '.');
  commitFiles(work, lamp(ON + DIM));
  commitFiles(origin, { 'src/later.eot': 'type Later: int; [[Came on main.]]' });
  const [{ local }] = parse(readFileSync(join(work, '.gitlab-ci.yml'), 'utf8')).include;
  const jobs = parse(readFileSync(join(work, local), 'utf8'));
  const mergeRequest = { CI_MERGE_REQUEST_IID: '7', CI_MERGE_REQUEST_DIFF_BASE_SHA: first };
  const branch = { CI_COMMIT_BRANCH: 'a$(b)', CI_DEFAULT_BRANCH: 'main' };
  for (const [name, variables, file, content] of [
    ['eodoc-preview', mergeRequest, 'changes/index.html', /Preview of !7[^]*Lamp\.dim/],
    ['eodoc-preview', branch, 'changes/index.html', /Preview of a\$\(b\)[^]*Lamp\.dim/],
    ['eodoc-pages', { CI_PAGES_URL: SITE }, 'sitemap.xml', SITE],
  ] as const) {
    const job = { ...jobs[jobs[name].extends], ...jobs[name] };
    const script = [...job.before_script, ...job.script].join('\n');
    const { log, code } = await shell(script, work, { ...freshRunner(), ...variables });
    expect(code, log).toBe(0);
    expect(log).not.toContain('Later');
    expect(readFileSync(join(work, job.artifacts.paths[0], file), 'utf8')).toMatch(content);
  }
});
