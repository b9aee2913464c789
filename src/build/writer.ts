import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { codePath } from '../core/node/package-root.ts';
import { filePathOf } from '../core/urls.ts';
import type { SiteFile } from '../project/project.ts';

export type Batch = [path: string, content: string | Uint8Array][];

const BATCH_SIZE = 16;
/** How many batches may wait to be written. The limit keeps a slow disk from filling the memory. */
const BATCHES_AHEAD = 8;

/** Writes files in a worker thread, while the main thread makes the next ones. Writing is a tenth of a build's work. */
export class Writer {
  readonly #thread: Worker;
  /** A callback for each batch that has been sent but not yet written, oldest first. */
  readonly #waiting: (() => void)[] = [];
  #failure: unknown;

  constructor(folder: string) {
    this.#thread = new Worker(codePath('build/writer-thread.ts'), { workerData: folder })
      .on('message', () => this.#waiting.shift()?.())
      .on('error', (error) => {
        this.#failure = error;
        for (const resume of this.#waiting.splice(0)) resume();
      });
  }

  async write(files: Iterable<SiteFile> | AsyncIterable<SiteFile>): Promise<void> {
    const sent: Promise<void>[] = [];
    const batch: Batch = [];
    for await (const { url, content } of files) {
      if (batch.push([filePathOf(url), await content()]) < BATCH_SIZE) continue;
      sent.push(this.#send(batch.splice(0)));
      // Rendering does no I/O, so without `setImmediate` the event loop would never handle Ctrl-C or a message.
      await Promise.all([setImmediate(), sent.at(-BATCHES_AHEAD)]);
      if (this.#failure) break;
    }
    await this.#send(batch);
    if (this.#failure) throw this.#failure;
  }

  async close(): Promise<void> {
    await this.#thread.terminate();
  }

  async #send(batch: Batch): Promise<void> {
    if (this.#failure) return;
    // oxlint-disable-next-line unicorn/require-post-message-target-origin -- A thread has no origin.
    this.#thread.postMessage(batch);
    await new Promise<void>((resume) => this.#waiting.push(resume));
  }
}
