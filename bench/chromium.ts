import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

/** The path of the first of these programs that is on PATH. */
export function findOnPath(programs: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.flatMap((folder) => programs.map((name) => join(folder, name))).find((path) => existsSync(path));
}

export function findChromium(): string {
  const path = process.env.CHROMIUM ?? findOnPath(['chromium', 'chromium-browser', 'google-chrome']);
  if (path && existsSync(path)) return path;
  throw new Error('Chromium is missing. Put it on PATH (apt-get install chromium), or set CHROMIUM to its path.');
}

/** The caller must close the browser. */
export function launchBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] });
}
