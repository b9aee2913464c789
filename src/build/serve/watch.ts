import { existsSync, statSync, type Stats } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { watch, type FSWatcher } from 'chokidar';
import { stampOf } from '../../../eo-loader/reader.ts';
import { SITE_MARKER } from '../../../eo-loader/source/find-files.ts';
import { isEolianFile } from '../../../eo-loader/source/find-sources.ts';
import { isWithin } from '../../../eo-loader/source/paths.ts';
import { printNote } from '../../core/node/terminal.ts';
import { inputsOf, type Settings } from '../../core/settings.ts';
import { readDoxyfile } from '../../project/doxyfile/doxyfile.ts';
import { dependenciesOf } from '../../project/doxyfile/inputs.ts';
import { isHeaderFile } from '../../project/headers/include-paths.ts';

/** How many milliseconds to wait for more events, since one save often makes several. */
const SETTLE = 5;
/** chokidar drops a second change to a file within 50 milliseconds, so we look at a changed file again after that. */
const LOOK_AGAIN = 60;
const CHECK_FOLDERS_EVERY = 250;

/** Watches the input files of a site. */
export class InputWatcher {
  readonly #onChange: (paths: string[]) => void;
  readonly #changed = new Set<string>();
  #watcher: FSWatcher | undefined;
  #inputs = '';
  /**
   * The identity of the folder at each watched path. The system watches a folder, not its path, so chokidar does not
   * notice when a new folder replaces it, as in a checkout of another branch. We poll for that.
   */
  #identities = new Map<string, string>();
  #settling: NodeJS.Timeout | undefined;
  readonly #polling: NodeJS.Timeout;

  /** `onChange` gets the files and folders that have changed. */
  constructor(onChange: (paths: string[]) => void) {
    this.#onChange = onChange;
    this.#polling = setInterval(() => {
      const replaced = this.#replacedFolders();
      if (replaced.length === 0) return;
      this.#noteIdentities(this.#identities.keys());
      this.#inputs = '';
      onChange(replaced);
    }, CHECK_FOLDERS_EVERY).unref();
  }

  /**
   * Starts to watch the inputs of these settings. Once it resolves, no change can be missed.
   * Returns the paths where a change may have been missed until then.
   */
  async follow(settings: Settings, configPath: string | undefined): Promise<string[]> {
    const { eolian, others } = inputsOf(settings);
    const everything = absolute([configPath, ...others]);
    const headerFolders = settings.headers.map(({ file }) => dirname(file));
    const earlier = [settings.baseline, ...settings.releases.map(({ source }) => source)];
    const doxygen = settings.doxyfile === undefined ? undefined : dependenciesOf(readDoxyfile(settings.doxyfile, []));
    const roots = [...everything, ...absolute([...eolian, ...headerFolders, ...earlier, ...(doxygen?.roots ?? [])])];
    const accepts = (path: string): boolean =>
      isEolianFile(path) ||
      doxygen?.matters(path) ||
      (headerFolders.length > 0 && isHeaderFile(path)) ||
      everything.some((root) => isWithin(path, root));
    const inputs = JSON.stringify([everything, roots, doxygen?.patterns]);
    if (inputs === this.#inputs && this.#replacedFolders().length === 0) return [];
    this.#inputs = inputs;
    this.#noteIdentities(roots);
    await this.#watcher?.close();
    const present = roots.filter((root) => existsSync(root));
    if (present.length > 0)
      await this.#watch(present, (path, stats) => isIrrelevant(resolve(path), stats, roots, accepts));
    return roots;
  }

  async close(): Promise<void> {
    clearInterval(this.#polling);
    clearTimeout(this.#settling);
    await this.#watcher?.close();
    this.#watcher = undefined;
  }

  async #watch(paths: string[], ignored: (path: string, stats?: Stats) => boolean): Promise<void> {
    const watcher = watch(paths, { ignorePermissionErrors: true, atomic: false, ignored });
    this.#watcher = watcher;
    watcher.on('error', reportWatchError).on('addDir', (path) => {
      if (!this.#identities.has(path)) this.#identities.set(path, identityOf(path));
    });
    await new Promise<void>((ready) => watcher.once('ready', ready));
    watcher.on('all', (_event, path) => this.#note(path));
  }

  #note(path: string): void {
    this.#changed.add(path);
    clearTimeout(this.#settling);
    // A file that is empty or gone is likely in the middle of being saved.
    this.#settling = setTimeout(() => this.#report(), /^(?:0 |$)/.test(stampOf(path)) ? LOOK_AGAIN : SETTLE);
  }

  #report(): void {
    const stamps = new Map(Array.from(this.#changed, (path) => [path, stampOf(path)]));
    this.#changed.clear();
    this.#onChange([...stamps.keys()]);
    setTimeout(() => {
      for (const [path, stamp] of stamps) if (this.#watcher && stampOf(path) !== stamp) this.#note(path);
    }, LOOK_AGAIN).unref();
  }

  #noteIdentities(paths: Iterable<string>): void {
    this.#identities = new Map(Array.from(paths, (path) => [path, identityOf(path)]));
  }

  #replacedFolders(): string[] {
    return [...this.#identities].filter(([path, identity]) => identityOf(path) !== identity).map(([path]) => path);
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

/** In source folders only Eolian files and headers matter, so that compiling C in the same tree causes no reload. */
function isIrrelevant(
  path: string,
  stats: Stats | undefined,
  roots: string[],
  accepts: (path: string) => boolean,
): boolean {
  if (roots.some((root) => isWithin(root, path))) return false;
  if (/^\.|~$|^node_modules$/.test(basename(path))) return true;
  if (stats?.isDirectory()) return existsSync(join(path, SITE_MARKER));
  return Boolean(stats?.isFile()) && !accepts(path);
}

const reported = new Set<string | undefined>();

/** The loader reports symbolic link loops and missing files itself. */
function reportWatchError(error: unknown): void {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ELOOP' || code === 'ENOENT' || reported.has(code)) return;
  reported.add(code);
  printNote(`Some changes may go unseen: ${message}\n  hint: CHOKIDAR_USEPOLLING=1 watches without the system's help.`);
}
