/** Temporary folders. Each is removed when its process ends or, if the process was killed, by a later run. */
import { createHash } from 'node:crypto';
import { lstatSync, mkdtempSync, readdirSync, readlinkSync, rmSync } from 'node:fs';
import { constants, hostname } from 'node:os';
import { join } from 'node:path';

const DAY = 24 * 60 * 60 * 1000;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Identifies this machine or container. Several can share a folder, and a process id is valid in only one. */
const MACHINE = createHash('sha256').update(hostname()).update(processNamespace()).digest('hex').slice(0, 8);

/** Identifies this process, in the names of temporary folders and in lock files. */
export const OWNER = `${MACHINE}-${process.pid}`;

const cleanups = new Set<() => void>();

/**
 * Runs `cleanup` when the process ends or is interrupted, latest first. The returned function runs it early instead.
 * A signal's handler has to wait for running code, so we have handlers only while there is something to clean up.
 */
export function onExit(cleanup: () => void): () => void {
  if (cleanups.size === 0) setHandlers('on');
  cleanups.add(cleanup);
  return () => {
    if (cleanups.delete(cleanup)) cleanup();
    if (cleanups.size === 0) setHandlers('off');
  };
}

function setHandlers(action: 'on' | 'off'): void {
  process[action]('exit', cleanUpAll);
  for (const signal of SIGNALS) process[action](signal, endBy);
}

function cleanUpAll(): void {
  for (const cleanup of [...cleanups].toReversed()) cleanup();
  cleanups.clear();
}

/** Cleans up, and then ends the process with the same signal, so that a shell or `make` knows to stop too. */
function endBy(signal: NodeJS.Signals): void {
  cleanUpAll();
  process.removeAllListeners(signal).kill(process.pid, signal);
  // The first process of a container ignores signals that it does not handle.
  if (process.pid === 1) process.exit(128 + constants.signals[signal]);
}

export function makeScratch(parent: string, prefix: string): string {
  return mkdtempSync(join(parent, `${prefix}${OWNER}-`));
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
