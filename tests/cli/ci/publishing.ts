import { eodoc } from '../../support/cli.ts';
import { folderWith } from '../../support/files.ts';
import { REPOSITORY, TOKEN, type MockGitHub } from './mock-github.ts';
import { zipOf, type ZipEntries } from './zip.ts';

export const FORK = 2;
export const sha = (digit: number | string) => String(digit).repeat(40);
let lastRun = 0;

export function openPull(github: MockGitHub, number: number, head = {}) {
  const pull = { number, state: 'open', head: { sha: sha(1), ref: `topic-${number}`, repo: { id: FORK }, ...head } };
  github.pulls.push(pull);
  return pull;
}

/** A finished build of a pull request's head as it is now, or else of the default branch. */
export async function built(github: MockGitHub, pull: MockGitHub['pulls'][number] | 'main', entries?: ZipEntries) {
  const head = pull === 'main' ? { sha: sha(0), ref: 'main', repo: { id: REPOSITORY.id } } : pull.head;
  const id = ++lastRun;
  if (entries) github.upload(id, await zipOf({ 'site/index.html': 'home', ...entries }));
  return {
    id,
    event: pull === 'main' ? 'push' : 'pull_request',
    conclusion: 'success',
    head_sha: head.sha,
    head_branch: head.ref,
    head_repository: head.repo,
    pull_requests: [],
  };
}

export function publish(github: MockGitHub, run: object | undefined, args: string[] = [], env = {}) {
  const environment = { ...github.environment({ workflow_run: run }), GITHUB_TOKEN: TOKEN, ...env };
  return eodoc(['ci', 'publish', ...args], { cwd: folderWith(), env: environment });
}

/** Does something just before the first such call is served. */
export function justBefore(github: MockGitHub, call: string, action: () => unknown) {
  github.before = (made) => {
    if (made !== call) return undefined;
    github.before = () => undefined;
    return action();
  };
}
