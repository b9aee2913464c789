import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eodoc, SOURCE_LAUNCHER } from '../../support/cli.ts';
import { folderWith } from '../../support/files.ts';

const LAMP = 'class Lamp {\n  [[A lamp. @since 1.0]]\n  methods { dim { return: void_ptr; } }\n}\n';
const CLEAN = 'class Lamp { [[A lamp. @since 1.0]] methods { dim { [[dim it.]] } hum {} } }';

function check(files: Record<string, string>, args: string[] = [], env = {}) {
  return eodoc(['check', 'src', '-S', ...args], { cwd: folderWith(files), env });
}

test('prints warnings as its result, and passes', async () => {
  expect(await check({ 'src/lamp.eo': LAMP })).toEqual({
    code: 0,
    stdout: `src/lamp.eo:3:27: warning: Stable API cannot use 'void_ptr' [unstable-construct]
   3 |   methods { dim { return: void_ptr; } }
     |                           ^~~~~~~~
     = hint: Use a declared type or any_value, or mark 'dim' as @beta.
`,
    stderr: '\nChecked 1 declaration: 1 warning.\n',
  });
});

test.each([
  [['--strict'], 1, '1 warning, which --strict does not allow'],
  [['--rule', 'unstable-construct=error'], 1, '1 error'],
  [['--strict', '--rule', 'unstable-construct=off'], 0, 'no problems'],
  [['--format', 'xml'], 2, 'text, json, github, sarif'],
  [['--min-coverage', '101'], 2, 'not a percentage'],
])('%j exits with %i', async (args, code, said) => {
  expect(await check({ 'src/lamp.eo': LAMP }, args)).toMatchObject({ code, stderr: expect.stringContaining(said) });
});

test.each([
  [{ 'src/old.eo': 'class Old { methods { f { return: mstring @owned; } } }' }, 1, /2 warnings, which .*\n$/],
  [
    { 'src/a.eo': 'class A () {}', 'src/b.eo': 'class B (A) {}' },
    0,
    /no problems\.\nSkipped \d+ rules of later releases in 3 files written for EFL 1\.22 or older\.\n$/,
  ],
  [{ 'src/a.eo': 'class {' }, 1, /\nSkipped the rules in 1 file with errors\.\n$/],
])('the summary says when rules are skipped: %j', async (files, code, said) => {
  const result = await check({ 'src/lamp.eo': LAMP, ...files }, ['--strict']);
  expect(result).toMatchObject({ code, stderr: expect.stringMatching(said) });
});

test("JSON holds the loader's diagnostics too, and follows the config", async () => {
  const config = JSON.stringify({ rules: { 'unstable-construct': 'error' } });
  const files = { 'src/lamp.eo': LAMP, 'src/bad.eot': 'type T: Lamb;', 'eodoc.config.json': config };
  const { code, stdout } = await check(files, ['--format', 'json']);
  expect(code).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    version: 1,
    diagnostics: [
      {
        severity: 'warning',
        code: 'unknown-type',
        file: 'src/bad.eot',
        line: 1,
        column: 9,
        hint: "Did you mean 'Lamp'?",
      },
      {
        severity: 'error',
        code: 'unstable-construct',
        message: "Stable API cannot use 'void_ptr'",
        line: 3,
        column: 27,
      },
    ],
  });
});

test('annotations are placed from the root of the repository, wherever the command runs', async () => {
  const cwd = join(folderWith({ '.git/HEAD': '', 'lib/src/lamp.eo': LAMP }), 'lib');
  const { stdout } = await eodoc(['check', 'src', '-S', '--format', 'github'], { cwd });
  expect(stdout).toMatch(/^::warning file=lib\/src\/lamp\.eo,line=3,col=27,[^\n]*\n$/);
});

test('--style adds its findings, in SARIF too', async () => {
  const { stdout } = await check({ 'src/lamp.eo': CLEAN }, ['--style', '--format', 'sarif']);
  expect(JSON.parse(stdout).runs[0].results.map(({ ruleId }) => ruleId)).toEqual([
    'style-capital',
    'style-method-verb',
  ]);
});

test('--coverage lists what is missing, then the figures', async () => {
  expect((await check({ 'src/lamp.eo': CLEAN }, ['--coverage'])).stdout)
    .toBe(`src/lamp.eo:1:67: undocumented method Lamp.hum

Namespace  Documented       Total    Coverage
(none)              2           3       66.6%

Kind       Documented       Total    Coverage
class               1           1      100.0%
method              1           2       50.0%

Documented: 2 of 3 (66.6%)
`);
});

