import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { isWithin } from '../../../eo-loader/source/paths.ts';
import type { Settings } from '../../core/settings.ts';
import { startBuild, type Build } from './build.ts';
import { startDev } from './dev.ts';
import { userError } from '../../core/errors.ts';
import { checkRoutes, ROUTE, type Mount } from './mount.ts';
import { COMMAND_KEYS, configPathOf, parsePrefix, settingsOf, type EodocOptions } from './options.ts';
import { replacementsPlugin } from './replacements.ts';

/** Adds the whole reference to an Astro site. */
export function eodoc(options: EodocOptions = {}): AstroIntegration {
  let mount: Mount;
  let build: Build | undefined;
  const readSettings = (): Settings => settingsOf(options, mount.astro);
  return {
    name: 'eodoc',
    hooks: {
      'astro:config:setup': ({ config, logger, injectRoute, updateConfig }) => {
        if (typeof options !== 'object' || options === null || Array.isArray(options)) {
          throw userError("eodoc() takes an object of options, such as { sources: ['api'], prefix: 'reference' }.");
        }
        mount = { prefix: parsePrefix(options.prefix), astro: config, routes: [], logger };
        // In a checkout of eodoc, the route is in the project's own src/pages/, where Astro finds it by itself.
        if (!isWithin(ROUTE, fileURLToPath(new URL('pages/', config.srcDir)))) {
          injectRoute({ pattern: `/${mount.prefix}[...path]`, entrypoint: ROUTE, prerender: true });
        }
        updateConfig({ vite: { plugins: [replacementsPlugin(options.components ?? {}, config.root)] } });
      },
      'astro:routes:resolved': ({ routes }) => {
        mount.routes = routes;
        checkRoutes(mount);
      },
      'astro:config:done': ({ config, logger }) => {
        mount.astro = config;
        if (config.integrations.filter(({ name }) => name === 'eodoc').length > 1) {
          throw userError('A site can use eodoc() only once.', "List all the folders to document in its 'sources'.");
        }
        if (config.trailingSlash === 'never') {
          throw userError(
            "eodoc does not work with trailingSlash: 'never', because its links are relative and end in a slash.",
            "Set trailingSlash to 'ignore' or 'always'.",
          );
        }
        // Wrong options stop Astro now, before it does any work.
        readSettings();
        for (const key of COMMAND_KEYS) {
          if (options[key] !== undefined) logger.warn(`The option '${key}' has no effect in an Astro site.`);
        }
      },
      'astro:server:setup': async ({ server }) => {
        const session = await startDev(mount, server, configPathOf(options, mount.astro), readSettings);
        server.httpServer?.once('close', () => void session.close());
      },
      'astro:build:start': async () => {
        build = await startBuild(mount, readSettings());
      },
      'astro:build:generated': ({ dir }) => build?.writeFiles(dir),
      'astro:build:done': () => {
        if (build?.failure) throw build.failure;
      },
    },
  };
}
