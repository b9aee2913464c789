/** Runs the steps of a workflow file as GitHub would, as far as eodoc's own workflows need. */
import { spawn } from 'node:child_process';
import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { parse } from 'yaml';
import { findOnPath } from '../../../bench/chromium.ts';
import { folderWith, ROOT } from '../../support/files.ts';
import { git } from '../../support/git.ts';
import { TOKEN, type MockGitHub } from './mock-github.ts';
import { zipOf } from './zip.ts';

interface Job {
  github: MockGitHub;
  run: number;
  /** What `actions/checkout` gets. */
  ref: string;
  workspace: string;
  env: Record<string, string | undefined>;
  log: string;
  failed: boolean;
  /** What actions do when the job has succeeded. */
  postSteps: (() => void)[];
}

/**
 * Stands in for the programs of a fresh runner. npm links this checkout. apt-get only notes its packages in $HOME, and
 * Doxygen works only after that. Each run of Doxygen adds a line to $HOME/doxygen-runs.
 */
export function freshRunner() {
  const scripts = {
    npm: 'test "$PWD" -ef "$CHECKOUT" || { mkdir -p node_modules && ln -sfn "$CHECKOUT" node_modules/eodoc; }',
    sudo: '"$@"',
    'apt-get': 'echo "$@" >> "$HOME/installed"',
    doxygen: `grep -qsw doxygen "$HOME/installed" || exit 127\n[[ $1 == --version || $1 == -[vx] ]] || echo >> "$HOME/doxygen-runs"\nexec ${findOnPath(['doxygen'])} "$@"`,
  };
  const folder = folderWith(
    Object.fromEntries(Object.entries(scripts).map(([name, script]) => [name, `#!/bin/bash\n${script}\n`])),
  );
  for (const name of Object.keys(scripts)) chmodSync(join(folder, name), 0o755);
  const PATH = [folder, dirname(process.execPath), process.env.PATH].join(delimiter);
  return { CHECKOUT: ROOT, PATH, HOME: folderWith(), XDG_CACHE_HOME: undefined };
}

export async function shell(script: string, cwd: string, env: Job['env']) {
  const child = spawn('bash', ['-eo', 'pipefail', '-c', `exec 2>&1\n${script}`], {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [log, code] = await Promise.all([text(child.stdout), new Promise((done) => child.on('close', done))]);
  return { log, code };
}

export async function runWorkflow(
  workflow: string,
  { github, run, ref, event, env }: Pick<Job, 'github' | 'run' | 'ref'> & { event: object; env?: object },
) {
  const environment = { ...github.environment(event), ...freshRunner(), ...env };
  const workspace = join(folderWith(), 'lamp');
  mkdirSync(workspace);
  const job: Job = { github, run, ref, workspace, env: environment, log: '', failed: false, postSteps: [] };
  for (const { steps } of Object.values<any>(parse(workflow).jobs)) await runSteps(job, steps, new Map(), {});
  if (!job.failed) for (const step of job.postSteps) step();
  const runs = join(environment.HOME, 'doxygen-runs');
  return {
    doxygenRuns: existsSync(runs) ? statSync(runs).size : 0,
    conclusion: job.failed ? 'failure' : 'success',
    log: job.log,
    summary: readFileSync(environment.GITHUB_STEP_SUMMARY, 'utf8'),
  };
}

async function runSteps(job: Job, steps: any[], context: Map<string, string>, env: Job['env']) {
  const valueOf = (name: string) => {
    if (name === 'github.sha') return git(job.workspace, 'rev-parse', 'HEAD');
    return name === 'github.token' ? TOKEN : (context.get(name) ?? '');
  };
  const expand = (values = {}) =>
    Object.fromEntries(
      Object.entries(values).map(([key, value]) => [
        key,
        String(value).replace(/\$\{\{ (\S+) \}\}/g, (_, name) => valueOf(name)),
      ]),
    );
  for (const step of steps) {
    if (step.if ? !holds(step.if, valueOf) : job.failed) continue;
    if (step.uses) {
      await runAction(job, step.uses, expand(step.with));
      continue;
    }
    const { log, code } = await shell(step.run, job.workspace, { ...job.env, ...env, ...expand(step.env) });
    job.log += log;
    job.failed ||= code !== 0;
    const outputs = existsSync(job.env.GITHUB_OUTPUT!) ? readFileSync(job.env.GITHUB_OUTPUT!, 'utf8') : '';
    for (const [, name, , value] of outputs.matchAll(/^(.+)<<(.+)\n([^]*?)\n\2$/gm)) {
      context.set(`steps.${step.id}.outputs.${name}`, value!);
    }
  }
}

function holds(condition: string, valueOf: (name: string) => string) {
  const [, name] = /^\$\{\{ !cancelled\(\) && (\S+) != '' \}\}$/.exec(condition) ?? [];
  if (!name) throw new Error(`This runner does not know the condition ${condition}`);
  return valueOf(name) !== '';
}

async function runAction(job: Job, uses: string, inputs: Record<string, string>) {
  if (uses.startsWith('actions/checkout@')) {
    git(job.workspace, 'init');
    git(job.workspace, 'remote', 'add', 'origin', `file://${job.github.bare}`);
    const depth = inputs['fetch-depth'] ?? '1';
    if (depth === '0') git(job.workspace, 'fetch', '--tags', 'origin');
    git(job.workspace, 'fetch', '--no-tags', ...(depth === '0' ? [] : [`--depth=${depth}`]), 'origin', job.ref);
    git(job.workspace, 'checkout', 'FETCH_HEAD');
    if (inputs.submodules) git(job.workspace, 'submodule', 'update', '--init', '--recursive');
  } else if (uses.startsWith('actions/cache@')) {
    restoreCache(job, inputs);
  } else if (uses.startsWith('actions/upload-artifact@')) {
    // Like the real one, this leaves hidden files out.
    const files = readdirSync(inputs.path!, { recursive: true, encoding: 'utf8' })
      .filter((name) => !/(^|\/)\./.test(name) && statSync(join(inputs.path!, name)).isFile())
      .map((name) => [name, readFileSync(join(inputs.path!, name))]);
    job.github.upload(job.run, await zipOf(Object.fromEntries(files)), inputs.name);
  } else {
    const folder = resolve(job.workspace, uses);
    const { steps } = parse(readFileSync(join(folder, 'action.yml'), 'utf8')).runs;
    const context = new Map(Object.entries(inputs).map(([name, value]) => [`inputs.${name}`, value]));
    await runSteps(job, steps, context, { GITHUB_ACTION_PATH: folder });
  }
}

/** A job sees the caches of its own ref and of the default branch. A key is saved only once. */
function restoreCache(
  { github, ref, env, postSteps }: Job,
  { key, path, 'restore-keys': prefix }: Record<string, string>,
) {
  const place = path!.replace('~', env.HOME!);
  const visible = github.caches.filter((cache) => [ref, 'main'].includes(cache.ref));
  const found =
    visible.find((cache) => cache.key === key) ?? visible.findLast((cache) => cache.key.startsWith(prefix!));
  if (found) cpSync(found.folder, place, { recursive: true, preserveTimestamps: true });
  if (found?.key !== key)
    postSteps.push(() => existsSync(place) && github.caches.push({ key: key!, ref, folder: place }));
}
