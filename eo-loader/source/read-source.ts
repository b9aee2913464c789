import { readFileSync, statSync } from 'node:fs';
import { problem, type LoaderCode } from './codes.ts';
import { decodeText, findUnlikelyLatin } from './decode.ts';
import { diagnosticAt, diagnosticFor, type Diagnostic } from './diagnostic.ts';
import { SourceFile } from './source-file.ts';

export const MAX_FILE_BYTES = 4 * 1024 * 1024;

/** Reads any text file that a user wrote: Eolian, a guide or the config. Reports why if it cannot. */
export function readSource(
  path: string,
  name: string,
  diagnostics: Diagnostic[],
  maxBytes = MAX_FILE_BYTES,
): SourceFile | undefined {
  const refuse = (code: LoaderCode, message: string, hint: string): undefined => {
    diagnostics.push(diagnosticFor(path, problem(code, message, hint)));
    return undefined;
  };
  let bytes: Uint8Array;
  try {
    const stats = statSync(path);
    if (!stats.isFile())
      return refuse('unreadable-file', 'This is not a regular file', 'Give the path of a text file.');
    if (stats.size > maxBytes) {
      return refuse(
        'file-too-large',
        `The file has ${stats.size} bytes, over the limit of ${maxBytes / 2 ** 20} MiB`,
        'Split it up.',
      );
    }
    bytes = readFileSync(path);
  } catch (error) {
    return refuse('unreadable-file', `Cannot read the file: ${causeOf(error)}`, 'Check its path and permissions.');
  }
  const decoded = decodeText(bytes);
  if (decoded.text === undefined) {
    return refuse('unreadable-file', `Cannot read the file as text: ${decoded.reason}`, 'Save it as UTF-8.');
  }
  const source = new SourceFile(name, path, decoded.text);
  if (decoded.encoding === 'windows-1252') warnOfUnlikelyLatin(source, diagnostics);
  return source;
}

function warnOfUnlikelyLatin(source: SourceFile, diagnostics: Diagnostic[]): void {
  const run = findUnlikelyLatin(source.text);
  if (!run) return;
  diagnostics.push(
    diagnosticAt(source, source.placeAt(run.index), {
      severity: 'warning',
      code: 'unknown-encoding',
      message: 'The file is not UTF-8, and this does not look like Latin-1, which it was read as',
      hint: 'Save it as UTF-8.',
      length: run[0].length,
    }),
  );
}

const CAUSES = new Map([
  ['ENOENT', 'it does not exist'],
  ['ENOTDIR', 'part of its path is not a folder'],
  ['EACCES', 'permission denied'],
  ['EPERM', 'permission denied'],
  ['ELOOP', 'it is a loop of symbolic links'],
  ['ENAMETOOLONG', 'its name is too long'],
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'the disk quota is used up'],
  ['EFBIG', 'the file is larger than the system allows'],
  ['EROFS', 'the file system is read-only'],
]);

/** Describes a file system error in plain words. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return CAUSES.get((error as NodeJS.ErrnoException).code ?? '') ?? error.message;
}
