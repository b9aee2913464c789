import { load, type Loaded } from '../../eo-loader/load.ts';
import { withoutBeta } from '../../eo-loader/model/stable.ts';
import { sortDiagnostics, type Diagnostic } from '../../eo-loader/source/diagnostic.ts';
import type { Settings } from '../core/settings.ts';
import { readCustomAssets } from './custom-assets.ts';
import { NO_GUIDES } from './guides/none.ts';
import { loadLinks } from './links/load.ts';
import { Names } from './names/names.ts';
import type { Project, Reference } from './project.ts';
import { applyRules } from './rules.ts';

// Code that only some settings need is imported on demand, so that other runs start sooner.

/** Reads the Eolian sources, and the names of other sites. No rule has been applied to the diagnostics. */
export async function loadReference(
  settings: Settings,
): Promise<{ reference: Reference } & Pick<Loaded, 'trees' | 'diagnostics'>> {
  const diagnostics: Diagnostic[] = [];
  const { externals, foreign } = await loadLinks(settings, diagnostics);
  const tagfiles = settings.tagfiles.length > 0 ? await import('./links/tagfile.ts') : undefined;
  const tagged = settings.tagfiles.flatMap((tagfile) => tagfiles?.readTagfile(tagfile, diagnostics) ?? []);
  const { sources, includes, excludes, system } = settings;
  const loaded = load({ sources, includes, excludes, system, foreign });
  const api = settings.beta ? loaded.api : withoutBeta(loaded.api);
  let names: Names | undefined;
  const reference: Reference = {
    settings,
    api,
    sources: loaded.sources,
    copies: loaded.copies,
    // The index is built on first use, because `check` and `export` seldom need it.
    get names() {
      return (names ??= new Names(api, [...externals, ...tagged]));
    },
  };
  return { reference, trees: loaded.trees, diagnostics: [...diagnostics, ...loaded.diagnostics] };
}

/** Reads every input of a site. The diagnostics are sorted, and the rules are applied to them. */
export async function loadProject(settings: Settings): Promise<{ project: Project; diagnostics: Diagnostic[] }> {
  const { reference, diagnostics } = await loadReference(settings);
  readCustomAssets(settings, diagnostics);
  const written = settings.content ? await (await import('./guides/load.ts')).loadGuides(reference) : undefined;
  const compared = settings.baseline ? await (await import('./changes/load.ts')).loadChanges(reference) : undefined;
  const all = [...diagnostics, ...(written?.diagnostics ?? []), ...(compared?.diagnostics ?? [])];
  return {
    project: { ...reference, guides: written?.guides ?? NO_GUIDES, changes: compared?.changes },
    diagnostics: sortDiagnostics(applyRules(all, settings.rules)),
  };
}
