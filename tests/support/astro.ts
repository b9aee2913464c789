import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';

/** Without the test runner's variables, which change how Vite and Astro behave. */
const ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_ENV|TEST|MODE|BASE_URL|DEV|PROD|SSR)/.test(name)),
  ),
  ASTRO_TELEMETRY_DISABLED: '1',
  NO_COLOR: '1',
};

/** Runs the Astro that is installed in a project's node_modules. */
function launch(cwd: string, args: string[]) {
  const child = spawn(process.execPath, ['node_modules/astro/bin/astro.mjs', ...args], { cwd, env: ENV });
  const log = { text: '' };
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (log.text += text));
  return { child, log, ended: once(child, 'close') };
}

export async function astroBuild(cwd: string) {
  const { log, ended } = launch(cwd, ['build']);
  const [code] = await ended;
  return { code, log: log.text };
}

/** Starts `astro dev` on a free port, and stops it when the test ends. */
export async function astroDev(cwd: string) {
  const { child, log, ended } = launch(cwd, ['dev', '--ignore-lock', '--host', '127.0.0.1', '--port', '0']);
  onTestFinished(async () => void (child.kill(), await ended));
  const origin = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', () => {
      const [found] = /http:\/\/127\.0\.0\.1:\d+/.exec(log.text) ?? [];
      if (found) resolve(found);
    });
    void ended.then(() => reject(new Error(`astro dev ended:\n${log.text}`)));
  });
  const request = (path: string) => fetch(origin + path, { redirect: 'manual' });
  return { origin, log, request, text: async (path: string) => (await request(path)).text() };
}
