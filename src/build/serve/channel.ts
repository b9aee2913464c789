import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import type { LiveState } from '../../core/live-state.ts';

/** No page of a site has a URL that starts like these. */
export const LIVE_URLS = { script: '/_eodoc/live.js', events: '/_eodoc/events' } as const;

/** Tells the open pages of a new site or of errors, by server-sent events. */
export class Channel {
  #state: LiveState = { version: randomUUID(), errors: [] };
  readonly #listeners = new Set<ServerResponse>();

  /** The tag that makes a page of the current site listen. */
  get scriptTag(): string {
    const { version } = this.#state;
    return `<script defer src="${LIVE_URLS.script}" data-events="${LIVE_URLS.events}" data-version="${version}"></script>`;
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
