/**
 * A site is written to a work folder on the output's own file system, and renamed into place when it is complete.
 * The renames run with no pause for a signal. If the process is killed between two, a later build finishes them.
 */
import { accessSync, chmodSync, constants, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { SITE_MARKER } from '../../eo-loader/source/find-files.ts';
import { isWithin } from '../../eo-loader/source/paths.ts';
import { findAbandoned, isAbandoned, makeScratch, onExit, OWNER, removeScratch } from '../core/node/scratch.ts';
import { readMarker, writeMarker } from './marker.ts';
import { contentsOf, LOCK, refusal, WORK_PREFIX, type OutFolder } from './out-folder.ts';

/** In a work folder: the new site, and the earlier one once it is moved away whole or entry by entry. */
const NEW = 'new';
const OLD = 'old';
const OLD_ENTRIES = 'old-entries';

const LOCK_PATIENCE = 30_000;

export interface Staging {
  /** Where to write the site. */
  folder: string;
  swapIn: () => Promise<void>;
  /** Removes the work folder, with the unfinished or the earlier site. */
  discard: () => void;
}

export function stage(out: OutFolder): Staging {
  mkdirSync(dirname(out.path), { recursive: true });
  const beside = canWorkBeside(out.path);
  const work = beside ? makeScratch(dirname(out.path), prefixBeside(out)) : makeScratch(out.path, WORK_PREFIX);
  const discard = onExit(() => removeScratch(work));
  const folder = join(work, NEW);
  mkdirSync(folder);
  const swapIn = async (): Promise<void> => {
    writeMarker(folder, readdirSync(folder));
    // A shell that stands in the folder would be left in a deleted one.
    const movable = beside && contentsOf(out).added.length === 0 && !isWithin(process.cwd(), out.path);
    if (movable && swapFolder(work, out.path)) return;
    mkdirSync(join(work, OLD_ENTRIES));
    await whileLocked(out.path, () => swapEntries(work, out));
  };
  return { folder, swapIn, discard };
}

/** Finishes the swaps that killed builds had begun, and removes their work folders. */
export async function recover(out: OutFolder): Promise<void> {
  const folders = [...findAbandoned(dirname(out.path), prefixBeside(out)), ...findAbandoned(out.path, WORK_PREFIX)];
  for (const work of folders) {
    try {
      if (existsSync(join(work, OLD)) && !existsSync(out.path)) tryRename(join(work, NEW), out.path);
      if (existsSync(join(work, OLD_ENTRIES))) await whileLocked(out.path, () => swapEntries(work, out));
    } finally {
      removeScratch(work);
    }
  }
}

function prefixBeside({ path }: OutFolder): string {
  return `.${basename(path).slice(0, 40)}${WORK_PREFIX}`;
}

function canWorkBeside(out: string): boolean {
  const stats = statSync(out, { throwIfNoEntry: false });
  if (!stats) return true;
  if (stats.dev !== statSync(dirname(out)).dev) return false;
  // A bind mount has its parent's device, but Linux refuses a rename across it before it looks for the file.
  const absent = `${WORK_PREFIX}${OWNER}-absent`;
  if (tryRename(join(dirname(out), absent), join(out, absent)) === 'EXDEV') return false;
  try {
    accessSync(dirname(out), constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Gives false, with nothing changed, if the folder cannot be moved. */
function swapFolder(work: string, out: string): boolean {
  const earlier = statSync(out, { throwIfNoEntry: false });
  if (earlier) chmodSync(join(work, NEW), earlier.mode);
  for (;;) {
    const obstacle = tryRename(out, join(work, OLD));
    if (obstacle && obstacle !== 'ENOENT') return false;
    try {
      renameSync(join(work, NEW), out);
      return true;
    } catch (error) {
      // Another build put its site there in between; the later one wins.
      const overtaken = ['ENOTEMPTY', 'EEXIST'].includes((error as NodeJS.ErrnoException).code ?? '');
      if (!overtaken) {
        tryRename(join(work, OLD), out);
        throw error;
      }
      rmSync(join(work, OLD), { recursive: true, force: true });
    }
  }
}

/** Replaces the site's own entries, and leaves the folder and all else in it. It can be run again to finish. */
function swapEntries(work: string, out: OutFolder): void {
  const marker = readMarker(join(work, NEW));
  if (marker?.kind !== 'site') return;
  const { own, added } = contentsOf(out);
  const clash = marker.entries.find((name) => added.includes(name));
  if (clash) throw refusal(out, `the site needs '${clash}', and eodoc did not write the one that is there`);

  // Until the last step, the marker claims the entries of both sites.
  writeMarker(work, [...own, ...marker.entries]);
  renameSync(join(work, SITE_MARKER), join(out.path, SITE_MARKER));
  const retire = (name: string): void => {
    if (existsSync(join(out.path, name))) renameSync(join(out.path, name), join(work, OLD_ENTRIES, name));
  };
  for (const name of marker.entries.filter((entry) => existsSync(join(work, NEW, entry)))) {
    retire(name);
    renameSync(join(work, NEW, name), join(out.path, name));
  }
  own.filter((name) => !marker.entries.includes(name)).forEach(retire);
  renameSync(join(work, NEW, SITE_MARKER), join(out.path, SITE_MARKER));
}

async function whileLocked(folder: string, action: () => void): Promise<void> {
  const lock = join(folder, LOCK);
  mkdirSync(folder, { recursive: true });
  while (!tryLock(lock)) await setTimeout(20);
  try {
    action();
  } finally {
    rmSync(lock, { force: true });
  }
}

function tryLock(lock: string): boolean {
  try {
    if (existsSync(lock) && isAbandoned(lock, readFileSync(lock, 'utf8'), LOCK_PATIENCE)) rmSync(lock);
    writeFileSync(lock, OWNER, { flag: 'wx' });
    return true;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EEXIST' || (code === 'ENOENT' && existsSync(dirname(lock)))) return false;
    throw error;
  }
}

/** Gives the error's code if it fails. */
function tryRename(from: string, to: string): string | undefined {
  try {
    renameSync(from, to);
    return undefined;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code;
  }
}
