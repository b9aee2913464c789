import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseReport } from '../../../src/cli/diff/report-schema.ts';
import { eodoc } from '../../support/cli.ts';
import { folderWith, writeFiles } from '../../support/files.ts';
import { repositoryWith } from '../../support/git.ts';

const lamp = (members) => `class Lamp { [[A lamp. @since 1.0]] methods {\n${members}\n} }`;
const OLD = lamp('dim { [[Dims it.]] params { level: int; [[How far.]] } }');
const NEW = lamp('dim { [[Dims the @Bulb.]] params { level: double; [[How far.]] } }\nflash @beta {}');
const trees = (more = {}) => folderWith({ 'old/lamp.eo': OLD, 'new/lamp.eo': NEW, ...more });
const diff = (cwd, ...args) => eodoc(['diff', '-S', ...args], { cwd });

test('prints a report, and exits with 0 even if something breaks', async () => {
  const { code, stdout, stderr } = await diff(trees(), 'old', 'new');
  expect([code, stderr]).toEqual([0, '']);
  expect(stdout).toMatchInlineSnapshot(`
    "Breaking changes (1)

      Lamp.dim (method changed)
        The type of parameter \`level\` changes from \`int\` to \`double\`.
          - dim { params { level: int; } }
          + dim { params { level: double; } }
          - void lamp_dim(Eo *obj, int level);
          + void lamp_dim(Eo *obj, double level);
          - [[Dims it.]]
          + [[Dims the @Bulb.]]

    Beta API: added (1)

      Lamp.flash (method added)
          + flash @beta {}
          + void lamp_flash(Eo *obj);

    New warnings (1)

      new/lamp.eo:2:18: warning: Unknown reference '@Bulb' [unknown-reference]

    Newly undocumented (1)

      Lamp.flash (method)

    From old to new:
    Stable API: 1 breaking. Beta API: 1 added.
    "
  `);
});

test('--fail-on breaking sets the exit code, and the JSON is printed all the same', async () => {
  const cwd = trees({ 'more/lamp.eo': NEW.replace('flash', 'blink') });
  const broken = await diff(cwd, 'old', 'new', '--fail-on', 'breaking', '--format', 'json');
  expect(broken.code).toBe(1);
  expect(parseReport(JSON.parse(broken.stdout)).report!.changes).toMatchObject([
    { name: 'Lamp.dim', kind: 'method', change: 'changed', breaking: true, url: 'api/lamp/#method-dim' },
    { name: 'Lamp.flash', kind: 'method', change: 'added', breaking: false, beta: true },
  ]);
  expect((await diff(cwd, 'new', 'more', '--fail-on', 'breaking')).code).toBe(0);
});

test('a tree against its own export has no change', async () => {
  const cwd = trees();
  writeFiles(cwd, { 'api.json': (await eodoc(['export', '-S', 'new'], { cwd })).stdout });
  expect((await diff(cwd, 'api.json', 'new')).stdout).toBe('From api.json to new:\nNo API changes.\n');
});

test('a built site stands for the model that it carries', async () => {
  const cwd = trees();
  const model = (await eodoc(['export', '-S', 'old'], { cwd })).stdout;
  writeFiles(cwd, { 'site/.eodoc-site': '', 'site/api.json': model, 'new/api.json': model });
  expect((await diff(cwd, 'site', 'new')).stdout).toContain('From site to new:\nStable API: 1 breaking.');
});

test('--since reads git, from any folder, and Markdown links into the preview', async () => {
  const root = repositoryWith({ 'src/lib/lamp.eo': OLD, 'elsewhere/x.eo': 'class X {}' });
  writeFiles(root, { 'src/lib/lamp.eo': NEW, 'elsewhere/x.eo': 'class Y {}' });
  const flags = ['--since', 'main', '--format', 'markdown', '--preview-url', 'https://example.org/pr-3'];
  const { stdout } = await diff(join(root, 'src'), ...flags);
  expect(stdout).toContain('**Stable API: 1 breaking. Beta API: 1 added.**');
  expect(stdout).toContain('[`Lamp.dim`](https://example.org/pr-3/api/lamp/#method-dim)');
  expect(await diff(root, '--since', 'nope')).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('git fetch'),
  });
});

test('a folder that did not exist at the ref is all new, with a note', async () => {
  const root = repositoryWith({ 'src/lamp.eo': OLD });
  writeFiles(root, { 'lib/lamp.eo': OLD });
  const { code, stdout, stderr } = await diff(root, '--since', 'main', 'lib');
  expect([code, stdout, stderr]).toEqual([
    0,
    expect.stringContaining('Lamp (class added)'),
    expect.stringContaining('If it has moved'),
  ]);
});

test('errors on either side stop the comparison, unless it is to keep going', async () => {
  const cwd = trees({ 'old/bad.eo': 'class {', 'new/bad.eot': '\ntype T;' });
  const stopped = await diff(cwd, 'old', 'new');
  expect(stopped).toMatchObject({ code: 1, stdout: '' });
  expect(stopped.stderr).toMatch(
    /old\/bad.eo:1:7: error.*new\/bad.eot:2:7: error.*older side \(old\).*newer side \(new\)/s,
  );
  expect(await diff(cwd, 'old', 'new', '--keep-going')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('Lamp.dim'),
  });
  expect(await diff(cwd, 'olds', 'new', '--keep-going')).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/Did you mean 'old'\?.*--since olds/s),
  });
});

test('source text cannot steer a terminal or a CI runner', async () => {
  const cwd = trees({ 'new/lamp.eo': OLD.replace('Dims it.', 'A \u001b[2J ##[error]x\n\n::error::y') });
  const { stdout } = await diff(cwd, 'old', 'new');
  expect(stdout).toContain('error]x');
  expect(stdout).not.toMatch(/[^\P{Cc}\n]|##\[|^\s*::/mu);
});

test.each([
  [['old'], 'got 1 path'],
  [['old', 'new', '--format', 'jsn'], "Did you mean 'json'?"],
  [['old', 'new', '--fail-on', 'any'], 'is not one of breaking'],
])('%j is a wrong call', async (args, message) => {
  expect(await diff(trees(), ...args)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});
