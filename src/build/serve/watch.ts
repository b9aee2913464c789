import { existsSync, statSync, type Stats } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { watch, type FSWatcher } from 'chokidar';
import { SITE_MARKER } from '../../../eo-loader/source/find-files.ts';
import { isEolianFile } from '../../../eo-loader/source/find-sources.ts';
import { isWithin } from '../../../eo-loader/source/paths.ts';
import { printNote } from '../../core/node/terminal.ts';
import type { Settings } from '../../core/settings.ts';

/** One save is often several events. This also outlasts the 50 ms in which chokidar drops a file's next change. */
const SETTLE = 60;
const CHECK_FOLDERS_EVERY = 250;

/** Watches what a site is made from. */
export class InputWatcher {
  readonly #onChange: () => void;
  #watcher: FSWatcher | undefined;
  #inputs = '';
  /**
   * Which folder, if any, each watched path was. The system watches folders, not paths, so chokidar misses one that
   * takes another's place, as in a checkout of another branch.
   */
  #identities = new Map<string, string>();
  #settling: NodeJS.Timeout | undefined;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    setInterval(() => {
      if (!this.#isOutOfStep()) return;
      this.#noteIdentities(this.#identities.keys());
      this.#inputs = '';
      onChange();
    }, CHECK_FOLDERS_EVERY).unref();
  }

  /** Resolves once no change to these inputs can be missed. */
  async follow(settings: Settings, configPath: string): Promise<void> {
    const { sources, includes, content, media, logo, css, baseline, links, tagfiles } = settings;
    const everything = absolute([configPath, content, media, logo, css, ...[...links, ...tagfiles].map((s) => s.file)]);
    const roots = [...everything, ...absolute([...sources, ...includes, baseline])];
    const inputs = JSON.stringify([everything, roots]);
    if (inputs === this.#inputs && !this.#isOutOfStep()) return;
    this.#inputs = inputs;
    this.#noteIdentities(roots);
    await this.#watcher?.close();
    const present = roots.filter((root) => existsSync(root));
    if (present.length > 0)
      await this.#watch(present, (path, stats) => isIrrelevant(resolve(path), stats, roots, everything));
  }

  async #watch(paths: string[], ignored: (path: string, stats?: Stats) => boolean): Promise<void> {
    const watcher = watch(paths, { ignorePermissionErrors: true, atomic: false, ignored });
    this.#watcher = watcher;
    watcher.on('error', reportWatchError).on('addDir', (path) => {
      if (!this.#identities.has(path)) this.#identities.set(path, identityOf(path));
    });
    await new Promise<void>((ready) => watcher.once('ready', ready));
    watcher.on('all', () => {
      clearTimeout(this.#settling);
      this.#settling = setTimeout(this.#onChange, SETTLE);
    });
  }

  #noteIdentities(paths: Iterable<string>): void {
    this.#identities = new Map(Array.from(paths, (path) => [path, identityOf(path)]));
  }

  #isOutOfStep(): boolean {
    return [...this.#identities].some(([path, identity]) => identityOf(path) !== identity);
  }
}

/** A new folder often gets the number of the one that was just removed, but not its time of birth. */
function identityOf(path: string): string {
  try {
    const { ino, birthtimeMs } = statSync(path);
    return `${ino} ${birthtimeMs}`;
  } catch {
    return 'absent';
  }
}

function absolute(paths: (string | undefined)[]): string[] {
  return paths.filter((path) => path !== undefined).map((path) => resolve(path));
}

/** Among sources only Eolian counts, so that a compiler at work in the same tree reloads nothing. */
function isIrrelevant(path: string, stats: Stats | undefined, roots: string[], everything: string[]): boolean {
  if (roots.some((root) => isWithin(root, path))) return false;
  if (/^\.|~$|^node_modules$/.test(basename(path))) return true;
  if (stats?.isDirectory()) return existsSync(join(path, SITE_MARKER));
  if (!stats?.isFile()) return false;
  return !isEolianFile(path) && !everything.some((root) => isWithin(path, root));
}

const reported = new Set<string | undefined>();

/** The loader reports loops of links and missing files itself. */
function reportWatchError(error: unknown): void {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ELOOP' || code === 'ENOENT' || reported.has(code)) return;
  reported.add(code);
  printNote(`Some changes may go unseen: ${message}\n  hint: CHOKIDAR_USEPOLLING=1 watches without the system's help.`);
}
