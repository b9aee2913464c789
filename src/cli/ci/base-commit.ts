import { Failure } from '../../core/errors.ts';
import { git, tryGit } from '../../core/node/git.ts';

/**
 * Finds the commit to compare with, so that only the pull request's own changes show. GitHub checks out a merge commit
 * whose first parent is the current tip of the base branch. The base in the event can be older than that.
 */
export function baseCommit(head: string, base: string): string {
  // `rev-parse` sees no parents in a shallow clone, but the commit still names them.
  const [header = ''] = git(['cat-file', 'commit', 'HEAD']).split('\n\n');
  const [first, second] = Array.from(header.matchAll(/^parent (\w+)$/gm), ([, parent]) => parent);
  if (first !== undefined && second === head) return fetchIfMissing(first);
  const forkPoint = tryGit(['merge-base', 'HEAD', base]);
  if (forkPoint.ok) return forkPoint.stdout;
  throw missingBase(0);
}

function fetchIfMissing(commit: string): string {
  const isHere = tryGit(['cat-file', '-e', commit]).ok;
  if (isHere || tryGit(['fetch', '--quiet', '--no-tags', '--depth=1', 'origin', commit]).ok) return commit;
  throw missingBase(2);
}

function missingBase(depth: number): Failure {
  return new Failure("The checkout lacks the pull request's base.", `Give actions/checkout 'fetch-depth: ${depth}'.`);
}
