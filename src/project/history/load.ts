import { diagnosticFor, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import type { Settings } from '../../core/settings.ts';
import { releaseUrl } from '../../core/urls.ts';
import { problemsOf, readBaseline, sideOptions, type Side } from '../changes/sides.ts';
import type { Reference } from '../project.ts';
import { listRemoved } from './removed.ts';
import { CURRENT, stepOf } from './steps.ts';
import type { History, Releases, Removed } from './types.ts';

/** Reads `settings.releases`, but not the current sources. A release that cannot be read at all is left out. */
export async function readReleases(settings: Settings): Promise<{ data: Releases; diagnostics: Diagnostic[] }> {
  const options = await sideOptions(settings);
  const diagnostics: Diagnostic[] = [];
  const data: Releases = { steps: [] };
  const urls = new Set([releaseUrl(CURRENT)]);
  for (const { label, source } of settings.releases) {
    // Some disks ignore case.
    const url = releaseUrl(label.toLowerCase());
    if (urls.has(url)) {
      const message = `Release '${label}' has a label that is taken`;
      const hint = `Give each release a label of its own. Labels must differ in more than case, and '${CURRENT}' is the current sources.`;
      diagnostics.push(diagnosticFor(source, { severity: 'error', code: 'duplicate-release', message, hint }));
      continue;
    }
    urls.add(url);
    const side = await readBaseline(source, options, 'This');
    const isEmpty = side.origin === 'sources' && side.sources.size === 0;
    const problems = [...problemsOf(side), ...(isEmpty ? [emptyRef(side, settings)] : [])];
    diagnostics.push(...problems.map((each) => ({ ...each, message: `In release '${label}': ${each.message}` })));
    if (side.origin === 'none' || isEmpty) continue;
    const release = { label, api: side.api };
    if (data.newest) data.steps.push(stepOf(data.newest, release));
    data.newest = release;
  }
  return { data, diagnostics };
}

/** A baseline may be from before the first source. A release like that would make everything look new. */
function emptyRef({ label }: Side, { sources }: Settings): Diagnostic {
  const message = `This git ref has no .eo or .eot file in '${sources.join("', '")}'`;
  const hint = "If the sources have moved since, give a checkout of that release, or a model from 'eodoc export'.";
  return diagnosticFor(label, { severity: 'error', code: 'no-sources', message, hint });
}

/** Adds the step to the current sources. Nothing is compared until it is asked for. */
export function linkHistory(reference: Reference, { steps: earlier, newest }: Releases): History | undefined {
  if (!newest) return undefined;
  const steps = [...earlier, stepOf(newest, { label: CURRENT, api: reference.api })];
  let removed: Removed[] | undefined;
  return {
    steps,
    get removed() {
      return (removed ??= listRemoved(steps, reference.names));
    },
  };
}
