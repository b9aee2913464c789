/** Reads commits with git's plumbing, which leaves the work tree and the index alone. */
import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { Failure } from '../../core/errors.ts';
import { spawnGit } from '../../core/node/git.ts';

/** Says why a ref cannot be read. The caller turns it into a diagnostic. */
export class GitProblem extends Failure {}

export interface TreeEntry {
  kind: 'file' | 'link' | 'submodule';
  id: string;
  /** The path from the repository's root, with forward slashes. */
  path: string;
}

const KIND_OF_MODE: Record<string, TreeEntry['kind']> = { 120_000: 'link', 160_000: 'submodule' };
const AS_REPOSITORY = ['--git-dir=.', '--work-tree=.'];
const WITHOUT_GIT = "Compare with a folder, or with a model from 'eodoc export', instead.";

function git(folder: string, args: string[], input?: string): { output?: Buffer; errorText: string } {
  // A git hook gets GIT_DIR without GIT_WORK_TREE. Git would then treat any folder that it runs in as the root.
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  const env = { LC_ALL: 'C', GIT_DIR: GIT_WORK_TREE === undefined ? undefined : GIT_DIR };
  // The repository of a removed submodule still names its work tree, and git fails if that is gone.
  const place = ['HEAD', 'objects', 'refs'].every((name) => existsSync(resolve(folder, name))) ? AS_REPOSITORY : [];
  const { error, status, stdout, stderr } = spawnGit(['-C', folder, ...place, ...args], { env, input });
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT') {
    throw new GitProblem('git is not installed, or not on PATH', `Install git. Or: ${WITHOUT_GIT}`);
  }
  const said = (String(stderr ?? '') || String(error?.message)).trim();
  return { output: status === 0 ? stdout : undefined, errorText: said.replace(/^fatal: /, '').replace(/\s+/g, ' ') };
}

function lineFrom(folder: string, args: string[]): string | undefined {
  return git(folder, args).output?.toString().replace(/\n$/, '');
}

/** Returns the root of the work tree that contains `folder`. `shown` is the path as the user gave it. */
export function findRepository(folder: string, shown: string): string {
  const { output, errorText } = git(folder, ['rev-parse', '--show-toplevel']);
  if (output) return output.toString().replace(/\n$/, '');
  if (errorText.startsWith('not a git repository'))
    throw new GitProblem(`'${shown}' is not in a git repository`, WITHOUT_GIT);
  throw new GitProblem(`git says: ${errorText}`, `Check that 'git status' works in '${shown}'.`);
}

/** Lists the work trees that hold this one as a submodule, the nearest first. */
export function findSuperprojects(repository: string): string[] {
  const parent = lineFrom(repository, ['rev-parse', '--show-superproject-working-tree']);
  return parent ? [parent, ...findSuperprojects(parent)] : [];
}

/** Finds the repository that git keeps for a submodule of `commit`. It stays when the submodule is moved or removed. */
export function findModuleFolder(repository: string, commit: string, path: string): string | undefined {
  const settings = lineFrom(repository, ['config', '--null', '--list', '--blob', `${commit}:.gitmodules`]) ?? '';
  const paths = Array.from(settings.matchAll(/submodule\.([^\n\0]+)\.path\n([^\0]+)/g));
  const name = paths.find((match) => match[2] === path)?.[1];
  const folder = name && lineFrom(repository, ['rev-parse', '--git-path', `modules/${name}`]);
  return folder && existsSync(resolve(repository, folder)) ? resolve(repository, folder) : undefined;
}

/** `submodule` is the one that holds the sources, if any. It only serves a hint. */
export function findCommit(repository: string, ref: string, submodule?: string): string {
  const lookUp = (name: string, folder = repository): string | undefined =>
    lineFrom(folder, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`]);
  const commit = lookUp(ref);
  if (commit && /^[0-9a-f]+$/.test(commit)) return commit;
  if (lookUp(`origin/${ref}`)) throw new GitProblem('there is no such local branch', `Did you mean 'origin/${ref}'?`);
  if (lineFrom(repository, ['rev-parse', '--is-shallow-repository']) === 'true') {
    throw new GitProblem(
      'this shallow clone does not have it',
      'Run \'git fetch --unshallow --tags origin "+refs/heads/*:refs/remotes/origin/*"\'. ' +
        "In CI, set 'fetch-depth: 0' on GitHub's checkout step, or 'GIT_DEPTH: 0' on GitLab.",
    );
  }
  if (submodule !== undefined && lookUp(ref, submodule)) {
    throw new GitProblem(
      'only the submodule has it',
      `To use the submodule's own refs, run eodoc in '${relative('.', submodule)}'.`,
    );
  }
  throw new GitProblem(
    'the repository has no such branch, tag or commit',
    "Check the name against 'git branch --all' and 'git tag', or fetch it with 'git fetch --tags'.",
  );
}

/** Returns what each ref stands for now, in one run of git. A ref that the repository lacks gets a text too. */
export function lookUpRefs(repository: string, refs: readonly string[]): string[] {
  const { output } = git(repository, ['cat-file', '--batch-check'], refs.map((ref) => `${ref}\n`).join(''));
  return output?.toString().split('\n') ?? [];
}

/** Whether the index has this file, or any file in this folder. */
export function isTracked(repository: string, path: string): boolean {
  return Boolean(lineFrom(repository, ['--literal-pathspecs', 'ls-files', '--', path]));
}

export function listTree(repository: string, commit: string): TreeEntry[] {
  const { output, errorText } = git(repository, ['ls-tree', '-r', '-z', '--full-tree', commit]);
  if (!output) {
    throw new GitProblem(`git cannot list ${commit} in '${repository}': ${errorText}`, "Run 'git fetch' there.");
  }
  const lines = output.toString().matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g);
  return Array.from(lines, ([, mode = '', id = '', path = '']) => ({ kind: KIND_OF_MODE[mode] ?? 'file', id, path }));
}

/** Reads the content of all entries in one run of git. */
export function readBlobs(repository: string, entries: readonly TreeEntry[]): [TreeEntry, Buffer][] {
  if (entries.length === 0) return [];
  const { output, errorText } = git(repository, ['cat-file', '--batch'], entries.map(({ id }) => `${id}\n`).join(''));
  const hint = "The clone is partial or damaged: run 'git fetch --refetch'.";
  if (!output) throw new GitProblem(`git says: ${errorText}`, hint);
  let at = 0;
  return entries.map((entry) => {
    const start = output.indexOf('\n', at) + 1;
    const size = Number(/ blob (\d+)\n$/.exec(output.toString('latin1', at, start))?.[1]);
    if (Number.isNaN(size)) throw new GitProblem(`git lacks the content of '${entry.path}'`, hint);
    at = start + size + 1;
    return [entry, output.subarray(start, start + size)];
  });
}
