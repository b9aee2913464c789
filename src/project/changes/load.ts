import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { diffApis } from '../../../eo-loader/diff/diff.ts';
import type { TargetedChange } from '../../../eo-loader/diff/types.ts';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { changeAnchor, changeUrl } from '../../core/urls.ts';
import { loadLinks } from '../links/load.ts';
import type { Reference } from '../project.ts';
import { locate, urlOfTarget } from './locate.ts';
import { errorsOf, readBaseline } from './sides.ts';
import type { ChangeMark, Changes } from './types.ts';

/** Compares the reference with `settings.baseline`. It reports the baseline's errors, but not its warnings. */
export async function loadChanges(reference: Reference): Promise<{ changes?: Changes; diagnostics: Diagnostic[] }> {
  const { api, names, settings } = reference;
  const { foreign } = await loadLinks(settings, []);
  const baseline = await readBaseline(settings.baseline ?? '', { ...settings, foreign });
  const diagnostics = errorsOf(baseline).map((error) =>
    baseline.origin === 'none' ? error : { ...error, message: `In the baseline: ${error.message}` },
  );
  if (baseline.origin === 'none') return { diagnostics };
  const found = diffApis(baseline.api, api);
  const entries = found.map((change) => ({
    ...locate(api, names, change),
    anchor: changeAnchor(change.kind, change.name),
  }));
  // A site must be the same wherever it is built, so only the last part of a path is shown.
  const label = existsSync(baseline.label) ? basename(resolve(baseline.label)) : baseline.label;
  return { changes: { baseline: label, entries, marks: marksOf(reference, found) }, diagnostics };
}

function marksOf({ api, names }: Reference, changes: readonly TargetedChange[]): Map<string, ChangeMark> {
  const marks = new Map<string, ChangeMark>();
  const weightOf = ({ breaking, change }: ChangeMark): number => (breaking ? 2 : change === 'docs' ? 0 : 1);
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
