import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import type { LiveState } from '../../core/live-state.ts';

/** No page of a site has a URL that starts like these. */
export const LIVE_URLS = { script: '/_eodoc/live.js', events: '/_eodoc/events' } as const;

/** Tells the open pages about a new version of the site, or about errors, through server-sent events. */
export class Channel {
  #state: LiveState = { version: randomUUID(), errors: [] };
  readonly #listeners = new Set<ServerResponse>();

  /** The attributes of the script that makes a page listen for changes. */
  get liveScript(): { src: string; events: string; version: string } {
    return { src: LIVE_URLS.script, events: LIVE_URLS.events, version: this.#state.version };
  }

  subscribe(response: ServerResponse): void {
    response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
    response.on('close', () => this.#listeners.delete(response));
    this.#listeners.add(response);
    this.#tell(response);
  }

  announce(errors: string[], isNewSite: boolean): void {
    this.#state = { version: isNewSite ? randomUUID() : this.#state.version, errors };
    for (const listener of this.#listeners) this.#tell(listener);
  }

  #tell(listener: ServerResponse): void {
    listener.write(`retry: 500\ndata: ${JSON.stringify(this.#state)}\n\n`);
  }
}
