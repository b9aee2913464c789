/** Reads the inputs of a GitHub Actions step, and writes its outputs. */
import { randomUUID } from 'node:crypto';
import { appendFileSync, readFileSync } from 'node:fs';
import type { z } from 'zod';
import { Failure, UsageError } from '../../core/errors.ts';
import { printNote } from '../../core/node/terminal.ts';

/**
 * Reads a variable that the runner or the workflow sets. There are no defaults, so the token never goes to a guessed
 * host.
 */
export function runnerVariable(name: string): string {
  const value = process.env[name];
  if (value) return value;
  throw new UsageError(
    `${name} is not set.`,
    'This command is a step of a GitHub workflow. `eodoc init --workflows` writes those.',
  );
}

/** Reads the payload of the event that started the workflow. */
export function readEvent<Event>(schema: z.ZodType<Event>): Event {
  const path = runnerVariable('GITHUB_EVENT_PATH');
  try {
    return schema.parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    throw new Failure(
      `'${path}' does not hold an event that this command knows.`,
      'Compare your workflow with the one that `eodoc init --workflows` writes.',
    );
  }
}

export function setOutput(name: string, value: string): void {
  const end = randomUUID();
  appendFileSync(runnerVariable('GITHUB_OUTPUT'), `${name}<<${end}\n${value}\n${end}\n`);
}

export function addToSummary(markdown: string): void {
  appendFileSync(runnerVariable('GITHUB_STEP_SUMMARY'), `${markdown}\n`);
}

/** Shows a warning on the run's page. `text` must be one line, and must not come from a pull request. */
export function warn(text: string): void {
  printNote(`::warning title=eodoc::${text.replaceAll('%', '%25')}`);
}

/** The runner obeys commands that it finds in the log, so this removes the punctuation that could form one. */
export function safeForLog(text: string): string {
  return text.slice(0, 200).replace(/[^\p{L}\p{N} _./,-]/gu, '?');
}
