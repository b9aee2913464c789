import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { join, sep } from 'node:path';
import { compareText, diagnosticFor, type Diagnostic } from './diagnostic.ts';
import { isWithin } from './paths.ts';
import { causeOf } from './read-source.ts';

export interface FoundFile {
  /** The folder as given, joined with `name`. */
  path: string;
  /** The path from that folder, with forward slashes. */
  name: string;
}

export interface ListedFile extends FoundFile {
  /** The path with all symbolic links resolved, which identifies the file. */
  realPath: string;
}

/** The file that marks a folder as eodoc's output, which is never input. */
export const SITE_MARKER = '.eodoc-site';

/**
 * Lists the accepted files under a folder, sorted by name. It skips hidden entries, `node_modules`, built sites and the
 * real paths in `seen`. Symbolic links are followed last, so a file is listed under its own path if it has one here.
 */
export function findFiles(
  folder: string,
  accepts: (fileName: string) => boolean,
  diagnostics: Diagnostic[],
  seen: Set<string> = new Set(),
): ListedFile[] {
  const found: ListedFile[] = [];
  const links: FoundFile[] = [];
  const report = (path: string, error: unknown): void => {
    const message = `Cannot read this: ${causeOf(error)}`;
    const hint = 'Fix or remove it.';
    diagnostics.push(diagnosticFor(path, { severity: 'error', code: 'unreadable-file', message, hint }));
  };
  const isNew = (realPath: string): boolean => !seen.has(realPath) && Boolean(seen.add(realPath));
  const add = ({ path, name }: FoundFile, realPath: string): void => {
    if (isNew(realPath)) found.push({ path, name, realPath });
  };

  const visitFolder = ({ path, name }: FoundFile): void => {
    let realPath: string;
    let entries: Dirent[];
    try {
      realPath = realpathSync.native(path);
      entries = isNew(realPath) ? readdirSync(path, { withFileTypes: true }) : [];
    } catch (error) {
      return report(path, error);
    }
    if (name !== '' && entries.some((entry) => entry.name === SITE_MARKER)) return;
    for (const entry of entries.toSorted((a, b) => compareText(a.name, b.name))) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      const child = { path: join(path, entry.name), name: name ? `${name}/${entry.name}` : entry.name };
      if (entry.isSymbolicLink()) links.push(child);
      else if (entry.isDirectory()) visitFolder(child);
      else if (accepts(entry.name)) add(child, realPath + sep + entry.name);
    }
  };

  visitFolder({ path: folder, name: '' });
  for (const link of links) {
    const accepted = accepts(link.name.slice(link.name.lastIndexOf('/') + 1));
    try {
      const target = realpathSync.native(link.path);
      // A link to a parent folder is a loop, and would bring in files from outside `folder`.
      if (isWithin(realpathSync.native(folder), target)) continue;
      if (statSync(target).isDirectory()) visitFolder(link);
      else if (accepted) add(link, target);
    } catch (error) {
      if (accepted) report(link.path, error);
    }
  }
  return found.toSorted((a, b) => compareText(a.name, b.name));
}
