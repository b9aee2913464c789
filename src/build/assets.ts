import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Format } from 'esbuild';
import { findFiles } from '../../eo-loader/source/find-files.ts';
import { PACKAGE_ROOT } from '../core/node/package-root.ts';
import { URLS } from '../core/urls.ts';
import type { SiteFile } from '../project/project.ts';

const BUNDLES: { url: string; entry: string; format?: Format }[] = [
  { url: URLS.script, entry: 'browser/page/site.ts', format: 'iife' },
  { url: URLS.style, entry: 'browser/styles/site.css' },
  { url: URLS.searchScript, entry: 'browser/search/dialog/dialog.ts', format: 'esm' },
  { url: URLS.searchStyle, entry: 'browser/styles/search.css' },
];

/** The scripts, style sheets and icon that every site has. */
export function builtInAssets(): SiteFile[] {
  const copied = findFiles(join(PACKAGE_ROOT, 'public'), () => true, []);
  return [
    ...BUNDLES.map(({ url, entry, format }) => ({ url, content: () => bundle(entry, format) })),
    ...copied.map(({ name, path }) => ({ url: name, content: () => readFileSync(path) })),
  ];
}

/** Only a site with several published versions has these. */
export function versionMenuAssets(): SiteFile[] {
  return [
    { url: URLS.versionMenuScript, content: () => bundle('browser/page/version-menu.ts', 'iife') },
    { url: URLS.versionMenuStyle, content: () => bundle('browser/styles/version-menu.css', undefined) },
  ];
}

/** The package holds the sources too, so an installed eodoc gives the same bytes as a checkout. */
export async function bundle(entry: string, format: Format | undefined): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [join('src', entry)],
    absWorkingDir: PACKAGE_ROOT,
    format,
    bundle: true,
    minify: true,
    write: false,
    charset: 'utf8',
    target: ['chrome111', 'firefox115', 'safari16.4'],
    logLevel: 'silent',
    // Without this, esbuild takes the nearest tsconfig.json, which may be the user's.
    tsconfigRaw: {},
  });
  return outputFiles.map((file) => file.text).join('');
}
