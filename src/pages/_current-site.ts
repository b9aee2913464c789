/** How the integration hands its data to the routes. The underscore tells Astro that this file is not a route. */
import type { PageSource, Site } from '../render/page/types.ts';

export interface CurrentSite {
  site: Site;
  pages: readonly PageSource[];
}

/** Vite gives the routes their own copy of this module, so a variable in it would not reach them. */
const shared = globalThis as { eodocCurrentSite?: CurrentSite };

export function setCurrentSite(site: CurrentSite): void {
  shared.eodocCurrentSite = site;
}

export function currentSite(): CurrentSite {
  if (shared.eodocCurrentSite) return shared.eodocCurrentSite;
  throw new Error("eodoc's pages must be prerendered by Node, in the process that runs the eodoc() integration.");
}
