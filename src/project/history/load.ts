import { diagnosticFor, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import type { ReleaseSetting, Settings } from '../../core/settings.ts';
import { loadEarlier, problemsOf } from '../changes/versions.ts';
import { apiInputsOf } from '../load.ts';
import type { Project } from '../project.ts';
import { checkReleaseOrder } from './order.ts';
import { listRemoved } from './removed.ts';
import { CURRENT, releaseOf, stepOf } from './steps.ts';
import type { History, Releases, Removed } from './types.ts';

const MAX_LABEL = 60;

/** Reads `settings.releases`, but not the current sources. A release that cannot be read at all is left out. */
export async function readReleases(settings: Settings): Promise<{ data: Releases; diagnostics: Diagnostic[] }> {
  const diagnostics = checkReleaseOrder(settings);
  const data: Releases = { steps: [] };
  for (const [index, { label, source }] of settings.releases.entries()) {
    const flaw = flawOf(label, settings.releases.slice(0, index), settings.label);
    if (flaw) {
      const message = `The label of release '${label}' ${flaw}`;
      diagnostics.push(
        diagnosticFor(source, { severity: 'error', code: 'invalid-label', message, hint: 'Choose another.' }),
      );
      continue;
    }
    const version = await loadEarlier(source, apiInputsOf(settings), 'This');
    version.close?.();
    const { project } = version;
    const isEmpty = project && !project.settings.model && project.sources.size + project.names.c.length === 0;
    const problems = [...problemsOf(version, settings), ...(isEmpty ? [emptyRef(source, settings)] : [])];
    diagnostics.push(...problems.map((each) => ({ ...each, message: `In release '${label}': ${each.message}` })));
    if (!project || isEmpty) continue;
    const release = releaseOf(label, project);
    if (data.newest) data.steps.push(stepOf(data.newest, release));
    data.newest = release;
  }
  return { data, diagnostics };
}

/** A label becomes the name of a folder, and some disks ignore case. */
function flawOf(label: string, earlier: readonly ReleaseSetting[], current = CURRENT): string | undefined {
  const isSame = (other: string): boolean => other.normalize().toLowerCase() === label.normalize().toLowerCase();
  if (earlier.some((each) => isSame(each.label))) return 'is that of an earlier release';
  if (current !== CURRENT && isSame(current)) return 'is that of the current sources';
  if ([CURRENT, 'index.html'].some(isSame)) return 'is reserved';
  return label.length > MAX_LABEL ? `is longer than ${MAX_LABEL} characters` : undefined;
}

/** A baseline may be from before the first source. A release like that would make everything look new. */
function emptyRef(ref: string, { sources }: Settings): Diagnostic {
  const message = `This git ref has no .eo or .eot file in '${sources.join("', '")}'`;
  const hint = "If the sources have moved since, give a checkout of that release, or a model from 'eodoc export'.";
  return diagnosticFor(ref, { severity: 'error', code: 'no-sources', message, hint });
}

/** Adds the step to the current sources. The comparison runs on first use. */
export function linkHistory(project: Project, { steps: earlier, newest }: Releases): History | undefined {
  if (!newest) return undefined;
  const { label = CURRENT } = project.settings;
  const steps = [...earlier, stepOf(newest, { ...releaseOf(label, project), isCurrent: true })];
  let removed: Removed[] | undefined;
  return {
    steps,
    get removed() {
      return (removed ??= listRemoved(steps, project));
    },
  };
}
