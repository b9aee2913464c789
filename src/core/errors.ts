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

/** A wrong call: exit code 2. */
export class UsageError extends Failure {
  override readonly exitCode: number = 2;
}

/** A wrong call whose faults have places, on the command line or in the config file. */
export class InvalidSettings extends UsageError {
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(({ message }) => message).join('\n'));
    this.diagnostics = diagnostics;
  }
}

/** Another tool's pipeline has no place for diagnostics, so errors stop it, all in one message. */
export function throwIfErrors(diagnostics: readonly Diagnostic[]): void {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').map((error) => formatDiagnostic(error));
  if (errors.length > 0) throw new Error(`eodoc cannot read the API.\n${errors.join('\n\n')}`);
}
