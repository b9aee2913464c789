import type { IncomingMessage, ServerResponse } from 'node:http';
import { escapeHtml } from '../../core/escape.ts';
import { printNote, printResult } from '../../core/node/terminal.ts';
import type { Settings } from '../../core/settings.ts';
import { bundle, ENTRIES } from '../assets.ts';
import { loadTemplates } from '../templates.ts';
import { Channel, LIVE_URLS } from './channel.ts';
import { liveSite } from './live-site.ts';
import { respond, send, type ReadFile } from './respond.ts';
import { listen } from './server.ts';
import { Session } from './session.ts';

/** Serves the site from memory until the process is stopped, and follows each change to its inputs. */
export async function serveLive(configPath: string | undefined, readSettings: () => Promise<Settings>): Promise<void> {
  const settings = await readSettings();
  const channel = new Channel();
  const ready = Promise.withResolvers<void>();
  let site: ReadFile;
  const url = await listen(settings, (request, response) => {
    void ready.promise.then(() => handle(request, response, channel, site));
  });
  const templates = await loadTemplates();
  await new Session({
    configPath,
    readSettings,
    onUpdate(errors, project) {
      channel.announce(errors, project !== undefined);
      if (project) site = liveSite(project, templates, channel.liveScript);
    },
  }).start(settings);
  ready.resolve();
  printResult(`Serving the live site at ${url} (Ctrl-C stops)`);
}

let clientScript: Promise<string> | undefined;

async function handle(
  request: IncomingMessage,
  response: ServerResponse,
  channel: Channel,
  site: ReadFile,
): Promise<void> {
  try {
    if (request.url === LIVE_URLS.events) return channel.subscribe(response);
    if (request.url !== LIVE_URLS.script) return await respond(request, response, site);
    send(response, 200, request.url, await (clientScript ??= bundle(ENTRIES.liveScript)));
  } catch (error) {
    const message = `Cannot make ${request.url}: ${error instanceof Error ? error.message : error}`;
    printNote(message);
    const { src, events, version } = channel.liveScript;
    const script = `<script defer src="${src}" data-events="${events}" data-version="${version}"></script>`;
    send(response, 500, 'error.html', `<!doctype html><title>Error</title><pre>${escapeHtml(message)}</pre>${script}`);
  }
}
