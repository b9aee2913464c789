import { realpathSync, statSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { findFiles, type FoundFile } from '../../../eo-loader/source/find-files.ts';
import { causeOf } from '../../../eo-loader/source/read-source.ts';
import { faultOfFile, quote } from './report.ts';

/** Passes for the set of paths already seen, and has also seen all that is not in its folder or is hidden there. */
class Fence extends Set<string> {
  readonly crossings = new Set<string>();
  folder = '';

  override has(realPath: string): boolean {
    const way = relative(this.folder, realPath);
    const isInside = resolve(this.folder, way) !== way && !way.split(sep).some((segment) => segment.startsWith('.'));
    if (!isInside) this.crossings.add(way);
    return !isInside || super.has(realPath);
  }
}

/**
 * Every file of the content or media folder. Links out of it are not followed: a stranger's pull request could
 * otherwise publish any file of the machine that builds it.
 */
export function listFolder(
  folder: string,
  role: 'content' | 'media',
  except: string[],
  diagnostics: Diagnostic[],
): FoundFile[] {
  const fence = new Fence();
  try {
    if (!statSync(folder).isDirectory()) throw new Error('it is not a folder');
    fence.folder = realpathSync.native(folder);
  } catch (error) {
    const message = `Cannot read the ${role} folder: ${causeOf(error)}`;
    diagnostics.push(faultOfFile(folder, { code: 'missing-content', message, hint: `Give a folder to --${role}.` }));
    return [];
  }
  for (const path of except.flatMap(realPathOf)) if (path !== fence.folder) fence.add(path);
  const files = findFiles(folder, () => true, diagnostics, fence);
  for (const way of fence.crossings) {
    const message = `A symbolic link leads out of the ${role} folder or to a hidden file, ${quote(way)}, and is not followed`;
    diagnostics.push(faultOfFile(folder, { code: 'outside-content', message, hint: 'Copy the file into the folder.' }));
  }
  return files;
}

function realPathOf(path: string): string[] {
  try {
    return [realpathSync.native(path)];
  } catch {
    return [];
  }
}
