import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { diagnosticFor, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { readSource } from '../../../eo-loader/source/read-source.ts';
import { closest } from '../../../eo-loader/source/suggest.ts';
import { IncludeFinder } from './include-paths.ts';
import { HeaderScanner } from './scan.ts';
import type { HeaderScan, ScannedHeader } from './types.ts';

interface HeaderSettings {
  headers: readonly { file: string; package: string }[];
  sources: readonly string[];
}

/** Follows the includes of each header given to `--header`. */
export function readHeaders(settings: HeaderSettings): { data: HeaderScan; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const scanner = new HeaderScanner(settings.sources, diagnostics);
  const headers = settings.headers.flatMap(({ file, package: pkg }): ScannedHeader[] => {
    const problems = problemsWith(file, settings.sources);
    diagnostics.push(...problems);
    if (problems.length > 0) return [];
    return [scanner.scan(file, pkg)];
  });
  return { data: { headers, writtenNames: scanner.writtenNames() }, diagnostics };
}

function problemsWith(file: string, sources: readonly string[]): Diagnostic[] {
  const problems: Diagnostic[] = [];
  if (existsSync(file)) return readSource(file, file, problems) ? [] : problems;
  const finder = new IncludeFinder(sources);
  const elsewhere = finder.find(basename(file), resolve(file), resolve(file));
  const typo = closest(basename(file), finder.list(dirname(file)).names);
  const similar = elsewhere ? relative('.', elsewhere) : typo && join(dirname(file), typo);
  const hint = similar
    ? `Did you mean '${similar}'?`
    : `${whyMissing(file)} Correct the path, or take it out of --header or "headers".`;
  return [diagnosticFor(file, { severity: 'error', code: 'missing-header', message: 'There is no such header', hint })];
}

function whyMissing(file: string): string {
  const folder = dirname(file);
  if (!existsSync(folder)) return `The folder '${folder}' does not exist.`;
  return folder === '.' ? 'The working folder has no such file.' : `'${folder}' has no such file.`;
}
