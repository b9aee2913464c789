/**
 * A site is written to a work folder on the same file system as the output folder. When it is complete, its top-level
 * entries are renamed into place. The renames are synchronous, so Ctrl-C cannot come between them; if the process is
 * killed between two, the next build finishes the job.
 */
import { accessSync, constants, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { SITE_MARKER } from '../../eo-loader/source/find-files.ts';
import { causeOf } from '../../eo-loader/source/read-source.ts';
import { Failure } from '../core/errors.ts';
import { findAbandoned, isAbandoned, makeScratch, onExit, OWNER, removeScratch } from '../core/node/scratch.ts';
import { readMarker, writeMarker } from './marker.ts';
import { contentsOf, LOCK, refusal, WORK_PREFIX, type OutFolder } from './out-folder.ts';

/** A work folder holds the new site in NEW. OLD is made when the swap begins, and takes the earlier site's entries. */
const NEW = 'new';
const OLD = 'old-entries';

/** After this many milliseconds, a lock counts as abandoned even if we cannot tell whether its owner runs. */
const LOCK_TIMEOUT = 30_000;

export interface Staging {
  /** Where to write the site. */
  folder: string;
  swapIn: () => Promise<void>;
  /** Removes the work folder, with the unfinished or the earlier site. */
  discard: () => void;
}

/** Lets `write` fill a work folder, and then swaps that in. After a failure, the earlier output is as it was. */
export async function replaceFolder<Result>(
  out: OutFolder,
  write: (folder: string) => Promise<Result>,
): Promise<Result> {
  const { folder, swapIn, discard } = stage(out);
  try {
    const result = await write(folder);
    await swapIn();
    return result;
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    const { path } = error as NodeJS.ErrnoException;
    const cause =
      causeOf(error) === error.message || path === undefined ? causeOf(error) : `${causeOf(error)} (${path})`;
    throw new Failure(`Cannot write ${out.subject} to '${out.name}': ${cause.replace(folder, () => out.name)}`);
  } finally {
    discard();
  }
}

export function stage(out: OutFolder): Staging {
  mkdirSync(dirname(out.path), { recursive: true });
  const work = canWorkBeside(out.path)
    ? makeScratch(dirname(out.path), prefixBeside(out))
    : makeScratch(out.path, WORK_PREFIX);
  const discard = onExit(() => removeScratch(work));
  const folder = join(work, NEW);
  mkdirSync(folder);
  const swapIn = async (): Promise<void> => {
    writeMarker(folder, readdirSync(folder));
    mkdirSync(join(work, OLD));
    await whileLocked(out.path, () => swapEntries(work, out));
    // This deletes on several threads, which is quicker than `discard`. That tries again if this fails.
    await rm(join(work, OLD), { recursive: true, force: true }).catch(() => {});
  };
  return { folder, swapIn, discard };
}

/** Finishes the swaps that killed builds had begun, and removes their work folders. */
export async function recover(out: OutFolder): Promise<void> {
  const folders = [...findAbandoned(dirname(out.path), prefixBeside(out)), ...findAbandoned(out.path, WORK_PREFIX)];
  for (const work of folders) {
    try {
      if (existsSync(join(work, OLD))) await whileLocked(out.path, () => swapEntries(work, out));
    } finally {
      removeScratch(work);
    }
  }
}

function prefixBeside({ path }: OutFolder): string {
  return `.${basename(path).slice(0, 40)}${WORK_PREFIX}`;
}

/** Whether we can write to the parent of `out`, and rename from there into `out`. A mount point prevents that. */
function canWorkBeside(out: string): boolean {
  const stats = statSync(out, { throwIfNoEntry: false });
  if (!stats) return true;
  if (stats.dev !== statSync(dirname(out)).dev) return false;
  try {
    accessSync(dirname(out), constants.W_OK);
    // A bind mount has the same device as its parent, so we try to rename a file that does not exist.
    // Linux answers EXDEV if the rename would cross a mount, and ENOENT if not.
    const absent = `${WORK_PREFIX}${OWNER}-absent`;
    renameSync(join(dirname(out), absent), join(out, absent));
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOENT';
  }
}

/** Replaces the entries that eodoc wrote, and leaves all others. If it is interrupted, running it again finishes it. */
function swapEntries(work: string, out: OutFolder): void {
  const marker = readMarker(join(work, NEW));
  if (marker?.kind !== 'site') return;
  const { own, added } = contentsOf(out);
  const clash = marker.entries.find((name) => added.includes(name));
  if (clash) throw refusal(out, `${out.subject} needs '${clash}', and eodoc did not write the one that is there`);

  // Until the last step, the marker lists the entries of both sites as eodoc's.
  writeMarker(work, [...own, ...marker.entries]);
  renameSync(join(work, SITE_MARKER), join(out.path, SITE_MARKER));
  const moveAway = (name: string): void => {
    if (existsSync(join(out.path, name))) renameSync(join(out.path, name), join(work, OLD, name));
  };
  for (const name of marker.entries.filter((entry) => existsSync(join(work, NEW, entry)))) {
    moveAway(name);
    renameSync(join(work, NEW, name), join(out.path, name));
  }
  own.filter((name) => !marker.entries.includes(name)).forEach(moveAway);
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
    if (existsSync(lock) && isAbandoned(lock, readFileSync(lock, 'utf8'), LOCK_TIMEOUT)) rmSync(lock);
    writeFileSync(lock, OWNER, { flag: 'wx' });
    return true;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EEXIST' || (code === 'ENOENT' && existsSync(dirname(lock)))) return false;
    throw error;
  }
}
