export const COMPILE_CODES = {
  'does-not-compile': {
    severity: 'warning',
    summary: 'The compiler refuses a program in a guide, or an example. `check --compile` raises this to an error.',
  },
} as const;
