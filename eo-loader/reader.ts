import { statSync } from 'node:fs';
import type { Diagnostic } from './source/diagnostic.ts';
import { readSource } from './source/read-source.ts';
import type { SourceFile } from './source/source-file.ts';
import { parseFile } from './syntax/parse.ts';
import type { FileNode } from './syntax/tree.ts';

/** How the loader gets from a path to a syntax tree. */
export interface Reader {
  read: (path: string, name: string, diagnostics: Diagnostic[]) => SourceFile | undefined;
  parse: (source: SourceFile, diagnostics: Diagnostic[]) => FileNode;
}

export const PLAIN_READER: Reader = { read: readSource, parse: parseFile };

/** A reader for loading the same files many times. It reads and parses a file again only if that has changed. */
export function cachingReader(): Reader {
  const sources = new Map<string, { stamp: string; source: SourceFile | undefined; found: Diagnostic[] }>();
  const trees = new WeakMap<SourceFile, { tree: FileNode; found: Diagnostic[] }>();
  return {
    read(path, name, diagnostics) {
      const key = `${name}\0${path}`;
      const stamp = stampOf(path);
      let entry = sources.get(key);
      if (entry?.stamp !== stamp) {
        const found: Diagnostic[] = [];
        sources.set(key, (entry = { stamp, source: readSource(path, name, found), found }));
      }
      diagnostics.push(...entry.found);
      return entry.source;
    },
    parse(source, diagnostics) {
      let entry = trees.get(source);
      if (!entry) {
        const found: Diagnostic[] = [];
        trees.set(source, (entry = { tree: parseFile(source, found), found }));
      }
      for (const diagnostic of entry.found) diagnostics.push(diagnostic);
      return entry.tree;
    },
  };
}

/** A text that differs after any change to a file. Unlike the time of modification, no tool can set the change time. */
export function stampOf(path: string): string {
  try {
    const { ino, size, ctimeMs, mtimeMs } = statSync(path);
    return `${size} ${ino} ${ctimeMs} ${mtimeMs}`;
  } catch {
    return '';
  }
}
