import { realpathSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import type { Diagnostic } from '../../eo-loader/source/diagnostic.ts';
import { findFiles, type FoundFile } from '../../eo-loader/source/find-files.ts';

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
 * Lists the files of a folder that will be published, except under the real paths in `except`. Symbolic links that leave
 * it are not followed, and their targets are in `escapes`: otherwise a pull request could publish any file of the
 * machine that builds it.
 */
export function findFilesInside(
  folder: string,
  accepts: (fileName: string) => boolean,
  diagnostics: Diagnostic[],
  except: readonly string[] = [],
): { files: FoundFile[]; escapes: string[] } {
  const boundary = new FolderBoundary();
  boundary.folder = realpathSync.native(folder);
  for (const path of except) if (path !== boundary.folder) boundary.add(path);
  const files = findFiles(folder, accepts, diagnostics, boundary);
  return { files, escapes: [...boundary.escapes] };
}

/** What to say of one of the `escapes`. */
export function describeEscape(role: string, quotedTarget: string): { message: string; hint: string } {
  return {
    message: `A symbolic link leads out of the ${role} folder or to a hidden file, ${quotedTarget}, and is not followed`,
    hint: 'Copy the file into the folder.',
  };
}
