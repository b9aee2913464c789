import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { codePath } from '../core/node/package-root.ts';
import type { Page, Site } from '../render/page/types.ts';

/** The Astro components, as functions from data to HTML. They depend on no input and no setting. */
export interface Templates {
  renderPage: (props: { page: Page; site: Site }) => Promise<string>;
  renderNotFound: (props: { site: Site }) => Promise<string>;
}

/** Where `npm run prepare` saves the compiled templates. */
export const PRECOMPILED: string = codePath('build/templates.compiled.mjs');

/** Loads the templates that came compiled with the package, or else compiles them in memory. */
export async function loadTemplates(): Promise<Templates> {
  if (existsSync(PRECOMPILED)) return import(pathToFileURL(PRECOMPILED).href);
  const { code } = await (await import('./compile-templates.ts')).compileTemplates();
  // The source URL keeps the whole text of the module out of stack traces.
  const module = Buffer.from(`${code}\n//# sourceURL=eodoc-templates.js`);
  return import(`data:text/javascript;base64,${module.toString('base64')}`);
}
