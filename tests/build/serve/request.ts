import { request } from 'node:http';
import { text } from 'node:stream/consumers';

/** Sends the path exactly as it is written; `fetch` would tidy it first. */
export function get(url: string, path: string, options = {}) {
  return new Promise<{ status: number; headers: any; body: string }>((resolve, reject) => {
    request(url, { path, agent: false, ...options }, async (response) =>
      resolve({ status: response.statusCode!, headers: response.headers, body: await text(response) }),
    )
      .on('error', reject)
      .end();
  });
}
