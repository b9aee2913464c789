import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eodoc } from '../../support/cli.ts';
import { commitFiles, git, repositoryWith } from '../../support/git.ts';

function repository() {
  const root = repositoryWith({ 'README.md': '' });
  git(root, 'tag', 'start');
  commitFiles(root, { 'src/a.eo': 'class A { methods { old {} } }' });
  git(root, 'tag', 'v1');
  commitFiles(root, { 'src/a.eo': 'class A {}' });
  return root;
}

const build = (cwd, release) => eodoc(['build', '-S', 'src', '--out', 'site', '--release', release], { cwd });

test('a release may be a git ref', async () => {
  const root = repository();
  expect(await build(root, '1.0=v1')).toMatchObject({ code: 0 });
  expect(readFileSync(join(root, 'site/removed/index.html'), 'utf8')).toContain('id="method-A.old"');
});

test.each([
  ['1.0=v9', /In release '1.0': This is no file or folder, and cannot be read as a git ref/],
  ['0.1=start', /In release '0.1': This git ref has no .eo or .eot file in 'src'/],
])('%s is an error that names the release', async (release, message) => {
  expect(await build(repository(), release)).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
});
