import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { stampOf } from '../../../eo-loader/reader.ts';
import type { Settings } from '../../core/settings.ts';
import { GitProblem, lookUpRefs } from '../../project/changes/git.ts';
import { repositoryOf } from '../../project/changes/snapshot.ts';
import type { Project } from '../../project/project.ts';

const EVERY = 1000;

/** Looks at the inputs that no watched folder holds: git refs, and headers that an `#include` found elsewhere. */
export class InputPoller {
  #refs: string[] = [];
  #repository: string | undefined;
  #headers: string[] = [];
  #states = new Map<string, string>();
  readonly #timer: NodeJS.Timeout;

  /** `onChange` gets paths. A ref is given as the path of its name, as `InputCache` knows it. */
  constructor(onChange: (paths: string[]) => void) {
    this.#timer = setInterval(() => {
      const now = this.#look();
      const changed = [...now.keys()].filter((path) => now.get(path) !== this.#states.get(path));
      this.#states = now;
      if (changed.length > 0) onChange(changed);
    }, EVERY).unref();
  }

  /** Call this before a load, and again with the project, which knows the headers. */
  follow({ baseline, releases, sources }: Settings, project?: Project): void {
    this.#refs = releases
      .map(({ source }) => source)
      .concat(baseline ?? [])
      .filter((source) => !existsSync(source));
    if (this.#refs.length > 0) this.#repository ??= findRoot(sources);
    if (project) this.#headers = project.headerScan?.headers.flatMap(({ depths }) => [...depths.keys()]) ?? [];
    this.#states = new Map([...this.#look(), ...this.#states]);
  }

  close(): void {
    clearInterval(this.#timer);
  }

  #look(): Map<string, string> {
    const refs = this.#refs;
    const commits = this.#repository && refs.length > 0 ? lookUpRefs(this.#repository, refs) : [];
    return new Map([
      ...refs.map((ref, index) => [resolve(ref), commits[index] ?? ''] as const),
      ...Array.from(new Set(this.#headers), (path) => [path, stampOf(path)] as const),
    ]);
  }
}

/** The load reports why a ref cannot be read. */
function findRoot(sources: readonly string[]): string | undefined {
  try {
    return repositoryOf(sources).root;
  } catch (error) {
    if (error instanceof GitProblem) return undefined;
    throw error;
  }
}
