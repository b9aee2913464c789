import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { load } from '../eo-loader/load.ts';

/** Writes independent copies of a tree, each under a root namespace of its own, to measure how a build grows. */
export function writeCopies(tree: string, count: number, out: string): void {
  const { api, sources } = load({ sources: [tree], system: false });
  const starts = new Set(api.declarations.map(({ name }) => name.replace(/\..*|$/, (dot) => (dot ? '\\.\\w' : '\\b'))));
  const beforeName = new RegExp(`(?<![\\w.])(?=${[...starts].join('|')})`, 'g');
  const beforeImportedFile = /^\s*(?:import|parse)\s+(?=\w+\s*;)/gm;
  for (let copy = 0; copy < count; copy++) {
    const folder = join(out, `copy${copy}`);
    mkdirSync(folder, { recursive: true });
    for (const { path, text } of sources.values()) {
      const renamed = text.replace(beforeName, `Copy${copy}.`).replace(beforeImportedFile, `$&copy${copy}_`);
      writeFileSync(join(folder, `copy${copy}_${basename(path)}`), renamed);
    }
  }
}
