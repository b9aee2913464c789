import type { CheckOptions, Skipped } from '../../eo-loader/checks/run.ts';
import { load, type Loaded } from '../../eo-loader/load.ts';
import { Api } from '../../eo-loader/model/api.ts';
import type { ForeignSymbols } from '../../eo-loader/model/foreign.ts';
import { withoutBeta } from '../../eo-loader/model/stable.ts';
import { isEolianFile } from '../../eo-loader/source/find-sources.ts';
import { sortDiagnostics, type Diagnostic } from '../../eo-loader/source/diagnostic.ts';
import type { Settings } from '../core/settings.ts';
import type { CModel } from './c-changes/model.ts';
import type { CompileSummary } from './compile/compile.ts';
import { readCustomAssets } from './custom-assets.ts';
import type { CApi } from './doxygen/types.ts';
import type { ExampleScan } from './examples/types.ts';
import { NO_GUIDES } from './guides/none.ts';
import type { HeaderScan } from './headers/types.ts';
import { InputCache, under } from './input-cache.ts';
import { loadLinks } from './links/load.ts';
import { Catalogue } from './catalogue/catalogue.ts';
import type { ApiSymbol } from './catalogue/symbols.ts';
import { checkMenuLinks } from './menu-links.ts';
import { findUnportablePaths } from './paths/unportable.ts';
import { findUnusedExcludes } from './paths/unused-excludes.ts';
import type { Project, ProjectSettings, Reference } from './project.ts';
import { applyRules } from './rules.ts';

/** Some keys of a project, and what was found wrong while reading them. */
type Part<Key extends keyof Project> = Pick<Project, Key> & { diagnostics: Diagnostic[] };

// Code that only some settings need is imported on demand, so that other runs start sooner.

/**
 * Reads every input that the settings name, and collects the diagnostics for every command. These are sorted, and the
 * rules are applied to them. With `checks`, they include what only `eodoc check` reports.
 */
export async function loadProject(
  given: ProjectSettings,
  cache = new InputCache(),
  checks?: CheckOptions & { compile?: boolean },
): Promise<{ project: Project; diagnostics: Diagnostic[]; skipped?: Skipped; compiled?: CompileSummary }> {
  const { reference, skipped, ...loaded } = await loadReference(given, cache, checks);
  const { settings } = reference;
  // A copy of the reference would build its index of names, which a project of sources alone seldom needs.
  const project: Project = Object.assign(reference, { guides: NO_GUIDES });
  let { diagnostics } = loaded;
  const add = ({ diagnostics: found, ...parts }: Partial<Project> & Part<never>): void => {
    Object.assign(project, parts);
    diagnostics = diagnostics.concat(found);
  };
  if (settings.headers.length > 0) add(await loadHeaders(reference, cache));
  if (settings.examples) add(await loadExamples(reference, settings.examples, cache));
  if (settings.baseline) add(await loadChanges(project, settings.baseline, cache));
  if (settings.releases.length > 0) add(await loadHistory(project, cache));
  if (settings.content) add(await loadGuides(project, cache));
  // Only with the beta API can the names in guides be told from mistakes.
  if (checks && settings.content && !settings.beta) {
    add({ diagnostics: (await loadProject({ ...settings, beta: true, baseline: undefined }, cache)).diagnostics });
  }
  const compiled = checks?.compile ? await (await import('./compile/compile.ts')).compilePrograms(project) : undefined;
  if (compiled) add({ diagnostics: compiled.diagnostics });
  add({ diagnostics: [...checkMenuLinks(project), ...findUnportablePaths(project), ...findUnusedExcludes(settings)] });
  readCustomAssets(settings, diagnostics);
  return {
    project,
    diagnostics: sortDiagnostics(applyRules(diagnostics, settings.rules)),
    skipped,
    compiled: compiled?.summary,
  };
}

