import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { eodoc } from '../../support/cli.ts';
import { folderWith, writeFiles } from '../../support/files.ts';
import { commitFiles, git, repositoryWith } from '../../support/git.ts';

const shelf = (methods) => ({ 'shelf.eo': `class Shelf { methods { ${methods} } }` });

/** The submodule's new commit removes a method. `main` has the old commit in the top repository, and the new one in the submodule. */
function project() {
  const root = repositoryWith({ 'src/app.eo': 'class App {}' });
  git(root, 'submodule', 'add', repositoryWith(shelf('put {} take {}')), 'shelf');
  commitFiles(root);
  git(root, 'switch', '--create', 'topic');
  commitFiles(join(root, 'shelf'), shelf('put {}'));
  commitFiles(root);
  return root;
}

async function since(cwd, ref, ...sources) {
  const { code, stdout, stderr } = await eodoc(['diff', '-S', '--format=json', '--since', ref, ...sources], { cwd });
  const changes = stdout && JSON.parse(stdout).changes.map(({ name, change, breaking }) => [name, change, breaking]);
  return { code, changes, stderr };
}

const TAKE_BREAKS = { code: 0, changes: [['Shelf.take', 'removed', true]], stderr: '' };

test('a ref is that of the repository that the user is in', async () => {
  const root = project();
  expect(await since(root, 'main', 'shelf')).toEqual(TAKE_BREAKS);
  expect(await since(join(root, 'src'), 'main', '../shelf/shelf.eo', '.')).toEqual(TAKE_BREAKS);
  expect(await since(join(root, 'shelf'), 'main', '.')).toMatchObject({ code: 0, changes: [] });
  expect(await since(folderWith(), 'main~1', join(root, 'shelf'))).toEqual(TAKE_BREAKS);
});

test('so it is for a baseline, and through a submodule of a submodule', async () => {
  const top = repositoryWith({});
  const middle = project();
  git(middle, 'switch', 'main');
  git(top, 'submodule', 'add', middle, 'middle');
  git(top, 'submodule', 'update', '--init', '--recursive');
  commitFiles(top);
  commitFiles(join(top, 'middle/shelf'), shelf('put {}'));
  const { code } = await eodoc(['build', '-S', 'middle/shelf', '--baseline', 'HEAD', '--out', 'site'], { cwd: top });
  expect(code).toBe(0);
  expect(readFileSync(join(top, 'site/changes/index.html'), 'utf8')).toContain('id="method-Shelf.take"');
});

test('a ref that only the submodule has is an error that says where to run', async () => {
  const root = project();
  git(join(root, 'shelf'), 'tag', 'v1', 'HEAD~1');
  const { code, stderr } = await since(root, 'v1', 'shelf');
  expect(code).toBe(1);
  expect(stderr).toMatch(/only the submodule has it[^]*run eodoc in 'shelf'/);
});

test('a clone that merely lies inside the repository keeps its own refs', async () => {
  const root = repositoryWith({});
  git(root, 'clone', '--quiet', repositoryWith(shelf('put {} take {}')), 'shelf');
  writeFiles(join(root, 'shelf'), shelf('put {}'));
  expect(await since(root, 'main', 'shelf')).toEqual(TAKE_BREAKS);
});

test('the API of a removed submodule is removed, or there is a warning that it is not compared', async () => {
  const root = project();
  git(root, 'rm', 'shelf');
  commitFiles(root);
  expect(await since(root, 'main', '.')).toEqual({ code: 0, changes: [['Shelf', 'removed', true]], stderr: '' });
  rmSync(join(root, '.git/modules'), { recursive: true });
  expect((await since(root, 'main', '.')).stderr).toMatch(/main:shelf.*warning: .*not compared.*unread-submodule/);
});

test('a submodule that is not checked out is on neither side', async () => {
  const clone = folderWith();
  git(clone, 'clone', '--quiet', pathToFileURL(project()).href, '.');
  expect(await since(clone, 'origin/main', '.')).toEqual({ code: 0, changes: [], stderr: '' });
});
