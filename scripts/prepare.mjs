// Compiles the sources to dist/, because Node does not run TypeScript under node_modules. This must work on Node 20.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const root = dirname(import.meta.dirname);
const COMPILER = 'node_modules/typescript/lib/tsc.js';

/**
 * Installs TypeScript into `folder`. `npm install --global git+URL` runs this script before any dependency is there.
 * @param {string} folder
 * @returns {string}
 */
function fetchCompiler(folder) {
  const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const npm = process.env.npm_execpath;
  if (!npm) throw new Error('TypeScript is not installed. Run `npm ci`.');
  const flags = ['--global=false', '--location=project', '--dry-run=false', '--no-audit', '--no-fund'];
  // Standard output belongs to the npm that runs this script.
  execFileSync(
    process.execPath,
    [npm, 'install', `typescript@${devDependencies.typescript}`, '--prefix', folder, ...flags],
    {
      cwd: folder,
      stdio: ['ignore', 2, 2],
    },
  );
  return join(folder, COMPILER);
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

/**
 * Compiles the page templates and makes the bundles now, if the dependencies and their Node 24 are installed. Otherwise each build does it.
 * @param {string} out
 */
function precompile(out) {
  if (!existsSync(join(root, 'node_modules/astro')) || parseInt(process.versions.node) < 24) return;
  const { status, stderr } = spawnSync(process.execPath, [join(root, 'scripts/precompile.mjs'), join(out, 'src')], {
    encoding: 'utf8',
  });
  if (status !== 0) console.error(`The page templates are left for each build to compile.\n${stderr}`);
}

const tools = mkdtempSync(join(tmpdir(), 'eodoc-prepare-'));
// The launcher trusts dist/, so we compile to another folder and rename that when it is complete.
const partial = join(root, `.dist-${process.pid}`);
try {
  const compiler = existsSync(join(root, COMPILER)) ? join(root, COMPILER) : fetchCompiler(tools);
  execFileSync(process.execPath, [compiler, '--project', 'tsconfig.build.json', '--outDir', partial], {
    cwd: root,
    stdio: ['ignore', 2, 2],
  });
  copyComponents(partial);
  precompile(partial);
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  renameSync(partial, join(root, 'dist'));
} finally {
  for (const folder of [tools, partial]) rmSync(folder, { recursive: true, force: true });
}
