/** Installs eodoc in each way that the manual names, with npm 10, npm 12 and pnpm, on Node 20, 22 and 24, and uses it. */
import { chmodSync, cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'yaml';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { MockGitHub, REPOSITORY } from '../cli/ci/mock-github.ts';
import { runWorkflow } from '../cli/ci/workflow-runner.ts';
import { folderWith, ROOT, writeFiles } from '../support/files.ts';
import { commitFiles, git } from '../support/git.ts';
import {
  copyRepository,
  filesOf,
  firstPageOf,
  installNode,
  installNpm,
  manualExamples,
  run,
  serveFile,
  USER_ENV,
} from './support.ts';

const { version, devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const TEMPLATES = 'dist/src/build/templates.compiled.mjs';
const USER_FILES = {
  'api/home_kettle.eo':
    'parse types; class Home.Kettle { [[Boils water. @since 1.0]] methods { boil { [[Heats to @Home.Degrees.]] } } }',
  'api/types.eot': 'type Home.Degrees: int; [[A temperature. @since 1.0]]',
  'notes/tea.md': '# Tea\n\nCall `home_kettle_boil()`.\n\n```c\nhome_kettle_boil(kettle);\n```\n',
};

const top = mkdtempSync(join(tmpdir(), 'eodoc-packaging-'));
const [repository, clone, local, global] = ['repository', 'clone', 'local install', 'global'].map((name) =>
  join(top, name),
) as [string, string, string, string];
const gitUrl = `git+file://${repository}`;
let packed: string[];
let tarballPath: string;
let installLog: string;
let npm10: Record<string, string>;
let npm12: Record<string, string>;

beforeAll(async () => {
  chmodSync(top, 0o755);
  [npm10, npm12] = await Promise.all([installNpm(join(top, 'npm10'), '10'), installNpm(join(top, 'npm12'), '12')]);
  copyRepository(repository);
  git(top, 'clone', repository, clone);
  // As `uses: OWNER/eodoc@REF` does it: `npm ci` in a fresh copy.
  const [install] = parse(readFileSync(join(clone, 'action.yml'), 'utf8')).runs.steps;
  await run(top, ['bash', '-ec', install.run], { env: { ...npm12, GITHUB_ACTION_PATH: clone } });
  const [tarball] = Object.values<any>(
    JSON.parse(await run(clone, ['npm', 'pack', '--json', '--pack-destination', top], { env: npm12 })),
  );
  packed = tarball.files.map(({ path }) => path);
  tarballPath = join(top, tarball.filename);
  writeFiles(local, { 'package.json': '{"type":"module"}' });
  installLog = await run(local, ['bash', '-ec', 'npm install "$0" 2>&1', tarballPath], { env: npm10 });
  const fromGit = ['--install-links', '--allow-git=all', gitUrl];
  await run(top, ['npm', 'install', '--global', '--prefix', global, ...fromGit], { env: npm12 });
}, 1_500_000);

afterAll(() => rmSync(top, { recursive: true, force: true }));

/** Builds a user's files as someone who cannot write to the install, with the temporary folder on another filesystem. */
async function buildReadOnly(install: string, eodoc: string) {
  const project = folderWith(USER_FILES);
  const temporary = mkdtempSync('/dev/shm/eodoc-test-');
  await run(top, ['chmod', '-R', 'a+rX,a-w', install]);
  onTestFinished(async () => {
    rmSync(temporary, { recursive: true });
    await run(top, ['chmod', '-R', 'u+w', install]);
  });
  for (const folder of [project, temporary]) chmodSync(folder, 0o777);
  const options = { env: { TMPDIR: temporary, HOME: install }, unprivileged: true };
  expect(statSync(temporary).dev).not.toBe(statSync(project).dev);
  await expect(run(project, ['touch', join(install, 'probe')], options)).rejects.toThrow('ended with 1');

  expect(await run(project, [eodoc, '--version'], options)).toBe(`${version}\n`);
  await run(project, [eodoc, 'init', '--title', 'Home', '--workflows'], options);
  await run(project, [eodoc, 'check', '-S', '--strict'], options);
  await run(project, [eodoc, 'build', '-S', '--content', 'notes'], options);
  expect(readdirSync(temporary).filter((name) => !name.includes('compile-cache'))).toEqual([]);
  return filesOf(join(project, 'site'));
}

test('the tarball has compiled code and templates, and no tests or example', () => {
  expect(packed).toEqual(expect.arrayContaining([TEMPLATES, 'action.yml', 'LICENSE']));
  expect(packed.filter((path) => /^(content|tests)\/|\.eot?$/.test(path))).toEqual([]);
});

test('an install is small, has no Node or Astro of its own, and gives no warning of engines', async () => {
  for (const folder of [join(local, 'node_modules'), join(global, 'lib/node_modules')]) {
    expect(parseInt(await run(top, ['du', '-sm', folder]))).toBeLessThan(110);
    expect(await run(top, ['find', folder, '-path', '*/.bin/node', '-o', '-path', '*/node_modules/astro'])).toBe('');
  }
  expect(installLog).toMatch(/^added \d+ packages/m);
  expect(installLog).not.toContain('EBADENGINE');
});

test('every command runs on Node 20, 22 and 24, and each builds the same example site', async () => {
  const eodoc = join(local, 'node_modules/eodoc/bin/eodoc.mjs');
  const sites = [];
  for (const major of [20, 22, 24]) {
    const node = await installNode(join(top, `node${major}`), major);
    const project = folderWith();
    cpSync(join(repository, 'content'), project, { recursive: true });
    git(project, 'init', '--initial-branch=main');
    commitFiles(project, {});
    const command = (...args: string[]) => run(project, [node, eodoc, ...args]);
    await command('build', '--baseline', 'HEAD', '--release', '1=HEAD', '--out', 'out');
    await command('check', '--since', 'HEAD', '--coverage');
    await command('init', '--workflows');
    await command('export', '--format', 'man', '--out', 'man');
    expect(await command('diff', '--since', 'HEAD')).toContain('No API changes.');
    expect(JSON.parse(await command('export')).format).toBe('eodoc-model');
    await expect(command('ci', 'publish')).rejects.toThrow(/eodoc: error: .*GITHUB/);
    for (const args of [['dev'], ['preview', 'out']])
      expect(await firstPageOf(project, [node, eodoc, ...args])).toContain('Lark');
    sites.push(filesOf(join(project, 'out')));
  }
  const [first, ...others] = sites;
  expect(first.size).toBeGreaterThan(100);
  for (const site of others)
    expect([...first].filter(([name, bytes]) => !site.get(name)?.equals(bytes)).map(([name]) => name)).toEqual([]);
}, 900_000);

test('pnpm installs the tarball, and the command builds a site', async () => {
  const tools = folderWith();
  await run(tools, ['npm', 'install', '--prefer-offline', '--prefix', tools, 'pnpm@10']);
  const project = folderWith({ ...USER_FILES, 'package.json': '{}' });
  const registry = (await run(project, ['npm', 'config', 'get', 'registry'])).trim();
  const flags = ['--registry', registry, '--store-dir', join(tools, 'store')];
  await run(project, [join(tools, 'node_modules/.bin/pnpm'), 'add', tarballPath, ...flags]);
  await run(project, [join(project, 'node_modules/.bin/eodoc'), 'build', 'api', '-S', '--content', 'notes']);
  expect([...filesOf(join(project, 'site')).keys()]).toEqual(
    expect.arrayContaining(['guides/tea/index.html', 'search/prose/pagefind.js']),
  );
}, 900_000);

test('npm 10 accepts the lock file too', async () => {
  expect(await run(repository, ['npm', 'ci', '--dry-run', '--ignore-scripts'], { env: npm10 })).toMatch(/^added \d+/m);
});

test('a fresh clone builds the example, and stays clean', async () => {
  await run(clone, ['npm', 'run', 'build']);
  expect(readFileSync(join(clone, 'site/index.html'), 'utf8')).toContain('Lark');
  expect(git(clone, 'status', '--porcelain')).toBe('');
});

test("the tarball and the git URL build the same site of a user's files, with nothing of the example", async () => {
  const fromTarball = await buildReadOnly(local, join(local, 'node_modules/.bin/eodoc'));
  const fromGit = await buildReadOnly(global, join(global, 'bin/eodoc'));

  const textOf = (name: string) => String(fromTarball.get(name));
  expect(textOf('api/home/kettle/index.html')).toContain('home_kettle_boil');
  expect(textOf('guides/tea/index.html')).toContain('api/home/kettle/#method-boil');
  expect([...fromTarball.keys()]).toContain('search/prose/pagefind.js');
  expect(JSON.parse(textOf('api.json')).declarations.map(({ name }) => name)).toEqual(['Home.Degrees', 'Home.Kettle']);
  expect([...fromTarball.keys()].filter((name) => /\blark/i.test(`${name} ${textOf(name)}`))).toEqual([]);
  expect([...fromGit.keys()]).toEqual([...fromTarball.keys()]);
  expect([...fromGit].filter(([name, bytes]) => !bytes.equals(fromTarball.get(name)!)).map(([name]) => name)).toEqual(
    [],
  );
});

test('the workflows of `init --from` install eodoc with npm 12 and publish, in a project with no package.json', async () => {
  const github = await MockGitHub.start();
  const work = folderWith(USER_FILES);
  git(work, 'init', '--initial-branch=main');
  await run(work, [join(global, 'bin/eodoc'), 'init', '--workflows', '--from', await serveFile(tarballPath)]);
  const head_sha = commitFiles(work, {});
  git(work, 'push', github.bare, 'main');
  const pushed = { id: 1, event: 'push', conclusion: 'success', head_branch: 'main', head_repository: REPOSITORY };
  for (const [name, event] of [
    ['build', {}],
    ['publish', { workflow_run: { ...pushed, head_sha } }],
  ] as const) {
    const workflow = readFileSync(join(work, `.github/workflows/eodoc-${name}.yml`), 'utf8');
    const env = { ...USER_ENV, ...npm12 };
    const { conclusion, log } = await runWorkflow(workflow, { github, run: 1, ref: 'main', event, env });
    expect(conclusion, log).toBe('success');
  }
  expect(github.read('api/home/kettle/index.html')).toContain('Boils water.');
}, 900_000);

describe('the examples of docs/library.md, on the installed package', () => {
  const { files, outputs } = manualExamples();
  const project = join(local, 'project');
  const tools = join(ROOT, 'node_modules/.bin');
  const astro = [join(tools, 'node'), join(local, 'node_modules/.bin/astro')];

  beforeAll(async () => {
    await run(local, ['npm', 'install', `astro@${devDependencies.astro}`], { env: npm10 });
    mkdirSync(project);
    writeFiles(project, { ...files, 'package.json': '{"type":"module"}' });
  });

  test.each(Object.keys(files).filter((name) => /^\w+\.mjs$/.test(name)))('%s prints what is shown', async (name) => {
    expect(await run(project, ['node', name])).toBe(outputs.get(name));
  });

  test('the remark plugin also reads the symbols.json of a site', async () => {
    await run(project, [join(local, 'node_modules/.bin/eodoc'), 'build', 'api', '-S']);
    writeFiles(project, { 'link.js': files['link.mjs']!.replace("sources: ['api']", "symbols: 'site/symbols.json'") });
    expect(readFileSync(join(project, 'link.js'), 'utf8')).not.toContain('sources');
    expect(await run(project, ['node', 'link.js'])).toBe(outputs.get('link.mjs'));
  });

  test('the integration and the content loader fill an Astro site, and everything type-checks', async () => {
    await run(project, [...astro, 'build'], { env: { ASTRO_TELEMETRY_DISABLED: '1' } });
    const page = readFileSync(join(project, 'dist/api/Home.Lamp/index.html'), 'utf8');
    expect(page).toContain('<h1>Home.Lamp</h1>');
    expect(page).toContain('<a href="/api/Home.Device/"><code>Home.Device</code></a>');
    const mounted = readFileSync(join(project, 'dist/reference/api/home/lamp/index.html'), 'utf8');
    expect(mounted).toMatch(/id="method-dim"[^]*issues\/new\?title=dim"[^]*Home is free software/);

    const compilerOptions = { strict: true, checkJs: true, noEmit: true, skipLibCheck: true, module: 'preserve' };
    writeFiles(project, {
      'tsconfig.json': JSON.stringify({ compilerOptions, include: ['*.mjs', '*.ts', 'src', '.astro/types.d.ts'] }),
      // Each expected error shows that a type is real, and not `any`.
      'types.ts': `
        import { getEntry } from 'astro:content';
        import eodoc, { eolianLoader } from 'eodoc/astro';
        import { docToMdast, load, type Class } from 'eodoc/loader';
        import remarkApiLinks from 'eodoc/remark';
        import eolian from 'eodoc/shiki';
        const lamp: Class | undefined = load({ sources: ['api'] }).api.getClass('Home.Lamp');
        // @ts-expect-error
        lamp?.members[0]?.kind === 'struct';
        // @ts-expect-error
        docToMdast(lamp!.doc!).type === 'text';
        // @ts-expect-error
        (await getEntry('api', 'Home.Lamp'))?.data.kind === 'method';
        // @ts-expect-error
        eolianLoader({ sources: 'api' });
        // @ts-expect-error
        eodoc({ sources: 'api' });
        // @ts-expect-error
        eodoc({ components: { Foter: 'a.astro' } });
        // @ts-expect-error
        remarkApiLinks({ sources: ['api'] });
        // @ts-expect-error
        eolian.scope;`,
    });
    expect(await run(project, [join(tools, 'tsc')])).toBe('');
  });

  test('the schemas are exported, and nothing else is', async () => {
    const load = (path: string) => run(project, ['node', '-p', `require('eodoc/${path}').type`]);
    expect(await load('schemas/config.schema.json')).toBe('object\n');
    expect(await load('schemas/model.schema.json')).toBe('object\n');
    await expect(load('dist/src/urls.js')).rejects.toThrow('ERR_PACKAGE_PATH_NOT_EXPORTED');
  });
});
