/** Sites that many test files read. Each is built once for each state of the code, and must not be changed. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { DEBIAN_EFL } from '../../bench/debian-efl.ts';
import { eodoc } from './cli.ts';
import { ROOT, SHARED } from './files.ts';

const CORPUS = join(SHARED, 'corpus');
const EFL = [join(CORPUS, 'efl-1.26.3'), '-S', '--title', 'EFL'];

/** Each of these returns `{ out, code, stdout, stderr }`, where `out` is the site's folder. */
export const exampleSite = () => sharedSite('example', ['--config', 'content/eodoc.config.json']);

/** For the browser suite: EFL as Debian installs it, with the example, its guides and a tag file. */
export const debianSite = () =>
  sharedSite('debian', [
    DEBIAN_EFL,
    'content/api',
    '-S',
    '--content=content/guides',
    '--tagfile=tests/chromium/fixtures/c.tag=https://example.org/c/',
  ]);

/** For the conformance suite: the corpus's EFL, without and with its wiki. */
export const eflSite = () => sharedSite('efl', EFL);
export const wikiSite = () =>
  sharedSite('wiki', [
    ...EFL,
    `--content=${join(CORPUS, 'wiki/pages')}`,
    `--media=${join(CORPUS, 'wiki/media')}`,
    `--tagfile=${join(CORPUS, 'doxygen/efl-c-api.tag')}=https://example.org/c/`,
  ]);

/** Runs `eodoc build ARGS`, unless another test file has done so or is doing so. Throws if the build fails. */
export async function sharedSite(name: string, args: string[]) {
  const home = join(tmpdir(), `eodoc-test-sites-${digest(ROOT)}`);
  const state = stateOfCode();
  mkdirSync(join(home, state), { recursive: true });
  for (const old of readdirSync(home)) if (old !== state) rmSync(join(home, old), { recursive: true, force: true });

  const out = join(home, state, `${name}-${digest(args.join('\0'))}`);
  const [lock, record] = [`${out}.lock`, `${out}.json`];
  while (!tryLock(lock)) await setTimeout(200);
  try {
    if (!existsSync(record)) {
      const result = await eodoc(['build', ...args, '--out', out]);
      if (result.code !== 0) throw new Error(`The ${name} site did not build:\n${result.stderr}`);
      writeFileSync(record, JSON.stringify(result));
    }
    return { out, ...JSON.parse(readFileSync(record, 'utf8')) };
  } finally {
    rmSync(lock, { force: true });
  }
}

function tryLock(lock: string) {
  try {
    if (existsSync(lock) && !isRunning(Number(readFileSync(lock, 'utf8')))) rmSync(lock);
    writeFileSync(lock, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error: any) {
    if (error.code === 'EEXIST' || (error.code === 'ENOENT' && existsSync(join(lock, '..')))) return false;
    throw error;
  }
}

function isRunning(pid: number) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Changes whenever a file that a build depends on does. */
function stateOfCode() {
  const paths = ['bin', 'content', 'eo-loader', 'public', 'src'].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name)),
  );
  const all = [...paths, 'astro.config.mjs', 'package-lock.json'];
  return digest(all.map((path) => `${path} ${statSync(join(ROOT, path)).mtimeMs}`).join('\n'));
}

function digest(text: string) {
  return createHash('sha256').update(text).digest('hex').slice(0, 12);
}
