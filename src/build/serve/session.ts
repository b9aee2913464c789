import { hasErrors, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { formatDiagnostic } from '../../../eo-loader/source/format-diagnostic.ts';
import { InvalidSettings } from '../../core/errors.ts';
import { countOf, countProblems, printDiagnostics, printNote } from '../../core/node/terminal.ts';
import type { Settings } from '../../core/settings.ts';
import { loadProject } from '../../project/load.ts';
import { bundle } from '../assets.ts';
import type { Templates } from '../templates.ts';
import { Channel } from './channel.ts';
import { liveSite } from './live-site.ts';
import type { ReadFile } from './respond.ts';
import { InputWatcher } from './watch.ts';

const MAX_ERRORS_ON_PAGE = 50;

/** Keeps the last good site of `eodoc dev`, and tells the terminal and the browser what became of each change. */
export class Session {
  readonly channel: Channel = new Channel();
  readonly clientScript: Promise<string> = bundle('browser/dev/live-client.ts', 'iife');
  site: ReadFile = async () => undefined;

  readonly #templates: Promise<Templates>;
  readonly #configPath: string;
  readonly #readSettings: () => Promise<Settings>;
  readonly #watcher = new InputWatcher(() => this.#queueUpdate());
  #hasGoodSite = false;
  #printed = new Set<string>();
  #work: Promise<void> = Promise.resolve();
  #isQueued = false;

  constructor(templates: Promise<Templates>, configPath: string, readSettings: () => Promise<Settings>) {
    this.#templates = templates;
    this.#configPath = configPath;
    this.#readSettings = readSettings;
  }

  start(settings: Settings): Promise<void> {
    this.#work = this.#load(settings);
    return this.#work;
  }

  /** One update runs at a time, and one more covers all the changes made meanwhile. */
  #queueUpdate(): void {
    if (this.#isQueued) return;
    this.#isQueued = true;
    this.#work = this.#work.then(() => this.#update());
  }

  async #update(): Promise<void> {
    this.#isQueued = false;
    try {
      await this.#load(await this.#readSettings());
    } catch (error) {
      if (error instanceof InvalidSettings) return this.#report(error.diagnostics, false, 'Not updated');
      const message = `Not updated: ${error instanceof Error ? error.message : error}`;
      printNote(message);
      this.channel.announce([message], false);
    }
  }

  async #load(settings: Settings): Promise<void> {
    const started = performance.now();
    await this.#watcher.follow(settings, this.#configPath);
    const { project, diagnostics } = await loadProject(settings);
    const failed = hasErrors(diagnostics);
    if (failed && this.#hasGoodSite) return this.#report(diagnostics, false, 'Not updated');
    // Until there has been a good site, what can be read is better than none.
    this.#hasGoodSite = !failed;
    const took = Math.round(performance.now() - started);
    this.site = liveSite(project, await this.#templates);
    this.#report(diagnostics, true, `Read ${countOf(project.api.declarations.length, 'declaration')} in ${took} ms`);
  }

  /** A warning is printed when it appears, and not again as the lines above it are edited. */
  #report(diagnostics: readonly Diagnostic[], isNewSite: boolean, outcome: string): void {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    const texts = errors.slice(0, MAX_ERRORS_ON_PAGE).map((error) => formatDiagnostic(error));
    if (errors.length > texts.length) texts.push(`The terminal shows ${errors.length - texts.length} more.`);
    this.channel.announce(texts, isNewSite);

    printDiagnostics(diagnostics.filter((each) => each.severity === 'error' || !this.#printed.has(keyOf(each))));
    if (isNewSite) this.#printed = new Set(diagnostics.map(keyOf));
    printNote([outcome, countProblems(diagnostics)].filter(Boolean).join(', with ') + '.');
  }
}

function keyOf({ file, message, excerpt }: Diagnostic): string {
  return [file, message, excerpt?.text].join('\n');
}
