import { load, type Loaded } from '../../eo-loader/load.ts';
import type { ForeignSymbols } from '../../eo-loader/model/foreign.ts';
import { withoutBeta } from '../../eo-loader/model/stable.ts';
import { sortDiagnostics, type Diagnostic } from '../../eo-loader/source/diagnostic.ts';
import type { Settings } from '../core/settings.ts';
import { readCustomAssets } from './custom-assets.ts';
import { NO_GUIDES } from './guides/none.ts';
import { InputCache } from './input-cache.ts';
import { loadLinks } from './links/load.ts';
import { Names } from './names/names.ts';
import type { ApiSymbol } from './names/symbols.ts';
import type { Project, Reference } from './project.ts';
import { applyRules } from './rules.ts';

// Code that only some settings need is imported on demand, so that other runs start sooner.

/** Reads the Eolian sources, and the names of other sites. No rule has been applied to the diagnostics. */
export async function loadReference(
  settings: Settings,
  cache = new InputCache(),
): Promise<{ reference: Reference } & Pick<Loaded, 'trees' | 'diagnostics'>> {
  const { sources, includes, excludes, system, links, tagfiles } = settings;
  const files = [...links, ...tagfiles].map(({ file }) => file);
  const others = await cache.keep('other sites', [links, tagfiles], files, () => readOtherSites(settings));
  const loaded = load({ sources, includes, excludes, system, foreign: others.foreign, reader: cache.reader });
  const api = settings.beta ? loaded.api : withoutBeta(loaded.api);
  let names: Names | undefined;
  const reference: Reference = {
    settings,
    api,
    sources: loaded.sources,
    copies: loaded.copies,
    // The index is built on first use, because `check` and `export` seldom need it.
    get names() {
      return (names ??= new Names(api, others.symbols));
    },
  };
  return { reference, trees: loaded.trees, diagnostics: [...others.diagnostics, ...loaded.diagnostics] };
}

/** Reads every input of a site. The diagnostics are sorted, and the rules are applied to them. */
export async function loadProject(
  settings: Settings,
  cache = new InputCache(),
): Promise<{ project: Project; diagnostics: Diagnostic[] }> {
  const { reference, diagnostics } = await loadReference(settings, cache);
  readCustomAssets(settings, diagnostics);
  const written = settings.content ? await (await import('./guides/load.ts')).loadGuides(reference) : undefined;
  const compared = settings.baseline ? await (await import('./changes/load.ts')).loadChanges(reference) : undefined;
  const all = [...diagnostics, ...(written?.diagnostics ?? []), ...(compared?.diagnostics ?? [])];
  return {
    project: { ...reference, guides: written?.guides ?? NO_GUIDES, changes: compared?.changes },
    diagnostics: sortDiagnostics(applyRules(all, settings.rules)),
  };
}

async function readOtherSites(
  settings: Settings,
): Promise<{ symbols: ApiSymbol[]; foreign: ForeignSymbols; diagnostics: Diagnostic[] }> {
  const diagnostics: Diagnostic[] = [];
  const { externals, foreign } = await loadLinks(settings, diagnostics);
  const tagfiles = settings.tagfiles.length > 0 ? await import('./links/tagfile.ts') : undefined;
  const tagged = settings.tagfiles.flatMap((tagfile) => tagfiles?.readTagfile(tagfile, diagnostics) ?? []);
  return { symbols: [...externals, ...tagged], foreign, diagnostics };
}