test.each([
  ['66.65', 0, true],
  ['67', 1, false],
])('--min-coverage %s exits with %i', async (minimum, code, met) => {
  const run = await check({ 'src/lamp.eo': CLEAN }, ['--min-coverage', minimum, '--format', 'json']);
  const missing = [{ name: 'Lamp.hum', kind: 'method', file: 'src/lamp.eo', line: 1, column: 67 }];
  expect(JSON.parse(run.stdout).coverage).toMatchObject({ documented: 2, total: 3, percent: 66.6, met, missing });
  expect([run.code, run.stderr.includes('below the minimum')]).toEqual([code, !met]);
});

test('--no-beta leaves beta API out of the coverage, but not out of the rules', async () => {
  const files = {
    'src/lamp.eo': 'class Lamp extends Draft { [[A lamp. @since 1.0]] }',
    'src/draft.eo': 'class @beta Draft {}',
  };
  const { stdout } = await check(files, ['--no-beta', '--coverage', '--format', 'json']);
  expect(JSON.parse(stdout)).toMatchObject({ diagnostics: [{ code: 'beta-in-stable' }], coverage: { percent: 100 } });
});

test("libeolian's variable makes beta classes count as unimplemented", async () => {
  const files = { 'src/a.eo': 'class @beta A implements I {}', 'src/i.eo': 'interface I { methods { f {} } }' };
  const stdoutWith = async (value) => (await check(files, [], { EOLIAN_CLASS_UNIMPLEMENTED_BETA_WARN: value })).stdout;
  expect(await stdoutWith('1')).toContain("'A' does not implement 'I.f'");
  expect(await stdoutWith(undefined)).toBe('');
});

test('--content reports rot in the guides', async () => {
  const files = { 'src/lamp.eo': CLEAN, 'guides/use.md': '# Use\n\nSee [this](gone.md).\n' };
  const { stdout } = await check(files, ['--content', 'guides', '--format', 'json']);
  expect(JSON.parse(stdout).diagnostics).toMatchObject([{ code: 'dead-link', file: 'guides/use.md', line: 3 }]);
});

test('loads no library of the site, even with every flag', async () => {
  const spy = `import { registerHooks } from 'node:module';
    registerHooks({ load: (url, context, next) => (console.error(url), next(url, context)) });`;
  const env = { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(spy)}` };
  // The bundle hides which packages are loaded, so this runs the sources.
  const options = { cwd: folderWith({ 'lamp.eo': CLEAN }), env, launcher: SOURCE_LAUNCHER };
  const { stderr } = await eodoc(['check', '-S', '--style', '--coverage', '--format', 'sarif'], options);
  const packages = new Set(stderr.match(/(?<=node_modules\/)[^/]+/g));
  expect(packages).toContain('commander');
  expect([...packages].filter((name) => /astro|shiki|remark|unified|vite|zod|pagefind/.test(name))).toEqual([]);
});

const BETA = { 'src/draft.eo': 'class @beta Draft { methods { save {} } }', 'src/lamp.eo': CLEAN };

test.each([
  ['a missing logo', { logo: 'logo.png' }, {}, 'unreadable-file'],
  ['a missing style sheet', { css: 'site.css' }, {}, 'unreadable-file'],
  ['a missing baseline', { baseline: './old' }, {}, 'missing-source'],
  [
    'examples of beta API alone, without beta',
    { beta: false, examples: 'examples' },
    { 'examples/a.c': 'int main(void) { draft_save(0); }' },
    'no-examples',
  ],
])('reports what fails a strict build: %s', async (_, config, files, code) => {
  const cwd = folderWith({ ...BETA, ...files, 'eodoc.config.json': JSON.stringify(config) });
  const run = (command) => eodoc([command, 'src', '-S', '--strict'], { cwd });
  expect(await run('build')).toMatchObject({ code: 1, stderr: expect.stringContaining(`[${code}]`) });
  expect(await run('check')).toMatchObject({ code: 1, stdout: expect.stringContaining(`[${code}]`) });
});

test('--no-beta still checks the names in guides, and knows those of beta API', async () => {
  const files = { ...BETA, 'docs/a.md': '`Draft.save` and `Lamp.gone`' };
  const { stdout } = await check(files, ['--no-beta', '--content', 'docs', '--format', 'json']);
  expect(JSON.parse(stdout).diagnostics).toMatchObject([{ message: expect.stringContaining('Lamp.gone') }]);
});
