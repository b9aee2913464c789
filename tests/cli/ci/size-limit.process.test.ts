import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eodoc } from '../../support/cli.ts';
import { folderWith, ROOT } from '../../support/files.ts';
import { commitFiles, git, GIT_ENV } from '../../support/git.ts';
import { BOT, MockGitHub, SITE } from './mock-github.ts';
import { built, justBefore, openPull, publish } from './publishing.ts';
import { shell } from './workflow-runner.ts';
import { reportOf } from './zip.ts';

const LIMIT = ['--size-limit', '1'];
const kilobytes = (count: number) => 'x'.repeat(1000 * count);
const folders = (github: MockGitHub) => git(github.bare, 'ls-tree', '-d', '--name-only', 'gh-pages').split('\n');
const commentOn = (github: MockGitHub, number: number) => github.comments.find((each) => each.number === number)?.body;

/** A branch with an open pull request for each of these sizes, numbered from 1. */
async function withPreviews(...sizes: number[]) {
  const github = await MockGitHub.start();
  github.commitByHand(Object.fromEntries(sizes.map((size, index) => [`pr-${index + 1}/a`, kilobytes(size)])));
  for (const index of sizes.keys()) {
    openPull(github, index + 1);
    github.addComment(index + 1, BOT, '<!-- eodoc preview -->\nA link');
  }
  return github;
}

async function builtTag(github: MockGitHub, size: number) {
  const work = folderWith();
  git(work, 'init');
  const commit = commitFiles(work, { size: String(size) });
  git(work, 'push', github.bare, '+HEAD:refs/tags/v1');
  const run = await built(github, 'main', { versioned: '', 'site/a': kilobytes(size) });
  return { ...run, head_sha: commit, head_branch: 'v1' };
}

test('near the limit the job warns, and below that it does not', async () => {
  const github = await withPreviews(700);
  const stderrWith = async (size: number) =>
    (await publish(github, await built(github, 'main', { 'site/a': kilobytes(size) }), LIMIT)).stderr;
  expect(await stderrWith(50)).not.toContain('::warning');
  expect(await stderrWith(150)).toMatch(/^::warning .*takes 0\.85 MB, and its limit is 1 MB/m);
});

test('a preview that does not fit is not published, and its comment says why and has no link', async () => {
  const github = await withPreviews(800, 100);
  const report = reportOf({ name: 'Lamp.dim', url: 'api/lamp/#method-dim' });
  const run = await built(github, github.pulls[1]!, { 'site/a': kilobytes(300), 'report.json': report });
  const result = await publish(github, run, LIMIT);
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('The preview of #2 is not published') });
  expect(folders(github)).toEqual(['pr-1']);
  expect(commentOn(github, 2)).toMatch(/its 0\.3 MB would take the site over its size limit of 1 MB[^]*Lamp\.dim/);
  expect(commentOn(github, 2)).not.toContain(SITE);
  expect(commentOn(github, 1)).toContain('A link');
});

test('the room of a closed pull request, and of the preview that is replaced, is free', async () => {
  const github = await withPreviews(500, 400);
  github.pulls[0]!.state = 'closed';
  const run = await built(github, github.pulls[1]!, { 'site/a': kilobytes(700) });
  expect((await publish(github, run, LIMIT)).code).toBe(0);
  expect(folders(github)).toEqual(['pr-2']);
  expect(commentOn(github, 1)).toContain('is closed');
});

test('of two previews that fit only alone, the one that pushes later is refused', async () => {
  const github = await withPreviews(10, 10);
  const [first, second] = await Promise.all(
    github.pulls.map((pull) => built(github, pull, { 'site/a': kilobytes(600) })),
  );
  justBefore(github, 'push', async () => void (await publish(github, first, LIMIT)));
  expect((await publish(github, second, LIMIT)).code).toBe(1);
  expect(folders(github)).toEqual(['pr-1']);
});

test('the largest previews give way to the main site, in the same commit', async () => {
  const github = await withPreviews(100, 500, 300);
  const result = await publish(github, await built(github, 'main', { 'site/api/a': kilobytes(450) }), LIMIT);
  expect(result).toMatchObject({ code: 0, stderr: expect.stringMatching(/^::warning .*Removed the preview of #2/m) });
  expect(folders(github)).toEqual(['api', 'pr-1', 'pr-3']);
  expect(git(github.bare, 'rev-list', '--count', 'gh-pages')).toBe('2');
  expect(commentOn(github, 2)).toContain('removed to keep the site within its size limit');
  expect(commentOn(github, 3)).toContain('A link');
});

test('previews give way to a tag, but a tag that leaves the main site no room is refused', async () => {
  const github = await withPreviews(400);
  await publish(github, await built(github, 'main', { 'site/api/a': kilobytes(300) }), LIMIT);
  const refused = await publish(github, await builtTag(github, 800), LIMIT);
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('The tag is not published') });
  expect(folders(github)).toEqual(['api', 'pr-1']);
  expect((await publish(github, await builtTag(github, 400), LIMIT)).code).toBe(0);
  expect(folders(github)).toEqual(['api', 'v1']);
});

test('a main site that is too large by itself is still pushed, and the job fails', async () => {
  const github = await MockGitHub.start();
  const result = await publish(github, await built(github, 'main', { 'site/api/a': kilobytes(1100) }), LIMIT);
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('takes 1.1 MB, and its limit is 1 MB') });
  expect(folders(github)).toEqual(['api']);
  expect(github.calls).toContain('POST /pages/builds');
});

test('the limit is 1000 MB on GitHub Pages, where any run mends a branch that is over, and none elsewhere', async () => {
  const github = await MockGitHub.start();
  github.addPreviewsByHand(
    Array.from({ length: 6 }, (_, index) => openPull(github, index + 1).number),
    190e6,
  );
  const { pages } = github;
  github.pages = undefined;
  expect(await publish(github, undefined, ['--site', 'https://example.org/'])).toMatchObject({ code: 0, stderr: '' });
  github.pages = pages;
  expect((await publish(github, undefined)).stderr).toContain('takes 950 MB, and its limit is 1,000 MB');
  expect(github.pagesBuild?.status).toBe('built');
});

test.each(['0', '1GB', '-5'])('--size-limit %s is a wrong call', async (size) => {
  const result = await eodoc(['ci', 'publish', `--size-limit=${size}`], { cwd: folderWith() });
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('is not a size') });
});

test("the manual's commands drop the branch's history, and publishing goes on", async () => {
  const github = await withPreviews(1);
  await publish(github, await built(github, 'main', {}));
  const files = github.published();
  const [commands] = /(?<=```sh\n)git fetch[^`]*/.exec(readFileSync(join(ROOT, 'docs/previews.md'), 'utf8'))!;
  const work = folderWith();
  git(work, 'clone', github.bare, '.');
  for (const key of ['user.name', 'user.email']) git(work, 'config', key, 'test');
  git(github.bare, 'config', 'receive.denyNonFastForwards', 'false');
  expect(await shell(commands, work, GIT_ENV)).toMatchObject({ code: 0 });
  expect([git(github.bare, 'rev-list', '--count', 'gh-pages'), github.published()]).toEqual(['1', files]);
  expect((await publish(github, await built(github, 'main', { 'site/new': '' }))).code).toBe(0);
});
