import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';

export type ZipEntries = Record<string, string | Uint8Array | { mode: number; content: string }>;

export function zipOf(entries: ZipEntries) {
  const zip = new ZipFile();
  for (const [name, value] of Object.entries(entries)) {
    if (typeof value === 'object' && 'mode' in value) zip.addBuffer(Buffer.from(value.content), name, value);
    else zip.addBuffer(Buffer.from(value), name);
  }
  zip.end();
  return buffer(zip.outputStream);
}

export function reportOf(...changes: object[]) {
  const defaults = { kind: 'method', change: 'added', breaking: false, beta: false, reasons: [], docs: [] };
  return JSON.stringify({
    format: 'eodoc-changes',
    version: 1,
    before: 'base',
    after: 'head',
    changes: changes.map((change) => ({ ...defaults, ...change })),
    warnings: [],
    undocumented: [],
  });
}
