/** An Astro content loader, for sites that lay the model out with their own pages. */
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Loader, LoaderContext } from 'astro/loaders';
import * as z from 'zod';
import { docToMdast, formatDiagnostic, load, type Doc, type LoadOptions, type Target } from '../../eo-loader/index.ts';
import { isEolianFile } from '../../eo-loader/source/find-sources.ts';
import { isWithin } from '../../eo-loader/source/paths.ts';
import { throwIfErrors } from '../core/errors.ts';
import { treeHtml } from '../render/html/tree.ts';
import { linkReferences } from '../render/page/docs.ts';

/** Paths are from the root of the Astro project. */
export interface EolianLoaderOptions extends LoadOptions {
  /** Gives the URL for a reference in a doc. If it gives none, the reference is shown as code without a link. */
  urlOf?: (target: Target) => string | undefined;
}

/** Makes an entry for each declaration. Its `id` is the full name, `data` the declaration, and its content the doc. */
export function eolianLoader(options: EolianLoaderOptions): Loader {
  if (!Array.isArray(options?.sources)) throw new TypeError("eolianLoader needs paths, as in { sources: ['src'] }.");
  let stopWatching: (() => void) | undefined;
  return {
    name: 'eodoc',
    createSchema: async () => ({
      schema: z.looseObject({ name: z.string(), kind: z.string() }),
      types: "export type { Declaration as Entry } from 'eodoc/loader';\n",
    }),
    load: async (context) => {
      const fromRoot = (path: string): string => resolve(fileURLToPath(context.config.root), path);
      const placed = { ...options, sources: options.sources.map(fromRoot), includes: options.includes?.map(fromRoot) };
      stopWatching?.();
      stopWatching = watch(placed, context);
      await (context.watcher ? refill(placed, context) : fill(placed, context));
    },
  };
}

async function fill(options: EolianLoaderOptions, { store, logger, parseData }: LoaderContext): Promise<void> {
  const { api, diagnostics } = load(options);
  throwIfErrors(diagnostics);
  for (const diagnostic of diagnostics) logger.warn(formatDiagnostic(diagnostic));
  const entries = await Promise.all(
    api.declarations.map(async (declaration) => ({
      id: declaration.name,
      data: await parseData({ id: declaration.name, data: { ...declaration } }),
      rendered: { html: declaration.doc ? htmlOf(declaration.doc, options) : '' },
    })),
  );
  store.clear();
  for (const entry of entries) store.set(entry);
}

/** In `astro dev`, an error leaves the last good entries in place. */
function refill(options: EolianLoaderOptions, context: LoaderContext): Promise<void> {
  return fill(options, context).catch((error: Error) => context.logger.error(error.message));
}

function watch(options: EolianLoaderOptions, context: LoaderContext): (() => void) | undefined {
  const { watcher } = context;
  if (!watcher) return undefined;
  const roots = [...options.sources, ...(options.includes ?? [])];
  let timer: NodeJS.Timeout | undefined;
  const onChange = (path: string): void => {
    if (!isEolianFile(path) || !roots.some((root) => isWithin(path, root))) return;
    clearTimeout(timer);
    timer = setTimeout(() => void refill(options, context), 50);
  };
  const events = ['add', 'change', 'unlink'] as const;
  watcher.add(roots);
  for (const event of events) watcher.on(event, onChange);
  return () => events.forEach((event) => watcher.off(event, onChange));
}

function htmlOf(doc: Doc, { urlOf }: EolianLoaderOptions): string {
  const tree = docToMdast(doc);
  if (urlOf) linkReferences(tree, urlOf);
  return treeHtml(tree, '');
}
