/** The integration's part in `astro dev`. Astro renders the pages, and a middleware serves all other files. */
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { HookParameters } from 'astro';
import { isWithin } from '../../../eo-loader/source/paths.ts';
import { codePath } from '../../core/node/package-root.ts';
import type { Settings } from '../../core/settings.ts';
import { setCurrentSite } from '../../pages/_current-site.ts';
import type { Project } from '../../project/project.ts';
import { siteOf } from '../../render/site.ts';
import { builtInAssets } from '../assets.ts';
import { findPage, readProjectFile } from '../serve/live-site.ts';
import { send, sitePathOf } from '../serve/respond.ts';
import { Session } from '../serve/session.ts';
import { isTaken, mountedPages, type Mount } from './mount.ts';

type Server = HookParameters<'astro:server:setup'>['server'];

export async function startDev(
  mount: Mount,
  server: Server,
  configPath: string | undefined,
  readSettings: () => Settings,
): Promise<Session> {
  const browser = server.environments.client.hot;
  let current: Project;
  let currentErrors: string[] = [];
  const showErrors = (): void => {
    if (currentErrors.length === 0) return;
    browser.send({ type: 'error', err: { name: 'eodoc', message: currentErrors.join('\n\n'), stack: '' } });
  };
  const session = new Session({
    configPath,
    readSettings,
    onUpdate(errors, project) {
      currentErrors = errors;
      if (!project) return showErrors();
      const isFirst = current === undefined;
      current = project;
      setCurrentSite({ site: siteOf(project), pages: mountedPages(mount, project) });
      if (!isFirst) reload(server);
    },
  });
  await session.start(readSettings());

  browser.on('vite:client:connect', showErrors);
  // In a checkout of eodoc, this shows an edit of a style sheet or browser script. Vite itself follows the components.
  server.watcher.on('change', (path) => isWithin(path, codePath('browser')) && reload(server));
  server.middlewares.use((request, response, next) => {
    // Astro decodes a path with decodeURI, which leaves the `%2B` that stands for `+` in a page's URL.
    if (request.url?.startsWith(`/${mount.prefix}`))
      request.url = request.url.replace(/^[^?]*/, (path) => path.replace(/%2B/gi, '+'));
    serveFile(mount, current, request, response).then((isServed) => isServed || next(), next);
  });
  return session;
}

function reload({ environments }: Server): void {
  // Astro keeps the results of getStaticPaths until it gets this event, which is not part of its public interface.
  for (const name of ['ssr', 'prerender']) environments[name]?.hot.send('astro:content-changed', {});
  environments.client.hot.send({ type: 'full-reload' });
}

/** Returns false if the request is for Astro to answer. Astro has already removed its `base` from `request.url`. */
async function serveFile(
  mount: Mount,
  project: Project,
  request: IncomingMessage & { originalUrl?: string },
  response: ServerResponse,
): Promise<boolean> {
  const full = sitePathOf(request.url?.split('?')[0] ?? '');
  if (full === undefined || !`${full}/`.startsWith(mount.prefix)) return false;
  const asPage = `${full}/index.html`.slice(mount.prefix.length);
  if (findPage(project, asPage) && !isTaken(mount, asPage)) {
    // Without its final slash, a page's relative links would all be one level off.
    response.writeHead(302, { location: request.originalUrl?.replace(/(?=\?)|$/, '/') }).end();
    return true;
  }
  const path = full.slice(mount.prefix.length);
  if (isTaken(mount, path)) return false;
  // The built-in assets are bundled for each request, so that they follow edits.
  const asset = builtInAssets().find(({ url }) => url === path);
  const content = await (asset ? asset.content() : readProjectFile(project, path));
  if (content !== undefined) send(response, 200, path, content);
  return content !== undefined;
}
