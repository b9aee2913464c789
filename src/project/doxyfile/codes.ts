import type { Problem } from '../../../eo-loader/source/diagnostic.ts';

/** What can go wrong with `--doxyfile`. */
export const DOXYFILE_CODES = {
  'invalid-doxyfile': { severity: 'error', summary: 'The Doxyfile cannot be used' },
  'doxygen-failed': { severity: 'error', summary: 'Doxygen is not installed, or its run failed' },
  'doxyfile-ignored': { severity: 'warning', summary: 'A line, input or placeholder of the Doxyfile is left out' },
} as const;

export function problem(code: keyof typeof DOXYFILE_CODES, message: string, hint: string): Problem {
  return { severity: DOXYFILE_CODES[code].severity, code, message, hint };
}
