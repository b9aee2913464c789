/** Temporary folders that go when the process does, or, if it was killed outright, in a later run. */
import { createHash } from 'node:crypto';
import { lstatSync, mkdtempSync, readdirSync, readlinkSync, rmSync } from 'node:fs';
import { constants, hostname } from 'node:os';
import { join } from 'node:path';

const DAY = 24 * 60 * 60 * 1000;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Containers and machines can share a folder, but a process id means something in only one of them. */
const MACHINE = createHash('sha256').update(hostname()).update(processNamespace()).digest('hex').slice(0, 8);

/** Names this process among all that may share a folder. */
export const OWNER = `${MACHINE}-${process.pid}`;

const cleanups = new Set<() => void>();

/** Runs `cleanup` once: when the result is called, or when the process ends or is interrupted, latest first. */
export function onExit(cleanup: () => void): () => void {
  if (!process.listeners('exit').includes(cleanUpAll)) {
    process.on('exit', cleanUpAll);
    for (const signal of SIGNALS) process.on(signal, endBy);
  }
  cleanups.add(cleanup);
  return () => {
    if (cleanups.delete(cleanup)) cleanup();
  };
}

function cleanUpAll(): void {
  for (const cleanup of [...cleanups].toReversed()) cleanup();
  cleanups.clear();
}

/** Dies of the signal itself, so that a shell or `make` knows to stop too. */
function endBy(signal: NodeJS.Signals): void {
  cleanUpAll();
  process.removeAllListeners(signal).kill(process.pid, signal);
  // The first process of a container is immune to signals that it does not handle.
  if (process.pid === 1) process.exit(128 + constants.signals[signal]);
}

export function makeScratch(parent: string, prefix: string): string {
  return mkdtempSync(join(parent, `${prefix}${OWNER}-`));
}

/** What cannot be removed now is left to a later run. */
export function removeScratch(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3, retryDelay: 20 });
  } catch {}
}

export function isScratch(name: string, prefix: string): boolean {
  return name.startsWith(prefix) && /^[0-9a-f]{8}-\d+-\w{6}$/.test(name.slice(prefix.length));
}

/** The scratch folders in `parent` whose process is gone. */
export function findAbandoned(parent: string, prefix: string): string[] {
  try {
    return readdirSync(parent)
      .filter((name) => isScratch(name, prefix) && isAbandoned(join(parent, name), name.slice(prefix.length), DAY))
      .map((name) => join(parent, name));
  } catch {
    return [];
  }
}

/** Where the owner's life cannot be seen, a path counts as abandoned once it is `patience` milliseconds old. */
export function isAbandoned(path: string, owner: string, patience: number): boolean {
  const [machine, pid] = owner.split('-');
  if (machine === MACHINE && !isRunning(Number(pid))) return true;
  const stats = lstatSync(path, { throwIfNoEntry: false });
  return stats !== undefined && Date.now() - stats.mtimeMs > patience;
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
