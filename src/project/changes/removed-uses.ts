/** Finds where guides and examples use a name that an earlier version has, and the current one lacks. */
import { join } from 'node:path';
import { diagnosticAt, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { findName, namesInCode } from '../catalogue/find.ts';
import { isOwn, type ApiSymbol } from '../catalogue/symbols.ts';
import type { Project, Reference } from '../project.ts';

export interface RemovedUse {
  /** The name as the file writes it. */
  name: string;
  /** What the name stood for in the earlier version. */
  symbol: ApiSymbol;
  diagnostic: Diagnostic;
}

/** Matches a C or Eolian name, and also `a_get/set`. */
const NAME = /\b[A-Za-z_]\w*(?:[.,]\w+)*(?:\/[gs]et\b)?/g;

/** Gives the first use of each removed name in each file. */
export function findRemovedUses(before: Reference, after: Project): RemovedUse[] {
  const removed = (name: string): ApiSymbol | undefined => {
    const symbol = findName(before, name);
    return symbol && isOwn(symbol) && !findName(after, name) && !after.names.isDeclaredInC(name) ? symbol : undefined;
  };
  const found = new Map<string, RemovedUse>();
  const add = (name: string, symbol: ApiSymbol, source: SourceFile, offset: number): void => {
    const key = `${source.path}\0${name}`;
    if (found.has(key)) return;
    const message = `This change removes '${name}'`;
    const hint = 'Use what replaces the name, or keep the name in the API.';
    const problem = { severity: 'warning' as const, code: 'removed-name', message, hint, length: name.length };
    found.set(key, { name, symbol, diagnostic: diagnosticAt(source, source.placeAt(offset), problem) });
  };

  for (const source of after.guideSources ?? []) {
    for (const { name, offset } of namesIn(source.text)) {
      const symbol = removed(name);
      if (symbol) add(name, symbol, source, offset);
    }
  }
  for (const [name, programs] of after.examples?.scan.users ?? []) {
    const symbol = before.names.byCName(name) && removed(name);
    if (!symbol) continue;
    for (const { name: file, text, code, uses } of programs) {
      const source = new SourceFile(file, join(after.settings.examples ?? '', file), text);
      const start = source.offsetAt({ line: uses.get(name)?.[0] ?? 1, column: 1 });
      add(name, symbol, source, start + Math.max(0, code.slice(start).search(new RegExp(`\\b${name}\\b`))));
    }
  }
  return [...found.values()];
}

/** A name of one word, such as `Lamp`, may be plain English. It counts only where it is written as code. */
function* namesIn(text: string): Iterable<{ name: string; offset: number }> {
  for (const { 0: written, index } of text.matchAll(NAME)) {
    const end = index + written.length;
    const isCode =
      /[_.]/.test(written) ||
      /[`@]$|''$/.test(text.slice(Math.max(0, index - 2), index)) ||
      /^(?:\(| \*\w)/.test(text.slice(end, end + 3));
    if (!isCode) continue;
    // A comma is part of an event's name, but in code it also parts the arguments of a call.
    const names = written.includes(',') && !written.includes('.') ? written.split(',') : namesInCode(written);
    for (const name of names) yield { name, offset: index + Math.max(0, written.indexOf(name)) };
  }
}
