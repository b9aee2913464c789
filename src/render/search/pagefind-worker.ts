/** Feeds Pagefind from a thread of its own: a main thread that is busy with pages would leave it waiting. */
import { parentPort, workerData } from 'node:worker_threads';
import { close, createIndex, type CustomRecord, type IndexFile } from 'pagefind';

/** Results are fetched in files of about this many records: one file each would be many tiny files. */
const RECORDS_PER_FRAGMENT = 8;

function checked<Response extends { errors: string[] }>(response: Response): Response {
  if (response.errors.length > 0) throw new Error(response.errors.join(' '));
  return response;
}

async function indexRecords(records: CustomRecord[]): Promise<IndexFile[]> {
  const maxFragments = Math.ceil(records.length / RECORDS_PER_FRAGMENT);
  const { index } = checked(await createIndex({ forceLanguage: 'en', maxFragments }));
  if (!index) throw new Error('It made no index.');
  await Promise.all(records.map(async (record) => checked(await index.addCustomRecord(record))));
  const { files } = checked(await index.getFiles());
  // A small Buffer is a view of a shared pool, all of which would be sent along.
  return files.map(({ path, content }) => ({ path, content: new Uint8Array(content) }));
}

try {
  // oxlint-disable-next-line unicorn/require-post-message-target-origin -- A thread's port has no origin.
  parentPort?.postMessage(await indexRecords(workerData as CustomRecord[]));
} finally {
  await close();
}
