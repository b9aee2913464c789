export const EXAMPLE_CODES = {
  'missing-examples': { severity: 'error', summary: 'The path given to `--examples` is not a folder.' },
  'no-examples': { severity: 'warning', summary: 'No C file in the folder given to `--examples` uses the API.' },
  'skipped-example': {
    severity: 'warning',
    summary: 'An example is too large, unreadable, not text, or outside the folder.',
  },
} as const;
