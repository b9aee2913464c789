/** The folder of Doxygen's XML: which files it has, and the only way to read them. */
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { diagnosticFor, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { causeOf, readSource } from '../../../eo-loader/source/read-source.ts';
import type { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { conflictProblem } from '../../../eo-loader/syntax/conflict-markers.ts';
import { problem } from './codes.ts';
import { childrenNamed, parseXml, type Skip, type XmlElement } from './xml.ts';

/** For comparison, the largest file for EFL has under 4 MiB. */
const MAX_BYTES = 64 * 1024 * 1024;
const INDEX = 'index.xml';
const CONFLICT_START = `${'&lt;'.repeat(7)} `;
const HOW_TO_WRITE = 'Set GENERATE_XML=YES in the Doxyfile, run doxygen, and give the folder that XML_OUTPUT names.';

export interface XmlFile {
  source: SourceFile;
  root: XmlElement;
}

export class XmlFolder {
  readonly #path: string;
  readonly #diagnostics: Diagnostic[];
  #realPath = '';

  constructor(path: string, diagnostics: Diagnostic[]) {
    this.#path = path;
    this.#diagnostics = diagnostics;
  }

  /**
   * The files to read, groups first, or nothing if the folder is not Doxygen's. Doxygen leaves the files of earlier runs
   * in place, so only the index tells which are current.
   */
  list(): string[] | undefined {
    let names: string[];
    try {
      this.#realPath = realpathSync.native(this.#path);
      if (!statSync(this.#path).isDirectory()) return this.#refuse('it is a file, not a folder');
      names = readdirSync(this.#path);
    } catch (error) {
      return this.#refuse(causeOf(error));
    }
    if (!names.includes(INDEX)) return this.#refuse(`it has no ${INDEX}`);
    const index = this.read(INDEX, (_name, _attributes, parent) => parent.name === 'compound');
    if (index && index.root.name !== 'doxygenindex') return this.#refuse(`its ${INDEX} is not Doxygen's`);
    const files = index
      ? childrenNamed(index.root, 'compound').map(({ attributes: { refid, kind } }) => ({ name: `${refid}.xml`, kind }))
      : names
          .filter((name) => name.endsWith('.xml') && name !== INDEX && name !== 'Doxyfile.xml')
          .toSorted()
          .map((name) => ({ name, kind: name.split('_', 1)[0] }));
    const groups = files.filter(({ kind }) => kind === 'group');
    return [...new Set([...groups, ...files.filter(({ kind }) => kind !== 'dir')].map(({ name }) => name))];
  }

  read(name: string, skip: Skip): XmlFile | undefined {
    const path = this.pathOf(name);
    const source = path === undefined ? undefined : readSource(path, name, this.#diagnostics, MAX_BYTES);
    const root = source && parseXml(source, skip, this.#diagnostics);
    if (source) this.#reportConflict(source);
    return root && { source, root };
  }

  /** Doxygen takes the markers of a merge conflict for text or for a type. The next place that it gives is their file. */
  #reportConflict({ text, path }: SourceFile): void {
    const start = text.indexOf(CONFLICT_START);
    if (start < 0 || text.lastIndexOf('<verbatim>', start) > text.lastIndexOf('</verbatim>', start)) return;
    const file = /<location file="([^"]*)"/.exec(text.slice(start))?.[1] ?? path;
    const { hint } = conflictProblem();
    const message = `Doxygen read the markers of an unresolved merge conflict in '${file}'`;
    this.#diagnostics.push(diagnosticFor(path, { severity: 'warning', code: 'merge-conflict', message, hint }));
  }

  /** The path of a file that the XML names. One that leads out of the folder, even by a symbolic link, is an error. */
  pathOf(name: string): string | undefined {
    let real = resolve(this.#realPath, name);
    if (existsSync(real)) real = realpathSync.native(real);
    if (real.startsWith(this.#realPath + sep)) return join(this.#path, name);
    const message = `'${name}' leads outside the folder of Doxygen's XML`;
    const hint = 'Put a copy of the file in the folder, or run Doxygen again.';
    this.#diagnostics.push(diagnosticFor(this.#path, problem('doxygen-outside-file', message, hint)));
    return undefined;
  }

  #refuse(cause: string): undefined {
    const near = [join(this.#path, 'xml'), join(this.#path, '../xml')].find((path) => existsSync(join(path, INDEX)));
    const hint = near ? `Did you mean '${near}'? ${HOW_TO_WRITE}` : HOW_TO_WRITE;
    const message = `This is not the output of Doxygen's GENERATE_XML=YES: ${cause}`;
    this.#diagnostics.push(diagnosticFor(this.#path, problem('not-doxygen-xml', message, hint)));
    return undefined;
  }
}
