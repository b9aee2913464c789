import { existsSync } from 'node:fs';
import { readFile, realpath, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { isWithin } from '../../../eo-loader/source/paths.ts';
import { UsageError } from '../../core/errors.ts';
import { printResult } from '../../core/node/terminal.ts';
import { respond } from './respond.ts';
import { listen, type Address } from './server.ts';

/** Serves a built site until the process is stopped. A later build into the folder shows at once. */
export async function serveFolder(folder: string, address: Address): Promise<void> {
  if (!existsSync(join(folder, 'index.html'))) {
    const cause = existsSync(folder) ? 'it has no index.html' : 'it does not exist';
    throw new UsageError(`There is no site in '${folder}': ${cause}.`, "Write one with 'eodoc build --out DIR'.");
  }
  const root = resolve(folder);
  const url = await listen(address, (request, response) => {
    void respond(request, response, (path) => readInside(root, path));
  });
  printResult(`Serving ${folder} at ${url} (Ctrl-C stops)`);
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
