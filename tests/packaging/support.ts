import { spawn } from 'node:child_process';
import { cpSync, existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { ROOT } from '../support/files.ts';
import { commitFiles, git } from '../support/git.ts';

const NOBODY = 65534;

/** A user's shell: without the Node 24 and the settings that npm gives its scripts, or the test runner's own. */
export const USER_ENV: Record<string, string | undefined> = {
  ...Object.fromEntries(
    Object.entries(process.env).map(([name, value]) => [
      name,
      /^(npm_(?!config_(registry|cache|userconfig)$)|NODE(_ENV|_PATH|_OPTIONS)?$|VITEST|TEST$|FORCE_COLOR$)/.test(name)
        ? undefined
        : value,
    ]),
  ),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

/** Gives the standard output of a command that has to succeed. `unprivileged` matters to root, who can write anywhere. */
export async function run(cwd: string, [command, ...args]: string[], { env = {}, unprivileged = false } = {}) {
  const child = spawn(command!, args, {
    cwd,
    env: { ...USER_ENV, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    ...(unprivileged && process.getuid?.() === 0 && { uid: NOBODY, gid: NOBODY }),
  });
  const ended = new Promise((resolve, reject) => child.on('close', resolve).on('error', reject));
  const [stdout, stderr, code] = await Promise.all([text(child.stdout), text(child.stderr), ended]);
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} ended with ${code}:\n${stdout}${stderr}`);
  return stdout;
}

/** Installs an npm into `folder`, and returns the variables that make it the one in use. npm 12 needs a newer Node. */
export async function installNpm(folder: string, version: string) {
  mkdirSync(folder, { recursive: true });
  await run(folder, ['npm', 'install', '--prefer-offline', '--prefix', folder, `npm@${version}`]);
  const tools = join(folder, 'node_modules/.bin');
  if (parseInt(version) >= 12) symlinkSync(process.execPath, join(tools, 'node'));
  const env = { PATH: tools + delimiter + USER_ENV.PATH, npm_config_prefer_offline: 'true' };
  const inUse = await run(folder, ['npm', '--version'], { env });
  if (!inUse.startsWith(`${version}.`)) throw new Error(`npm ${version} was asked for, and ${inUse} runs.`);
  return env;
}

/** Gives the path of a Node of this major version: one that is here already, or else conda-forge's. */
export async function installNode(folder: string, major: number) {
  const majorOf = async (node: string) => parseInt((await run(ROOT, [node, '--version'])).slice(1));
  const ofUser = (await run(ROOT, ['node', '-p', 'process.execPath'])).trim();
  for (const node of [ofUser, process.execPath]) if ((await majorOf(node)) === major) return node;
  await run(ROOT, [
    'micromamba',
    'create',
    '-qy',
    '-p',
    folder,
    '--override-channels',
    '-c',
    'conda-forge',
    `nodejs=${major}`,
  ]);
  return join(folder, 'bin/node');
}

/** Starts `dev` or `preview`, and gives the HTML of the home page. */
export async function firstPageOf(cwd: string, [command, ...args]: string[]) {
  const child = spawn(command!, [...args, '--port', '0'], { cwd, env: USER_ENV, stdio: ['ignore', 'pipe', 'pipe'] });
  const ended = new Promise((resolve) => child.on('close', resolve));
  try {
    const url = await new Promise<string>((resolve, reject) => {
      let output = '';
      const read = (chunk) => {
        const found = /http:\/\/\S+\//.exec((output += chunk));
        if (found) resolve(found[0]);
      };
      for (const stream of [child.stdout, child.stderr]) stream.on('data', read);
      ended.then(() => reject(new Error(`The server ended:\n${output}`)));
    });
    return await (await fetch(url)).text();
  } finally {
    child.kill();
    await ended;
  }
}

/** Serves one file on loopback until the test ends, and returns its URL. */
export async function serveFile(path: string) {
  const server = createServer((_, response) => response.end(readFileSync(path)));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as any).port}/${basename(path)}`;
}

/** A repository of the work tree as it is now, with nothing installed or built. */
export function copyRepository(target: string) {
  mkdirSync(target);
  const names = git(ROOT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const name of names) if (name && existsSync(join(ROOT, name))) cpSync(join(ROOT, name), join(target, name));
  git(target, 'init', '--initial-branch=main');
  commitFiles(target, {});
}

/** Each file's bytes, by its path. */
export function filesOf(folder: string) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).toSorted();
  return new Map(
    names
      .filter((name) => lstatSync(join(folder, name)).isFile())
      .map((name) => [name, readFileSync(join(folder, name))]),
  );
}

/** The examples of docs/library.md, by the file name in their first line, and what is shown as their output. */
export function manualExamples() {
  const manual = readFileSync(join(ROOT, 'docs/library.md'), 'utf8');
  const blocks = Array.from(manual.matchAll(/^```(\w+)\n([^]*?)^```$/gm), ([, language, code]) => ({ language, code }));
  const files: Record<string, string> = {};
  const outputs = new Map<string, string>();
  let name = '';
  for (const { language, code = '' } of blocks) {
    if (language === 'text') outputs.set(name, code);
    else {
      name = /^(?:---\n)?\/\/ (\S+)\n/.exec(code)?.[1] ?? '';
      if (!name) throw new Error(`This example names no file, so it would go untested:\n${code}`);
      files[name] = code;
    }
  }
  return { files, outputs };
}
