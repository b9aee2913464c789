import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { Failure } from '../errors.ts';

export interface GitOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  input?: string;
}

export interface GitResult {
  ok: boolean;
  stdout: string;
  stderr: string;
}

/** Runs git and returns its output as bytes. The caller must check whether git could start. */
export function spawnGit(args: readonly string[], { cwd, env, input }: GitOptions): SpawnSyncReturns<Buffer> {
  return spawnSync('git', args, {
    cwd,
    input,
    env: { ...process.env, GIT_TERMINAL_PROMPT: '0', ...env },
    maxBuffer: Infinity,
  });
}

export function tryGit(args: readonly string[], options: GitOptions = {}): GitResult {
  const { error, status, stdout, stderr } = spawnGit(args, options);
  if (error && status === null)
    throw new Failure(`Cannot run git: ${error.message}`, 'Install git, and put it on PATH.');
  return { ok: status === 0, stdout: stdout.toString().replace(/\n$/, ''), stderr: stderr.toString().trim() };
}

export function git(args: readonly string[], options: GitOptions = {}): string {
  const result = tryGit(args, options);
  if (!result.ok) throw gitFailure(`git ${args[0]} failed.`, result);
  return result.stdout;
}

/** Git's message can hold a file name from a pull request, which the CI runner must not read as a command. */
export function gitFailure(message: string, { stderr }: GitResult, hint?: string): Failure {
  return new Failure(`${message}\n${stderr.replaceAll('##[', '#[').replace(/^/gm, '  git: ')}`, hint);
}
