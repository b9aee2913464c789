import { PLAIN_READER, type Reader } from '../reader.ts';
import type { Diagnostic } from '../source/diagnostic.ts';
import type { FoundFile } from '../source/find-files.ts';
import type { SourceFile } from '../source/source-file.ts';
import { DECLARATION_KEYWORDS } from '../syntax/parse.ts';
import type { DeclarationNode, FileNode } from '../syntax/tree.ts';
import { addTo } from './groups.ts';

interface IncludeFile extends FoundFile {
  read?: { source?: SourceFile };
  parsed?: FileNode;
  byName?: Map<string, DeclarationNode>;
}

/** Finds the names that a file probably declares, without parsing it. A false match only causes a needless parse. */
const DECLARED_NAME = new RegExp(
  String.raw`\b(?:${DECLARATION_KEYWORDS.join('|')})(?=(?:\s+@\w+(?:\s*\(\s*\w+\s*\))?){0,4}\s+([\w.]+))`,
  'g',
);

/** The files in the include folders. They are listed, read and parsed only when a name is looked up. */
export class Includes {
  readonly #list: () => FoundFile[];
  readonly #diagnostics: Diagnostic[];
  readonly #reader: Reader;
  #byStem: Map<string, IncludeFile[]> | undefined;
  #byLikelyName: Map<string, IncludeFile[]> | undefined;
  #files: IncludeFile[] = [];

  /** If two files declare the same name, the one that is listed first is used. */
  constructor(list: () => FoundFile[], diagnostics: Diagnostic[], reader = PLAIN_READER) {
    this.#list = list;
    this.#reader = reader;
    this.#diagnostics = diagnostics;
  }

  hasStem(stem: string): boolean {
    return this.#stems().has(stem);
  }

  /** Lists the files that had to be parsed. */
  parsedFiles(): FileNode[] {
    return this.#files.flatMap(({ parsed }) => parsed ?? []);
  }

  /** Parses the file of this name, such as `eina_types.eot`. Its errors are not reported. */
  readonly treeOf = (fileName: string): FileNode | undefined => {
    const file = this.#stems()
      .get(stemOf(fileName))
      ?.find(({ name }) => baseName(name) === fileName);
    return file && this.#parse(file, []);
  };

  find(name: string): { node: DeclarationNode; file: FileNode } | undefined {
    const classFiles = this.#stems().get(classFileName(name).slice(0, -'.eo'.length));
    return this.#findIn(classFiles, name) ?? this.#findIn(this.#likelyNames().get(name), name);
  }

  #findIn(candidates: IncludeFile[] = [], name: string): ReturnType<Includes['find']> {
    for (const candidate of candidates) {
      const problems: Diagnostic[] = [];
      const file = this.#parse(candidate, problems);
      // The user cannot fix an included file, so its errors become warnings and do not stop a build.
      for (const found of problems) this.#diagnostics.push({ ...found, severity: 'warning' });
      // If a name is declared twice, the first counts.
      candidate.byName ??= new Map(file?.declarations.toReversed().map((node) => [node.name, node]));
      const node = candidate.byName.get(name);
      if (file && node) return { node, file };
    }
    return undefined;
  }

  #parse(file: IncludeFile, problems: Diagnostic[]): FileNode | undefined {
    const { source } = (file.read ??= { source: this.#reader.read(file.path, file.name, problems) });
    return source && (file.parsed ??= this.#reader.parse(source, problems));
  }

  #stems(): Map<string, IncludeFile[]> {
    if (!this.#byStem) {
      this.#byStem = new Map();
      this.#files = this.#list();
      for (const file of this.#files) addTo(this.#byStem, stemOf(file.name), file);
    }
    return this.#byStem;
  }

  #likelyNames(): Map<string, IncludeFile[]> {
    if (!this.#byLikelyName) {
      this.#byLikelyName = new Map();
      for (const file of this.#files) {
        file.read ??= { source: this.#reader.read(file.path, file.name, []) };
        for (const [, name = ''] of file.read.source?.text.matchAll(DECLARED_NAME) ?? []) {
          addTo(this.#byLikelyName, name, file);
        }
      }
    }
    return this.#byLikelyName;
  }
}

/** Returns the name of the file in which EFL's own tools look for a class. */
export function classFileName(name: string): string {
  return `${name.toLowerCase().replaceAll('.', '_')}.eo`;
}

/** Returns the last part of a source file's name, which has forward slashes on every system. */
export function baseName(name: string): string {
  return name.slice(name.lastIndexOf('/') + 1);
}

/** Returns a file's name without its folder and extension, which is how `import` names it. */
export function stemOf(path: string): string {
  return baseName(path).replace(/\.eot?$/i, '');
}
