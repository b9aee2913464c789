import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroConfig, AstroIntegrationLogger, IntegrationResolvedRoute } from 'astro';
import { codePath } from '../../core/node/package-root.ts';
import { filePathOf, withFinalSlash } from '../../core/urls.ts';
import type { Project } from '../../project/project.ts';
import type { PageSource } from '../../render/page/types.ts';
import { sitePages } from '../../render/site.ts';
import { userError } from '../../core/errors.ts';

/** The route that renders every page of the reference. */
export const ROUTE: string = codePath('pages/[...path].astro');

/** Where the reference lies in an Astro site, and what else that site has. */
export interface Mount {
  /** Empty, or a path that ends in a slash. */
  prefix: string;
  astro: AstroConfig;
  routes: readonly IntegrationResolvedRoute[];
  logger: AstroIntegrationLogger;
}

/** Whether the Astro site has its own page or file at this file path of the reference. If so, its own is used. */
export function isTaken({ prefix, astro, routes }: Mount, path: string): boolean {
  const full = prefix + path;
  const isAt = ({ type, pathname }: IntegrationResolvedRoute): boolean =>
    pathname !== undefined && `/${full}` === (type === 'endpoint' ? pathname : `${withFinalSlash(pathname)}index.html`);
  return routes.some(isAt) || existsSync(join(fileURLToPath(astro.publicDir), full));
}

/** The pages of the reference, without those whose URL the Astro site uses itself. */
export function mountedPages(mount: Mount, project: Project): PageSource[] {
  return sitePages(project).filter(({ url }) => {
    if (!isTaken(mount, filePathOf(url))) return true;
    warnTaken(mount, url);
    return false;
  });
}

export function warnTaken({ prefix, logger }: Mount, url: string): void {
  logger.warn(
    `Your site has its own /${prefix}${url}, so eodoc's is left out. Set 'prefix' to an unused path to keep both.`,
  );
}

/** Two catch-all routes in one folder would both claim its index page, and ours might win. */
export function checkRoutes({ prefix, routes }: Mount): void {
  const rivals = routes.filter(({ pattern }) => pattern.replace(/\[\.{3}\w+\]$/, '*') === `/${prefix}*`);
  if (rivals.length < 2) return;
  throw userError(
    `Another route of your site already makes all the pages under /${prefix}.`,
    "Give eodoc() a path of its own, such as prefix: 'reference'.",
  );
}
