import { existsSync } from 'node:fs';
import { readFile, realpath, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { isWithin } from '../../../eo-loader/source/paths.ts';
import { UsageError } from '../../core/errors.ts';
import { printResult } from '../../core/node/terminal.ts';
import { URLS, withFinalSlash } from '../../core/urls.ts';
import { parseVersionList } from '../../core/version-list.ts';
import { respond, sitePathOf } from './respond.ts';
import { listen, type Address } from './server.ts';

/** Serves a built site, or a folder of versions, until the process is stopped. A later build shows at once. */
export async function serveFolder(folder: string, address: Address): Promise<void> {
  const root = resolve(folder);
  if ((await findHome(root)) === undefined) {
    const cause = existsSync(folder) ? 'it has no index.html, and no list of versions' : 'it does not exist';
    throw new UsageError(`There is no site in '${folder}': ${cause}.`, "Write one with 'eodoc build --out DIR'.");
  }
  const url = await listen(address, async (request, response) => {
    const home = (await findHome(root)) ?? '';
    if (home !== '' && /^\/(?:\?|$)/.test(request.url ?? '')) response.writeHead(302, { location: `/${home}` }).end();
    else
      await respond(request, response, (path) =>
        readInside(root, path === URLS.notFound ? decodeURI(home) + path : path),
      );
  });
  printResult(`Serving ${folder} at ${url} (Ctrl-C stops)`);
}

/** The URL of the home page from the root. A folder of versions has that of the latest version that is in the folder. */
async function findHome(root: string): Promise<string | undefined> {
  const list = parseVersionList(String(await readInside(root, 'versions.json')));
  const versions = list?.versions.toSorted((a, b) => Number(b.label === list.latest) - Number(a.label === list.latest));
  const folders = (versions ?? []).map(({ url }) => withFinalSlash(url).replace(/^\.\//, ''));
  for (const home of ['', ...folders]) {
    const path = sitePathOf(`/${home}`);
    if (path !== undefined && (await readInside(root, path))) return encodeURI(path.slice(0, -'index.html'.length));
  }
  return undefined;
}

/** A symbolic link that leads out of the folder counts as missing. */
async function readInside(root: string, path: string): Promise<Uint8Array | undefined> {
  try {
    const file = await realpath(join(root, path));
    return isWithin(file, await realpath(root)) && (await stat(file)).isFile() ? await readFile(file) : undefined;
  } catch {
    return undefined;
  }
}
