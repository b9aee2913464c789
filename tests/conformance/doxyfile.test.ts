/** `--doxyfile`, with the real Doxygen. */
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { findOnPath } from '../../bench/chromium.ts';
import { DEFAULT_SETTINGS } from '../../src/core/settings.ts';
import { loadEarlier } from '../../src/project/changes/versions.ts';
import { eodoc, startServer } from '../support/cli.ts';
import { folderWith, writeFiles } from '../support/files.ts';
import { commitFiles, git, repositoryWith } from '../support/git.ts';

const header = (name: string) => `/** @file */\n/** Opens a port. See #nowhere. */\nint ${name}(void);\n`;

const LIBRARY = {
  'include/kq.h': header('kq_open'),
  'doc/Doxyfile': [
    'INPUT = ../include tour.dox',
    'EXAMPLE_PATH = ../examples',
    'JAVADOC_AUTOBRIEF = YES',
    'WARN_AS_ERROR = YES',
    'OUTPUT_DIRECTORY = out',
    'XML_OUTPUT = $(PWD)/xml',
    'GENERATE_MAN = YES',
    'GENERATE_TAGFILE = kq.tag',
    'WARN_LOGFILE = log.txt',
    'HTML_HEADER = absent.html',
  ].join('\n'),
  'doc/tour.dox': '/** @page tour Tour\n@dontinclude first.c\n\nIt starts here:\n@skip main\n@until }\n*/\n',
  'examples/basic/first.c': 'int main(void) {\n  return the_answer;\n}\n',
};
const BUILD = ['build', '-S', '--doxyfile', 'doc/Doxyfile'];

const newCache = () => ({ XDG_CACHE_HOME: folderWith() });
const pageOf = (cwd: string, url: string) => readFileSync(join(cwd, 'site', url, 'index.md'), 'utf8');

test('builds with any Doxyfile, writes nothing beside it, and runs Doxygen again only after a change', async () => {
  const [cwd, env] = [repositoryWith(LIBRARY), newCache()];
  const [first, second] = await Promise.all([
    eodoc(BUILD, { cwd, env }),
    eodoc([...BUILD, '-o', folderWith()], { cwd, env }),
  ]);
  expect([first.code, second.code], first.stderr + second.stderr).toEqual([0, 0]);
  expect(git(cwd, 'status', '--porcelain')).toBe('?? site/');
  expect(readdirSync(join(env.XDG_CACHE_HOME, 'eodoc/doxygen-1'))).toHaveLength(1);
  expect(pageOf(cwd, 'c/pages/tour')).toContain('return the_answer;');
  const [, log] = /Doxygen gave \d+ warnings?: see (.*)/.exec(first.stderr)!;
  expect(readFileSync(log, 'utf8')).toMatch(/^include\/kq\.h:2: warning: .*nowhere/m);

  const fresh = folderWith(LIBRARY);
  const again = await eodoc(BUILD, { cwd: fresh, env });
  expect(again.stderr).toContain(log);
  expect(again.stderr).not.toContain('Running Doxygen');
  expect(pageOf(fresh, 'c/headers/kq.h')).toContain('kq_open');

  writeFiles(fresh, { 'doc/Doxyfile': `${LIBRARY['doc/Doxyfile']}\nEXCLUDE_SYMBOLS = kq_open` });
  expect((await eodoc(['check', '--doxyfile=doc/Doxyfile'], { cwd: fresh, env })).stderr).toContain('Running Doxygen');
});

test('another Doxygen runs again, and gives the same pages', async () => {
  const [cwd, env] = [repositoryWith(LIBRARY), newCache()];
  const pages = () => ['c/pages/tour', 'c/headers/kq.h'].map((url) => pageOf(cwd, url));
  await eodoc(BUILD, { cwd, env });
  const before = pages();
  const PATH = dirname(process.env.NEWEST_DOXYGEN!) + delimiter + process.env.PATH;
  const { code, stderr } = await eodoc(BUILD, { cwd, env: { ...env, PATH } });
  expect([code, stderr]).toEqual([0, expect.stringContaining('Running Doxygen')]);
  expect(git(cwd, 'status', '--porcelain')).toBe('?? site/');
  expect(pages()).toEqual(before);
});

test('a built site and node_modules inside the input are not read', async () => {
  const files = { 'kq.h': header('kq_open'), Doxyfile: 'RECURSIVE = YES', 'node_modules/a/a.h': header('a_open') };
  const cwd = folderWith({ ...files, 'site/.eodoc-site': '', 'site/old.md': '# Old\n\nText.' });
  expect((await eodoc(['build', '-S', '--doxyfile=Doxyfile', '-o', 'new'], { cwd, env: newCache() })).code).toBe(0);
  expect(readdirSync(join(cwd, 'new/c/headers'))).toEqual(['kq.h']);
  expect(existsSync(join(cwd, 'new/c/pages'))).toBe(false);
});

