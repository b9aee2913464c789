/** Decides which branch, tag or pull request a finished run built. It uses only data from GitHub, never the artifact. */
import * as z from 'zod';
import type { PullRequest } from './github.ts';

const run = z.object({
  id: z.int(),
  event: z.string(),
  conclusion: z.string().nullable(),
  head_sha: z.string().regex(/^[0-9a-f]{40,64}$/),
  head_branch: z.string().nullable(),
  head_repository: z.object({ id: z.int() }).nullable(),
});

/** `workflow_run` is missing if the workflow was started by hand. */
export const publishEvent = z.object({
  repository: z.object({ id: z.int(), default_branch: z.string() }),
  workflow_run: run.optional(),
});

export type Run = z.infer<typeof run>;
export type Repository = z.infer<typeof publishEvent>['repository'];

/** Only someone who can write to the repository can cause these. */
const TRUSTED_EVENTS = new Set(['push', 'release', 'workflow_dispatch', 'schedule']);

/**
 * Returns the name of the repository's own branch or tag that the run built. GitHub does not say which of the two it
 * is. The repository is compared too, because a fork's branch may also be called `main`.
 */
export function ownRefOf({ event, head_branch, head_repository }: Run, repository: Repository): string | undefined {
  return TRUSTED_EVENTS.has(event) && head_repository?.id === repository.id ? (head_branch ?? undefined) : undefined;
}

/**
 * Checks that the pull request is open and that the run built its head. The commit alone is not enough, because anyone
 * can push it to another fork.
 */
export function isCurrentBuildOf(built: Run, pull: PullRequest | undefined): boolean {
  return (
    pull?.state === 'open' &&
    pull.head.sha === built.head_sha &&
    pull.head.ref === built.head_branch &&
    pull.head.repo !== null &&
    pull.head.repo.id === built.head_repository?.id
  );
}
