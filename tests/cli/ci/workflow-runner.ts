/** Runs the steps of a workflow file as GitHub would, as far as eodoc's own workflows need. */
import { spawn } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { parse } from 'yaml';
import { folderWith } from '../../support/files.ts';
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
  { github, run, ref, event, env }: Pick<Job, 'github' | 'run' | 'ref' | 'env'> & { event: object },
) {
  const environment = { ...github.environment(event), ...env };
  const job: Job = { github, run, ref, workspace: folderWith(), env: environment, log: '', failed: false };
  for (const { steps } of Object.values<any>(parse(workflow).jobs)) await runSteps(job, steps, new Map(), {});
  return {
    conclusion: job.failed ? 'failure' : 'success',
    log: job.log,
    summary: readFileSync(environment.GITHUB_STEP_SUMMARY, 'utf8'),
  };
}

async function runSteps(job: Job, steps: any[], context: Map<string, string>, env: Job['env']) {
  const valueOf = (name: string) => (name === 'github.token' ? TOKEN : (context.get(name) ?? ''));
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
    git(job.workspace, 'fetch', `--depth=${inputs['fetch-depth'] ?? 1}`, 'origin', job.ref);
    git(job.workspace, 'checkout', 'FETCH_HEAD');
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
