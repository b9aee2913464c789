import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';

export type Command = [program: string, ...args: string[]];

export interface Run {
  seconds: number;
  stdout: string;
}

/** Runs a command to its end. `watch` gets its process id, and a function that tells whether it still runs. */
export async function run(
  [program, ...args]: Command,
  watch?: (pid: number, isRunning: () => boolean) => Promise<void>,
): Promise<Run> {
  // Otherwise a run would wait for the disk to take the files of the run before it.
  execFileSync('sync');
  const start = performance.now();
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'] });
  let stdout = '';
  let stderr = '';
  child.stdout.on('data', (data) => (stdout += data));
  child.stderr.on('data', (data) => (stderr += data));
  const watching =
    child.pid === undefined ? undefined : watch?.(child.pid, () => child.exitCode === null && !child.signalCode);
  const [code] = await once(child, 'close');
  const seconds = (performance.now() - start) / 1000;
  await watching;
  if (code !== 0) throw new Error(`${[program, ...args].join(' ')} ended with ${code}:\n${stderr.slice(-2000)}`);
  return { seconds, stdout };
}

/** The most memory, in MB, that a command and all its child processes held at one time. Needs Linux. */
export async function peakMemory(command: Command): Promise<number> {
  let peak = 0;
  await run(command, async (pid, isRunning) => {
    for (; isRunning(); await setTimeout(20)) peak = Math.max(peak, residentBytes(pid));
  });
  if (peak === 0) throw new Error('Memory is read from /proc, which gave nothing.');
  return peak / 1e6;
}

function residentBytes(pid: number): number {
  try {
    const own = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) * 1024;
    return readdirSync(`/proc/${pid}/task`)
      .flatMap((task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [])
      .reduce((sum, child) => sum + residentBytes(Number(child)), own);
  } catch {
    // The process ended between two reads.
    return 0;
  }
}

/** Takes each measure in turn, `rounds` times, so that a busy machine slows all of them alike. Returns the medians. */
export async function inTurns<Name extends string>(
  rounds: number,
  measures: Record<Name, () => Promise<number>>,
): Promise<Record<Name, number>> {
  const entries = Object.entries<() => Promise<number>>(measures).map(([name, measure]) => ({
    name,
    measure,
    samples: [] as number[],
  }));
  for (let round = 0; round < rounds; round++) {
    for (const { measure, samples } of entries) samples.push(await measure());
  }
  return Object.fromEntries(entries.map(({ name, samples }) => [name, quantile(samples, 0.5)])) as Record<Name, number>;
}

export function quantile(samples: readonly number[], share: number): number {
  return samples.toSorted((a, b) => a - b)[Math.round((samples.length - 1) * share)] ?? Number.NaN;
}
