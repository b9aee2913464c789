/** `eodoc ci publish`: the step whose token can write. It never runs code from a pull request. */
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Failure, UsageError } from '../../core/errors.ts';
import { makeScratch, onExit, removeScratch } from '../../core/node/scratch.ts';
import { printNote } from '../../core/node/terminal.ts';
import { withFinalSlash } from '../../core/urls.ts';
import { ARTIFACT, unpackArtifact, type Build } from './artifact.ts';
import { CLOSED_TEXT, DISPLACED_TEXT, failedText, PAGES_FAILED_NOTICE } from './comment.ts';
import { previewText, putComment, reviseComment } from './comment.ts';
import { previewFolder, previewsIn, withMainSite, withoutPreviews, withPreview, withTag } from './deploys.ts';
import { GitHub } from './github.ts';
import { PagesBranch, type Listing } from './pages-branch.ts';
import { buildPages, PagesBuildFailure } from './pages-build.ts';
import { readEvent, runnerVariable, warn } from './runner.ts';
import { checkRoomForTag, inMegabytes, MB, PAGES_LIMIT, previewsOverLimit, reportBranchSize } from './size-limit.ts';
import { LIST_FILE, tagUrl } from './tags.ts';
import { isCurrentBuildOf, ownRefOf, publishEvent, type Repository, type Run } from './workflow-run.ts';

export interface PublishOptions {
  branch: string;
  /** The URL at which a host other than GitHub Pages serves the branch. */
  site?: string;
  /** In megabytes. */
  sizeLimit?: number;
}

interface Publisher {
  github: GitHub;
  branch: PagesBranch;
  scratch: string;
  siteUrl: string | undefined;
  /** Whether GitHub Pages serves the branch. */
  isServed: boolean;
  /** The bytes that the branch may hold. */
  limit: number;
  /** Adds a notice to the comment that this run wrote, if it published a preview. */
  addNotice?: (notice: string) => Promise<void>;
}

interface Deploy {
  message: string;
  change: (listing: Listing) => Promise<Listing> | Listing;
  /** The pull request whose preview the change adds. */
  newcomer?: number;
  /** Whether the previews of closed pull requests are removed even if there is room for them. */
  removesClosed?: boolean;
}

export async function publish(options: PublishOptions): Promise<void> {
  const { repository, workflow_run: run } = readEvent(publishEvent);
  if (options.branch === repository.default_branch) {
    throw new UsageError(`'${options.branch}' is the default branch.`, 'Give the site a branch of its own.');
  }
  const scratch = makeScratch(resolve(tmpdir()), 'eodoc-publish-');
  onExit(() => removeScratch(scratch));
  const publisher = await connect(options, scratch);
  try {
    if (run) await publishRun(publisher, run, repository);
  } finally {
    await tidyBranch(publisher).finally(() => updatePages(publisher));
  }
  const { branch, limit } = publisher;
  if (branch.tip) reportBranchSize(branch.sizeOf(branch.list(branch.tip)), limit);
}

async function connect(options: PublishOptions, scratch: string): Promise<Publisher> {
  const name = runnerVariable('GITHUB_REPOSITORY');
  const token = runnerVariable('GITHUB_TOKEN');
  const url = `${runnerVariable('GITHUB_SERVER_URL')}/${name}.git`;
  const github = new GitHub(runnerVariable('GITHUB_API_URL'), name, token);
  const branch = new PagesBranch(join(scratch, 'branch.git'), { url, token, branch: options.branch });
  const pages = await github.pages().catch((error: Error) => {
    if (options.site === undefined) throw error;
    printNote(`${error.message}. So no build of GitHub Pages is requested.`);
    return undefined;
  });
  const isServed =
    pages?.build_type !== 'workflow' && pages?.source?.branch === options.branch && pages.source.path === '/';
  const siteUrl = options.site ?? (isServed && pages.html_url ? withFinalSlash(pages.html_url) : undefined);
  if (siteUrl === undefined) {
    warn(`Nothing serves the site yet. In Settings > Pages, deploy from the root of the branch '${options.branch}'.`);
  }
  const limitOfHost = isServed || options.site === undefined ? PAGES_LIMIT : Infinity;
  const limit = options.sizeLimit === undefined ? limitOfHost : options.sizeLimit * MB;
  return { github, branch, scratch, siteUrl, isServed, limit };
}

