import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { findFiles } from '../../../eo-loader/source/find-files.ts';
import { diagnosticFor, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { readSource } from '../../../eo-loader/source/read-source.ts';
import { closest } from '../../../eo-loader/source/suggest.ts';
import { isHeaderFile } from './include-paths.ts';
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
    const problems = problemsWith(file);
    diagnostics.push(...problems);
    if (problems.length > 0) return [];
    const { header, reached, notFound } = scanner.scan(resolve(file), pkg);
    return [{ file, package: pkg, header, reached, notFound }];
  });
  return { data: { headers, files: [...scanner.files.keys()] }, diagnostics };
}

function problemsWith(file: string): Diagnostic[] {
  const problems: Diagnostic[] = [];
  if (existsSync(file)) return readSource(file, file, problems) ? [] : problems;
  const others = findFiles(dirname(file), isHeaderFile, []).map(({ name }) => name);
  const similar = others.find((name) => basename(name, '.in') === basename(file)) ?? closest(basename(file), others);
  const hint = similar
    ? `Did you mean '${join(dirname(file), similar)}'?`
    : "Give the header's path, not only its name.";
  return [diagnosticFor(file, { severity: 'error', code: 'missing-header', message: 'There is no such header', hint })];
}
