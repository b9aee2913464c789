import { existsSync, readFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';

/** The `src` folder that is running: the sources in a checkout, or their compiled form in `dist`. */
export const CODE_ROOT: string = join(import.meta.dirname, '../..');

const parent = dirname(CODE_ROOT);

/** The folder of eodoc's package.json. */
export const PACKAGE_ROOT: string = existsSync(join(parent, 'bin', 'eodoc.mjs')) ? parent : dirname(parent);

export const VERSION: string = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')).version;

/** The absolute path of a file of `src` in the running code. In `dist`, its `.ts` ending is `.js`. */
export function codePath(path: string): string {
  return join(CODE_ROOT, path.replace(/\.ts$/, extname(import.meta.filename)));
}
