import { runChecks } from '../../../eo-loader/checks/run.ts';
import { compareVersions } from '../../../src/cli/diff/compare.ts';
import { loadText } from '../../support/eolian.ts';
import { referenceOf } from '../../support/projects.ts';

export function sideOf(text, label = 'new'): any {
  const loaded = loadText(text);
  return { label, project: referenceOf(loaded), diagnostics: [...loaded.diagnostics, ...runChecks(loaded)] };
}

export const reportOf = (before, after, rules = {}) => compareVersions(sideOf(before, 'old'), sideOf(after), rules);
