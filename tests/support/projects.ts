import { withoutBeta } from '../../eo-loader/model/stable.ts';
import { throwIfErrors } from '../../src/core/errors.ts';
import { DEFAULT_SETTINGS } from '../../src/core/settings.ts';
import { NO_GUIDES } from '../../src/project/guides/none.ts';
import { loadProject } from '../../src/project/load.ts';
import { Catalogue } from '../../src/project/catalogue/catalogue.ts';
import { loadText } from './eolian.ts';
import { folderWith } from './files.ts';

/** The part of a project that reference pages need, made from the loader's result and other sites' symbols. */
export function referenceOf(loaded, settings = {}, externals = []) {
  const all = { ...DEFAULT_SETTINGS, ...settings };
  const api = all.beta ? loaded.api : withoutBeta(loaded.api);
  return { settings: all, api, sources: loaded.sources, names: new Catalogue(api, externals) };
}

/** A project of Eolian texts, one for each file. Throws if they have an error. */
export function projectOf(texts: string | string[], { externals = [], guides = {}, settings = {} }: any = {}) {
  const loaded = loadText(...[texts].flat());
  throwIfErrors(loaded.diagnostics);
  return { ...referenceOf(loaded, settings, externals), guides: { ...NO_GUIDES, ...guides } };
}

/** A project of Eolian files and a content folder. */
export async function projectWithGuides(sources: Record<string, string>, content: Record<string, string>, more = {}) {
  const settings = { ...DEFAULT_SETTINGS, system: false, sources: [folderWith(sources)], content: folderWith(content) };
  return (await loadProject({ ...settings, ...more })).project;
}
