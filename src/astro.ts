/** `eodoc/astro`: the API in an Astro site of one's own. */
export { eolianLoader, type EolianLoaderOptions } from './build/content-loader.ts';
