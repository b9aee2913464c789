import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { TargetedChange } from '../../../eo-loader/diff/types.ts';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { memoize } from '../../core/memoize.ts';
import type { Settings } from '../../core/settings.ts';
import { changeUrl, URLS } from '../../core/urls.ts';
import { releaseOf, stepOf } from '../history/steps.ts';
import type { InputCache } from '../input-cache.ts';
import type { Project, Reference } from '../project.ts';
import { listChanges, whyCIsNotCompared } from './list-changes.ts';
import { urlOfTarget } from './locate.ts';
import type { ReportedChange } from './report.ts';
import type { Baseline, ChangeMark, Changes } from './types.ts';
import { loadEarlier, problemsOf, type Version } from './versions.ts';

/** The baseline that each cache holds. Its files stay on the disk until another takes its place. */
const opened = new WeakMap<InputCache, Version>();

/** Reads `settings.baseline`, but not the current sources. Only the baseline's errors are reported. */
export async function loadBaseline(
  settings: Settings,
  cache: InputCache,
): Promise<{ data?: Baseline; diagnostics: Diagnostic[] }> {
  const version = await loadEarlier(settings.baseline ?? '', settings);
  opened.get(cache)?.close?.();
  opened.set(cache, version);
  const problems = problemsOf(version, settings);
  if (!version.project) return { diagnostics: problems };
  const diagnostics = problems.map((each) => ({ ...each, message: `In the baseline: ${each.message}` }));
  // A site must be the same wherever it is built, so only the last part of a path is shown.
  const label = existsSync(version.label) ? basename(resolve(version.label)) : version.label;
  const { loadSite } = version;
  const data = {
    label,
    project: version.project,
    loadSite: loadSite && (async () => (await loadSite(cache)).project),
  };
  return { data, diagnostics };
}

/** Compares the reference with the baseline. A declaration is compared only when a page asks about it. */
export function linkChanges(reference: Project, baseline: Baseline): Changes {
  const step = stepOf(releaseOf(baseline.label, baseline.project), releaseOf('', reference));
  const { diff } = step;
  let cMarks: Map<string, ChangeMark> | undefined;
  const marksIn = memoize((changes: TargetedChange[]) => marksOf(reference, changes));
  let namesByPage: Map<string, string> | undefined;
  return {
    baseline: baseline.label,
    loadSite: baseline.loadSite,
    get baselineHasC() {
      return baseline.project.names.hasC;
    },
    notCompared: whyCIsNotCompared(step),
    get entries() {
      return listChanges(reference, step);
    },
    marks: {
      get(url) {
        if (url.startsWith(URLS.handWrittenC)) return (cMarks ??= marksInC(listChanges(reference, step))).get(url);
        namesByPage ??= new Map(Array.from(reference.names.pages, ([name, page]) => [page, name]));
        const name = namesByPage.get(url.split('#', 1)[0] ?? '');
        if (name === undefined) return undefined;
        if (url.includes('#')) return marksIn(diff.of(name)).get(url);
        if (reference.api.get(name)) return pageMark(marksIn(diff.of(name)).get(url), diff.of(name));
        const inside = [baseline.project, reference]
          .flatMap(({ api }) => api.declarations)
          .filter((each) => each.name.startsWith(`${name}.`));
        return pageMark(
          undefined,
          inside.flatMap((each) => diff.of(each.name)),
        );
      },
    },
  };
}

/** A declaration is changed too if a member is, and so is a namespace. The mark leads to the most serious change. */
function pageMark(own: ChangeMark | undefined, changes: readonly TargetedChange[]): ChangeMark | undefined {
  const marks = changes.map(({ name, kind, change, breaking }): ChangeMark => {
    return { change: change === 'docs' ? change : 'changed', breaking, url: changeUrl(kind, name) };
  });
  return [...(own ? [own] : []), ...marks].toSorted((a, b) => weightOf(b) - weightOf(a))[0];
}

function weightOf({ breaking, change }: ChangeMark): number {
  return breaking ? 2 : change === 'docs' ? 0 : 1;
}

function marksInC(changes: readonly ReportedChange[]): Map<string, ChangeMark> {
  const marks = new Map<string, ChangeMark>();
  for (const { name, kind, change, breaking, url } of changes) {
    if (url)
      marks.set(url, { change: change === 'removed' ? 'changed' : change, breaking, url: changeUrl(kind, name) });
  }
  return marks;
}

function marksOf({ api, names }: Reference, changes: readonly TargetedChange[]): Map<string, ChangeMark> {
  const marks = new Map<string, ChangeMark>();
  for (const entry of changes) {
    const { name, change, breaking, target, affected = [] } = entry;
    // A member that moved has a second entry at its new place, and that entry gives the mark.
    const isInPlace = target && [target.declaration, target.member].filter(Boolean).join('.') === name;
    if (change === 'removed' || !isInPlace) continue;
    for (const each of [target, ...affected]) {
      const url = urlOfTarget(api, names, each);
      if (url === undefined) continue;
      const isBeta = each !== target && names.byName(`${each.declaration}.${each.member}`)?.beta;
      const mark = { change, breaking: breaking && !isBeta, url: changeUrl(entry.kind, name) };
      const earlier = marks.get(url);
      if (!earlier || weightOf(mark) >= weightOf(earlier)) marks.set(url, mark);
    }
  }
  return marks;
}