/** The settings without the inputs that add nothing to the API itself. */
export function apiInputsOf<Some extends Settings>(settings: Some): Some {
  const paths = {
    content: undefined,
    media: undefined,
    examples: undefined,
    logo: undefined,
    css: undefined,
    baseline: undefined,
  };
  // The public headers tell which names of hand-written C are API.
  const headers = (settings.doxyfile ?? settings.doxygen) === undefined ? [] : settings.headers;
  // These two warnings are about the whole site.
  const rules = { ...settings.rules, 'unportable-path': 'off', 'unused-exclude': 'off' } as const;
  return { ...settings, ...paths, rules, tagfiles: [], headers, releases: [], menuLinks: [], start: undefined };
}

/** Reads the Eolian and C APIs, and the names of other sites. */
async function loadReference(
  settings: ProjectSettings,
  cache: InputCache,
  checks?: CheckOptions,
): Promise<{ reference: Reference; diagnostics: Diagnostic[]; skipped?: Skipped }> {
  const { model, links, tagfiles } = settings;
  const files = [...links, ...tagfiles].map(({ file }) => file);
  const others = await cache.keep('other sites', [links, tagfiles], () => readOtherSites(settings), under(files));
  const c = await loadDoxygen(settings, cache);
  const cApi = c?.data && settings.examples ? await withProgramsOnce(c.data, settings.examples, cache) : c?.data;
  const stored = model === undefined ? undefined : await readExport(model);
  const loaded = stored ?? load({ ...settings, foreign: others.foreign, reader: cache.reader });
  const api = settings.beta ? loaded.api : withoutBeta(loaded.api);
  // A project may have nothing but hand-written C.
  const mayLackEolian = settings.mayLackEolian || (c !== undefined && loaded.trees.size === 0);
  const isProblem = ({ code }: Diagnostic): boolean => code !== 'no-sources' || !mayLackEolian;
  let names: Catalogue | undefined;
  const reference: Reference = {
    settings: settings.doxyfile && !c?.data ? withoutDoxyfile(settings, loaded.trees.size > 0) : settings,
    api,
    sources: loaded.sources,
    copies: loaded.copies,
    cApi,
    storedC: stored?.c,
    // The index is built on first use, because `check` and `export` seldom need it.
    get names() {
      return (names ??= new Catalogue(api, others.symbols, cApi));
    },
  };
  const diagnostics = [...others.diagnostics, ...(c?.diagnostics ?? []), ...loaded.diagnostics.filter(isProblem)];
  if (!checks) return { reference, diagnostics };
  // The checks see the beta API even under --no-beta, because one of them reports stable API that uses beta API.
  const { findSkipped, runChecks } = await import('../../eo-loader/checks/run.ts');
  const options = { ...checks, rules: settings.rules };
  return {
    reference,
    diagnostics: [...diagnostics, ...runChecks(loaded, options)],
    skipped: findSkipped(loaded, options),
  };
}

/** If Doxygen cannot run, one error is enough, so no baseline or release tries again. */
function withoutDoxyfile(settings: ProjectSettings, hasEolian: boolean): ProjectSettings {
  return { ...settings, doxyfile: undefined, ...(hasEolian ? {} : { baseline: undefined, releases: [] }) };
}

async function readExport(path: string): Promise<Loaded & { c?: CModel }> {
  const { readModel } = await import('../../eo-loader/model/read-json.ts');
  const { readStoredC } = await import('./c-changes/stored.ts');
  const diagnostics: Diagnostic[] = [];
  let c: CModel | undefined;
  const readC = (json: unknown): string | undefined => {
    const read = readStoredC(json);
    if (typeof read === 'string') return read;
    c = read;
    return undefined;
  };
  const api = readModel(path, diagnostics, readC) ?? new Api({ declarations: [] });
  return { api, c, sources: new Map(), trees: new Map(), diagnostics };
}

async function loadDoxygen(
  settings: ProjectSettings,
  cache: InputCache,
): Promise<{ data?: CApi; diagnostics: Diagnostic[] } | undefined> {
  const { doxygen, doxyfile } = settings;
  if (doxyfile === undefined && doxygen === undefined) return undefined;
  const scan = settings.headers.length > 0 ? (await scanHeaders(settings, cache)).data : undefined;
  const publicFiles = scan && [...new Set(scan.headers.flatMap(({ depths }) => [...depths.keys()]))];
  if (doxyfile !== undefined) {
    return (await import('./doxyfile/load.ts')).loadDoxyfile(doxyfile, settings, cache, publicFiles);
  }
  return cache.keep(
    'doxygen',
    // The copy of a git ref has the same headers in another folder.
    [doxygen, publicFiles?.map((path) => path.split(/[/\\]/).slice(-2))],
    async () => (await import('./doxygen/read.ts')).readDoxygen({ doxygen, publicFiles }),
    under([doxygen ?? '']),
  );
}

