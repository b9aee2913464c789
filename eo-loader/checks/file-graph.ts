/** Which files `eolian_gen` reads along with a file. Files are known by their name alone, as they are to Eolian. */
import { addTo } from '../model/groups.ts';
import { baseName, classFileName } from '../model/includes.ts';
import type { FileNode } from '../syntax/tree.ts';
import type { CheckedFile, Context } from './rule.ts';

/**
 * Code can use the files that it imports or whose class it names, and those that they can use. Docs can also refer to
 * the files that are named after `parse`, and to those of the classes that docs name.
 */
export type Reach = 'code' | 'docs';

/** Stands for the imports of a file that cannot be read, which may be any. */
const ANY_FILE = '*';
const DOC_REFERENCE = /@[A-Z_a-z]\w*(?:\.\w+){0,100}/g;

export class FileGraph {
  readonly #context: Context;
  readonly #sources = new Map<string, CheckedFile[]>();
  readonly #edges = { code: new Map<string, string[]>(), docs: new Map<string, string[]>() };
  /** For each kind of reach and each target, whether a file is known to reach it. */
  readonly #answers = new Map<string, Map<string, boolean>>();

  constructor(context: Context) {
    this.#context = context;
    for (const file of context.files) addTo(this.#sources, baseName(file.source.name), file);
  }

  /** Whether one file reaches another. If that cannot be known, it does. */
  reaches(from: string, target: string, reach: Reach): boolean {
    const key = `${reach} ${target}`;
    const known =
      this.#answers.get(key) ??
      new Map([
        [target, true],
        [ANY_FILE, true],
      ]);
    this.#answers.set(key, known);
    const answer = known.get(from);
    if (answer !== undefined) return answer;
    // An included library does not use the sources, so a path to a source never leads through one.
    const isToSource = this.#sources.has(target);
    const reachedFrom = new Map<string, string | undefined>([[from, undefined]]);
    for (const file of reachedFrom.keys()) {
      for (const next of isToSource && !this.#sources.has(file) ? [] : this.#edgesOf(file, reach)) {
        if (known.get(next)) {
          for (let on: string | undefined = file; on !== undefined; on = reachedFrom.get(on)) known.set(on, true);
          return true;
        }
        if (!known.has(next) && !reachedFrom.has(next)) reachedFrom.set(next, file);
      }
    }
    for (const file of reachedFrom.keys()) known.set(file, false);
    return false;
  }

  #edgesOf(name: string, reach: Reach): string[] {
    let edges = this.#edges[reach].get(name);
    if (!edges) {
      const sources = this.#sources.get(name);
      const trees = sources?.map(({ tree, isFullyRead }) => (isFullyRead ? tree : undefined));
      edges = (trees ?? [this.#context.includedTree?.(name)]).flatMap((tree) =>
        tree ? this.#findEdges(tree, reach) : ANY_FILE,
      );
      this.#edges[reach].set(name, edges);
    }
    return edges;
  }

  #findEdges({ imports, uses, source }: FileNode, reach: Reach): string[] {
    const edges = imports
      .filter(({ keyword }) => reach === 'docs' || keyword === 'import')
      .map(({ name }) => (this.#exists(`${name}.eot`) ? `${name}.eot` : `${name}.eo`));
    const isSource = this.#sources.has(baseName(source.name));
    const addClass = (name: string): void => {
      const file = this.#fileOfClass(name, isSource);
      if (file) edges.push(file);
    };
    for (const { name } of uses) addClass(name);
    for (const reference of reach === 'docs' ? new Set(source.text.match(DOC_REFERENCE)) : []) {
      const name = reference.slice(1);
      for (const each of [name, name.replace(/\.\w+$/, ''), name.replace(/\.\w+\.[gs]et$/, '')]) addClass(each);
    }
    return edges;
  }

  #fileOfClass(name: string, isUsedBySource: boolean): string | undefined {
    const declaration = this.#context.api.get(name);
    if (declaration) return 'overrides' in declaration ? baseName(declaration.place.file) : undefined;
    // The model has all that the sources name, but only a part of what the included files do.
    const file = isUsedBySource ? undefined : classFileName(name);
    return file && this.#exists(file) ? file : undefined;
  }

  #exists(name: string): boolean {
    return this.#sources.has(name) || this.#context.includedTree?.(name) !== undefined;
  }
}
