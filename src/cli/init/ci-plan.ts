/** The CI files for the config on the disk, and what the user has yet to do to them. */
import { existsSync, readFileSync } from 'node:fs';
import { tryGit } from '../../core/node/git.ts';
import { CONFIG_FILE, DEFAULT_SETTINGS } from '../../core/settings.ts';
import { readConfig } from '../../project/config/read-config.ts';
import {
  GITHUB_BUILD,
  githubFiles,
  githubStep,
  GITLAB_JOBS,
  GITLAB_MAIN,
  gitlabFiles,
  gitlabStep,
} from './ci-files.ts';
import type { Files } from './ci-files.ts';
import { findCiNeeds, NO_NEEDS, type CiNeeds, type MissingInput } from './ci-needs.ts';

export interface CiOptions {
  workflows?: boolean;
  gitlab?: boolean;
  from?: string;
}

/** Call this before the files are written, so that it can tell what those that exist lack. */
export function planCi({ workflows, gitlab, from }: CiOptions): { files: Files; steps: string[] } {
  if (!workflows && !gitlab) return { files: [], steps: [] };
  const config = readConfig(CONFIG_FILE, []);
  const { needs, missing } = config
    ? findCiNeeds({ ...DEFAULT_SETTINGS, ...config.settings })
    : { needs: NO_NEEDS, missing: [] };
  const filesFor = (wanted: CiNeeds): Files => [
    ...(workflows ? githubFiles(from, defaultBranch(), wanted) : []),
    ...(gitlab ? gitlabFiles(from, wanted) : []),
  ];
  const files = filesFor(needs);
  const kept = files.filter(([path]) => existsSync(path));
  const installs = (text: string): boolean => from !== undefined && text.includes(`'${from}'`);
  const stale = kept.filter(([path, content]) => installs(content) && !installs(textOf(path))).map(([path]) => path);
  const steps = [
    !config && `${CONFIG_FILE} has errors, so the CI files may lack what it needs. \`eodoc check\` says which.`,
    from === undefined &&
      !textOf('package-lock.json').includes('"node_modules/eodoc"') &&
      'CI runs `npm ci`, but package-lock.json has no eodoc. Run\n' +
        '  `npm install --save-dev --allow-git=all --allow-remote=all URL` with the git URL or\n' +
        '  tarball that you got eodoc from, or delete the CI files and run this again with `--from URL`.',
    stale.length > 0 && `\`--from\` changes no file that exists. Delete ${stale.join(' and ')}, and run this again.`,
    ...kept.map(([path, content]) => linesLacking(path, content, new Map(filesFor(NO_NEEDS)).get(path) ?? '')),
    ...(workflows ? missing.map((input) => stepToAdd(input, GITHUB_BUILD, githubStep)) : []),
    ...(gitlab ? missing.map((input) => stepToAdd(input, GITLAB_JOBS, gitlabStep)) : []),
    workflows && "Push. After the first run, in Settings > Pages, deploy from the root of the branch 'gh-pages'.",
    gitlab &&
      existsSync(GITLAB_MAIN) &&
      !textOf(GITLAB_MAIN).includes(GITLAB_JOBS) &&
      `Add ${GITLAB_JOBS} to \`include\` in ${GITLAB_MAIN}.`,
  ];
  return { files, steps: steps.filter((step) => typeof step === 'string') };
}

/** Names the lines that the config adds to the `plain` template, and that the user's file does not have. */
function linesLacking(path: string, wanted: string, plain: string): string | false {
  const lacking = linesBeyond(linesBeyond(wanted, plain).join('\n'), linesBeyond(textOf(path), plain).join('\n'));
  const advice = `The config needs lines that ${path} lacks. Delete that file and run this again, or add:`;
  return lacking.length > 0 && [advice, ...lacking].join('\n');
}

/** The lines of `text`, less one for each equal line of `other`. */
function linesBeyond(text: string, other: string): string[] {
  const unmatched = other.split('\n').map((line) => line.trim());
  return text.split('\n').filter((line) => {
    const index = unmatched.indexOf(line.trim());
    if (index !== -1) unmatched.splice(index, 1);
    return index === -1 && line.trim() !== '';
  });
}

function stepToAdd(
  { problem, command }: MissingInput,
  path: string,
  step: (command: string) => string,
): string | false {
  const line = step(command).trimEnd();
  return !textOf(path).includes(line.trim()) && `${problem}. In ${path}, add this before the npm command:\n${line}`;
}

function defaultBranch(): string | undefined {
  const { ok, stdout } = tryGit(['symbolic-ref', 'refs/remotes/origin/HEAD']);
  return ok ? stdout.replace('refs/remotes/origin/', '') : undefined;
}

function textOf(path: string): string {
  return existsSync(path) ? readFileSync(path, 'utf8') : '';
}
