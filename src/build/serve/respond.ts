/** Answers HTTP requests the way a static web host does. Both `preview` and `dev` use it. */
import type { IncomingMessage, ServerResponse } from 'node:http';
import { lookup } from 'mrmime';
import { URLS } from '../../core/urls.ts';

/** Reads a file by its path from the site's root. The path has no empty, hidden or `..` segment. */
export type ReadFile = (path: string) => Promise<string | Uint8Array | undefined>;

export async function respond(request: IncomingMessage, response: ServerResponse, read: ReadFile): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return void response.writeHead(405, { allow: 'GET, HEAD' }).end();
  }
  const [, target = '', query = ''] = /^([^?]*)(.*)$/s.exec(request.url ?? '') ?? [];
  const path = sitePathOf(target);
  const content = path === undefined ? undefined : await read(path);
  if (path !== undefined && content !== undefined) return send(response, 200, path, content);
  // Without its final slash, a page's relative links would all be one level off.
  if (path !== undefined && (await read(`${path}/index.html`)) !== undefined) {
    return void response.writeHead(302, { location: `${target}/${query}` }).end();
  }
  const page = await read(URLS.notFound);
  send(response, 404, page === undefined ? '404.txt' : URLS.notFound, page ?? 'Not found\n');
}

export function send(response: ServerResponse, status: number, path: string, content: string | Uint8Array): void {
  const type = lookup(path) ?? 'application/octet-stream';
  response.writeHead(status, {
    'content-type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
    'content-length': Buffer.byteLength(content),
    'cache-control': 'no-cache',
    'x-content-type-options': 'nosniff',
  });
  response.end(content);
}

/** The file path for a request's URL path, or undefined if the URL is malformed or not safe to read. */
export function sitePathOf(target: string): string | undefined {
  if (!target.startsWith('/')) return undefined;
  try {
    const segments = target.replace(/\/$/, '/index.html').slice(1).split('/').map(decodeURIComponent);
    return segments.every((segment) => /^(?!\.)[^/\\:\p{Cc}]+$/u.test(segment)) ? segments.join('/') : undefined;
  } catch {
    return undefined;
  }
}
