/** Chooses the Doxyfile for a library's hand-written C, or makes one. */
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { hasErrors, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { findFiles } from '../../../eo-loader/source/find-files.ts';
import type { HeaderSetting } from '../../core/settings.ts';
import { readDoxyfile } from '../../project/doxyfile/doxyfile.ts';
import { findInputs } from '../../project/doxyfile/inputs.ts';
import { isHeaderFile } from '../../project/headers/include-paths.ts';

const DOXYFILE =
  /^(?:(?:.+[._-])?doxy(?:file|gen|cfg|conf(?:ig)?)?(?:[._-](?:cfg|conf(?:ig)?))?|doxyfile[._-][^.]+)(?:\.cmake|\.meson)?(?:\.in)?$/i;
const ELSEWHERE =
  /(?:^|\/)(?:tests?|examples?|subprojects|vendor|third[_-]?party|3rdparty|external|deps|_?build[^/]*)\//i;

export interface DoxyfileChoice {
  path: string;
  /** Present if the file is yet to be written. */
  content?: string;
}

/** A library with Eolian gets a new Doxyfile only if its public headers have doc comments. */
export function chooseDoxyfile(headers: readonly HeaderSetting[], hasEolian: boolean): DoxyfileChoice | undefined {
  const depthOf = (path: string): number => path.split('/').length;
  const found = findFiles('.', (name) => DOXYFILE.test(name), [])
    .map(({ name }) => name)
    .filter((path, _, all) => !ELSEWHERE.test(path) && !all.includes(`${path}.in`))
    .filter((path) => /^\s*(?:[A-Z]+_[A-Z_]+|INPUT|@INCLUDE)\s*\+?=/m.test(readFileSync(path, 'latin1')))
    .toSorted((a, b) => depthOf(a) - depthOf(b) || a.length - b.length);
  const usable = found.find(readsHeaders);
  if (usable) return { path: usable };
  const files = headers.map(({ file }) => file);
  const isWanted = hasEolian ? files.some((file) => /\/\*[*!]\s/.test(readFileSync(file, 'latin1'))) : files.length > 0;
  if (!isWanted) return undefined;
  const folders = [...new Set(files.map((file) => /^(?:.*\/)?include(?=\/)/.exec(file)?.[0] ?? posix.dirname(file)))];
  const lines = [
    '# Doxygen reads the C API with these settings. eodoc adds those for the XML.',
    // A Doxyfile whose INPUT only a build can fill in still has the library's macros and aliases.
    ...found.slice(0, 1).map((path) => `@INCLUDE         = "${path}"`),
    `INPUT            = ${folders.map((folder) => (/[\s,]/.test(folder) ? `"${folder}"` : folder)).join(' ')}`,
    'FILE_PATTERNS    = *.h',
    `RECURSIVE        = ${folders.includes('.') ? 'NO' : 'YES'}`,
    'EXCLUDE_PATTERNS = *_priv.h *private.h *internal.h *.eo.h *.eot.h *.eo.legacy.h',
  ];
  return { path: existsSync('Doxyfile') ? 'Doxyfile.eodoc' : 'Doxyfile', content: `${lines.join('\n')}\n` };
}

function readsHeaders(path: string): boolean {
  const diagnostics: Diagnostic[] = [];
  const doxyfile = readDoxyfile(path, diagnostics);
  const { sources, templates } = findInputs(doxyfile, doxyfile.folder);
  return !hasErrors(diagnostics) && [...sources, ...templates].some(isHeaderFile);
}
