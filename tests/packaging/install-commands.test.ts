/** The install command of each CI template, on each npm. A tiny package stands in for eodoc, so that this is quick. */
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { githubFiles, gitlabFiles } from '../../src/cli/init/ci-files.ts';
import { folderWith, writeFiles } from '../support/files.ts';
import { commitFiles, git } from '../support/git.ts';
import { installNpm, run, serveFile } from './support.ts';

const top = mkdtempSync(join(tmpdir(), 'eodoc-npm-'));
const repository = join(top, 'repository');
const gitUrl = `git+file://${repository}`;

beforeAll(async () => {
  const manifest = { name: 'eodoc', version: '1.0.0', files: ['dist'], scripts: { prepare: 'touch dist' } };
  writeFiles(repository, { 'package.json': JSON.stringify(manifest) });
  git(repository, 'init');
  commitFiles(repository, {});
  await run(repository, ['npm', 'pack']);
});
afterAll(() => rmSync(top, { recursive: true, force: true }));

/** The templates must agree on the command, so that to run one is to run all. */
function installCommand(from?: string) {
  const text = [...githubFiles(from, undefined), ...gitlabFiles(from)].map(([, content]) => content).join('\n');
  const commands = text.match(/(?<=- (?:run: )?)npm .*/g)!;
  expect(commands).toEqual([commands[0], commands[0], commands[0]]);
  return commands[0];
}

// npm 11.10 is the first that has --allow-git, and it refuses the value `root` for a URL on the command line.
describe.each(['10', '11.10', '12'])('npm %s', (version) => {
  let env: Record<string, string>;
  beforeAll(async () => {
    env = { ...(await installNpm(join(top, version), version)), npm_config_audit: 'false' };
  }, 300_000);

  test.each(['a git URL', "a tarball's URL"])('installs from %s, with and without --from', async (kind) => {
    const url = kind === 'a git URL' ? gitUrl : await serveFile(join(repository, 'eodoc-1.0.0.tgz'));
    const [bare, dependent] = [folderWith(), folderWith()];
    await run(bare, ['bash', '-ec', installCommand(url)], { env });
    expect(existsSync(join(bare, '.eodoc/node_modules/eodoc/dist'))).toBe(true);

    writeFiles(dependent, { 'package.json': JSON.stringify({ devDependencies: { eodoc: url } }) });
    await run(dependent, ['npm', 'install', '--package-lock-only', '--allow-git=all', '--allow-remote=all'], { env });
    const withoutFlags = await run(dependent, ['npm', 'ci'], { env }).catch(({ message }) => message);
    expect(withoutFlags.includes('EALLOW')).toBe(version === '12');
    await run(dependent, ['bash', '-ec', installCommand()], { env });
    expect(existsSync(join(dependent, 'node_modules/eodoc/dist'))).toBe(true);
  });
});
