import type { Code, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import type { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { memoize } from '../../core/memoize.ts';

/** `efl-markdown` is Markdown that is stored in a DokuWiki, and may contain some DokuWiki markup. */
export type Format = 'markdown' | 'efl-markdown' | 'dokuwiki';

export interface Meta {
  title?: string;
  description?: string;
  order?: number;
  noToc?: true;
  draft?: true;
  unlisted?: true;
}

/** The file that a parser reads, and the metadata and diagnostics that it collects. */
export interface ParseState {
  source: SourceFile;
  format: Format;
  meta: Meta;
  diagnostics: Diagnostic[];
}

/** One parsed file. It holds no raw HTML, and its links are not resolved yet. It is cached, so never change it. */
export interface Document extends ParseState {
  tree: Root;
}

export const codeBlocksOf = memoize(({ tree }: Document): Code[] => {
  const blocks: Code[] = [];
  visit(tree, 'code', (node) => void blocks.push(node));
  return blocks;
});

const EXTENSION = /\.(?:md\.txt|md|markdown|txt)$/i;

export function isGuideFile(name: string): boolean {
  return EXTENSION.test(name);
}

export function formatOf(name: string): Format {
  if (/\.md\.txt$/i.test(name)) return 'efl-markdown';
  return /\.txt$/i.test(name) ? 'dokuwiki' : 'markdown';
}

export function isWikiPage(name: string): boolean {
  return formatOf(name) !== 'markdown';
}

/** A guide's path without its extensions. */
export function stemOf(name: string): string {
  return name.replace(EXTENSION, '');
}

/** Whether a file is named as a folder's own page. `_index` is Hugo's name for that, and `README` is GitHub's. */
export function isFolderPage(name: string): boolean {
  return /^(?:index|start|_index|readme)$/i.test(baseOf(stemOf(name)));
}

/** The folder part of a path, with no final slash. */
export function folderOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('/')));
}

export function baseOf(name: string): string {
  return name.slice(name.lastIndexOf('/') + 1);
}

/**
 * Applies a DokuWiki macro, the text inside `~~...~~`. Other macros only control the wiki's server, and are ignored.
 */
export function applyMacro(macro: string, meta: Meta): void {
  if (/^title\s*:/i.test(macro)) meta.title ??= macro.slice(macro.indexOf(':') + 1).trim() || undefined;
  else if (macro === 'NOTOC') meta.noToc = true;
}