async function withProgramsOnce(cApi: CApi, examples: string, cache: InputCache): Promise<CApi> {
  const { withoutExamplePages } = await import('./doxygen/example-pages.ts');
  return withoutExamplePages(cApi, (await scanExamples(examples, cache)).data);
}

function scanHeaders(settings: Settings, cache: InputCache): Promise<{ data: HeaderScan; diagnostics: Diagnostic[] }> {
  return cache.keep(
    'headers',
    [settings.headers, settings.sources],
    async () => (await import('./headers/read.ts')).readHeaders(settings),
    // A new header anywhere may be the one that an #include lacked. A guide is none.
    (path) => !isEolianFile(path) && !/\.(?:md|txt)$/.test(path),
  );
}

async function loadHeaders(reference: Reference, cache: InputCache): Promise<Part<'headers'>> {
  const read = await scanHeaders(reference.settings, cache);
  const linked = (await import('./headers/link.ts')).linkHeaders(reference, read.data);
  return { ...linked, diagnostics: [...read.diagnostics, ...linked.diagnostics] };
}

function scanExamples(examples: string, cache: InputCache): Promise<{ data: ExampleScan; diagnostics: Diagnostic[] }> {
  return cache.keep(
    'examples',
    examples,
    async () => (await import('./examples/read.ts')).readExamples({ examples }),
    under([examples]),
  );
}

async function loadExamples(reference: Reference, examples: string, cache: InputCache): Promise<Part<'examples'>> {
  const read = await scanExamples(examples, cache);
  const linked = (await import('./examples/link.ts')).linkExamples(reference, read.data);
  return { ...linked, diagnostics: [...read.diagnostics, ...linked.diagnostics] };
}

async function loadChanges(reference: Project, baseline: string, cache: InputCache): Promise<Part<'changes'>> {
  const { loadBaseline, linkChanges } = await import('./changes/load.ts');
  const { settings } = reference;
  const { data, diagnostics } = await cache.keep(
    'baseline',
    settings,
    () => loadBaseline(settings, cache),
    under([baseline, ...readByEveryVersion(settings)]),
  );
  return { changes: data && linkChanges(reference, data), diagnostics };
}

async function loadHistory(reference: Project, cache: InputCache): Promise<Part<'history'>> {
  const { readReleases, linkHistory } = await import('./history/load.ts');
  const settings = reference.settings.current ?? reference.settings;
  const { data, diagnostics } = await cache.keep(
    'releases',
    [settings.releases, apiInputsOf(settings)],
    () => readReleases(settings),
    under([...settings.releases.map(({ source }) => source), ...readByEveryVersion(settings)]),
  );
  return { history: linkHistory(reference, data), diagnostics };
}

/** The inputs that an earlier version may take from the disk. */
function readByEveryVersion({ includes, links, doxyfile }: Settings): string[] {
  return [...includes, ...links.map(({ file }) => file)].concat(doxyfile ?? []);
}

async function loadGuides(project: Project, cache: InputCache): Promise<Part<'guides' | 'guideSources'>> {
  const { readGuides, linkGuides } = await import('./guides/load.ts');
  const { settings } = project;
  const { content, media, out, excludes, drafts } = settings;
  const folders = [content, media].filter((folder) => folder !== undefined);
  const key = [content, media, out, excludes, drafts];
  const read = await cache.keep('guides', key, async () => readGuides(settings), under(folders));
  const { guides, diagnostics } = linkGuides(project, read.data);
  const guideSources = Array.from(read.data.documents.values(), ({ source }) => source);
  return { guides, guideSources, diagnostics: [...read.diagnostics, ...diagnostics] };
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
