/** The marker file says that eodoc built a folder, and lists the entries that a later build may replace. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareText } from '../../eo-loader/source/diagnostic.ts';
import { SITE_MARKER } from '../../eo-loader/source/find-files.ts';

const FORMAT = 'eodoc-site';
const FORMAT_VERSION = 1;

export type Marker = { kind: 'site'; entries: string[] } | { kind: 'newer' } | { kind: 'damaged' };

export function writeMarker(folder: string, entries: Iterable<string>): void {
  const marker = { format: FORMAT, version: FORMAT_VERSION, entries: [...new Set(entries)].toSorted(compareText) };
  writeFileSync(join(folder, SITE_MARKER), `${JSON.stringify(marker)}\n`);
}

export function readMarker(folder: string): Marker | undefined {
  try {
    const { format, version, entries } = JSON.parse(readFileSync(join(folder, SITE_MARKER), 'utf8'));
    if (format === FORMAT && version > FORMAT_VERSION) return { kind: 'newer' };
    return format === FORMAT && entries.every(isPlainName) ? { kind: 'site', entries } : { kind: 'damaged' };
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EACCES') throw error;
    return code === 'ENOENT' ? undefined : { kind: 'damaged' };
  }
}

/** A build deletes the entries that a marker lists, so no name may point outside the folder. */
function isPlainName(name: unknown): boolean {
  return typeof name === 'string' && /^[^./\\][^/\\]*$/.test(name);
}
