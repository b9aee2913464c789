/** Has GitHub Pages build the published branch, and finds out how that ended. */
import { setTimeout as pause } from 'node:timers/promises';
import { Failure } from '../../core/errors.ts';
import type { GitHub, PagesBuild } from './github.ts';
import { safeForLog, warn } from './runner.ts';

/** GitHub ends a deployment after 10 minutes, and the build may first wait for another. */
const MAX_WAIT_SECONDS = 15 * 60;
const MAX_PAUSE_SECONDS = 30;
/** A build that was just requested may not be listed yet. */
const SECONDS_TO_START = 7;

export class PagesBuildFailure extends Failure {}

/**
 * GitHub does not promise to build Pages after a push with a workflow's token, and allows only a few builds an hour.
 * So each run asks at most once, and does so whenever the site is behind, even if an earlier run left it so.
 */
export async function buildPages(github: GitHub, commit: string): Promise<void> {
  const earlier = await github.latestPagesBuild();
  const mustAsk = earlier?.commit !== commit || earlier.status === 'errored';
  if (earlier?.status === 'errored') warn(`The last build of GitHub Pages failed: ${pagesErrorOf(earlier)}`);
  try {
    if (mustAsk) await github.requestPagesBuild();
  } catch (error) {
    return warn(`GitHub Pages may still show the earlier site. The next run asks again. ${(error as Error).message}`);
  }
  const outdated = mustAsk ? earlier : undefined;
  const build = await finishedPagesBuild(github, outdated);
  if (build?.status === 'errored') {
    throw new PagesBuildFailure(
      `GitHub Pages could not build the site, and still shows the earlier one: ${pagesErrorOf(build)}`,
      'The run "pages build and deployment" has the log. To try again, start "eodoc publish" by hand.',
    );
  }
  if (build?.status !== 'built' || isSameBuild(build, outdated)) {
    warn('GitHub Pages has not said that it built the site. The next run looks again.');
  }
}

/** Waits for the latest build, which may be of a later deploy. That one has this run's files too. */
async function finishedPagesBuild(github: GitHub, outdated: PagesBuild | undefined): Promise<PagesBuild | undefined> {
  for (let waited = 0, seconds = 1; ; waited += seconds, seconds = Math.min(2 * seconds, MAX_PAUSE_SECONDS)) {
    const build = await github.latestPagesBuild();
    const isRunning = build?.status === 'queued' || build?.status === 'building';
    const mayStart = isSameBuild(build, outdated) && waited < SECONDS_TO_START;
    if (!(isRunning || mayStart) || waited >= MAX_WAIT_SECONDS) return build;
    await pause(seconds * 1000);
  }
}

function isSameBuild(a: PagesBuild | undefined, b: PagesBuild | undefined): boolean {
  return a?.url === b?.url && a?.commit === b?.commit && a?.status === b?.status;
}

/** The message can name a file from a pull request. */
function pagesErrorOf({ error }: PagesBuild): string {
  return safeForLog(error?.message ?? 'GitHub gives no reason.');
}
