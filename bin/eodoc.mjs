#!/usr/bin/env node
// Finds the code to run. An installed eodoc runs on the user's Node, and a checkout on one that can run TypeScript.
// Old versions of Node must be able to parse this file.
import { spawn } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** The first version with `util.styleText`. */
const OLDEST_NODE = '20.12.0';
/** The oldest version that Astro supports. A checkout needs Astro to run its sources. */
const OLDEST_FOR_SOURCES = '22.23.4';
/** By default the heap starts small, and is collected many times as it grows. Half the default top size saves memory. */
const HEAP_FLAGS = ['--min-semi-space-size=32', '--max-semi-space-size=32', '--initial-old-space-size=256'];
/** A build ends too soon to repay V8's slowest compiler for any but its hottest code. The flag slows the start by 20 ms. */
const BUILD_FLAGS = ['--invocation-count-for-turbofan=30000'];
/** How many milliseconds a command has to clean up after a signal. The next build removes what it leaves. */
const TIME_TO_END = 800;
const RELAUNCHED = 'EODOC_RELAUNCHED';
const launcher = fileURLToPath(import.meta.url);
const root = dirname(dirname(launcher));
const BUNDLED = join(root, 'dist/src/cli/bundle/main.js');
const SOURCE = join(root, 'src/cli/main.ts');
const isCheckout = existsSync(SOURCE);

/**
 * @param {string} oldest
 * @returns {boolean}
 */
function isNodeAtLeast(oldest) {
  const rank = (/** @type {string} */ version) => version.split('.').reduce((sum, n) => sum * 1000 + parseInt(n), 0);
  return rank(process.versions.node) >= rank(oldest);
}

/** @returns {string | undefined} The path of the Node among a checkout's development tools. */
function findDevelopmentNode() {
  const { platform, arch } = process;
  const system = `${platform === 'win32' ? 'win' : platform}-${arch}`;
  const name = system === 'darwin-arm64' ? `node-bin-${system}` : `node-${system}`;
  try {
    const folder = dirname(createRequire(launcher).resolve(`${name}/package.json`));
    return join(folder, 'bin', platform === 'win32' ? 'node.exe' : 'node');
  } catch {
    return undefined;
  }
}

/**
 * @param {string} cause
 * @param {string} hint
 */
function refuse(cause, hint) {
  console.error(`eodoc: error: This is Node ${process.versions.node}, which is too old${cause}.\n  hint: ${hint}`);
  process.exitCode = 1;
}

/** @param {string} node */
function relaunch(node) {
  const args = process.argv.slice(2);
  const child = spawn(node, [...HEAP_FLAGS, ...(args[0] === 'build' ? BUILD_FLAGS : []), launcher, ...args], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, [RELAUNCHED]: '1' },
  });
  /** @type {NodeJS.Signals | undefined} */
  let received;
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    process.on(signal, () => {
      received = signal;
      // Windows gives Ctrl-C to the child too, and a forwarded signal there would end it before it cleans up.
      if (process.platform !== 'win32') child.kill(signal);
      setTimeout(() => child.kill('SIGKILL'), TIME_TO_END).unref();
    });
  }
  child.on('error', (error) => refuse(`, and the checkout's own does not start (${error.message})`, 'Use Node 24.'));
  child.on('exit', (code, endedBy) => {
    const signal = endedBy && (received || endedBy);
    process.exitCode = signal ? 128 + constants.signals[signal] : Number(code);
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
  });
}

/** Ends this process if the launcher is killed. It cannot forward SIGKILL, but its IPC channel closes. */
function endWithLauncher() {
  const end = () => process.kill(process.pid, 'SIGTERM');
  if (process.connected === false) end();
  process.once('disconnect', end);
  if (process.channel) process.channel.unref();
}

/**
 * @param {string} path
 * @param {number} time
 * @returns {boolean}
 */
function hasChangedSince(path, time) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return false;
  if (stats.mtimeMs > time) return true;
  return stats.isDirectory() && readdirSync(path).some((name) => hasChangedSince(join(path, name), time));
}

/** @returns {string} The compiled entry point, which starts sooner, or the source if that has changed since. */
function findMain() {
  if (!isCheckout) return BUNDLED;
  const compiledAt = statSync(BUNDLED, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return ['src', 'eo-loader'].some((name) => hasChangedSince(join(root, name), compiledAt)) ? SOURCE : BUNDLED;
}

/** @param {string} entry */
async function run(entry) {
  // Node keeps compiled code beside the bundle, if it may write there. The user's temporary folder stays clean.
  if (entry === BUNDLED) Module.enableCompileCache?.(join(root, 'dist/.cache'));
  if (!isNodeAtLeast('22.0.0')) await import('./node-20.mjs');
  const { main } = await import(pathToFileURL(entry).href);
  await main(process.argv.slice(2));
}

const relaunched = RELAUNCHED in process.env;
delete process.env[RELAUNCHED];
if (relaunched) endWithLauncher();
// Node 23 lacks features that were added to the later releases of 22.
const canRunSources = isNodeAtLeast(OLDEST_FOR_SOURCES) && !process.versions.node.startsWith('23.');
const newerNode = isCheckout && !canRunSources && !relaunched ? findDevelopmentNode() : undefined;
if (newerNode) relaunch(newerNode);
else if (!isNodeAtLeast(OLDEST_NODE)) refuse('', `Use Node ${OLDEST_NODE} or later.`);
else {
  const entry = findMain();
  if (entry === SOURCE && !canRunSources) refuse(" for a checkout's sources", "Run 'npm ci', or use Node 24.");
  else await run(entry);
}
