/** The worker thread of `Writer`. It writes each batch of files, and then answers. A failed write ends the thread. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import type { Batch } from './writer.ts';

const root: string = workerData;
const made = new Set(['.']);

/** Never makes the root, so that a write cannot bring back a folder that Ctrl-C has just removed. */
function makeFolder(path: string): void {
  if (made.has(path)) return;
  makeFolder(dirname(path));
  try {
    mkdirSync(join(root, path));
  } catch (error) {
    // On a disk that ignores case, two paths can name one folder.
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
  made.add(path);
}

parentPort?.on('message', (batch: Batch) => {
  for (const [path, content] of batch) {
    makeFolder(dirname(path));
    writeFileSync(join(root, path), content);
  }
  // oxlint-disable-next-line unicorn/require-post-message-target-origin -- A thread has no origin.
  parentPort?.postMessage('written');
});
