/// <reference types="astro/client" />
/** The entry of the module that Astro compiles. It runs only in that form. */
import { App, renderForPrerender } from 'astro/app';
import { createApp } from 'astro/app/entrypoint';
import { StaticPaths } from 'astro:static-paths';
import { URLS } from '../core/urls.ts';
import type { Pages } from './templates.ts';

const { manifest } = createApp();

export async function listPages(): Promise<Pages> {
  // Astro remembers the results of getStaticPaths by manifest, and each project needs its own.
  const app = new App({ ...manifest }, false);
  const pages: Pages = new Map();
  for (const { pathname, route } of await new StaticPaths(app).getAll()) {
    const url = pathname === '/404' ? URLS.notFound : encodeURI(pathname.replace(/\/?$/, '/').slice(1));
    pages.set(url, async () => {
      const request = new Request(`http://localhost${encodeURI(pathname)}`);
      const response = await app.render(request, { routeData: route });
      if (response.status >= 500) {
        // This throws the cause instead of hiding it in an error page, but copies each page twice more.
        await renderForPrerender(app, request, { routeData: route });
        throw new Error(`The page '${url}' could not be rendered`);
      }
      return bodyOf(response);
    });
  }
  return pages;
}

/** A page comes in one chunk, which `arrayBuffer()` would copy twice. */
async function bodyOf({ body }: Response): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  const reader = body?.getReader();
  for (let next = await reader?.read(); next?.value; next = await reader?.read()) chunks.push(next.value);
  return chunks.length === 1 && chunks[0] ? chunks[0] : Buffer.concat(chunks);
}
