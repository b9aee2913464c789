import type { IncomingMessage, ServerResponse } from 'node:http';
import { escapeHtml } from '../../core/escape.ts';
import { printNote, printResult } from '../../core/node/terminal.ts';
import type { Settings } from '../../core/settings.ts';
import { startTemplates } from '../templates.ts';
import { LIVE_URLS } from './channel.ts';
import { respond, send, type ReadFile } from './respond.ts';
import { listen } from './server.ts';
import type { Session } from './session.ts';

/** Serves the site from memory until the process is stopped, and follows each change to its inputs. */
export async function serveLive(configPath: string, readSettings: () => Promise<Settings>): Promise<void> {
  const settings = await readSettings();
  const ready = Promise.withResolvers<Session>();
  const url = await listen(settings, (request, response) => {
    void ready.promise.then((session) => handle(request, response, session));
  });
  const { templates } = startTemplates();
  const { Session } = await import('./session.ts');
  const session = new Session(templates, configPath, readSettings);
  await session.start(settings);
  ready.resolve(session);
  printResult(`Serving the live site at ${url} (Ctrl-C stops)`);
}

async function handle(request: IncomingMessage, response: ServerResponse, session: Session): Promise<void> {
  const { channel, site } = session;
  const { scriptTag } = channel;
  const read: ReadFile = async (path) => {
    const content = await site(path);
    return content !== undefined && path.endsWith('.html') ? withScript(content, scriptTag) : content;
  };
  try {
    if (request.url === LIVE_URLS.events) channel.subscribe(response);
    else if (request.url === LIVE_URLS.script) send(response, 200, request.url, await session.clientScript);
    else await respond(request, response, read);
  } catch (error) {
    const message = `Cannot make ${request.url}: ${error instanceof Error ? error.message : error}`;
    printNote(message);
    send(
      response,
      500,
      'error.html',
      `<!doctype html><title>Error</title><pre>${escapeHtml(message)}</pre>${scriptTag}`,
    );
  }
}

function withScript(page: string | Uint8Array, scriptTag: string): string {
  const html = Buffer.from(page).toString();
  const end = html.lastIndexOf('</body>');
  return end === -1 ? html + scriptTag : html.slice(0, end) + scriptTag + html.slice(end);
}
