import { CommanderError } from 'commander';
import { Failure, InvalidSettings } from '../core/errors.ts';
import { VERSION } from '../core/node/package-root.ts';
import { printFailure, printNote } from '../core/node/terminal.ts';
import { createProgram } from './program.ts';
import { findUsageFaults } from './usage.ts';

/** Runs one call, and leaves its result in `process.exitCode`. */
export async function main(args: string[]): Promise<void> {
  process.stdout.on('error', reportWriteError);
  process.stderr.on('error', () => {});
  try {
    const program = createProgram();
    const faults = findUsageFaults(program, args);
    if (faults.length > 0) throw new InvalidSettings(faults);
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    process.exitCode = report(error);
  }
}

/** A reader that stops early, such as `head`, has all that it wants. */
function reportWriteError(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE') return;
  printFailure(new Failure(`Cannot write to standard output: ${error.message}`));
  process.exit(1);
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof Failure) {
    printFailure(error);
    return error.exitCode;
  }
  const isSystemError = error instanceof Error && 'syscall' in error;
  const hint = `This is a fault in eodoc ${VERSION}. To report it, run again with EODOC_DEBUG=1.`;
  printFailure(new Failure(error instanceof Error ? error.message : String(error), isSystemError ? undefined : hint));
  if (process.env.EODOC_DEBUG && error instanceof Error) printNote(error.stack ?? '');
  return 1;
}
