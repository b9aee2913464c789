/** What `init` adds to the CI files for a config, and what it tells the user to add. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { eodoc } from '../../support/cli.ts';
import { folderWith, writeFiles } from '../../support/files.ts';
import { commitFiles, git, GIT_ENV, repositoryWith } from '../../support/git.ts';
import { shell } from '../ci/workflow-runner.ts';

const BUILD = '.github/workflows/eodoc-build.yml';

function projectWith(files: Record<string, string> = {}) {
  const top = folderWith({ 'lamp/src/lamp.eo': 'class Lamp {}' });
  const cwd = join(top, 'lamp');
  git(cwd, 'init', '--initial-branch=main');
  commitFiles(cwd, files);
  const init = async (config: object) => {
    writeFiles(cwd, { 'eodoc.config.json': JSON.stringify({ sources: ['src'], ...config }) });
    const { code, stderr } = await eodoc(['init', '--workflows', '--gitlab'], { cwd, env: GIT_ENV });
    expect(code, stderr).toBe(0);
    const read = (path: string) => readFileSync(join(cwd, path), 'utf8');
    const { steps } = parse(read(BUILD)).jobs.build;
    return { stderr, read, steps, gitlab: parse(read('.gitlab/eodoc.yml'))['.eodoc'] };
  };
  return { top, cwd, init };
}

test('a config whose inputs are all tracked adds nothing', async () => {
  const { init } = projectWith({ 'xml/index.xml': '', 'guides/a.md': '', 'old/lamp.eo': 'class Lamp {}' });
  const { stderr, steps, gitlab } = await init({
    doxygen: 'xml',
    content: 'guides',
    releases: [{ label: '1', source: 'old' }],
  });
  expect(steps).toMatchObject([{ with: { 'fetch-depth': 2 } }, { run: expect.stringMatching(/^npm/) }, {}]);
  expect([gitlab.variables, gitlab.before_script.length]).toEqual([undefined, 1]);
  expect(stderr).not.toContain('add this');
});

test('only the build, which cannot write, gets Doxygen, the cache and the history', async () => {
  const { steps, gitlab, read } = await projectWith({ Doxyfile: '' }).init({ doxyfile: 'Doxyfile', baseline: 'v1' });
  expect(steps.slice(0, 3)).toMatchObject([
    { with: { 'fetch-depth': 0, 'persist-credentials': false } },
    { run: expect.stringMatching(/^sudo apt-get update && .* doxygen$/) },
    { with: { path: '~/.cache/eodoc' } },
  ]);
  expect(gitlab).toMatchObject({ variables: { GIT_DEPTH: '0' }, cache: { paths: ['.cache/eodoc/'] } });
  expect(read('.github/workflows/eodoc-publish.yml')).not.toMatch(/doxygen|cache/i);
});

test('an input in a submodule is checked out', async () => {
  const { cwd, init } = projectWith();
  git(cwd, 'submodule', 'add', repositoryWith({ 'pages/a.md': '' }), 'wiki');
  const { stderr, steps, gitlab } = await init({ content: 'wiki/pages' });
  expect([steps[0].with.submodules, gitlab.variables.GIT_SUBMODULE_STRATEGY]).toEqual(['recursive', 'recursive']);
  expect(stderr).not.toContain('add this');
});

test.each([
  'git@example.org:team/wiki.git',
  'ssh://git@example.org:22/team/wiki.git',
  'https://me:secret@example.org/team/wiki.git',
])('two inputs in a clone of %s need one step, with a URL that has no login', async (url) => {
  const { top, init } = projectWith();
  git(top, 'clone', repositoryWith({ 'pages/a.md': '', 'media/a.png': '' }), 'wiki');
  git(join(top, 'wiki'), 'remote', 'set-url', 'origin', url);
  const { stderr } = await init({ content: '../wiki/pages', media: '../wiki/media' });
  expect(stderr.match(/^ +- .*/gm)).toEqual([
    '      - run: git clone --depth 1 https://example.org/team/wiki.git ../wiki',
    '    - git clone --depth 1 https://example.org/team/wiki.git ../wiki',
  ]);
});

test('names each input that a checkout lacks', async () => {
  const { top, cwd, init } = projectWith({ '.gitignore': 'build\n' });
  writeFiles(top, { 'theme/a.css': '', 'lamp/build/Lamp.h': '' });
  const headers = [{ file: 'build/Lamp.h', package: 'lamp' }];
  const { stderr, steps } = await init({ css: '../theme/a.css', doxygen: 'out/xml', headers, logo: join(cwd, 'src') });
  expect(stderr).toContain("'../theme/a.css' is outside the repository");
  expect(stderr).toContain("A checkout will not have 'build/Lamp.h'");
  expect(stderr).toContain(`A checkout will not have '${join(cwd, 'src')}'`);
  expect(stderr).toContain("git does not track 'out/xml'");
  expect(steps[1].run).toContain('doxygen');
});

test('a path stays one word of text in YAML, in an expression of GitHub and in the shell', async () => {
  const folder = "a: b #'${{ github.token }}$(c)";
  const { cwd, init } = projectWith({ [`${folder}/Doxyfile`]: '' });
  const { steps } = await init({ doxygen: `${folder}/xml` });
  expect(steps[2].run).not.toContain('${{');
  expect((await shell(`doxygen() { basename "$PWD"; }\n${steps[2].run}`, cwd, {})).log).toBe(`${folder}\n`);
});

test('after the config changed, it lists the lines that the files lack, and changes none', async () => {
  const { init } = projectWith();
  await init({});
  expect((await init({})).stderr).not.toContain('lacks');
  const { stderr, steps } = await init({ releases: [{ label: '1', source: 'v1' }] });
  expect(stderr).toMatch(/eodoc-build\.yml lacks.*\n +fetch-depth: 0\n.*eodoc\.yml lacks.*\n +variables:\n +GIT_DEPTH/);
  expect(steps[0].with['fetch-depth']).toBe(2);
});

test('says so if the config cannot be read', async () => {
  expect((await projectWith().init({ doxyfil: 'a' })).stderr).toContain('eodoc.config.json has errors');
});
