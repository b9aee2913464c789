import type { Diagnostic } from '../../eo-loader/source/diagnostic.ts';
import type { Settings } from '../core/settings.ts';

/**
 * Drops warnings, or turns them into errors, as `rules` say. Errors never change: they mean that input could not be
 * read.
 */
export function applyRules(diagnostics: readonly Diagnostic[], rules: Settings['rules']): Diagnostic[] {
  const levels = new Map(Object.entries(rules));
  return diagnostics.flatMap((diagnostic) => {
    const severity = diagnostic.severity === 'error' ? undefined : levels.get(diagnostic.code);
    if (severity === 'off') return [];
    return severity ? { ...diagnostic, severity } : diagnostic;
  });
}
