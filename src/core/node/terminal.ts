import { fstatSync, writeFileSync } from 'node:fs';
import { styleText } from 'node:util';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { formatDiagnostic, type Paint } from '../../../eo-loader/source/format-diagnostic.ts';
import { causeOf } from '../../../eo-loader/source/read-source.ts';
import { Failure, InvalidSettings } from '../errors.ts';

type Style = Parameters<typeof styleText>[0];

const STYLES: Record<Parameters<Paint>[0], Style> = {
  error: ['bold', 'red'],
  warning: ['bold', 'yellow'],
  place: 'bold',
  margin: 'dim',
  hint: 'cyan',
};

/** Only a terminal gets colour, unless NO_COLOR or FORCE_COLOR says otherwise. */
export function styled(stream: NodeJS.WriteStream, style: Style, text: string): string {
  return process.env.NO_COLOR ? text : styleText(style, text, { stream });
}

export function paintFor(stream: NodeJS.WriteStream): Paint {
  return (role, text) => styled(stream, STYLES[role], text);
}

/** Prints a command's result. Commands set `process.exitCode` and return, since `process.exit` cuts a pipe short. */
export function printResult(text: string): void {
  if (!text) return;
  const lines = text.endsWith('\n') ? text : `${text}\n`;
  if (!fstatSync(process.stdout.fd).isFile()) return void process.stdout.write(lines);
  try {
    // When a disk fills up, `process.stdout` writes what fits and drops the rest without an error.
    writeFileSync(process.stdout.fd, lines);
  } catch (error) {
    throw outputFailure(error);
  }
}

export function outputFailure(error: unknown): Failure {
  return new Failure(
    `Cannot write to standard output: ${causeOf(error)}.`,
    'The output is not complete: do not use it.',
  );
}

/** Prints a line that is not the result: progress, or a summary. */
export function printNote(text: string): void {
  process.stderr.write(`${text}\n`);
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  const paint = paintFor(process.stderr);
  process.stderr.write(diagnostics.map((diagnostic) => `${formatDiagnostic(diagnostic, paint)}\n\n`).join(''));
}

export function printFailure(failure: Failure): void {
  if (failure instanceof InvalidSettings) return printDiagnostics(failure.diagnostics);
  const paint = paintFor(process.stderr);
  printNote(`${paint('place', 'eodoc:')} ${paint('error', 'error:')} ${failure.message}`);
  if (failure.hint) printNote(`  ${paint('hint', 'hint:')} ${failure.hint}`);
}

/** Formats a count, such as `1 page` or `1,204 pages`. */
export function countOf(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Formats a count such as `2 errors and 1 warning`. It is empty if there is neither. */
export function countProblems(diagnostics: readonly Diagnostic[]): string {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const warnings = diagnostics.length - errors;
  return [errors && countOf(errors, 'error'), warnings && countOf(warnings, 'warning')].filter(Boolean).join(' and ');
}