test("a git ref and a folder get today's Doxyfile, with their own files and today's ignored ones", async () => {
  vi.stubEnv('XDG_CACHE_HOME', folderWith());
  const root = repositoryWith({ 'include/kq.h': header('kq_old'), '.gitignore': 'made.h' });
  const checkout = folderWith();
  cpSync(join(root, 'include'), join(checkout, 'include'), { recursive: true });
  commitFiles(root, { ...LIBRARY, 'include/new.h': header('kq_new'), 'include/made.h': header('kq_made') });
  const settings = { ...DEFAULT_SETTINGS, system: false, sources: [root], doxyfile: join(root, 'doc/Doxyfile') };
  const namesAt = async (source) => (await loadEarlier(source, settings)).project?.names.c.map(({ name }) => name);
  expect((await namesAt('HEAD~'))?.toSorted()).toEqual(['kq_made', 'kq_old']);
  expect(await namesAt(checkout)).toEqual(['kq_old']);
  expect(await namesAt(join(checkout, 'include'))).toEqual(['kq_old']);
});

test.each([
  ['is absent', undefined, 'Cannot run Doxygen: it is not installed, or not on PATH'],
  ['fails', '#!/bin/sh\necho "error: out of luck" >&2\n[ "$1" = --version ]', 'exit code 1: error: out of luck'],
])('a Doxygen that %s gives one error', async (_, script, message) => {
  const bin = folderWith(script ? { doxygen: script } : {});
  if (script) chmodSync(join(bin, 'doxygen'), 0o755);
  symlinkSync(findOnPath(['git'])!, join(bin, 'git'));
  const options = { cwd: repositoryWith(LIBRARY), env: { ...newCache(), PATH: bin } };
  const { code, stderr } = await eodoc([...BUILD, '--baseline=HEAD', '--release=1=HEAD'], options);
  expect(stderr).toContain(message);
  expect([code, stderr.match(/\[[a-z-]+\]$/gm)]).toEqual([1, ['[doxygen-failed]']]);
});

test('dev follows a header, and serves the last pages while Doxygen runs', async () => {
  const cwd = folderWith({
    'include/kq.h': header('kq_open'),
    Doxyfile: 'INPUT = include\nINPUT_FILTER = "sh filter.sh"',
    'filter.sh': 'for i in $(seq 300); do [ ! -e .hold ] || sleep 0.1; done; cat "$1"',
  });
  const { url, printed } = await startServer(['dev', '-S', '--doxyfile=Doxyfile'], { cwd, env: newCache() });
  const page = async () => (await fetch(`${url}c/headers/kq.h/`)).text();
  writeFiles(cwd, { '.hold': '', 'include/kq.h': header('kq_close') });
  await printed(/Running Doxygen\.\.\.\n[^]*Running Doxygen\.\.\.\n/);
  expect(await page()).toContain('kq_open');
  rmSync(join(cwd, '.hold'));
  await expect.poll(page, { timeout: 60_000 }).toContain('kq_close');
});

const EXPORTED = `#define KQ_PUBLIC(type) __attribute__((visibility("default"))) type
/** Opens. */
KQ_PUBLIC(int) kq_open(void);
/** Closes. */
KQ_PUBLIC(int) kq_close(void);
`;

test.each([
  ['a Doxyfile', { Doxyfile: 'INPUT = include' }, 'Doxyfile'],
  ['a template', { 'doc/doxygen.cfg.in': 'INPUT = @top_srcdir@/include' }, 'doc/doxygen.cfg.in'],
  ['a template that only a build can fill in', { 'doc/Doxyfile.in': 'INPUT = @FILES@' }, 'Doxyfile'],
  ['no Doxyfile', {}, 'Doxyfile'],
])('init and build make a site of a C library with %s', async (_, files, doxyfile) => {
  const options = { cwd: folderWith({ 'include/kq.h': EXPORTED, ...files }), env: newCache() };
  await eodoc(['init'], options);
  const config = JSON.parse(readFileSync(join(options.cwd, 'eodoc.config.json'), 'utf8'));
  expect(config).toMatchObject({ doxyfile, headers: [{ file: 'include/kq.h', package: 'kq' }] });
  expect(await eodoc(['build', '--strict'], options)).toMatchObject({ code: 0 });
  expect(existsSync(join(options.cwd, 'site/basics'))).toBe(false);
  for (const file of ['index.html', 'search/index.js']) {
    expect(readFileSync(join(options.cwd, 'site', file), 'utf8')).not.toMatch(/basics\/|efl_add|Efl_Core/);
  }
  expect(pageOf(options.cwd, 'c/headers/kq.h')).toMatch(
    /#include <kq\.h>[^]*int kq_open\(void\);[^]*int kq_close\(void\);/,
  );
});

test('without Doxygen, init leaves the Doxyfile out of a library with Eolian, and says so', async () => {
  const cwd = folderWith({ ...LIBRARY, 'src/a.eo': 'class A {}' });
  const { stderr } = await eodoc(['init'], { cwd, env: { PATH: folderWith() } });
  expect(stderr).toContain('needs Doxygen');
  expect(readFileSync(join(cwd, 'eodoc.config.json'), 'utf8')).not.toContain('doxyfile');
});