async function updatePages({ github, branch: { tip }, isServed, addNotice }: Publisher): Promise<void> {
  if (!isServed || tip === undefined) return;
  await buildPages(github, tip).catch(async (error: Error) => {
    if (error instanceof PagesBuildFailure) await addNotice?.(PAGES_FAILED_NOTICE);
    throw error;
  });
}

async function publishRun(publisher: Publisher, run: Run, repository: Repository): Promise<void> {
  const ref = ownRefOf(run, repository);
  if (ref === repository.default_branch) return publishMain(publisher, run);
  if (ref && publisher.branch.hasTag(ref, run.head_sha)) return publishTag(publisher, run, ref, repository);
  if (run.event !== 'pull_request')
    return skip('the run is not of the default branch, a current tag or a pull request');
  // The event names no pull request when that comes from a fork.
  const [pull, other] = (await publisher.github.openPullRequests()).filter((open) => isCurrentBuildOf(run, open));
  if (!pull) return skip('the pull request is closed, or has a newer commit');
  if (other) return skip(`#${pull.number} and #${other.number} have the same head, so the build could be of either`);
  return publishPreview(publisher, run, pull.number);
}

async function publishMain(publisher: Publisher, run: Run): Promise<void> {
  const { branch } = publisher;
  const build = run.conclusion === 'success' ? await fetchBuild(publisher, run) : undefined;
  if (!build) return skip('the run failed, or uploaded no site');
  const site = branch.storeFolder(build.site);
  const { changed } = await deploy(publisher, {
    message: `Publish ${run.head_sha}`,
    change: (listing) => withMainSite(branch, listing, run.id, site),
  });
  if (!changed) return skip('the site is already that of this run or a later one');
  printNote(`Published the site at ${publisher.siteUrl ?? 'the root of the branch'}`);
}

async function publishTag(publisher: Publisher, run: Run, tag: string, repository: Repository): Promise<void> {
  const { branch, limit, siteUrl = '' } = publisher;
  const build = run.conclusion === 'success' ? await fetchBuild(publisher, run) : undefined;
  if (!build) return skip('the run failed, or uploaded no site');
  if (!build.isVersioned) return skip(`the tag's config does not set "versions" to "${LIST_FILE}"`);
  const site = branch.storeFolder(build.site);
  const change = (listing: Listing): Listing => {
    if (!branch.hasTag(tag, run.head_sha)) return listing;
    const result = withTag(branch, listing, tag, site, repository.default_branch);
    checkRoomForTag(branch, result, limit);
    return result;
  };
  const { changed } = await deploy(publisher, { message: `Publish ${run.head_sha} in ${tagUrl(tag)}`, change });
  if (!changed) return skip('the site is already that of this run, or the tag has moved');
  printNote(`Published the tag at ${siteUrl}${tagUrl(tag)}`);
}

