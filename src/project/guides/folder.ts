import { realpathSync, statSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { findFiles, type FoundFile } from '../../../eo-loader/source/find-files.ts';
import { causeOf } from '../../../eo-loader/source/read-source.ts';
import { faultOfFile, quote } from './report.ts';

/**
 * The set of visited paths for `findFiles`. It also claims to hold every hidden path and every path outside the folder,
 * so that `findFiles` skips them.
 */
class FolderBoundary extends Set<string> {
  readonly escapes = new Set<string>();
  folder = '';

  override has(realPath: string): boolean {
    const relativePath = relative(this.folder, realPath);
    const isInside =
      resolve(this.folder, relativePath) !== relativePath &&
      !relativePath.split(sep).some((segment) => segment.startsWith('.'));
    if (!isInside) this.escapes.add(relativePath);
    return !isInside || super.has(realPath);
  }
}

/**
 * Lists the files of the content or media folder. Symbolic links that leave it are not followed: otherwise a pull
 * request could publish any file of the machine that builds it.
 */
export function listFolder(
  folder: string,
  role: 'content' | 'media',
  except: string[],
  diagnostics: Diagnostic[],
): FoundFile[] {
  const boundary = new FolderBoundary();
  try {
    if (!statSync(folder).isDirectory()) throw new Error('it is not a folder');
    boundary.folder = realpathSync.native(folder);
  } catch (error) {
    const message = `Cannot read the ${role} folder: ${causeOf(error)}`;
    diagnostics.push(faultOfFile(folder, { code: 'missing-content', message, hint: `Give a folder to --${role}.` }));
    return [];
  }
  for (const path of except.flatMap(realPathOf)) if (path !== boundary.folder) boundary.add(path);
  const files = findFiles(folder, () => true, diagnostics, boundary);
  for (const relativePath of boundary.escapes) {
    const message = `A symbolic link leads out of the ${role} folder or to a hidden file, ${quote(relativePath)}, and is not followed`;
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
