import { existsSync, statSync, type Stats } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { watch, type FSWatcher } from 'chokidar';
import { SITE_MARKER } from '../../../eo-loader/source/find-files.ts';
import { isEolianFile } from '../../../eo-loader/source/find-sources.ts';
import { isWithin } from '../../../eo-loader/source/paths.ts';
import { printNote } from '../../core/node/terminal.ts';
import { inputsOf, type Settings } from '../../core/settings.ts';

/** Milliseconds to wait for more events, as one save often makes several. chokidar drops a second change within 50. */
const SETTLE = 60;
const CHECK_FOLDERS_EVERY = 250;

/** Watches the input files of a site. */
export class InputWatcher {
  readonly #onChange: () => void;
  #watcher: FSWatcher | undefined;
  #inputs = '';
  /**
   * The identity of the folder at each watched path. The system watches a folder, not its path, so chokidar does not
   * notice when a new folder replaces it, as in a checkout of another branch. We poll for that.
   */
  #identities = new Map<string, string>();
  #settling: NodeJS.Timeout | undefined;
  readonly #polling: NodeJS.Timeout;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.#polling = setInterval(() => {
      if (!this.#hasReplacedFolder()) return;
      this.#noteIdentities(this.#identities.keys());
      this.#inputs = '';
      onChange();
    }, CHECK_FOLDERS_EVERY).unref();
  }

  /** Starts to watch the inputs of these settings. Once it resolves, no change can be missed. */
  async follow(settings: Settings, configPath: string | undefined): Promise<void> {
    const { eolian, others } = inputsOf(settings);
    const everything = absolute([configPath, ...others]);
    const roots = [...everything, ...absolute([...eolian, settings.baseline])];
    const inputs = JSON.stringify([everything, roots]);
    if (inputs === this.#inputs && !this.#hasReplacedFolder()) return;
    this.#inputs = inputs;
    this.#noteIdentities(roots);
    await this.#watcher?.close();
    const present = roots.filter((root) => existsSync(root));
    if (present.length > 0)
      await this.#watch(present, (path, stats) => isIrrelevant(resolve(path), stats, roots, everything));
  }

  async close(): Promise<void> {
    clearInterval(this.#polling);
    clearTimeout(this.#settling);
    await this.#watcher?.close();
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

  #hasReplacedFolder(): boolean {
    return [...this.#identities].some(([path, identity]) => identityOf(path) !== identity);
  }
}

/** A new folder often reuses the inode number of one that was just removed, so the creation time counts too. */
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

/** In source folders only Eolian files matter, so that compiling C in the same tree causes no reload. */
function isIrrelevant(path: string, stats: Stats | undefined, roots: string[], everything: string[]): boolean {
  if (roots.some((root) => isWithin(root, path))) return false;
  if (/^\.|~$|^node_modules$/.test(basename(path))) return true;
  if (stats?.isDirectory()) return existsSync(join(path, SITE_MARKER));
  if (!stats?.isFile()) return false;
  return !isEolianFile(path) && !everything.some((root) => isWithin(path, root));
}

const reported = new Set<string | undefined>();

/** The loader reports symbolic link loops and missing files itself. */
function reportWatchError(error: unknown): void {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ELOOP' || code === 'ENOENT' || reported.has(code)) return;
  reported.add(code);
  printNote(`Some changes may go unseen: ${message}\n  hint: CHOKIDAR_USEPOLLING=1 watches without the system's help.`);
}
