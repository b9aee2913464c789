import type { Diagnostic } from '../../eo-loader/source/diagnostic.ts';
import { formatDiagnostic } from '../../eo-loader/source/format-diagnostic.ts';

/** Ends a command with a message in place of a stack trace, and exit code 1. */
export class Failure extends Error {
  readonly exitCode: number = 1;
  readonly hint: string | undefined;

  constructor(message: string, hint?: string) {
    super(message);
    this.hint = hint;
  }
}

/** A mistake in how the command was called. It ends the command with exit code 2. */
export class UsageError extends Failure {
  override readonly exitCode: number = 2;
}

/** A usage error with diagnostics that point into the command line or the config file. */
export class InvalidSettings extends UsageError {
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(({ message }) => message).join('\n'));
    this.diagnostics = diagnostics;
  }
}

/** Throws all errors as one message. It is for plugins of other tools, which cannot report diagnostics. */
export function throwIfErrors(diagnostics: readonly Diagnostic[]): void {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').map((error) => formatDiagnostic(error));
  if (errors.length > 0) throw new Error(`eodoc cannot read the API.\n${errors.join('\n\n')}`);
}

/** An error for Astro to print with its hint. It has no stack trace, since the cause is in the user's files. */
export function userError(message: string, hint?: string): Failure {
  return Object.assign(new Failure(message, hint), { name: 'eodoc', stack: '' });
}
