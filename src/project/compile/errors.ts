/** Turns what a compiler printed into diagnostics at the lines of guides and examples. */
import { resolve, sep } from 'node:path';
import { diagnosticAt, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { locator } from '../guides/report.ts';
import type { CodeFile, Compilation } from './programs.ts';
import type { ToolResult } from './tools.ts';

const MESSAGE = /^(?<path>\S.*?):(?<line>\d+):(?:(?<column>\d+):)? (?<kind>(?:fatal )?error|warning|note): (?<text>.*)/;
const EOLIAN_MESSAGE = /^eolian: (?<path>\S+?):(?<line>\d+):(?<column>\d+): (?<text>.*)/;
const INCLUDED_FROM = /^(?:In file included| +) from (?<path>.+?):(?<line>\d+)[:,]/;

interface CodePlace {
  file: CodeFile;
  line: number;
  column?: number;
}

/** An error in a library's header is reported where the program uses the macro, or else where it includes the header. */
export function errorsIn(
  { output, stoppedAt }: ToolResult,
  { main, files }: Compilation,
  folder: string,
): Diagnostic[] {
  const byPath = new Map([main, ...files].map((file) => [resolve(folder, file.name), file]));
  const errors: { place: CodePlace; message: string; header?: string }[] = [];
  let include: CodePlace = { file: main, line: 1 };
  let last: (typeof errors)[number] | undefined;
  for (const printed of output.split('\n')) {
    const {
      path,
      line,
      column = 1,
      kind = 'error',
      text,
    } = (EOLIAN_MESSAGE.exec(printed) ?? MESSAGE.exec(printed) ?? INCLUDED_FROM.exec(printed))?.groups ?? {};
    if (path === undefined) continue;
    const file = byPath.get(resolve(folder, path));
    const place = file && { file, line: Number(line), column: Number(column) };
    if (text === undefined) include = place ?? include;
    else if (kind === 'warning') last = undefined;
    else if (kind !== 'note')
      errors.push((last = { place: place ?? include, message: text, header: file ? undefined : `${path}:${line}` }));
    else if (place && last?.header && text.startsWith('in expansion of')) last.place = place;
  }
  if (stoppedAt)
    errors.push({ place: { file: main, line: 1 }, message: `The compiler was stopped after ${stoppedAt}` });
  if (errors.length === 0)
    errors.push({ place: { file: main, line: 1 }, message: output.trim().split('\n')[0] || 'The compiler failed' });
  const shown = (text: string): string => text.replaceAll(folder + sep, '');
  return errors.map(({ place, message, header }) => {
    // The compiler's guess changes with the headers, and in a message it would make an old error look new to --since.
    const [cause = '', guess] = shown(message)
      .replace(/ \[-W[^\]]*\]$/, '')
      .split('; did you mean ');
    const hint = header ? `The compiler reports this in ${shown(header)}.` : guess && `Did you mean ${guess}`;
    return compileError(place, cause, hint);
  });
}

export function compileError({ file, line, column = 1 }: CodePlace, message: string, hint?: string): Diagnostic {
  const { source, block, text } = file;
  const advice = block && "Fix the code, or add 'no-compile' after the block's language.";
  const problem = { severity: 'warning', code: 'does-not-compile', message, hint: hint ?? advice } as const;
  // An error at the end of the input is past the last line.
  const above = text.split('\n', line).join('\n').trimEnd();
  const lineStart = above.lastIndexOf('\n') + 1;
  const written = above.slice(lineStart).trimStart();
  const index = above.length - written.length;
  const start =
    block && written ? locator(source.text, block)(written, index) : (block?.position?.start.offset ?? index);
  const within = Math.max(0, Math.min(column - 1 - (index - lineStart), written.length - 1));
  const length = /^\w+/.exec(written.slice(within))?.[0].length;
  return diagnosticAt(source, source.placeAt(start + within), { ...problem, length });
}
