/** A process that works in the empty temporary root it is given, and writes the compiled templates to a target. */
import { copyFileSync, cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build, type AstroIntegration } from 'astro';
import { CODE_ROOT, codePath, PACKAGE_ROOT } from '../core/node/package-root.ts';
import { removeScratch } from '../core/node/scratch.ts';

const [root = '', target = ''] = process.argv.slice(2);
if (!target || readdirSync(root).length > 0) throw new Error('Usage: run-astro EMPTY_ROOT TARGET');
/** A module that is written among the code is packed with it, so its imports must be relative. */
const travels = target.startsWith(CODE_ROOT + sep);
const copies = join(root, 'src');
const entry = join(root, relative(dirname(CODE_ROOT), codePath('build/render-pages.ts')));

/** Astro takes routes only from inside its root, and writes there, while the install may be read-only. */
function fillRoot(): void {
  for (const name of readdirSync(CODE_ROOT, { recursive: true, encoding: 'utf8' })) {
    if (name.endsWith('.astro')) cpSync(join(CODE_ROOT, name), join(copies, name));
  }
  cpSync(codePath('build/render-pages.ts'), entry);
  cpSync(join(PACKAGE_ROOT, 'astro.config.mjs'), 'astro.config.mjs');
  // These stop the tools from finding the user's own in a folder above.
  writeFileSync('package.json', '{"type":"module"}');
  writeFileSync('tsconfig.json', '{}');
  mkdirSync('node_modules');
  symlinkSync(dirname(fileURLToPath(import.meta.resolve('astro/package.json'))), 'node_modules/astro', 'junction');
}

/**
 * Templates import plain modules from where they are installed. That leaves Vite little to bundle, and gives the
 * command and the pages one instance of each module, with its caches.
 */
function resolveInPlace(specifier: string, importer: string | undefined): { id: string; external: true } | undefined {
  if (!importer || !resolve(importer).startsWith(copies)) return undefined;
  if (/\.astro(?:\?|$)|^(?:astro\b|@astrojs\/|virtual:|\0|\/)/.test(specifier)) return undefined;
  if (!specifier.startsWith('.')) return { id: travels ? specifier : import.meta.resolve(specifier), external: true };
  return { id: pathToFileURL(codePath(relative(copies, resolve(dirname(importer), specifier)))).href, external: true };
}

function specifierOf(id: string): string {
  if (!travels || !id.startsWith('file:')) return id;
  return `./${relative(dirname(target), fileURLToPath(id)).replaceAll(sep, '/')}`;
}

/** Takes the module that Astro would render with, and leaves the rendering to the command. */
const handOver: AstroIntegration = {
  name: 'eodoc',
  hooks: {
    'astro:build:setup': ({ updateConfig }) => {
      const output = { entryFileNames: 'prerender-entry.mjs', codeSplitting: false, paths: specifierOf };
      const license = travels && { fileName: 'licenses.md' };
      updateConfig({ environments: { prerender: { build: { license, rolldownOptions: { input: entry, output } } } } });
    },
    'astro:build:start': ({ setPrerenderer }) => {
      setPrerenderer((standard, { outputDirectories: { prerender } }) => ({
        name: 'eodoc',
        setup: async () => {
          copyFileSync(new URL('prerender-entry.mjs', prerender), target);
          // The module holds Astro's runtime.
          if (travels) copyFileSync(new URL('licenses.md', prerender), `${target}.licenses.md`);
        },
        getStaticPaths: async () => ({ paths: [] }),
        render: standard.render,
      }));
    },
  },
};

// The input ends if the command is killed outright, and then nobody else would clean up.
process.stdin
  .on('end', () => process.exit(1))
  .resume()
  .unref();
process.on('exit', (code) => code === 0 || removeScratch(root));
fillRoot();
const vite = {
  plugins: [{ name: 'eodoc:in-place', enforce: 'pre' as const, resolveId: resolveInPlace }],
  environments: { prerender: { resolve: { noExternal: true as const } } },
};
// There are no content collections, and syncing them would start a second Vite. Astro's types omit the option.
const options = { sync: false } as Parameters<typeof build>[1];
await build({ root, logLevel: 'error', integrations: [handOver], vite }, options);
