import type { Reader } from '../../eo-loader/reader.ts';
import { isWithin } from '../../eo-loader/source/paths.ts';

interface Kept {
  settings: string;
  dependsOn: (path: string) => boolean;
  value: unknown;
}

/** What is kept of a project's inputs from one load to the next, as in a development server. */
export class InputCache {
  readonly reader: Reader | undefined;
  /** The cache of another version of the project. An input that both versions have is read only once. */
  shared?: InputCache;
  readonly #kept = new Map<string, Kept>();

  /** A single load needs no caching reader. */
  constructor(reader?: Reader) {
    this.reader = reader;
  }

  /** Gives what `read` gave last time, unless its `settings` differ or a path that it depends on has changed. */
  async keep<Value>(
    name: string,
    settings: unknown,
    read: () => Promise<Value>,
    dependsOn: Kept['dependsOn'],
  ): Promise<Value> {
    const key = JSON.stringify(settings);
    const kept = [this.shared, this]
      .map((cache) => cache && cache.#kept.get(name))
      .find((each) => each?.settings === key);
    if (kept) return kept.value as Value;
    const value = await read();
    this.#kept.set(name, { settings: key, dependsOn, value });
    return value;
  }

  /** Call this between loads, with the files and folders that have changed. */
  forget(changed: readonly string[]): void {
    for (const [name, { dependsOn }] of this.#kept)
      if (changed.some((path) => dependsOn(path))) this.#kept.delete(name);
  }
}

/** For an input that depends on these files, and on all that is in these folders. */
export function under(paths: readonly string[]): (changed: string) => boolean {
  return (changed) => paths.some((path) => isWithin(changed, path) || isWithin(path, changed));
}
