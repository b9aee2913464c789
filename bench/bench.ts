import { join } from 'node:path';
import type { Command } from './processes.ts';

export const ROOT: string = join(import.meta.dirname, '..');

/** What every benchmark is given. */
export interface Bench {
  /** The folder of `.eo` files to measure. */
  corpus: string;
  /** The flags that add guides to a site. */
  guideFlags: string[];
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

/** The command for a full build, with a sitemap and any guides. */
export function buildCommand(bench: Bench, corpus: string, out: string): Command {
  return eodoc(bench, 'build', corpus, '-S', '--site', 'https://example.org/', '--out', out, ...bench.guideFlags);
}
