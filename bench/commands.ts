/** The benchmarks of whole processes. */
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { BASELINES, buildCommand, cApiFlags, eodoc, ROOT, type Bench, type Figure } from './bench.ts';
import { writeCopies } from './copies.ts';
import { inTurns, peakMemory, run, type Command } from './processes.ts';

const secondsOf = (command: () => Command) => async (): Promise<number> => (await run(command())).seconds;
const printedBy = (command: Command) => async (): Promise<number> => Number((await run(command)).stdout);

export async function benchBuild(bench: Bench): Promise<Figure[]> {
  const build = (flags: string[]) => (): Command => buildCommand(bench, bench.corpus, bench.freshPath('site'), flags);
  const [plain, guides, c] = [build([]), build(bench.guideFlags), build(await cApiFlags(bench))];
  const peer = (): Command => [join(BASELINES, 'doxygen-peer'), bench.corpus, bench.freshPath('peer')];
  const hasGuides = bench.guideFlags.length > 0;
  const time = await inTurns(bench.rounds, {
    plain: secondsOf(plain),
    peer: secondsOf(peer),
    guides: hasGuides ? secondsOf(guides) : async () => 0,
    c: secondsOf(c),
    cPeer: secondsOf(() => [join(BASELINES, 'doxygen-c-api'), bench.freshPath('peer')]),
  });
  // Memory is measured in separate runs, because sampling it slows a run down.
  const memory = await inTurns(1, {
    plain: () => peakMemory(plain()),
    c: () => peakMemory(c()),
    peer: () => peakMemory(peer()),
  });
  const baseline = { name: 'doxygen-peer', value: time.peer };
  const both = { name: 'that and doxygen-c-api', value: time.peer + time.cPeer };
  const inMemory = { unit: 'MB', baseline: { ...baseline, value: memory.peer }, isAbsolute: true } as const;
  return [
    { name: 'Build', value: time.plain, unit: 's', baseline, target: 0.25 },
    ...(hasGuides ? [{ name: 'Build with guides', value: time.guides, unit: 's', baseline, target: 0.32 }] : []),
    { name: 'Build with the C API and examples', value: time.c, unit: 's', baseline: both, target: 0.6 },
    { name: 'Build, peak memory', value: memory.plain, ...inMemory, target: 500 },
    { name: 'The same with the C API and examples', value: memory.c, ...inMemory, target: 1000 },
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
    { name: 'Check, whole process', value: time.check, unit: 's', baseline, target: 2 },
  ];
}

export async function benchScale(bench: Bench): Promise<Figure[]> {
  const prepare = (name: string, count: number): { build: () => Command; out: string } => {
    const corpus = bench.freshPath(`corpus-${name}`);
    writeCopies(bench.corpus, count, corpus);
    const build = (): Command => buildCommand(bench, corpus, bench.freshPath(`site-${name}`));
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
    { ...figure('time', 's', time), target: bench.copies * 0.8 },
    figure('output', 'MB', { one: megabytesIn(one.out), many: megabytesIn(many.out) }),
    { ...figure('peak memory', 'MB', memory), target: 3000, isAbsolute: true },
  ];
}

function megabytesIn(folder: string): number {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return files.reduce((sum, { parentPath, name }) => sum + statSync(join(parentPath, name)).size, 0) / 1e6;
}
