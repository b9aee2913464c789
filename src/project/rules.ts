import type { Diagnostic } from '../../eo-loader/source/diagnostic.ts';
import type { Settings } from '../core/settings.ts';

/** Drops or raises warnings as the config's `rules` say. An error stays one: it means that input could not be read. */
export function applyRules(diagnostics: readonly Diagnostic[], rules: Settings['rules']): Diagnostic[] {
  const levels = new Map(Object.entries(rules));
  return diagnostics.flatMap((diagnostic) => {
    const severity = diagnostic.severity === 'error' ? undefined : levels.get(diagnostic.code);
    if (severity === 'off') return [];
    return severity ? { ...diagnostic, severity } : diagnostic;
  });
}
