// Compiles the sources to dist/, because Node does not run TypeScript under node_modules. This must work on Node 20.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const root = dirname(import.meta.dirname);
const COMPILER = join(root, 'node_modules/typescript/lib/tsc.js');

/**
 * Standard output belongs to the npm that runs this script, so the child's goes to standard error.
 * @param {string[]} args
 */
function runNode(...args) {
  execFileSync(process.execPath, args, { cwd: root, stdio: ['ignore', 2, 2] });
}

/** `npm install --global git+URL` and `npm ci --omit=dev` run this script with no development tools installed. */
function installTools() {
  const npm = process.env.npm_execpath;
  if (!npm) throw new Error('The development tools are not installed. Run `npm ci`.');
  const flags = ['--global=false', '--location=project', '--dry-run=false', '--install-links=false', '--include=dev'];
  runNode(npm, 'ci', '--prefix', root, ...flags, '--ignore-scripts', '--no-audit', '--no-fund');
}

/**
 * Copies the components, which then import the compiled modules.
 * @param {string} out
 */
function copyComponents(out) {
  for (const name of readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.astro')) continue;
    const copy = join(out, 'src', name);
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, readFileSync(join(root, 'src', name), 'utf8').replace(/( from '\.[^']+)\.ts'/g, "$1.js'"));
  }
}

// The launcher trusts dist/, so we compile to another folder and rename that when it is complete.
const partial = join(root, `.dist-${process.pid}`);
try {
  if (!existsSync(COMPILER)) installTools();
  runNode(COMPILER, '--project', 'tsconfig.build.json', '--outDir', partial);
  copyComponents(partial);
  runNode('--import', './bin/node-20.mjs', join(root, 'scripts/precompile.mjs'), join(partial, 'src'));
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  renameSync(partial, join(root, 'dist'));
} finally {
  rmSync(partial, { recursive: true, force: true });
}
