export const HEADER_CODES = {
  'missing-header': { severity: 'error', summary: 'A file given to `--header` does not exist.' },
  'empty-header': { severity: 'warning', summary: 'A file given to `--header` brings in none of the declarations.' },
  'unreadable-include': { severity: 'warning', summary: 'A file that a public header includes cannot be read.' },
} as const;
