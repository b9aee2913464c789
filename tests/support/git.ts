import { execFileSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { folderWith, writeFiles } from './files.ts';

/** Makes git ignore the settings of this machine. */
export const GIT_ENV = { GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1', no_proxy: '127.0.0.1' };

const SETTINGS = ['user.name=test', 'user.email=test@example.org', 'protocol.file.allow=always'];

export function git(cwd: string, ...args: string[]) {
  const options = { cwd, env: { ...process.env, ...GIT_ENV }, encoding: 'utf8', stdio: 'pipe' } as const;
  return execFileSync('git', [...SETTINGS.flatMap((setting) => ['-c', setting]), ...args], options).trim();
}

/** Commits these files and all other changes in the folder, and returns the commit's id. */
export function commitFiles(folder: string, files: Record<string, string | Uint8Array> = {}) {
  writeFiles(folder, files);
  git(folder, 'add', '--all');
  git(folder, 'commit', '--allow-empty', '--message', 'Change');
  return git(folder, 'rev-parse', 'HEAD');
}

/** A repository whose branch `main` has one commit. */
export function repositoryWith(files) {
  const folder = realpathSync(folderWith());
  git(folder, 'init', '--quiet', '--initial-branch', 'main');
  commitFiles(folder, files);
  return folder;
}
