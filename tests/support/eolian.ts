import { loadFiles } from '../../eo-loader/load.ts';
import { formatDiagnostic } from '../../eo-loader/source/format-diagnostic.ts';
import { SourceFile } from '../../eo-loader/source/source-file.ts';

/** Loads Eolian text, one string for each file. Files without a name are called `1.eo`, `2.eo` and so on. */
export function loadText(...texts: (string | Record<string, string>)[]) {
  const files = texts.flatMap((text, index) =>
    Object.entries(typeof text === 'string' ? { [`${index + 1}.eo`]: text } : text),
  );
  return loadFiles(files.map(([name, text]) => new SourceFile(name, name, text)));
}

/** Each diagnostic as `line:column code`. */
export function placesOf(diagnostics) {
  return diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`);
}

/** Loads text that must cause no diagnostic. */
export function apiOf(...texts: (string | Record<string, string>)[]) {
  const { api, diagnostics } = loadText(...texts);
  if (diagnostics.length > 0) throw new Error(diagnostics.map((each) => formatDiagnostic(each)).join('\n'));
  return api;
}
