import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { codePath } from '../core/node/package-root.ts';
import { filePathOf } from '../core/urls.ts';
import type { SiteFile } from '../project/project.ts';

export type Batch = [path: string, content: string | Uint8Array][];

const BATCH_SIZE = 16;
/** Enough to ride out a slow disk, and too few to fill the memory. */
const BATCHES_AHEAD = 8;

/** Writes files from a thread of its own, which leaves this one free to make the next. */
export class Writer {
  readonly #thread: Worker;
  /** For each batch that was sent and is not yet written, what to call then. */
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

  async write(files: readonly SiteFile[], onProgress?: (done: number) => void): Promise<void> {
    const sent: Promise<void>[] = [];
    for (let start = 0; start < files.length && !this.#failure; start += BATCH_SIZE) {
      const batch: Batch = [];
      for (const { url, content } of files.slice(start, start + BATCH_SIZE))
        batch.push([filePathOf(url), await content()]);
      sent.push(this.#send(batch));
      onProgress?.(start + batch.length);
      // Rendering never waits for the system, so without a pause no signal or message would get its turn.
      await Promise.all([setImmediate(), sent.at(-BATCHES_AHEAD)]);
    }
    await sent.at(-1);
    if (this.#failure) throw this.#failure;
  }

  async close(): Promise<void> {
    await this.#thread.terminate();
  }

  async #send(batch: Batch): Promise<void> {
    if (this.#failure) return;
    this.#thread.postMessage(
      batch,
      batch.flatMap(([, content]) => ownBuffer(content) ?? []),
    );
    await new Promise<void>((resume) => this.#waiting.push(resume));
  }
}

/** Memory that can be handed over instead of copied. A `Buffer` may share its own with others. */
function ownBuffer(content: string | Uint8Array): ArrayBuffer | undefined {
  if (typeof content === 'string' || Buffer.isBuffer(content)) return undefined;
  const { buffer, byteLength } = content;
  return buffer instanceof ArrayBuffer && buffer.byteLength === byteLength ? buffer : undefined;
}
