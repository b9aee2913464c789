import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, transform, type CommonOptions, type Format, type Plugin } from 'esbuild';
import { findFiles } from '../../eo-loader/source/find-files.ts';
import { CODE_ROOT, codePath, PACKAGE_ROOT } from '../core/node/package-root.ts';
import { URLS } from '../core/urls.ts';
import type { SiteFile } from '../project/project.ts';

const BUNDLES: { url: string; entry: string; format?: Format }[] = [
  { url: URLS.script, entry: 'browser/page/site.ts', format: 'iife' },
  { url: URLS.style, entry: 'browser/styles/site.css' },
  { url: URLS.searchScript, entry: 'browser/search/dialog/dialog.ts', format: 'esm' },
  { url: URLS.searchStyle, entry: 'browser/styles/search.css' },
];

const OPTIONS: CommonOptions = {
  charset: 'utf8',
  target: ['chrome111', 'firefox115', 'safari16.4'],
  logLevel: 'silent',
};

/** In dist/, tsc has wrapped the argument of each `import()` in a helper that browsers do not need. This removes it. */
const unwrapImports: Plugin = {
  name: 'unwrap-imports',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/__rewriteRelativeImportExtension\(([\w$.]+)(?:, true)?\)/g, '$1'),
    })),
};

/** The scripts, style sheets and icon that every site has. */
export function builtInAssets(): SiteFile[] {
  return [
    ...BUNDLES.map(({ url, entry, format }) => ({
      url,
      content: () => bundle(entry, format),
    })),
    ...findFiles(join(PACKAGE_ROOT, 'public'), () => true, []).map(({ name, path }) => copyOf(path, name)),
  ];
}

function copyOf(path: string, url: string): SiteFile {
  return { url, content: () => readFileSync(path) };
}

export async function bundle(entry: string, format: Format | undefined): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [codePath(entry)],
    absWorkingDir: CODE_ROOT,
    format,
    bundle: true,
    minifyWhitespace: true,
    write: false,
    plugins: [unwrapImports],
    ...OPTIONS,
    // Without this, esbuild takes the nearest tsconfig.json, which may be the user's.
    tsconfigRaw: {},
  });
  // esbuild picks short names by how often each letter occurs in its input, which differs between src/ and dist/.
  // Minifying in a second step makes both give the same bytes.
  const text = outputFiles.map((file) => file.text).join('');
  return (
    await transform(text, {
      ...OPTIONS,
      format: format === 'esm' ? format : undefined,
      loader: format ? 'js' : 'css',
      minify: true,
    })
  ).code;
}
