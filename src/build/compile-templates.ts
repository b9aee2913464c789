/** Compiles the Astro components into one JavaScript module, with Astro's compiler and esbuild. */
import { readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transform } from '@astrojs/compiler-rs';
import { build, type Plugin } from 'esbuild';
import { Failure } from '../core/errors.ts';
import { CODE_ROOT, codePath } from '../core/node/package-root.ts';

const ENTRY = `
  import NotFound from '../components/NotFound.astro';
  import Page from '../components/Page.astro';
  import { renderComponent } from ${JSON.stringify(codePath('build/render-component.ts'))};
  export const renderPage = (props) => renderComponent(Page, props);
  export const renderNotFound = (props) => renderComponent(NotFound, props);`;

export interface CompiledTemplates {
  code: string;
  /** The folders of the packages whose code it holds. */
  packages: string[];
}

/** With `folder`, the module is to be saved there and imports by relative paths. Otherwise it imports by full URLs. */
export async function compileTemplates(folder?: string): Promise<CompiledTemplates> {
  const { outputFiles, metafile } = await build({
    stdin: { contents: ENTRY, resolveDir: join(CODE_ROOT, 'build') },
    absWorkingDir: CODE_ROOT,
    platform: 'node',
    format: 'esm',
    bundle: true,
    write: false,
    metafile: true,
    logLevel: 'silent',
    // Astro's container needs a file URL to resolve its default folders against, but never reads them.
    define: { 'process.env.NODE_ENV': '"production"', 'import.meta.url': '"file:///eodoc/"' },
    // Without this, esbuild takes the nearest tsconfig.json, which may be the user's.
    tsconfigRaw: {},
    plugins: [astroPlugin(folder)],
  }).catch((error: Error) => {
    throw new Failure(`Cannot compile the page templates. ${error.message}`);
  });
  const packages = Object.keys(metafile.inputs).flatMap(
    (path) => /.*node_modules\/(@.+?\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  return {
    code: outputFiles.map(({ text }) => text).join(''),
    packages: Array.from(new Set(packages), (path) => resolve(CODE_ROOT, path)),
  };
}

function astroPlugin(folder: string | undefined): Plugin {
  return {
    name: 'astro',
    setup({ onLoad, onResolve }) {
      onLoad({ filter: /\.astro$/ }, ({ path }) => ({ contents: compileComponent(path), loader: 'ts' }));
      // The modules that components import stay out of the bundle, so that each is loaded once, with one cache.
      onResolve({ filter: /^/ }, ({ path, importer }) => {
        if (!importer.endsWith('.astro') || /\.astro$|^astro\//.test(path)) return undefined;
        if (!path.startsWith('.')) return { path: folder ? path : import.meta.resolve(path), external: true };
        const file = codePath(relative(CODE_ROOT, resolve(dirname(importer), path)));
        const specifier = folder ? `./${relative(folder, file).replaceAll(sep, '/')}` : pathToFileURL(file).href;
        return { path: specifier, external: true };
      });
    },
  };
}

function compileComponent(path: string): string {
  const filename = relative(CODE_ROOT, path);
  const { code, diagnostics, css, scripts } = transform(readFileSync(path, 'utf8'), {
    filename,
    internalURL: 'astro/compiler-runtime',
    // These three are what Astro itself passes, with its default settings.
    compact: 'jsx',
    resultScopedSlot: true,
    resolvePath: (specifier) => specifier,
  });
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new Error(`${filename}:${error.labels[0]?.line}: ${error.text}`);
  if (css.length > 0 || scripts.length > 0) {
    throw new Error(`${filename} has a <style> or <script> that is not inline. Move it to src/browser/.`);
  }
  return code;
}
