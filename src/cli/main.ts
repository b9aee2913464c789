import { CommanderError } from 'commander';
import { Failure } from '../core/errors.ts';
import { VERSION } from '../core/node/package-root.ts';
import { outputFailure, printFailure, printNote } from '../core/node/terminal.ts';
import { createProgram } from './program.ts';
import { throwOnMistakes } from './usage.ts';

/** Runs the command that `args` name, and sets `process.exitCode`. */
export async function main(args: string[]): Promise<void> {
  process.stdout.on('error', reportWriteError);
  process.stderr.on('error', () => {});
  try {
    const program = createProgram();
    throwOnMistakes(program, args);
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    process.exitCode = report(error);
  }
}

/** A closed pipe is no error: a reader such as `head` stops once it has what it needs. */
function reportWriteError(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE') return;
  printFailure(outputFailure(error));
  process.exit(1);
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof Failure) {
    printFailure(error);
    return error.exitCode;
  }
  const isSystemError = error instanceof Error && 'syscall' in error;
  const hint = `This is a bug in eodoc ${VERSION}. To report it, run again with EODOC_DEBUG=1.`;
  printFailure(new Failure(error instanceof Error ? error.message : String(error), isSystemError ? undefined : hint));
  if (process.env.EODOC_DEBUG && error instanceof Error) printNote(error.stack ?? '');
  return 1;
}
