/** The CI files that `eodoc init` writes for a C library, run with the real Doxygen against the mock of GitHub. */
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { MockGitHub, REPOSITORY, SITE } from '../cli/ci/mock-github.ts';
import { freshRunner, runWorkflow, shell } from '../cli/ci/workflow-runner.ts';
import { eodoc } from '../support/cli.ts';
import { folderWith, writeFiles } from '../support/files.ts';
import { commitFiles, git, repositoryWith } from '../support/git.ts';

const PULL_REQUESTS = 20;
const DOXYFILE =
  'INPUT = include\nOPTIMIZE_OUTPUT_FOR_C = YES\nGENERATE_XML = YES\nGENERATE_HTML = NO\nGENERATE_LATEX = NO\n';

const header = (...names: string[]) => ({
  'include/kq.h': `/** @file */\n${names.map((name) => `/** Does ${name}. */\nint ${name}(int n);\n`).join('')}`,
});

/** A library whose release `v1.0` had a method that is gone, with its guides in another repository. */
async function library(config: object, flag: string) {
  const wiki = repositoryWith({ 'pages/start.md': '# From the wiki\n\nCall `kq_open()`.\n' });
  const top = folderWith();
  git(top, 'clone', wiki, 'wiki');
  const work = join(top, 'lamp');
  mkdirSync(work);
  git(work, 'init', '--initial-branch=main');
  const lamp = (method: string) => ({
    'src/lamp.eo': `class Lamp { [[A lamp.]] methods { ${method} { [[Works.]] } } }`,
  });
  commitFiles(work, { ...lamp('flicker'), ...header('kq_open'), Doxyfile: DOXYFILE, '.gitignore': 'node_modules\n' });
  git(work, 'tag', '-am', 'A release', 'v1.0');
  git(work, 'branch', 'stable');
  commitFiles(work, lamp('shine'));
  commitFiles(work);
  writeFiles(work, { 'eodoc.config.json': JSON.stringify({ sources: ['src'], content: '../wiki/pages', ...config }) });
  const { stderr } = await eodoc(['init', flag], { cwd: work });
  const [, path, step] = /In (\S+), add this before the npm command:\n(.*\n)/.exec(stderr)!;
  const text = readFileSync(join(work, path!), 'utf8').replace(/^ +- (run: )?npm ci/m, (line) => step + line);
  return { work, text, head: commitFiles(work, { [path!]: text }) };
}

