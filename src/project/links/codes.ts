/** What can be wrong with the file that `--link` names. */
export const LINK_CODES = {
  'invalid-symbols': { severity: 'error', summary: 'The file given to `--link` is not a valid symbols.json' },
  'symbols-version': { severity: 'error', summary: 'The file given to `--link` was written by a newer eodoc' },
} as const;
