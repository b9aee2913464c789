/** Finds releases that are not listed oldest first, which would give a false history. */
import { existsSync } from 'node:fs';
import { compareText, diagnosticFor, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { spawnGit } from '../../core/node/git.ts';
import type { ReleaseSetting, Settings } from '../../core/settings.ts';
import { withPaddedNumbers } from '../../core/words.ts';

/** A label such as `1.2` or `v1.2.3`. One such as `1.2-rc1` may come before `1.2`, and is not judged. */
const PLAIN_VERSION = /^v?(\d+(?:\.\d+)*)$/;

export function checkReleaseOrder({ releases, label }: Settings): Diagnostic[] {
  const all = label === undefined ? releases : [...releases, { label, source: '.' }];
  return all.slice(1).flatMap((second, index) => {
    const first = all[index] as ReleaseSetting;
    const isAncestor = isRefBefore(second.source, first.source);
    if (!isAncestor && (!isLabelBefore(second.label, first.label) || isRefBefore(first.source, second.source)))
      return [];
    const message = `Release '${first.label}' is listed before '${second.label}', but ${isAncestor ? 'git' : 'its label'} says that it is newer`;
    const hint = 'List the releases oldest first. In another order, what was added shows as removed.';
    return diagnosticFor(first.source, { severity: 'warning', code: 'release-order', message, hint });
  });
}

function isLabelBefore(a: string, b: string): boolean {
  const [first, second] = [a, b].map((label) => PLAIN_VERSION.exec(label)?.[1]);
  if (first === undefined || second === undefined) return false;
  // `1.2` may name the whole series that `1.2.3` is in.
  return !second.startsWith(`${first}.`) && compareText(withPaddedNumbers(first), withPaddedNumbers(second)) < 0;
}

function isRefBefore(a: string, b: string): boolean {
  if ([a, b].some((source) => existsSync(source) || source.startsWith('-'))) return false;
  const isAncestor = (...refs: string[]): boolean =>
    spawnGit(['merge-base', '--is-ancestor', ...refs], {}).status === 0;
  return isAncestor(a, b) && !isAncestor(b, a);
}
