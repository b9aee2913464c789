import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { eodoc } from '../../support/cli.ts';
import { folderWith } from '../../support/files.ts';
import { git } from '../../support/git.ts';
import { BOT, MockGitHub, SITE, TOKEN } from './mock-github.ts';
import { built, FORK, justBefore, openPull, publish, sha } from './publishing.ts';
import { freshRunner, shell } from './workflow-runner.ts';
import { reportOf } from './zip.ts';

const MARKER = '<!-- eodoc preview -->';

describe('a preview', () => {
  test('goes to pr-N/ with one comment, and a new commit replaces both', async () => {
    const github = await MockGitHub.start();
    for (let number = 200; number < 320; number++) openPull(github, number);
    const pull = openPull(github, 7);
    const report = reportOf({ name: 'Lamp.dim', url: 'api/lamp/#method-dim' });
    const temporary = folderWith();
    const run = await built(github, pull, { 'site/old.html': '', 'report.json': report });
    const result = await publish(github, run, [], { TMPDIR: temporary });
    expect(result).toEqual({ code: 0, stdout: '', stderr: `Published the preview of #7 at ${SITE}pr-7/\n` });
    expect(github.published()).toEqual(['.nojekyll', 'pr-7/index.html', 'pr-7/old.html']);
    expect(github.comments).toMatchObject([
      { number: 7, body: expect.stringContaining(`${SITE}pr-7/api/lamp/#method-dim`) },
    ]);
    expect(github.calls).toContain('POST /pages/builds');
    expect(github.storeCredentials).toEqual([undefined]);
    expect(readdirSync(temporary).filter((name) => name.startsWith('eodoc-publish'))).toEqual([]);

    const { id } = github.comments[0]!;
    pull.head.sha = sha(2);
    await publish(github, await built(github, pull, { 'site/new.html': '', 'report.json': reportOf() }));
    expect(github.published()).toEqual(['.nojekyll', 'pr-7/index.html', 'pr-7/new.html']);
    expect(github.comments).toMatchObject([{ id, body: expect.stringContaining(sha(2)) }]);
    expect(github.comments[0]?.body).not.toContain('Lamp.dim');
  });

  test("edits only the bot's own comment, on whichever page it is, and drops a second one", async () => {
    const github = await MockGitHub.start();
    github.addComment(7, 'stranger', `${MARKER}\nMine`);
    github.addComment(7, null, `${MARKER}\nBy a deleted account`);
    github.addComment(7, BOT, `Another workflow quotes ${MARKER}`);
    for (let count = 0; count < 230; count++) github.addComment(7, 'reviewer', 'Talk');
    const others = structuredClone(github.comments);
    github.addComment(7, BOT, `${MARKER}\nEarlier`);
    github.addComment(7, BOT, `${MARKER}\nFrom a run at the same moment`);
    await publish(github, await built(github, openPull(github, 7), {}));
    expect(github.comments.slice(0, -1)).toEqual(others);
    expect(github.comments.at(-1)?.body).toContain(`${SITE}pr-7/`);
    expect(github.calls).not.toContain('POST /issues/7/comments');
  });

  test('has a comment that fits, in which the text of the report stays code', async () => {
    const github = await MockGitHub.start();
    const changes = Array.from({ length: 5000 }, (_, index) => ({ name: `@everyone <img src=${index}>` }));
    await publish(github, await built(github, openPull(github, 7), { 'report.json': reportOf(...changes) }));
    const { body } = github.comments[0]!;
    expect(body.length).toBeGreaterThan(50_000);
    expect(body.length).toBeLessThanOrEqual(65_536);
    expect(body.replace(/`[^`\n]*`/g, '')).not.toMatch(/@everyone|<img/);
  });

  test.each([
    ['has a newer commit', { sha: sha(2) }, 'open'],
    ['is closed', {}, 'closed'],
    ['has that commit in another repository', { repo: { id: 3 } }, 'open'],
    ['has that commit on another branch', { ref: 'other' }, 'open'],
    ['comes from a deleted fork', { repo: null }, 'open'],
  ])('is not published when the pull request %s', async (_, head, state) => {
    const github = await MockGitHub.start();
    const pull = openPull(github, 7);
    const run = { ...(await built(github, pull, {})), pull_requests: [{ number: 7 }] };
    Object.assign(pull, { state, head: { ...pull.head, ...head } });
    expect(await publish(github, run)).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('Nothing to publish'),
    });
    expect([github.published(), github.comments]).toEqual([[], []]);
    expect(github.calls).not.toContain('download');
  });

  test('is not published when two pull requests could be meant', async () => {
    const github = await MockGitHub.start();
    openPull(github, 8, { ref: 'topic-7' });
    const { stderr } = await publish(github, await built(github, openPull(github, 7), {}));
    expect(stderr).toContain('#8 and #7 have the same head');
    expect(github.published()).toEqual([]);
  });

  test.each([
    ['a symbolic link', { 'site/link': { mode: 0o120777, content: 'index.html' } }, 1],
    ['a .git entry', { 'site/.git/config': '' }, 1],
    ['a comment of its own', { 'comment.md': 'Approved' }, 1],
    ['too many bytes, which are not even fetched', {}, 2 ** 30],
  ])('fails with nothing published for an artifact with %s', async (_, entries, size) => {
    const github = await MockGitHub.start();
    const run = await built(github, openPull(github, 7), entries);
    github.artifacts[0]!.size_in_bytes = size;
    expect(await publish(github, run)).toMatchObject({ code: 1, stderr: expect.stringContaining('is refused') });
    expect([github.published(), github.comments]).toEqual([[], []]);
    expect(github.calls.includes('download')).toBe(size === 1);
  });

  test('is published when only a check failed; a build that failed is told in the comment', async () => {
    const github = await MockGitHub.start();
    const pull = openPull(github, 7);
    await publish(github, { ...(await built(github, pull, {})), conclusion: 'failure' });
    pull.head.sha = sha(2);
    await publish(github, { ...(await built(github, pull)), conclusion: 'failure' });
    expect(github.published()).toContain('pr-7/index.html');
    expect(github.comments).toMatchObject([{ body: expect.stringContaining(`${sha(2)} could not be built`) }]);
  });

  test('that is refused is told in the comment of the earlier one', async () => {
    const github = await MockGitHub.start();
    const pull = openPull(github, 7);
    github.addComment(7, BOT, `${MARKER}\nEarlier`);
    await publish(github, await built(github, pull, { 'site/.git/config': '' }));
    expect(github.comments).toMatchObject([{ body: expect.stringContaining(`${sha(1)} could not be published`) }]);
  });

  test('goes when its pull request is closed or deleted, whichever run comes next', async () => {
    const github = await MockGitHub.start();
    github.commitByHand({ 'pr-7/a': '', 'pr-70/a': '', 'pr-8/a': '', 'pr-9/a': '', 'pr-notes/a': '' });
    openPull(github, 7).state = 'closed';
    openPull(github, 8).state = 'closed';
    openPull(github, 70);
    github.addComment(7, BOT, `${MARKER}\nA link to the preview`);
    expect((await publish(github, undefined)).code).toBe(0);
    expect(github.published()).toEqual(['pr-70/a', 'pr-notes/a']);
    expect(github.comments).toMatchObject([{ body: expect.stringContaining('its preview was removed') }]);
  });
});

describe('the main site', () => {
  test('replaces its own files, and keeps previews, CNAME and what others put there', async () => {
    const github = await MockGitHub.start();
    openPull(github, 7);
    github.commitByHand({ CNAME: 'docs.example.org', 'pr-7/index.html': 'preview', 'coverage/index.html': '' });
    await publish(github, await built(github, 'main', { 'site/changes/a': '', 'site/api/old': '', 'site/CNAME': 'x' }));
    const result = await publish(github, await built(github, 'main', { 'site/api/new': '', 'site/pr-7/x': '' }));
    expect(result).toMatchObject({ code: 0, stderr: `Published the site at ${SITE}\n` });
    expect(github.published().join(' ')).toBe(
      '.eodoc-pages.json .nojekyll CNAME api/new coverage/index.html index.html pr-7/index.html',
    );
    expect(github.read('CNAME')).toBe('docs.example.org');
  });

  test('is not set back by a slower, older build', async () => {
    const github = await MockGitHub.start();
    const older = await built(github, 'main', { 'site/index.html': 'older' });
    await publish(github, await built(github, 'main', { 'site/index.html': 'newer' }));
    expect((await publish(github, older)).stderr).toContain('Nothing to publish');
    expect(github.read('index.html')).toBe('newer');
  });

  test.each([
    ["a pull request from a fork's main", { event: 'pull_request', head_repository: { id: FORK } }],
    ['a pull request from its own main', { event: 'pull_request' }],
    ['a push in another repository', { head_repository: { id: FORK } }],
    ['another branch', { head_branch: 'topic' }],
    ['a run that failed', { conclusion: 'failure' }],
  ])('does not come from %s', async (_, difference) => {
    const github = await MockGitHub.start();
    expect((await publish(github, { ...(await built(github, 'main', {})), ...difference })).code).toBe(0);
    expect(github.published()).toEqual([]);
  });

  test('is left alone if a newer eodoc published it', async () => {
    const github = await MockGitHub.start();
    github.commitByHand({ '.eodoc-pages.json': '{"version":2}' });
    const result = await publish(github, await built(github, 'main', {}));
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('newer eodoc') });
    expect(github.published()).toEqual(['.eodoc-pages.json']);
  });
});

describe('deploys at the same moment', () => {
  test('all land, though each first push is made on the same state', async () => {
    const github = await MockGitHub.start();
    const pulls = [1, 2, 3].map((number) => openPull(github, number));
    const runs = await Promise.all([...pulls, 'main' as const].map((pull) => built(github, pull, {})));
    const pushes = () => github.calls.filter((call) => call === 'push').length;
    const together = Promise.withResolvers<void>();
    github.before = (call) => {
      if (pushes() === runs.length) together.resolve();
      return call === 'push' ? together.promise : undefined;
    };
    const results = await Promise.all(runs.map((run) => publish(github, run)));
    expect(results.map(({ code }) => code)).toEqual([0, 0, 0, 0]);
    expect(pushes()).toBeGreaterThanOrEqual(7);
    expect(github.published()).toEqual(
      expect.arrayContaining(['index.html', 'pr-1/index.html', 'pr-2/index.html', 'pr-3/index.html']),
    );
    expect(git(github.bare, 'rev-list', '--count', 'gh-pages')).toBe('4');
  });

  test('an overtaken preview does not replace the newer one', async () => {
    const github = await MockGitHub.start();
    const pull = openPull(github, 7);
    const older = await built(github, pull, { 'site/index.html': 'older' });
    justBefore(github, 'push', async () => {
      pull.head.sha = sha(2);
      await publish(github, await built(github, pull, { 'site/index.html': 'newer' }));
    });
    expect((await publish(github, older)).code).toBe(0);
    expect(github.read('pr-7/index.html')).toBe('newer');
    expect(github.comments).toMatchObject([{ body: expect.stringContaining(sha(2)) }]);
  });

  test('a preview that lands as its pull request closes is removed again', async () => {
    const github = await MockGitHub.start();
    const pull = openPull(github, 7);
    justBefore(github, 'push', () => void (pull.state = 'closed'));
    await publish(github, await built(github, pull, {}));
    expect([github.published(), github.comments]).toEqual([['.nojekyll'], []]);
  });
});

describe('the build of GitHub Pages', () => {
  const REQUEST = 'POST /pages/builds';
  const requests = (github: MockGitHub) => github.calls.splice(0).filter((call) => call === REQUEST).length;

  test('is requested again after a 502, and only once for a run with two deploys', async () => {
    const github = await MockGitHub.start();
    github.commitByHand({ 'pr-7/index.html': '' });
    justBefore(github, REQUEST, () => 502);
    const { code, stderr } = await publish(github, await built(github, 'main', {}));
    expect([code, requests(github)]).toEqual([0, 2]);
    expect(stderr).toMatch(/^Published.*\nRemoved the preview of #7/);
    expect(github.pagesBuild?.commit).toBe(git(github.bare, 'rev-parse', 'gh-pages'));
  });

  test('is requested by a later run that changes nothing, if the site is behind or its build failed', async () => {
    const github = await MockGitHub.start();
    github.pagesBuild = { status: 'built', commit: sha(9) };
    justBefore(github, REQUEST, () => 409);
    const { stderr } = await publish(github, await built(github, 'main', {}));
    expect(stderr).toMatch(/^::warning .*may still show the earlier site/m);
    expect(requests(github)).toBe(1);
    const requestsOfNextRun = async () => (await publish(github, undefined), requests(github));
    expect([await requestsOfNextRun(), await requestsOfNextRun()]).toEqual([1, 0]);
    github.pagesBuild.status = 'errored';
    expect(await requestsOfNextRun()).toBe(1);
  });

  test('is waited for, and one that fails is told by the job and the comment', async () => {
    const github = await MockGitHub.start();
    github.pagesStatuses = ['building', 'errored'];
    const run = await built(github, openPull(github, 7), { 'report.json': reportOf({ name: 'Lamp.dim' }) });
    const failed = await publish(github, run);
    expect(failed).toMatchObject({ code: 1, stderr: expect.stringMatching(/could not build.*Page build failed\./) });
    expect(github.comments).toMatchObject([{ body: expect.stringMatching(/Pages failed to build[^]*Lamp\.dim/) }]);

    github.pagesStatuses = ['built'];
    const repeated = await publish(github, run);
    expect(repeated).toMatchObject({ code: 0, stderr: expect.stringMatching(/^::warning .*last build.*failed/m) });
    expect(github.comments[0]?.body).not.toContain('failed to build');
  });

  test('fails the job of the main site too, and its message cannot be a command of the runner', async () => {
    const github = await MockGitHub.start();
    github.pagesStatuses = ['errored'];
    github.before = () => void (github.pagesBuild && (github.pagesBuild.error = { message: 'a\n::add-mask::b' }));
    const { code, stderr } = await publish(github, await built(github, 'main', {}));
    expect([code, stderr]).toEqual([1, expect.stringContaining('a???add-mask??b')]);
  });

  test('is not needed with --site, so the settings of Pages may be unreadable', async () => {
    const github = await MockGitHub.start();
    github.before = (call) => (call.includes('/pages') ? 403 : undefined);
    const run = await built(github, openPull(github, 7), {});
    expect(await publish(github, run)).toMatchObject({ code: 1, stderr: expect.stringContaining('pages: write') });
    expect((await publish(github, run, ['--site', 'https://example.org/'])).code).toBe(0);
    expect(github.published()).toContain('pr-7/index.html');
    expect(github.comments[0]?.body).toContain('https://example.org/pr-7/');
  });
});

describe('setting up', () => {
  test('with Pages off, the branch is made and the run says what to do; --site and --branch serve it elsewhere', async () => {
    const github = await MockGitHub.start();
    github.pages = undefined;
    const run = await built(github, openPull(github, 7), {});
    expect(await publish(github, run)).toMatchObject({ code: 0, stderr: expect.stringContaining('Settings > Pages') });
    expect(github.published()).toContain('pr-7/index.html');
    await publish(github, run, ['--branch', 'www', '--site', 'https://example.org/api']);
    expect(github.published('www')).toContain('pr-7/index.html');
    expect(github.comments[0]?.body).toContain('https://example.org/api/pr-7/');
    expect(github.calls).not.toContain('POST /pages/builds');
  });

  test.each([
    ['POST /issues/7/comments', 403, { 'retry-after': '1' }, 'You have exceeded a secondary rate limit'],
    ['GET /pulls', 403, { 'retry-after': '1' }, 'Slow down'],
    ['GET /pulls', 429, { 'retry-after': '1' }, 'Too Many Requests'],
    ['GET /pages', 403, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' }, 'API rate limit exceeded'],
  ])('%s is tried again after %i with %j', async (call, status, headers, message) => {
    const github = await MockGitHub.start();
    justBefore(github, call, () => ({ status, headers, message }));
    const { code, stderr } = await publish(github, await built(github, openPull(github, 7), {}));
    expect([code, github.comments.length]).toEqual([0, 1]);
    expect(stderr).toMatch(/Trying again in [01] s/);
  });

  test('a rate limit that outlasts the job fails at once, and does not blame permissions', async () => {
    const github = await MockGitHub.start();
    github.before = () => ({ status: 403, headers: { 'retry-after': '3600' } });
    const { code, stderr } = await publish(github, undefined);
    expect([code, github.calls.length]).toEqual([1, 1]);
    expect(stderr).toMatch(/rate limit\n.*Run the job again later/);
  });

  test('a comment is not posted twice after a server error', async () => {
    const github = await MockGitHub.start();
    justBefore(github, 'POST /issues/7/comments', () => 502);
    expect((await publish(github, await built(github, openPull(github, 7), {}))).code).toBe(1);
    expect(github.calls.filter((call) => call === 'POST /issues/7/comments')).toHaveLength(1);
  });

  test('a call is tried again after a server error', async () => {
    const github = await MockGitHub.start();
    justBefore(github, 'GET /pulls', () => 502);
    expect((await publish(github, await built(github, openPull(github, 7), {}))).code).toBe(0);
    expect(github.published()).toContain('pr-7/index.html');
  });

  test.each([
    ['push', "Cannot push to the branch 'gh-pages'"],
    ['POST /issues/7/comments', 'GitHub answered 403 to POST /issues/7/comments: Not this time'],
  ])('a refused %s names the permissions, and not the token', async (refused, message) => {
    const github = await MockGitHub.start();
    github.before = (call) => (call === refused ? 403 : undefined);
    const { code, stderr } = await publish(github, await built(github, openPull(github, 7), {}));
    expect(code).toBe(1);
    expect(stderr).toContain(message);
    expect(stderr).toContain('contents: write');
    expect(stderr).not.toContain(TOKEN);
  });

  test('the publisher runs no Doxyfile, of its checkout or of the artifact', async () => {
    const github = await MockGitHub.start();
    const files = { 'eodoc.config.json': '{ "doxyfile": "Doxyfile" }', Doxyfile: 'INPUT = .', 'a.h': '/** @file */' };
    const cwd = folderWith(files);
    const runner = freshRunner();
    const env = { ...runner, ...github.environment({}) };
    await shell('apt-get install doxygen', cwd, env);
    const inSite = Object.fromEntries(Object.entries(files).map(([name, text]) => [`site/${name}`, text]));
    const run = await built(github, openPull(github, 7), inSite);
    const publishing = { ...env, ...github.environment({ workflow_run: run }), GITHUB_TOKEN: TOKEN };
    expect((await eodoc(['ci', 'publish'], { cwd, env: publishing })).code).toBe(0);
    expect(github.published()).toContain('pr-7/Doxyfile');
    expect(readdirSync(runner.HOME)).toEqual(['installed']);
    // This shows that a run would have been seen.
    await eodoc(['check'], { cwd, env });
    expect(readdirSync(runner.HOME)).toContain('doxygen-runs');
  });

  test('the default branch and a missing variable are wrong calls', async () => {
    const github = await MockGitHub.start();
    expect(await publish(github, undefined, ['--branch', 'main'])).toMatchObject({ code: 2 });
    const result = await publish(github, undefined, [], { GITHUB_TOKEN: undefined });
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('GITHUB_TOKEN is not set') });
    expect(github.calls).toEqual([]);
  });
});
