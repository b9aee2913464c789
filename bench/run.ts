import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { load } from '../eo-loader/load.ts';
import { ROOT, type Bench, type Figure } from './bench.ts';
import { benchBrowser } from './browser.ts';
import { benchBuild, benchLoad, benchScale } from './commands.ts';
import { DEBIAN_EFL, requireDebianEfl } from './debian-efl.ts';
import { benchEdit } from './edit.ts';
import { run } from './processes.ts';

const BENCHMARKS = { build: benchBuild, load: benchLoad, edit: benchEdit, browser: benchBrowser, scale: benchScale };

interface Options {
  only?: (keyof typeof BENCHMARKS)[];
  rounds: number;
  copies: number;
  node: string;
  content?: string;
  media?: string;
  tagfile?: string;
  examples?: string;
}

const program = new Command('npm run bench --')
  .description('Measures eodoc against its baselines. See docs/performance.md.')
  .argument('[corpus]', "a folder of .eo files; by default, EFL as Debian's libefl-all-dev installs it", DEBIAN_EFL)
  .addOption(new Option('--only <names...>', 'run just these').choices(Object.keys(BENCHMARKS)))
  .option('--rounds <n>', 'how many times to run each command', parseCount, 5)
  .option('--copies <n>', 'how many copies of the corpus the scale benchmark builds', parseCount, 10)
  .option('--node <path>', 'the Node that starts eodoc', process.execPath)
  .option('--content <dir>', 'guides, as for eodoc build')
  .option('--media <dir>', 'their images')
  .option('--tagfile <file=url>', 'a Doxygen tag file')
  .option('--examples <dir>', 'C programs, for the builds with the C API')
  .parse();
const options = program.opts<Options>();

const scratch = mkdtempSync(join(tmpdir(), 'eodoc-bench-'));
const bench: Bench = {
  corpus: program.args[0] ?? DEBIAN_EFL,
  guideFlags: (['content', 'media', 'tagfile'] as const).flatMap((name) =>
    options[name] ? `--${name}=${options[name]}` : [],
  ),
  exampleFlags: options.examples ? [`--examples=${options.examples}`] : [],
  scratch,
  node: options.node,
  rounds: options.rounds,
  copies: options.copies,
  freshPath(name) {
    rmSync(join(scratch, name), { recursive: true, force: true });
    return join(scratch, name);
  },
};

function parseCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number from 1 up.');
  return Number(text);
}

function row({ name, value, unit, baseline, target, isAbsolute }: Figure): string {
  const amount = (number: number): string => `${Number(number.toPrecision(3))} ${unit}`;
  const ratio = baseline && value / baseline.value;
  const isForRatio = ratio !== undefined && !isAbsolute;
  const verdict = target && ((isForRatio ? ratio : value) <= target ? 'met' : 'missed');
  const goal = target && `${isForRatio ? target : amount(target)}: ${verdict}`;
  const cells = [
    name,
    amount(value),
    baseline && `${baseline.name}, ${amount(baseline.value)}`,
    ratio?.toFixed(ratio < 0.1 ? 3 : 2),
    goal,
  ];
  return `| ${cells.map((cell) => cell ?? '').join(' | ')} |`;
}

try {
  if (bench.corpus === DEBIAN_EFL) requireDebianEfl();
  if (load({ sources: [bench.corpus], system: false }).api.declarations.length === 0) {
    throw new Error(`${bench.corpus} has no Eolian declarations.`);
  }
  // Users run the compiled code, so that is what must be measured.
  await run([process.execPath, join(ROOT, 'scripts/prepare.mjs')]);
  const { stdout: version } = await run([bench.node, '--version']);
  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}; started by Node ${version}`);
  console.log('| Measure | eodoc | Baseline | Ratio | At most |\n| --- | --- | --- | --- | --- |');
  for (const [name, measure] of Object.entries(BENCHMARKS)) {
    if (options.only && !options.only.some((wanted) => wanted === name)) continue;
    for (const figure of await measure(bench)) console.log(row(figure));
  }
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
