/** The syntax of a Doxyfile: `TAG = VALUE`, `TAG += VALUE` and `@INCLUDE = FILE`. */
import { existsSync, realpathSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { diagnosticAt, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { readSource } from '../../../eo-loader/source/read-source.ts';
import { problem } from './codes.ts';

const STATEMENT = /^[ \t]*(?:(@?\w+)[ \t]*(\+?=)((?:.*\\[ \t]*\r?\n)*.*)|[^#\s].*)/gm;
const WORD = /(?:"(?:\\.|[^"\\])*"|[^\s,"])+/g;

export interface Assignment {
  tag: string;
  operator: string;
  /** On one line, with the environment's variables filled in. */
  value: string;
  /** The folder of the file that has this line. */
  folder: string;
  report: (...details: Parameters<typeof problem>) => void;
}

/** Reads a Doxyfile and the files that it includes. `findFile` gives the path of a file that a Doxyfile names. */
export function parseDoxyfile(
  path: string,
  findFile: (written: string) => string,
  diagnostics: Diagnostic[],
): { assignments: Assignment[]; files: string[] } {
  const assignments: Assignment[] = [];
  const files: string[] = [];
  const environment: NodeJS.ProcessEnv = { ...process.env, PWD: dirname(resolve(path)) };
  let includePath: string[] = [];

  const read = (file: string, includers: string[]): void => {
    files.push(resolve(file));
    const source = readSource(file, file, diagnostics);
    if (!source) return;
    for (const { 1: tag, 2: operator = '', 3: written = '', index } of source.text.matchAll(STATEMENT)) {
      const report: Assignment['report'] = (...details) =>
        diagnostics.push(diagnosticAt(source, source.placeAt(index), problem(...details)));
      const value = written
        .replace(/\\[ \t]*(?:\r?\n|$)/g, ' ')
        .replace(/\$\(([\w.-]+)\)/g, (unset, name) => environment[name] ?? (/SRC_?DIR/i.test(name) ? unset : ''))
        .trim();
      if (tag === undefined)
        report('doxyfile-ignored', 'This line sets nothing', 'Write TAG = VALUE, or start with #.');
      else if (tag === '@INCLUDE_PATH') includePath = splitValue(value).map(findFile);
      else if (tag !== '@INCLUDE')
        assignments.push({ tag, operator, value, folder: realpathSync.native(dirname(file)), report });
      else include(splitValue(value).join(' '), [...includers, resolve(file)], report);
    }
  };

  const include = (name: string, includers: string[], report: Assignment['report']): void => {
    const places = [...includePath.map((folder) => resolve(folder, name)), findFile(name), findFile(`${name}.in`)];
    const found = places.find((place) => existsSync(place));
    if (found && !includers.includes(found)) return read(relative('.', found), includers);
    files.push(...places);
    if (found) report('invalid-doxyfile', `'${name}' includes itself`, 'Remove this line.');
    else report('invalid-doxyfile', `'${name}' does not exist`, "Give its path from the first Doxyfile's folder.");
  };

  read(path, []);
  return { assignments, files };
}

/** Splits a list at spaces and commas, and takes off the quotes. A `#` on its own starts a comment. */
export function splitValue(value: string): string[] {
  const words: string[] = value.match(WORD) ?? [];
  return words.slice(0, words.includes('#') ? words.indexOf('#') : undefined).map((word) => word.replaceAll('"', ''));
}
