/** Works out what a finished build was of, from GitHub's own data alone. */
import { z } from 'zod';
import type { PullRequest } from './github.ts';

const run = z.object({
  id: z.int(),
  event: z.string(),
  conclusion: z.string().nullable(),
  head_sha: z.string().regex(/^[0-9a-f]{40,64}$/),
  head_branch: z.string().nullable(),
  head_repository: z.object({ id: z.int() }).nullable(),
});

/** A workflow that was started by hand has no run before it. */
export const publishEvent = z.object({
  repository: z.object({ id: z.int(), default_branch: z.string() }),
  workflow_run: run.optional(),
});

export type Run = z.infer<typeof run>;
export type Repository = z.infer<typeof publishEvent>['repository'];

const MAIN_EVENTS = new Set(['push', 'workflow_dispatch', 'schedule']);

/** A fork's branch may be called `main` too. */
export function isOfDefaultBranch({ event, head_branch, head_repository }: Run, repository: Repository): boolean {
  return MAIN_EVENTS.has(event) && head_repository?.id === repository.id && head_branch === repository.default_branch;
}

/** Whether the pull request is open, and its head is what was built. Anyone can push the same commit to another fork. */
export function isCurrentBuildOf(built: Run, pull: PullRequest | undefined): boolean {
  return (
    pull?.state === 'open' &&
    pull.head.sha === built.head_sha &&
    pull.head.ref === built.head_branch &&
    pull.head.repo !== null &&
    pull.head.repo.id === built.head_repository?.id
  );
}
