import { resolve } from 'node:path';
import type { Reader } from '../../eo-loader/reader.ts';
import { isWithin } from '../../eo-loader/source/paths.ts';

interface Kept {
  settings: string;
  paths: string[];
  value: unknown;
}

/** What a development server keeps of its inputs from one load to the next. */
export class InputCache {
  readonly reader: Reader | undefined;
  readonly #kept = new Map<string, Kept>();

  /** A single load needs no caching reader. */
  constructor(reader?: Reader) {
    this.reader = reader;
  }

  /** Gives what `read` gave last time, unless its `settings` differ or a file at or under one of `paths` has changed. */
  async keep<Value>(name: string, settings: unknown, paths: string[], read: () => Promise<Value>): Promise<Value> {
    const key = JSON.stringify(settings);
    const kept = this.#kept.get(name);
    if (kept?.settings === key) return kept.value as Value;
    const value = await read();
    this.#kept.set(name, { settings: key, paths: paths.map((path) => resolve(path)), value });
    return value;
  }

  /** Call this between loads, with the files and folders that have changed. */
  forget(changed: readonly string[]): void {
    const isChanged = (path: string): boolean => changed.some((each) => isWithin(each, path) || isWithin(path, each));
    for (const [name, { paths }] of this.#kept) if (paths.some(isChanged)) this.#kept.delete(name);
  }
}
