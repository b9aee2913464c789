/** The benchmarks of whole processes. */
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { buildCommand, eodoc, ROOT, type Bench, type Figure } from './bench.ts';
import { writeCopies } from './copies.ts';
import { inTurns, peakMemory, run, type Command } from './processes.ts';

const BASELINES = join(ROOT, 'bench/baselines');

const secondsOf = (command: () => Command) => async (): Promise<number> => (await run(command())).seconds;
const printedBy = (command: Command) => async (): Promise<number> => Number((await run(command)).stdout);

export async function benchBuild(bench: Bench): Promise<Figure[]> {
  const hasGuides = bench.guideFlags.length > 0;
  const plain = (): Command => buildCommand({ ...bench, guideFlags: [] }, bench.corpus, bench.freshPath('site'));
  const full = (): Command => buildCommand(bench, bench.corpus, bench.freshPath('site'));
  const peer = (): Command => [join(BASELINES, 'doxygen-peer'), bench.corpus, bench.freshPath('peer')];
  const measures = { plain: secondsOf(plain), peer: secondsOf(peer) };
  const time = await inTurns(bench.rounds, { ...measures, full: hasGuides ? secondsOf(full) : async () => 0 });
  // Memory is measured in separate runs, because sampling it slows a run down.
  const memory = await inTurns(1, { full: () => peakMemory(full()), peer: () => peakMemory(peer()) });
  const baseline = { name: 'doxygen-peer', value: time.peer };
  const timed = (name: string, value: number): Figure => ({ name, value, unit: 's', baseline, target: 0.35 });
  return [
    timed('Build', time.plain),
    ...(hasGuides ? [timed('Build with guides', time.full)] : []),
    {
      name: 'Build, peak memory',
      value: memory.full,
      unit: 'MB',
      baseline: { ...baseline, value: memory.peer },
      target: 700,
      isAbsolute: true,
    },
  ];
}

export async function benchLoad(bench: Bench): Promise<Figure[]> {
  const time = await inTurns(bench.rounds * 3, {
    libeolian: printedBy([join(BASELINES, 'libeolian-time'), bench.corpus]),
    // An old Node hands over to the one that comes with eodoc, so `--node` does not apply to the loader.
    load: printedBy([process.execPath, join(ROOT, 'bench/load-once.mjs'), bench.corpus]),
    check: secondsOf(() => eodoc(bench, 'check', bench.corpus, '-S')),
  });
  const baseline = { name: 'libeolian-time', value: time.libeolian };
  return [
    { name: 'Load and resolve, first call', value: time.load, unit: 's', baseline, target: 1 },
    { name: 'Check, whole process', value: time.check, unit: 's', baseline, target: 2.5 },
  ];
}

export async function benchScale(bench: Bench): Promise<Figure[]> {
  const prepare = (name: string, count: number): { build: () => Command; out: string } => {
    const corpus = bench.freshPath(`corpus-${name}`);
    writeCopies(bench.corpus, count, corpus);
    // The guides are left out, because they would not grow with the copies.
    const build = (): Command => buildCommand({ ...bench, guideFlags: [] }, corpus, bench.freshPath(`site-${name}`));
    return { build, out: bench.freshPath(`site-${name}`) };
  };
  const [one, many] = [prepare('one', 1), prepare('many', bench.copies)];
  const time = await inTurns(Math.min(3, bench.rounds), { one: secondsOf(one.build), many: secondsOf(many.build) });
  const memory = await inTurns(1, { one: () => peakMemory(one.build()), many: () => peakMemory(many.build()) });
  const figure = (name: string, unit: string, values: { one: number; many: number }): Figure => ({
    name: `${bench.copies} copies, ${name}`,
    value: values.many,
    unit,
    baseline: { name: 'one copy', value: values.one },
    target: (bench.copies * 11) / 10,
  });
  return [
    figure('time', 's', time),
    figure('output', 'MB', { one: megabytesIn(one.out), many: megabytesIn(many.out) }),
    { ...figure('peak memory', 'MB', memory), target: 3000, isAbsolute: true },
  ];
}

function megabytesIn(folder: string): number {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return files.reduce((sum, { parentPath, name }) => sum + statSync(join(parentPath, name)).size, 0) / 1e6;
}
