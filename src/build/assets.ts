import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findFiles } from '../../eo-loader/source/find-files.ts';
import { CODE_ROOT, PACKAGE_ROOT } from '../core/node/package-root.ts';
import { URLS } from '../core/urls.ts';
import type { SiteFile } from '../project/project.ts';

/** The file under src/ from which each script and style sheet is bundled. */
export const ENTRIES = {
  script: 'browser/page/site.ts',
  style: 'browser/styles/site.css',
  searchScript: 'browser/search/dialog/dialog.ts',
  searchStyle: 'browser/styles/search.css',
  nameLookupScript: 'browser/page/name-lookup.ts',
  versionMenuScript: 'browser/page/version-menu.ts',
  versionMenuStyle: 'browser/styles/version-menu.css',
  liveScript: 'browser/dev/live-client.ts',
} as const;

/** The scripts, style sheets and icon that every site has. */
export function builtInAssets(): SiteFile[] {
  const copied = findFiles(join(PACKAGE_ROOT, 'public'), () => true, []);
  return [
    ...bundles('script', 'style', 'searchScript', 'searchStyle', 'nameLookupScript'),
    ...copied.map(({ name, path }) => ({ url: name, content: () => readFileSync(path) })),
  ];
}

/** Only a site with several published versions has these. */
export function versionMenuAssets(): SiteFile[] {
  return bundles('versionMenuScript', 'versionMenuStyle');
}

function bundles(...names: (keyof typeof ENTRIES & keyof typeof URLS)[]): SiteFile[] {
  return names.map((name) => ({ url: URLS[name], content: () => bundle(ENTRIES[name]) }));
}

/** Where `npm run prepare` saves a bundle. */
export function savedBundlePath(entry: string): string {
  return join(CODE_ROOT, `${entry}.bundle`);
}

/** Gives the saved bundle, or in a checkout makes it from the sources. */
export async function bundle(entry: string): Promise<string> {
  if (existsSync(savedBundlePath(entry))) return readFileSync(savedBundlePath(entry), 'utf8');
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    entryPoints: [join('src', entry)],
    absWorkingDir: PACKAGE_ROOT,
    // A browser loads no module from a `file:` URL.
    format: 'iife',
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
