import { tryGit } from '../../core/node/git.ts';

/** Whether the publisher's branch has a main site. The answer is no if the checkout may not fetch, as in a private repository. */
export function isMainSitePublished(branch: string): boolean {
  const ref = `refs/remotes/origin/${branch}`;
  if (!tryGit(['rev-parse', '--verify', '--quiet', ref]).ok) {
    // Only the names of the files are needed.
    tryGit([
      'fetch',
      '--quiet',
      '--no-tags',
      '--depth=1',
      '--filter=blob:none',
      'origin',
      `refs/heads/${branch}:${ref}`,
    ]);
  }
  return tryGit(['ls-tree', '--full-tree', '--name-only', ref, 'index.html']).stdout !== '';
}
