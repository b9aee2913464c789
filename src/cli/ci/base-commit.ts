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
  const isMerge = first !== undefined && second === head;
  const commit = isMerge ? first : tryGit(['merge-base', 'HEAD', base]).stdout;
  if (commit && isHereOrFetched(commit)) return commit;
  const hint = `Give actions/checkout 'fetch-depth: ${isMerge ? 2 : 0}'.`;
  throw new Failure("The checkout lacks the pull request's base.", hint);
}

function isHereOrFetched(commit: string): boolean {
  return (
    tryGit(['cat-file', '-e', commit]).ok || tryGit(['fetch', '-q', '--no-tags', '--depth=1', 'origin', commit]).ok
  );
}
