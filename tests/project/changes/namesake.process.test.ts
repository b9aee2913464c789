import { expect, test } from 'vitest';
import { eodoc } from '../../support/cli.ts';
import { git, repositoryWith } from '../../support/git.ts';

test.each([
  ['docs', 'branch', 1, 'which has no sources', 'refs/heads/docs'],
  ['src', 'tag', 0, 'is read as a path.', 'refs/tags/src'],
])('a release %s that is a folder and a %s names both', async (name, kind, exitCode, message, ref) => {
  const cwd = repositoryWith({ 'src/a.eo': 'class A {}', 'docs/a.md': '# A' });
  git(cwd, kind, name);
  const { code, stdout, stderr } = await eodoc(['check', 'src', '-S', `--release=1=${name}`], { cwd });
  expect(stdout + stderr).toContain(message);
  expect(stdout + stderr).toContain(`For the ref, write '${ref}'.`);
  expect(code).toBe(exitCode);
});
