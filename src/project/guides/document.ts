import type { Root } from 'mdast';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import type { SourceFile } from '../../../eo-loader/source/source-file.ts';

/** `efl-markdown` is Markdown as kept in a DokuWiki, with some of the wiki's habits. */
export type Format = 'markdown' | 'efl-markdown' | 'dokuwiki';

export interface Meta {
  title?: string;
  description?: string;
  order?: number;
  noToc?: true;
}

/** What a parser reads from and writes to, besides the tree. */
export interface Reading {
  source: SourceFile;
  format: Format;
  meta: Meta;
  diagnostics: Diagnostic[];
}

/** One parsed file. It holds no raw HTML, its links are as written, and it is never changed. */
export interface Document extends Reading {
  tree: Root;
}

const ENDING = /\.(?:md\.txt|md|markdown|txt)$/i;

export function isGuideFile(name: string): boolean {
  return ENDING.test(name);
}

export function formatOf(name: string): Format {
  if (/\.md\.txt$/i.test(name)) return 'efl-markdown';
  return /\.txt$/i.test(name) ? 'dokuwiki' : 'markdown';
}

/** A guide's path less its endings. */
export function stemOf(name: string): string {
  return name.replace(ENDING, '');
}

/** The folder part of a path, with no final slash. */
export function folderOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('/')));
}

export function baseOf(name: string): string {
  return name.slice(name.lastIndexOf('/') + 1);
}

/** Obeys what stands between `~~` and `~~`. Most macros steer the wiki's server, and mean nothing here. */
export function applyMacro(macro: string, meta: Meta): void {
  if (/^title\s*:/i.test(macro)) meta.title ??= macro.slice(macro.indexOf(':') + 1).trim() || undefined;
  else if (macro === 'NOTOC') meta.noToc = true;
}
