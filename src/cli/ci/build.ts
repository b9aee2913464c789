/** `eodoc ci build`: the step that needs no secret. It runs `check`, `diff` and `build`, as a user would. */
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { existsSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import * as z from 'zod';
import { UsageError } from '../../core/errors.ts';
import { PACKAGE_ROOT } from '../../core/node/package-root.ts';
import { printNote, printResult } from '../../core/node/terminal.ts';
import { CONFIG_FILE, type Settings } from '../../core/settings.ts';
import type { Report } from '../../project/changes/report.ts';
import { readConfig } from '../../project/config/read-config.ts';
import { renderMarkdown } from '../diff/markdown.ts';
import { ARTIFACT } from './artifact.ts';
import { baseCommit } from './base-commit.ts';
import { isMainSitePublished } from './main-site.ts';
import { addToSummary, readEvent, runnerVariable, setOutput, warn } from './runner.ts';
import { LIST_FILE, tagUrl } from './tags.ts';

/** The inputs of action.yml. */
const { INPUT_SOURCES = '', INPUT_CONFIG, INPUT_FAIL_ON } = process.env;
const { INPUT_FAIL_ON_NEW_PROBLEMS, INPUT_CHANGED_ONLY, INPUT_PAGES_BRANCH } = process.env;

/** GitHub allows 1 MiB in a step's summary. */
const SUMMARY_LIMIT = 1_000_000;

const commit = z.object({ sha: z.string().regex(/^[0-9a-f]{40,64}$/) });
const buildEvent = z.object({
  pull_request: z
    .object({ number: z.int(), head: commit, base: commit.extend({ ref: z.string().optional() }) })
    .optional(),
  repository: z.object({ default_branch: z.string().optional() }).optional(),
});

/** Returns the exit code. A failed check does not stop the build, because a reviewer still needs the preview. */
export function buildForCi(): number {
  const { pull_request: pull, repository } = readEvent(buildEvent);
  const folder = mkdtempSync(join(runnerVariable('RUNNER_TEMP'), 'eodoc-'));
  const site = join(folder, ARTIFACT.site);
  const base = pull && baseCommit(pull.head.sha, pull.base.sha);

  const strictFlags = isOn('fail-on-new-problems', INPUT_FAIL_ON_NEW_PROBLEMS) ? ['--strict'] : [];
  const checked = eodoc(['check', '--format=github', ...(base ? [`--since=${base}`, ...strictFlags] : [])], 'pipe');
  if (checked.status === 2) return checked.status;
  printResult(checked.stdout);
  const { passed, report } = base ? compare(base, folder) : { passed: true };
  const previewFlags = pull ? [`--banner=Preview of pull request #${pull.number}`, '--noindex'] : [];
  const baselineFlags = report
    ? [`--baseline=${base}`, ...flagsForChangedOnly(pull?.base.ref, repository?.default_branch)]
    : ['--no-changed-only'];
  const tag = process.env.GITHUB_REF_TYPE === 'tag' ? runnerVariable('GITHUB_REF_NAME') : undefined;
  const versionFlags = pull || tag ? flagsForSubfolder(tag) : [];
  if (tag && versionFlags.length > 0) writeFileSync(join(folder, ARTIFACT.versioned), '');
  const built = eodoc(['build', `--out=${site}`, ...previewFlags, ...baselineFlags, ...versionFlags]).status;

  if (existsSync(join(site, 'index.html'))) {
    setOutput('artifact', folder);
    setOutput('site', site);
  }
  return checked.status === 0 && passed && built === 0 ? 0 : 1;
}

/** A preview can leave pages to the main site only if that is there, and is built from the pull request's base branch. */
function flagsForChangedOnly(baseBranch: string | undefined, defaultBranch: string | undefined): string[] {
  const mainSite = configured().changedOnly ?? (isOn('changed-only', INPUT_CHANGED_ONLY) ? '../' : undefined);
  if (mainSite === undefined) return [];
  const branch = INPUT_PAGES_BRANCH || 'gh-pages';
  const isForMainSite = (baseBranch ?? defaultBranch) === (defaultBranch ?? baseBranch);
  if (isForMainSite && isMainSitePublished(branch)) return [`--changed-only=${mainSite}`];
  const reason = isForMainSite
    ? `no main site was found on '${branch}'`
    : 'the pull request is not for the default branch';
  printNote(`The preview is a whole site, because ${reason}.`);
  return ['--no-changed-only'];
}

function isOn(input: string, value = ''): boolean {
  if (/^(?:true|false|)$/i.test(value)) return value.toLowerCase() === 'true';
  throw new UsageError(`The action's input '${input}' must be true or false.`);
}

/** `check` has already reported whatever is wrong with the file. */
function configured(): Partial<Settings> {
  return readConfig(INPUT_CONFIG || CONFIG_FILE, [])?.settings ?? {};
}

/**
 * A tag or a preview is published one folder below the main site, which is the one that the config describes. Returns
 * no flags unless the config names the list of versions that the publisher keeps.
 */
function flagsForSubfolder(tag: string | undefined): string[] {
  const { versions = '', site } = configured();
  const isFromHost = versions.startsWith('/') && versions.endsWith(`/${LIST_FILE}`);
  if (!isFromHost && posix.normalize(versions) !== LIST_FILE) return [];
  return [
    `--versions=${isFromHost ? versions : `../${LIST_FILE}`}`,
    ...(tag && site ? [`--site=${site}${tagUrl(tag)}`] : []),
  ];
}

/** An unreadable base fails the job only under `fail-on`. Otherwise no pull request could fix it. */
function compare(base: string, folder: string): { passed: boolean; report?: Report } {
  const verdict = INPUT_FAIL_ON ? [`--fail-on=${INPUT_FAIL_ON}`] : [];
  const { status, stdout } = eodoc(['diff', `--since=${base}`, '--format=json', ...verdict], 'pipe');
  if (!stdout) {
    warn('The API could not be compared with the base. The log says why.');
    return { passed: !INPUT_FAIL_ON };
  }
  const report: Report = JSON.parse(stdout);
  writeFileSync(join(folder, ARTIFACT.report), stdout);
  addToSummary(renderMarkdown(report, { limit: SUMMARY_LIMIT }));
  return { passed: status === 0, report };
}

function eodoc(args: string[], stdout: 'inherit' | 'pipe' = 'inherit'): SpawnSyncReturns<string> {
  const config = INPUT_CONFIG ? [`--config=${INPUT_CONFIG}`] : [];
  const sources = INPUT_SOURCES.split('\n').flatMap((line) => line.trim() || []);
  const command = [join(PACKAGE_ROOT, 'bin/eodoc.mjs'), ...args, ...config, '--', ...sources];
  return spawnSync(process.execPath, command, { stdio: ['ignore', stdout, 2], encoding: 'utf8', maxBuffer: Infinity });
}
