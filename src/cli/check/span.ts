import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';

/** How many characters a diagnostic underlines on its line, at least one. */
export function spanOf({ column, length = 1, excerpt }: Diagnostic): number {
  const left = excerpt ? excerpt.firstColumn + Array.from(excerpt.text).length - column : 1;
  return Math.max(1, Math.min(length, left));
}
