import { cachingReader } from '../../../eo-loader/reader.ts';
import { hasErrors, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { formatDiagnostic } from '../../../eo-loader/source/format-diagnostic.ts';
import { InvalidSettings } from '../../core/errors.ts';
import { countOf, countProblems, printDiagnostics, printNote } from '../../core/node/terminal.ts';
import type { Settings } from '../../core/settings.ts';
import { InputCache } from '../../project/input-cache.ts';
import { loadProject } from '../../project/load.ts';
import type { Project } from '../../project/project.ts';
import { InputPoller } from './poll.ts';
import { InputWatcher } from './watch.ts';

const MAX_ERRORS_ON_PAGE = 50;

export interface SessionOptions {
  /** The config file to watch. */
  configPath: string | undefined;
  readSettings: () => Settings | Promise<Settings>;
  /** Gets the errors to show after each change, and the new project unless the last good one should stay. */
  onUpdate: (errors: string[], project?: Project) => void;
}

/** Reloads the project whenever an input changes, and prints the outcome. `eodoc dev` and `astro dev` both use it. */
export class Session {
  readonly #options: SessionOptions;
  readonly #watcher = new InputWatcher((paths) => this.#queueUpdate(paths));
  readonly #poller = new InputPoller((paths) => this.#queueUpdate(paths));
  readonly #cache = new InputCache(cachingReader());
  #changed: string[] = [];
  #hasGoodSite = false;
  #printed = new Set<string>();
  #work: Promise<void> = Promise.resolve();
  #isQueued = false;

  constructor(options: SessionOptions) {
    this.#options = options;
  }

  start(settings: Settings): Promise<void> {
    this.#work = this.#load(settings);
    return this.#work;
  }

  async close(): Promise<void> {
    this.#poller.close();
    await this.#work;
    await this.#watcher.close();
  }

  /** Only one update runs at a time. All the changes made during it are handled by a single further update. */
  #queueUpdate(paths: string[]): void {
    this.#changed = this.#changed.concat(paths);
    if (this.#isQueued) return;
    this.#isQueued = true;
    this.#work = this.#work.then(() => this.#update());
  }

  async #update(): Promise<void> {
    this.#isQueued = false;
    try {
      await this.#load(await this.#options.readSettings());
    } catch (error) {
      if (error instanceof InvalidSettings) return this.#report(error.diagnostics, 'Not updated');
      const message = `Not updated: ${error instanceof Error ? error.message : error}`;
      printNote(message);
      this.#options.onUpdate([message]);
    }
  }

  async #load(settings: Settings): Promise<void> {
    const started = performance.now();
    const unwatched = await this.#watcher.follow(settings, this.#options.configPath);
    this.#poller.follow(settings);
    this.#cache.forget([...unwatched, ...this.#changed.splice(0)]);
    const { project, diagnostics } = await loadProject({ ...settings, drafts: true }, this.#cache);
    this.#poller.follow(settings, project);
    const failed = hasErrors(diagnostics);
    if (failed && this.#hasGoodSite) return this.#report(diagnostics, 'Not updated');
    // Until the inputs have loaded once without errors, we show the part that can be read.
    this.#hasGoodSite = !failed;
    const took = Math.round(performance.now() - started);
    this.#report(diagnostics, `Read ${countOf(project.api.declarations.length, 'declaration')} in ${took} ms`, project);
  }

  /** Prints each warning only once, even if edits move it to another line. */
  #report(diagnostics: readonly Diagnostic[], outcome: string, project?: Project): void {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    const texts = errors.slice(0, MAX_ERRORS_ON_PAGE).map((error) => formatDiagnostic(error));
    if (errors.length > texts.length) texts.push(`The terminal shows ${errors.length - texts.length} more.`);
    this.#options.onUpdate(texts, project);

    printDiagnostics(diagnostics.filter((each) => each.severity === 'error' || !this.#printed.has(keyOf(each))));
    if (project) this.#printed = new Set(diagnostics.map(keyOf));
    printNote([outcome, countProblems(diagnostics)].filter(Boolean).join(', with ') + '.');
  }
}

function keyOf({ file, message, excerpt }: Diagnostic): string {
  return [file, message, excerpt?.text].join('\n');
}
