import { Failure } from '../../core/errors.ts';

/** An error for Astro to print with its hint. It has no stack trace, since the cause is in the user's files. */
export function userError(message: string, hint?: string): Failure {
  return Object.assign(new Failure(message, hint), { name: 'eodoc', stack: '' });
}
