import { expect, test } from 'vitest';
import { folderWith } from '../../support/files.ts';
import { commitFiles, git } from '../../support/git.ts';
import { MockGitHub, SITE } from './mock-github.ts';
import { built, FORK, justBefore, openPull, publish, sha } from './publishing.ts';

/** Pushes the tag on a new commit, and returns its finished build. */
async function tagged(github: MockGitHub, tag: string, entries: any = { versioned: '' }) {
  const work = folderWith();
  git(work, 'init');
  const commit = commitFiles(work, { file: `${tag} ${github.artifacts.length}` });
  git(work, 'push', github.bare, `+HEAD:refs/tags/${tag}`);
  return { ...(await built(github, 'main', entries)), head_sha: commit, head_branch: tag };
}

const topLevel = (github: MockGitHub) => git(github.bare, 'ls-tree', 'gh-pages').split('\n');

test('a tag adds only its folder and the list, and no other deploy touches those', async () => {
  const github = await MockGitHub.start();
  const pull = openPull(github, 7);
  // This record is as the first release wrote it.
  const record = '{"version":1,"run":0,"names":["api","index.html"]}\n';
  github.commitByHand({ '.eodoc-pages.json': record, '.nojekyll': '', 'api/a': '', 'index.html': '', 'pr-7/a': '' });
  const before = topLevel(github);
  const result = await publish(github, await tagged(github, 'v1.0'));
  expect(result).toMatchObject({ code: 0, stderr: `Published the tag at ${SITE}v1.0/\n` });
  const added = topLevel(github).slice(-2);
  expect(topLevel(github)).toEqual([...before, ...added]);
  expect(JSON.parse(github.read('versions.json'))).toEqual({
    format: 'eodoc-versions',
    version: 1,
    latest: 'v1.0',
    versions: [
      { label: 'main', url: './' },
      { label: 'v1.0', url: 'v1.0/' },
    ],
  });

  const clashing = { 'site/versions.json': '', 'site/v1.0/a': '', versioned: '' };
  expect((await publish(github, await built(github, 'main', clashing))).stderr).toContain("'v1.0' is left out");
  await publish(github, await built(github, 'main', {}));
  await publish(github, await built(github, pull, clashing));
  expect(topLevel(github).slice(-2)).toEqual(added);
  expect(github.published()).not.toContain('api/a');
});

test('two tags at the same moment are both listed, and a label stays text', async () => {
  const github = await MockGitHub.start();
  const [first, second] = [await tagged(github, 'v2.0'), await tagged(github, 'old/<b>"1.0')];
  justBefore(github, 'push', () => publish(github, second));
  await publish(github, first);
  const { latest, versions } = JSON.parse(github.read('versions.json'));
  expect([latest, ...versions.map(({ label }) => label)]).toEqual(['v2.0', 'main', 'v2.0', 'old/<b>"1.0']);
  expect(versions[2].url).toMatch(/^tag-[\w.-]+\/$/);
  expect(github.read(`${versions[2].url}index.html`)).toBe('home');
});

test('a tag that is moved gets its new site, and its earlier build cannot bring the old one back', async () => {
  const github = await MockGitHub.start();
  const earlier = await tagged(github, 'v1.0', { versioned: '', 'site/old': '' });
  await publish(github, earlier);
  await publish(github, await tagged(github, 'v1.0', { versioned: '', 'site/new': '' }));
  expect((await publish(github, earlier)).stderr).toContain('Nothing to publish');
  expect(github.published()).toEqual(['.nojekyll', 'v1.0/index.html', 'v1.0/new', 'versions.json']);
  expect(JSON.parse(github.read('versions.json')).versions).toHaveLength(2);
});

test.each([
  ['a pull request from a branch with its name', { event: 'pull_request' }, undefined, 'pull request is closed'],
  ['a push in a fork', { head_repository: { id: FORK } }, undefined, 'a current tag'],
  ['a branch with its name', { head_sha: sha(5) }, undefined, 'a current tag'],
  ['a run that failed', { conclusion: 'failure' }, undefined, 'the run failed'],
  ['a project that has not asked for versions', {}, {}, 'does not set "versions"'],
])('a tag is not published from %s', async (_, difference, entries, reason) => {
  const github = await MockGitHub.start();
  const result = await publish(github, { ...(await tagged(github, 'v1.0', entries)), ...difference });
  expect(result).toMatchObject({ code: 0, stderr: expect.stringContaining(reason) });
  expect(github.published()).toEqual([]);
});

test.each([
  ['a damaged list', { 'versions.json': '{' }, 'is damaged'],
  ["someone else's folder", { 'v1.0/a': '' }, "already has 'v1.0'"],
  ["the main site's own list", { '.eodoc-pages.json': '{"version":1,"run":0,"names":["versions.json"]}' }, 'its own'],
])('a tag does not write over %s, and the main site is still published', async (_, files, message) => {
  const github = await MockGitHub.start();
  github.commitByHand(files);
  const before = topLevel(github);
  const result = await publish(github, await tagged(github, 'v1.0'));
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
  expect(topLevel(github)).toEqual(before);
  expect((await publish(github, await built(github, 'main', {}))).code).toBe(0);
});