test('a project with C, a release and twenty pull requests is built and published, within the size limit', async () => {
  const github = await MockGitHub.start();
  const config = { doxyfile: 'Doxyfile', releases: [{ label: '1.0', source: 'v1.0' }] };
  const { work, text: building, head } = await library(config, '--workflows');
  git(work, 'push', github.bare, 'main', 'v1.0');
  const publishing = readFileSync(join(work, '.github/workflows/eodoc-publish.yml'), 'utf8');
  const build = async (run: any, ref: string, event = {}) => {
    const result = await runWorkflow(building, { github, run: run.id, ref, event });
    expect(result.conclusion, result.log).toBe('success');
    return { ...run, conclusion: result.conclusion, doxygenRuns: result.doxygenRuns };
  };
  const publish = (run: object) =>
    runWorkflow(publishing, { github, run: 0, ref: 'main', event: { workflow_run: run } });
  const buildMain = (id: number, sha: string) =>
    build({ id, event: 'push', head_sha: sha, head_branch: 'main', head_repository: REPOSITORY }, 'main');
  const buildPull = (number: number) => {
    git(work, 'switch', '--detach', 'main');
    const sha = commitFiles(work, header('kq_open', `kq_new_${number}`));
    const ref = `refs/pull/${number}/merge`;
    git(work, 'push', github.bare, `HEAD:${ref}`);
    const pull = { number, state: 'open', head: { sha, ref: `topic-${number}`, repo: { id: 2 } }, base: { sha: head } };
    github.pulls.push(pull);
    const run = { id: 100 + number, event: 'pull_request', head_sha: sha, head_branch: pull.head.ref };
    return build({ ...run, head_repository: pull.head.repo }, ref, { pull_request: pull });
  };

  const first = await buildMain(1, head);
  expect(await publish(first)).toMatchObject({ conclusion: 'success' });
  expect(github.read('c/headers/kq.h/index.html')).toContain('id="kq_open"');
  expect(github.read('removed/index.html')).toContain('lamp_flicker');
  expect(github.read('guides/index.html')).toContain('From the wiki');

  const numbers = Array.from({ length: PULL_REQUESTS }, (_, index) => index + 1);
  for (const pair of Map.groupBy(numbers, (number) => Math.ceil(number / 2)).values()) {
    const results = await Promise.all(pair.map(async (number) => publish(await buildPull(number))));
    for (const { conclusion, log } of results) expect(conclusion, log).toBe('success');
  }
  for (const number of numbers) {
    expect(github.read(`pr-${number}/c/headers/kq.h/index.html`)).toContain(`id="kq_new_${number}"`);
    const comments = github.comments.filter((comment) => comment.number === number);
    expect(comments).toMatchObject([{ body: expect.stringContaining(`${SITE}pr-${number}/`) }]);
  }

  // Five earlier pull requests have previews as large as EFL's site, which leaves less room than one page needs.
  const large = [31, 32, 33, 34, 35];
  for (const number of large) github.pulls.push({ number, state: 'open', head: { sha: head, ref: 'a', repo: null } });
  const room = 1e9 - github.publishedSize() - 1000;
  github.addPreviewsByHand(large.slice(1), 190e6);
  github.addPreviewsByHand(large.slice(0, 1), room - 4 * 190e6);
  const refused = await publish(await buildPull(21));
  expect(refused).toMatchObject({ conclusion: 'failure', log: expect.stringContaining('#21 is not published') });
  expect(github.comments.at(-1)).toMatchObject({ number: 21, body: expect.stringContaining('size limit of 1,000 MB') });

  git(work, 'switch', 'main');
  const later = commitFiles(work, { 'src/watt.eot': 'type Watt: int; [[Power.]]' });
  git(work, 'push', github.bare, 'main');
  const second = await buildMain(2, later);
  expect([first.doxygenRuns > 0, second.doxygenRuns]).toEqual([true, 0]);
  expect(await publish(second)).toMatchObject({
    conclusion: 'success',
    log: expect.stringContaining('preview of #31'),
  });
  expect(github.published()).toEqual(expect.arrayContaining(['api/watt/index.html', 'pr-20/changes/index.html']));
  expect(github.pagesBuild).toMatchObject({ status: 'built', commit: git(github.bare, 'rev-parse', 'gh-pages') });
}, 900_000);

test.each([
  ['a Doxyfile and a tag', { doxyfile: 'Doxyfile', releases: [{ label: '1.0', source: 'v1.0' }] }],
  ["Doxygen's XML and a branch", { doxygen: 'xml', releases: [{ label: '1.0', source: 'stable' }] }],
])("GitLab's job builds a config with %s", async (_, config) => {
  const { work: origin, text } = await library(config, '--gitlab');
  const jobs = parse(text);
  const job = { ...jobs['.eodoc'], ...jobs['eodoc-pages'] };
  const top = folderWith();
  const work = join(top, 'lamp');
  git(top, 'clone', ...(job.variables.GIT_DEPTH === '0' ? [] : ['--depth=1']), `file://${origin}`, work);
  const XDG_CACHE_HOME = job.variables.XDG_CACHE_HOME?.replace('$CI_PROJECT_DIR', work);
  const script = [...job.before_script, ...job.script].join('\n');
  const { log, code } = await shell(script, work, { ...freshRunner(), XDG_CACHE_HOME, CI_PAGES_URL: SITE });
  expect(code, log).toBe(0);
  expect(readFileSync(join(work, 'public/c/headers/kq.h/index.html'), 'utf8')).toContain('id="kq_open"');
  expect(readFileSync(join(work, 'public/removed/index.html'), 'utf8')).toContain('lamp_flicker');
  const cached = git(work, 'ls-files', '--others', ...(job.cache?.paths ?? ['.cache']));
  expect(cached !== '').toBe('doxyfile' in config);
});
