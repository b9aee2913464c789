/** The commands of docs/tutorial.md, run as written against a mock of GitHub. Only npm is replaced. */
import { chmodSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { MockGitHub, REPOSITORY, SITE } from './cli/ci/mock-github.ts';
import { runWorkflow, shell } from './cli/ci/workflow-runner.ts';
import { LAUNCHER, startServer } from './support/cli.ts';
import { folderWith, ROOT } from './support/files.ts';
import { git, GIT_ENV } from './support/git.ts';

const TUTORIAL = readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8');
const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** `eodoc` is this checkout, and `npm install` links it, provided that the package that it is given exists. */
function withCommands() {
  const install = 'test -f "$5"; mkdir -p .eodoc/node_modules; ln -s "$CHECKOUT" "$_/eodoc"';
  const folder = folderWith({ npm: `#!/bin/bash -e\n${install}\n` });
  chmodSync(join(folder, 'npm'), 0o755);
  symlinkSync(LAUNCHER, join(folder, 'eodoc'));
  return { ...GIT_ENV, CHECKOUT: ROOT, PATH: [folder, dirname(process.execPath), process.env.PATH].join(delimiter) };
}

test('the tutorial leads to a published site and a preview', async () => {
  const github = await MockGitHub.start();
  const env = withCommands();
  const top = folderWith({ [`eodoc/eodoc-${version}.tgz`]: '' });
  const work = join(top, 'lamp');
  git(top, 'clone', github.bare, work);
  git(work, 'config', 'user.name', 'test');
  git(work, 'config', 'user.email', 'test@example.org');

  let output = '';
  let preview = '';
  for (const [, script] of TUTORIAL.matchAll(/^```sh\n([^]*?)^```$/gm)) {
    if (script === 'eodoc dev\n') {
      const { url, stop } = await startServer(['dev'], { cwd: work });
      preview = await (await fetch(`${url}api/home/lamp/`)).text();
      await stop();
      continue;
    }
    const { log, code } = await shell(script!, work, env);
    expect(code, log).toBe(0);
    output += log;
  }
  expect(preview).toContain('Lowers the light.');
  expect(output.match(/warning: .*/g)).toEqual(["warning: This change removes 'home_lamp_dim' [removed-name]"]);
  expect(output).toMatch(/breaking[^]*Lamp\.dim/i);

  const workflow = (name: string) => readFileSync(join(work, `.github/workflows/eodoc-${name}.yml`), 'utf8');
  const buildAndPublish = async (id: number, branch: string, ref: string, pull?: object) => {
    const built = await runWorkflow(workflow('build'), { github, run: id, env, ref, event: { pull_request: pull } });
    const head = { head_sha: git(work, 'rev-parse', branch), head_branch: branch, head_repository: REPOSITORY };
    const run = { id, event: pull ? 'pull_request' : 'push', conclusion: built.conclusion, ...head };
    const event = { workflow_run: run };
    const published = await runWorkflow(workflow('publish'), { github, run: 0, env, ref: 'main', event });
    expect([built.conclusion, published.conclusion], built.log + published.log).toEqual(['success', 'success']);
    return built.log;
  };

  await buildAndPublish(1, 'main', 'main');
  expect(github.read('guides/evening/index.html')).toContain('api/home/lamp/#method-dim');

  const [base, sha] = [git(work, 'rev-parse', 'main'), git(work, 'rev-parse', 'rename')];
  git(work, 'switch', '--detach', 'main');
  git(work, 'merge', '--no-ff', '--no-edit', 'rename');
  git(work, 'push', 'origin', 'HEAD:refs/pull/1/merge');
  const pull = { number: 1, state: 'open', head: { sha, ref: 'rename', repo: REPOSITORY }, base: { sha: base } };
  github.pulls.push(pull);
  const log = await buildAndPublish(2, 'rename', 'refs/pull/1/merge', pull);
  expect(github.read('pr-1/api/home/lamp/index.html')).toContain('home_lamp_fade');
  expect(github.comments).toMatchObject([{ body: expect.stringMatching(/breaking[^]*Lamp\.dim/i) }]);
  expect(github.comments[0]!.body).toContain(`${SITE}pr-1/`);
  expect(log).toMatch(/^::warning .*file=guides\/evening\.md.*home_lamp_dim/m);
});
