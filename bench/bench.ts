import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { run, type Command } from './processes.ts';

export const ROOT: string = join(import.meta.dirname, '..');
export const BASELINES: string = join(ROOT, 'bench/baselines');

/** What every benchmark is given. */
export interface Bench {
  /** The folder of `.eo` files to measure. */
  corpus: string;
  /** The flags that add guides to a site. */
  guideFlags: string[];
  /** The flags that add example programs to a site. */
  exampleFlags: string[];
  /** A folder that is removed when the benchmark ends. */
  scratch: string;
  /** How many times each command runs. */
  rounds: number;
  /** How many copies of the corpus the measure of growth builds. */
  copies: number;
  /** The Node that starts eodoc. */
  node: string;
  /** Returns a path in the scratch folder, after deleting whatever is at that path. */
  freshPath: (name: string) => string;
}

/** One row of the results. With a baseline, the target limits the ratio to it, unless `isAbsolute` is set. */
export interface Figure {
  name: string;
  value: number;
  unit: string;
  baseline?: { name: string; value: number };
  target?: number;
  isAbsolute?: true;
}

export function eodoc({ node }: Bench, ...args: string[]): Command {
  return [node, join(ROOT, 'bin/eodoc.mjs'), ...args];
}

/** The command for a full build, with a sitemap. */
export function buildCommand(bench: Bench, corpus: string, out: string, flags: string[] = []): Command {
  return eodoc(bench, 'build', corpus, '-S', '--site', 'https://example.org/', '--out', out, ...flags);
}

/** The flags that add the hand-written C API of Debian's EFL, and any examples. The first call runs Doxygen. */
export async function cApiFlags({ scratch, exampleFlags }: Bench): Promise<string[]> {
  const folder = join(scratch, 'c-api');
  if (!existsSync(folder)) await run([join(BASELINES, 'doxygen-c-api'), folder]);
  return [`--doxygen=${join(folder, 'xml')}`, ...exampleFlags];
}
