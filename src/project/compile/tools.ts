/** Runs `cc`, `pkg-config` and `eolian_gen`. None is run by a shell. */
import { spawn } from 'node:child_process';
import { Failure } from '../../core/errors.ts';
import { onExit } from '../../core/node/scratch.ts';
import type { Settings } from '../../core/settings.ts';

const TIME_LIMIT_SECONDS = 30;
const MAX_OUTPUT = 1024 * 1024;

export interface ToolResult {
  succeeded: boolean;
  output: string;
  /** The limit at which the tool was stopped. */
  stoppedAt?: string;
}

const HINTS = {
  cc: 'Install a C compiler, such as gcc or clang.',
  'pkg-config': 'Install it: it gives the flags for the packages of --header.',
  eolian_gen: "It comes with EFL, and makes the headers of a program's .eo files.",
};

export function runTool(tool: keyof typeof HINTS, args: readonly string[]): Promise<ToolResult> {
  const { promise, resolve, reject } = Promise.withResolvers<ToolResult>();
  // `cc` starts other programs. With a process group of their own, they can all be stopped.
  const child = spawn(tool, args, {
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...process.env, LC_ALL: 'C' },
    detached: true,
  });
  const result: ToolResult = { succeeded: false, output: '' };
  let isRunning = child.pid !== undefined;
  const stop = (limit?: string): void => {
    if (!isRunning || child.pid === undefined) return;
    [isRunning, result.stoppedAt] = [false, limit];
    try {
      process.kill(-child.pid, 'SIGKILL');
    } catch {
      child.kill('SIGKILL');
    }
  };
  const forget = onExit(() => stop());
  const timer = setTimeout(stop, TIME_LIMIT_SECONDS * 1000, `${TIME_LIMIT_SECONDS} seconds`);
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => {
      if ((result.output += text).length > MAX_OUTPUT) stop('1 MiB of messages');
    });
  }
  child.on('error', ({ code }: NodeJS.ErrnoException) => {
    reject(
      new Failure(
        `--compile needs ${tool}, which ${code === 'ENOENT' ? 'is not on PATH' : `cannot be run (${code})`}`,
        HINTS[tool],
      ),
    );
  });
  child.on('close', (status) => {
    isRunning = false;
    clearTimeout(timer);
    forget();
    resolve({ ...result, succeeded: status === 0 });
  });
  return promise;
}

/** Finds the flags for every program, and makes sure that the compiler takes them. */
export async function compilerFlags({
  headers,
  cflags,
}: Settings): Promise<{ flags: string[]; unknownPackages: string[] }> {
  const flags = ['-fsyntax-only', '-Werror=implicit-function-declaration', '-ftabstop=1', ...cflags];
  const unknownPackages: string[] = [];
  for (const name of new Set(headers.map((header) => header.package))) {
    const { succeeded, output } = await runTool('pkg-config', ['--cflags', '--silence-errors', name]);
    if (!succeeded) unknownPackages.push(name);
    // pkg-config puts a backslash before a space in a path.
    else for (const [flag] of output.matchAll(/(?:\\.|\S)+/g)) flags.push(flag.replace(/\\(.)/g, '$1'));
  }
  if (unknownPackages.length > 0 && cflags.length === 0) {
    throw new Failure(
      `pkg-config does not find ${unknownPackages.map((name) => `'${name}'`).join(', ')}`,
      'Install the library, set PKG_CONFIG_PATH, or give its include folder, as in --cflag=-Iinclude.',
    );
  }
  const { succeeded, output } = await runTool('cc', [...flags, '-x', 'c', '-']);
  if (!succeeded) throw new Failure(`cc fails even on an empty file: ${output.trim()}`, 'Check the flags of --cflag.');
  return { flags, unknownPackages };
}
