import type { Report } from './report.ts';

const VERSION = 1;

export function formatJson({ diagnostics, coverage }: Report): string {
  const entries = diagnostics.map(({ severity, code, message, file, line, column, hint }) => {
    return { severity, code, message, file, line, column, hint };
  });
  return JSON.stringify({ version: VERSION, diagnostics: entries, coverage }, undefined, 2);
}
