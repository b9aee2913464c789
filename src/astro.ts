/** `eodoc/astro`: an integration that adds the reference to an Astro site, and a content loader for the model. */
export { eolianLoader, type EolianLoaderOptions } from './build/content-loader.ts';
export { eodoc as default } from './build/integration/integration.ts';
export type { EodocOptions } from './build/integration/options.ts';
export type { Member, Page, Site } from './render/page/types.ts';
