import { Failure } from '../../core/errors.ts';
import { git, tryGit } from '../../core/node/git.ts';

/**
 * The commit to compare a pull request with, such that the difference is the pull request's alone.
 * GitHub checks out a merge whose first parent is the base branch of now; the event's own base can be older.
 */
export function baseCommit(head: string, base: string): string {
  // `rev-parse` sees no parents in a shallow clone, but the commit still names them.
  const [header = ''] = git(['cat-file', 'commit', 'HEAD']).split('\n\n');
  const [first, second] = Array.from(header.matchAll(/^parent (\w+)$/gm), ([, parent]) => parent);
  if (first !== undefined && second === head) return fetched(first);
  const forkPoint = tryGit(['merge-base', 'HEAD', base]);
  if (forkPoint.ok) return forkPoint.stdout;
  throw missingBase(0);
}

function fetched(commit: string): string {
  const isHere = tryGit(['cat-file', '-e', commit]).ok;
  if (isHere || tryGit(['fetch', '--quiet', '--no-tags', '--depth=1', 'origin', commit]).ok) return commit;
  throw missingBase(2);
}

function missingBase(depth: number): Failure {
  return new Failure("The checkout lacks the pull request's base.", `Give actions/checkout 'fetch-depth: ${depth}'.`);
}
