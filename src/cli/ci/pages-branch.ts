/** The branch that GitHub Pages serves. It is never checked out, so no link in it is followed and no file is run. */
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { git, gitFailure, tryGit, type GitOptions } from '../../core/node/git.ts';

/** The top level of a tree: for each name, its mode, type and object as `git ls-tree` prints them. */
export type Listing = ReadonlyMap<string, string>;

export interface Remote {
  url: string;
  token: string;
  branch: string;
}

/** The account that a workflow's own token acts as. */
export const BOT = 'github-actions[bot]';

const BOT_EMAIL = `41898282+${BOT}@users.noreply.github.com`;
const MAX_ATTEMPTS = 20;
/** If a push fails and the branch has not moved, another deploy is not the cause, so fewer attempts are made. */
const MAX_IDLE_ATTEMPTS = 3;
const TIP = 'refs/pages/tip';

export class PagesBranch {
  /** The branch's commit as of the last `update`. It is undefined if the branch does not exist. */
  tip: string | undefined;
  readonly #remote: Remote;
  readonly #options: GitOptions;
  readonly #sizes = new Map<string, number>();

  /** Creates a bare repository in `folder`. */
  constructor(folder: string, remote: Remote) {
    this.#remote = remote;
    this.#options = { cwd: folder, env: environmentFor(folder, remote) };
    mkdirSync(folder);
    git(['init', '--quiet', '--bare'], this.#options);
  }

  /** Stores a folder's files in git, and returns the entry for a Listing. */
  storeFolder(folder: string): string {
    const options = { cwd: folder, env: { ...this.#options.env, GIT_WORK_TREE: folder } };
    git(['read-tree', '--empty'], options);
    git(['add', '--all', '--force'], options);
    return `040000 tree ${git(['write-tree'], options)}`;
  }

  storeText(text: string): string {
    return `100644 blob ${git(['hash-object', '-w', '--stdin'], { ...this.#options, input: text })}`;
  }

  readText(entry: string): string {
    return git(['cat-file', '-p', objectOf(entry)], this.#options);
  }

  list(entry: string): Listing {
    const lines = git(['ls-tree', '-z', objectOf(entry)], this.#options).split('\0');
    return new Map(
      lines.filter(Boolean).map((line) => [line.slice(line.indexOf('\t') + 1), line.slice(0, line.indexOf('\t'))]),
    );
  }

  /** The bytes of all files under these names. A file counts each time that it appears, as it does for the host. */
  sizeOf(listing: Listing, names: readonly string[] = [...listing.keys()]): number {
    return names.reduce((sum, name) => sum + this.#sizeOfEntry(listing.get(name) ?? ''), 0);
  }

  /**
   * Commits and pushes the listing that `change` returns. Returns false if nothing changed. The push is never forced:
   * if another deploy pushed first, `change` is called again with the newer listing.
   */
  async update(message: string, change: (listing: Listing) => Promise<Listing> | Listing): Promise<boolean> {
    this.tip = this.#fetch();
    for (let attempt = 1, idle = 0; ; attempt++) {
      const { tip } = this;
      const before: Listing = tip ? this.list(tip) : new Map();
      const tree = this.#storeListing(await change(before));
      if (tree === this.#storeListing(before)) return false;
      const parents = tip ? ['-p', tip] : [];
      const commit = git(['commit-tree', '--no-gpg-sign', '-m', message, ...parents, tree], this.#options);
      const { url, branch } = this.#remote;
      const pushed = tryGit(['push', '--quiet', '--no-verify', url, `${commit}:refs/heads/${branch}`], this.#options);
      if (pushed.ok) {
        this.tip = commit;
        return true;
      }
      await pause(Math.random() * 250 * attempt);
      this.tip = this.#fetch();
      if (attempt === MAX_ATTEMPTS || (this.tip === tip && ++idle === MAX_IDLE_ATTEMPTS)) {
        const hint = 'The job needs the permission contents: write, and the branch must not be protected against it.';
        throw gitFailure(`Cannot push to the branch '${branch}'.`, pushed, hint);
      }
    }
  }

  /** Whether the repository has this tag, and it points to `commit` now. */
  hasTag(name: string, commit: string): boolean {
    const ref = `refs/tags/${name}`;
    // An annotated tag is an object of its own. The line that ends in `^{}` has its commit.
    const lines = git(['ls-remote', this.#remote.url, ref, `${ref}^{}`], this.#options).split('\n');
    return lines.includes(`${commit}\t${ref}`) || lines.includes(`${commit}\t${ref}^{}`);
  }

  /** Fetches the branch and returns its commit, or undefined if it does not exist yet. */
  #fetch(): string | undefined {
    const { url, branch } = this.#remote;
    const ref = `refs/heads/${branch}`;
    if (!git(['ls-remote', url, ref], this.#options).includes(`\t${ref}`)) return undefined;
    git(['fetch', '--quiet', '--no-tags', '--depth=1', url, `+${ref}:${TIP}`], this.#options);
    return git(['rev-parse', TIP], this.#options);
  }

  #sizeOfEntry(entry: string): number {
    let size = this.#sizes.get(entry);
    if (size === undefined) {
      const tree = this.#storeListing(new Map([['entry', entry]]));
      const files = git(['ls-tree', '-r', '--long', tree], this.#options).matchAll(/^\d+ blob \w+ +(\d+)/gm);
      size = Array.from(files).reduce((sum, [, bytes]) => sum + Number(bytes), 0);
      this.#sizes.set(entry, size);
    }
    return size;
  }

  #storeListing(listing: Listing): string {
    const input = [...listing].map(([name, entry]) => `${entry}\t${name}\0`).join('');
    return git(['mktree', '-z'], { ...this.#options, input });
  }
}

function objectOf(entry: string): string {
  return entry.slice(entry.lastIndexOf(' ') + 1);
}

/** The token is passed in the environment, so that it appears in no argument, URL or file. */
function environmentFor(folder: string, { url, token }: Remote): NodeJS.ProcessEnv {
  const config = Object.entries({
    [`http.${url}.extraHeader`]: `Authorization: Basic ${btoa(`x-access-token:${token}`)}`,
    'core.autocrlf': 'false',
    'gc.auto': '0',
    'maintenance.auto': 'false',
  });
  return {
    GIT_DIR: folder,
    GIT_INDEX_FILE: join(folder, 'index'),
    GIT_AUTHOR_NAME: BOT,
    GIT_AUTHOR_EMAIL: BOT_EMAIL,
    GIT_COMMITTER_NAME: BOT,
    GIT_COMMITTER_EMAIL: BOT_EMAIL,
    GIT_CONFIG_COUNT: String(config.length),
    ...Object.fromEntries(
      config.flatMap(([key, value], index) => [
        [`GIT_CONFIG_KEY_${index}`, key],
        [`GIT_CONFIG_VALUE_${index}`, value],
      ]),
    ),
  };
}
