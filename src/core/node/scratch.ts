/** Temporary folders. Each is removed when its process ends or, if the process was killed, by a later run. */
import { createHash } from 'node:crypto';
import { lstatSync, mkdtempSync, readdirSync, readlinkSync, rmSync } from 'node:fs';
import { constants, hostname, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import * as signalExit from 'signal-exit';
import { causeOf } from '../../../eo-loader/source/read-source.ts';
import { Failure } from '../errors.ts';

const DAY = 24 * 60 * 60 * 1000;

/** Identifies this machine or container. Several can share a folder, and a process id is valid in only one. */
const MACHINE = createHash('sha256').update(hostname()).update(processNamespace()).digest('hex').slice(0, 8);

/** Identifies this process, in the names of temporary folders and in lock files. */
export const OWNER = `${MACHINE}-${process.pid}`;

// Node ignores this signal, so a write past the limit on file size fails with an error. A listener would undo that.
const sizeSignal = signalExit.signals.indexOf('SIGXFSZ');
if (sizeSignal !== -1) signalExit.signals.splice(sizeSignal, 1);

/** Runs `cleanup` when the process ends or is interrupted. The returned function runs it early instead. */
export function onExit(cleanup: () => void): () => void {
  // A handler that returns true would keep the process alive.
  const cancel = signalExit.onExit(() => void cleanup());
  const cancelExit = signalExit.onExit(exitAsFirstProcess, { alwaysLast: true });
  return () => {
    cancel();
    cancelExit();
    cleanup();
  };
}

/** signal-exit ends a process by sending the signal again, which the first process of a container ignores. */
function exitAsFirstProcess(_: unknown, signal: NodeJS.Signals | null): void {
  if (signal && process.pid === 1) process.exit(128 + constants.signals[signal]);
}

export function makeScratch(parent: string, prefix: string): string {
  try {
    return mkdtempSync(join(parent, `${prefix}${OWNER}-`));
  } catch (error) {
    if (resolve(parent) !== resolve(tmpdir())) throw error;
    const hint = 'Set TMPDIR to a folder that exists and can be written, or leave TMPDIR unset.';
    throw new Failure(`Cannot use the temporary folder '${parent}': ${causeOf(error)}.`, hint);
  }
}

/** Never throws. If the folder cannot be removed now, a later run tries again. */
export function removeScratch(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3, retryDelay: 20 });
  } catch {}
}

export function isScratch(name: string, prefix: string): boolean {
  return name.startsWith(prefix) && /^[0-9a-f]{8}-\d+-\w{6}$/.test(name.slice(prefix.length));
}

/** Finds the temporary folders in `parent` whose process has ended. */
export function findAbandoned(parent: string, prefix: string): string[] {
  try {
    return readdirSync(parent)
      .filter((name) => isScratch(name, prefix) && isAbandoned(join(parent, name), name.slice(prefix.length), DAY))
      .map((name) => join(parent, name));
  } catch {
    return [];
  }
}

/** A path is abandoned if its owner has ended on this machine, or if it is over `maxAge` milliseconds old. */
export function isAbandoned(path: string, owner: string, maxAge: number): boolean {
  const [machine, pid] = owner.split('-');
  if (machine === MACHINE && !isRunning(Number(pid))) return true;
  const stats = lstatSync(path, { throwIfNoEntry: false });
  return stats !== undefined && Date.now() - stats.mtimeMs > maxAge;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function processNamespace(): string {
  try {
    return readlinkSync('/proc/self/ns/pid');
  } catch {
    return '';
  }
}
