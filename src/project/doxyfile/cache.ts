/** Keeps the output of Doxygen's runs in the user's cache folder, each under the hash of all that went into the run. */
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { findAbandoned, makeScratch, removeScratch } from '../../core/node/scratch.ts';

const MAX_BYTES = 2 * 1024 ** 3;
/** For this many milliseconds after its last use, a run is kept whatever the size, as a build may still be reading. */
const IN_USE = 5 * 60 * 1000;
const WORK_PREFIX = '.work-';
const SIZE_FILE = 'size';

export class XmlCache {
  readonly folder: string;

  /** A change to the layout of the folder needs a new number in its name. */
  constructor() {
    const { XDG_CACHE_HOME: home = '' } = process.env;
    this.folder = join(isAbsolute(home) ? home : join(homedir(), '.cache'), 'eodoc', 'doxygen-1');
  }

  /** The folder of an earlier run, unless some of its files have been removed since. */
  find(key: string): string | undefined {
    const run = join(this.folder, key);
    if (!existsSync(run)) return undefined;
    try {
      if (recordedSize(run) !== sizeOf(join(run, 'xml'))) throw new Error('The run is not whole');
    } catch {
      return void this.#remove(run);
    }
    try {
      utimesSync(run, new Date(), new Date());
    } catch {
      // A cache that cannot be written is still good to read.
    }
    return run;
  }

  makeWorkFolder(): string {
    mkdirSync(this.folder, { recursive: true });
    return makeScratch(this.folder, WORK_PREFIX);
  }

  /** Moves a work folder into place in one step. If another process was quicker, its equal result stays. */
  store(work: string, key: string): string {
    const run = join(this.folder, key);
    writeFileSync(join(work, SIZE_FILE), String(sizeOf(join(work, 'xml'))));
    try {
      renameSync(work, run);
    } catch (error) {
      if (!existsSync(run)) throw error;
    }
    this.#prune();
    return run;
  }

  /** Removes the runs that were used longest ago, and what killed processes left. */
  #prune(): void {
    for (const folder of findAbandoned(this.folder, WORK_PREFIX)) removeScratch(folder);
    const runs = readdirSync(this.folder)
      .filter((name) => /^[0-9a-f]{32}$/.test(name))
      .map((name) => join(this.folder, name))
      .map((run) => ({ run, used: lstatSync(run, { throwIfNoEntry: false })?.mtimeMs ?? 0 }));
    let total = 0;
    for (const { run, used } of runs.toSorted((a, b) => b.used - a.used)) {
      total += recordedSize(run);
      if (total > MAX_BYTES && Date.now() - used > IN_USE) this.#remove(run);
    }
  }

  /** The folder is moved away first, so that no other process finds a part of it. */
  #remove(run: string): void {
    const work = this.makeWorkFolder();
    try {
      renameSync(run, join(work, 'removed'));
    } catch {
      // Another process has removed the run.
    }
    removeScratch(work);
  }
}

function recordedSize(run: string): number {
  try {
    return Number(readFileSync(join(run, SIZE_FILE), 'utf8')) || 0;
  } catch {
    return 0;
  }
}

function sizeOf(folder: string): number {
  return readdirSync(folder).reduce((total, name) => total + lstatSync(join(folder, name)).size, 0);
}
