import { existsSync, realpathSync, statSync } from 'node:fs';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import type { FoundFile } from '../../../eo-loader/source/find-files.ts';
import { causeOf } from '../../../eo-loader/source/read-source.ts';
import { describeEscape, findFilesInside } from '../inside-folder.ts';
import { faultOfFile, quote } from './report.ts';

/** Lists the files of the content or media folder. */
export function listFolder(
  folder: string,
  role: 'content' | 'media',
  except: string[],
  diagnostics: Diagnostic[],
): FoundFile[] {
  try {
    if (!statSync(folder).isDirectory()) throw new Error('it is not a folder');
  } catch (error) {
    const message = `Cannot read the ${role} folder: ${causeOf(error)}`;
    diagnostics.push(faultOfFile(folder, { code: 'missing-content', message, hint: `Give a folder to --${role}.` }));
    return [];
  }
  const skipped = except.filter(existsSync).map((path) => realpathSync.native(path));
  const { files, escapes } = findFilesInside(folder, () => true, diagnostics, skipped);
  for (const relativePath of escapes) {
    diagnostics.push(faultOfFile(folder, { code: 'outside-content', ...describeEscape(role, quote(relativePath)) }));
  }
  return files;
}
