/** `eodoc ci build`: the step that needs no secret. It runs `check`, `diff` and `build`, as a user would. */
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { existsSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import * as z from 'zod';
import { PACKAGE_ROOT } from '../../core/node/package-root.ts';
import { printResult } from '../../core/node/terminal.ts';
import { CONFIG_FILE } from '../../core/settings.ts';
import type { Report } from '../../project/changes/report.ts';
import { readConfig } from '../../project/config/read-config.ts';
import { renderMarkdown } from '../diff/markdown.ts';
import { withOwnFirst } from './annotations.ts';
import { ARTIFACT } from './artifact.ts';
import { baseCommit } from './base-commit.ts';
import { addToSummary, readEvent, runnerVariable, setOutput, warn } from './runner.ts';
import { LIST_FILE, tagUrl } from './tags.ts';

/** The inputs of action.yml. */
const { INPUT_SOURCES = '', INPUT_CONFIG, INPUT_FAIL_ON } = process.env;

/** GitHub allows 1 MiB in a step's summary. */
const SUMMARY_LIMIT = 1_000_000;

const commit = z.object({ sha: z.string().regex(/^[0-9a-f]{40,64}$/) });
const buildEvent = z.object({ pull_request: z.object({ number: z.int(), head: commit, base: commit }).optional() });

/** Returns the exit code. A failed check does not stop the build, because a reviewer still needs the preview. */
export function buildForCi(): number {
  const pull = readEvent(buildEvent).pull_request;
  const folder = mkdtempSync(join(runnerVariable('RUNNER_TEMP'), 'eodoc-'));
  const site = join(folder, ARTIFACT.site);
  const base = pull && baseCommit(pull.head.sha, pull.base.sha);

  const checked = eodoc(['check', '--format=github'], 'pipe');
  if (checked.status === 2) return checked.status;
  const { passed, report } = base ? compare(base, folder) : { passed: true };
  printResult(base ? withOwnFirst(checked.stdout, base, report?.warnings ?? []) : checked.stdout);
  const previewFlags = pull ? [`--banner=Preview of pull request #${pull.number}`, '--noindex'] : [];
  const baselineFlags = report ? [`--baseline=${base}`] : [];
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

/**
 * A tag or a preview is published one folder below the main site, which is the one that the config describes. Returns
 * no flags unless the config names the list of versions that the publisher keeps.
 */
function flagsForSubfolder(tag: string | undefined): string[] {
  // `check` has already reported whatever is wrong with the file.
  const { versions = '', site } = readConfig(INPUT_CONFIG || CONFIG_FILE, [])?.settings ?? {};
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
