// Does ahead of time, in the given build of src/, what each command would otherwise do as it starts. It saves the
// browser's bundles and the compiled templates, and bundles the command: loading its 500 modules takes half a second.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const folder = resolve(String(process.argv[2]));
const importBuilt = (/** @type {string} */ path) => import(pathToFileURL(join(folder, path)).href);
const { compileTemplates } = await importBuilt('build/compile-templates.js');
const { PRECOMPILED } = await importBuilt('build/templates.js');
const { bundle, ENTRIES, savedBundlePath } = await importBuilt('build/assets.js');

/** These packages have native code or are seldom needed, so the bundle imports them. */
const EXTERNAL = ['esbuild', 'pagefind', 'shiki/langs', 'yauzl', 'chokidar'];

for (const entry of Object.values(ENTRIES)) {
  mkdirSync(dirname(savedBundlePath(entry)), { recursive: true });
  writeFileSync(savedBundlePath(entry), await bundle(entry));
}
const templates = await compileTemplates(dirname(PRECOMPILED));
writeFileSync(PRECOMPILED, templates.code);
writeLicences([...templates.packages, ...(await bundleCommand())]);

/** @returns {Promise<string[]>} The folders of the packages whose code the bundle holds. */
async function bundleCommand() {
  const { metafile } = await build({
    entryPoints: ['cli/main.js'],
    absWorkingDir: folder,
    // package-root.ts expects to be two folders below src/.
    outdir: 'cli/bundle',
    platform: 'node',
    format: 'esm',
    mainFields: ['module', 'main'],
    bundle: true,
    splitting: true,
    minifyWhitespace: true,
    metafile: true,
    external: EXTERNAL,
    // Packages in CommonJS need this to load Node's own modules.
    banner: {
      js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
    },
    logLevel: 'error',
    tsconfigRaw: {},
    plugins: [
      {
        name: 'templates',
        // The templates must be in the bundle, to share its modules and their caches.
        setup: ({ onLoad }) =>
          onLoad({ filter: /[\\/]src[\\/]build[\\/]templates\.js$/ }, () => ({
            contents: "export const loadTemplates = () => import('./templates.compiled.mjs');",
          })),
      },
    ],
  });
  return Object.keys(metafile.inputs)
    .flatMap((path) => /.*node_modules\/(@.+?\/)?[^/]+/.exec(path)?.[0] ?? [])
    .map((path) => resolve(folder, path));
}

/** @param {string[]} packages */
function writeLicences(packages) {
  const texts = Array.from(new Set(packages), (path) => {
    const { name, license } = JSON.parse(readFileSync(join(path, 'package.json'), 'utf8'));
    const files = readdirSync(path).filter((file) => /^licen[cs]e/i.test(file));
    return [`## ${name} (${license})`, ...files.map((file) => readFileSync(join(path, file), 'utf8'))].join('\n\n');
  });
  writeFileSync(join(folder, '../LICENSES.md'), `# The packages bundled in this folder\n\n${texts.join('\n')}`);
}