/** A build that failed only its checks, such as `fail-on: breaking`, still has a site and a report to show. */
async function publishPreview(publisher: Publisher, run: Run, number: number): Promise<void> {
  const { github, branch, limit, siteUrl } = publisher;
  const isCurrent = async (): Promise<boolean> => isCurrentBuildOf(run, await github.pullRequest(number));
  const build = await fetchBuild(publisher, run).catch(async (error: Error) => {
    await reviseComment(github, number, failedText(run.head_sha, 'published'));
    throw error;
  });
  if (!build) {
    if (run.conclusion === 'failure') await reviseComment(github, number, failedText(run.head_sha, 'built'));
    return skip('the run uploaded no site');
  }
  const site = branch.storeFolder(build.site);
  const folder = previewFolder(number);
  const { isRefused } = await deploy(publisher, {
    message: `Preview ${run.head_sha} in ${folder}`,
    change: async (listing) => ((await isCurrent()) ? withPreview(branch, listing, number, site) : listing),
    newcomer: number,
  });
  if (!(await isCurrent())) return printNote(`#${number} was closed or got a newer commit meanwhile.`);
  if (isRefused) {
    const size = inMegabytes(branch.sizeOf(branch.list(site)));
    const cause = `its ${size} would take the site over its size limit of ${inMegabytes(limit)}`;
    const hint = 'Close a pull request that has a preview, or delete an old release, and run "eodoc build" again.';
    const notice = `The preview is not published: ${cause}. ${hint}`;
    await putComment(github, number, previewText(run.head_sha, build.report, undefined, notice));
    throw new Failure(`The preview of #${number} is not published: ${cause}.`, hint);
  }
  const url = siteUrl && `${siteUrl}${folder}/`;
  await putComment(github, number, previewText(run.head_sha, build.report, url));
  publisher.addNotice = async (notice) => {
    if (await isCurrent()) await reviseComment(github, number, previewText(run.head_sha, build.report, url, notice));
  };
  printNote(`Published the preview of #${number} at ${url ?? `${folder}/`}`);
}

async function fetchBuild({ github, scratch }: Publisher, run: Run): Promise<Build | undefined> {
  // A run that was repeated can have one artifact for each attempt.
  const [latest] = (await github.artifacts(run.id))
    .filter(({ name, expired }) => name === ARTIFACT.name && !expired)
    .toSorted((a, b) => b.id - a.id);
  return latest && unpackArtifact({ size: latest.size_in_bytes, chunks: github.download(latest) }, scratch);
}

/** Every run checks all previews, because GitHub starts no workflow for a pull request that closes with a conflict. */
async function tidyBranch(publisher: Publisher): Promise<void> {
  await deploy(publisher, { message: 'Remove previews', change: (listing) => listing, removesClosed: true });
}

/** Pushes a change, without the previews that would take the branch over its limit, and tells their pull requests. */
async function deploy(
  { github, branch, limit }: Publisher,
  { message, change, newcomer, removesClosed }: Deploy,
): Promise<{ changed: boolean; isRefused: boolean }> {
  let closed: number[] = [];
  let displaced: number[] = [];
  const changed = await branch.update(message, async (before) => {
    const listing = await change(before);
    closed = removesClosed || branch.sizeOf(listing) > limit ? await closedAmong(github, previewsIn(listing)) : [];
    displaced = previewsOverLimit(branch, withoutPreviews(listing, closed), limit, newcomer);
    return withoutPreviews(listing, [...closed, ...displaced]);
  });
  for (const number of [...closed, ...displaced].filter((each) => each !== newcomer)) {
    const isClosed = closed.includes(number);
    if (isClosed) printNote(`Removed the preview of #${number}`);
    else warn(`Removed the preview of #${number}, to keep the site within ${inMegabytes(limit)}.`);
    // A pull request that was deleted has no comments, and that is no reason to fail.
    await reviseComment(github, number, isClosed ? CLOSED_TEXT : DISPLACED_TEXT).catch(({ message: text }) =>
      warn(text),
    );
  }
  return { changed, isRefused: newcomer !== undefined && displaced.includes(newcomer) };
}

async function closedAmong(github: GitHub, numbers: readonly number[]): Promise<number[]> {
  if (numbers.length === 0) return [];
  const open = new Set((await github.openPullRequests()).map(({ number }) => number));
  const closed: number[] = [];
  for (const number of numbers) {
    // A list can miss an entry if it changes between two pages, so each number is checked again.
    if (!open.has(number) && (await github.pullRequest(number))?.state !== 'open') closed.push(number);
  }
  return closed;
}

function skip(reason: string): void {
  printNote(`Nothing to publish: ${reason}.`);
}
