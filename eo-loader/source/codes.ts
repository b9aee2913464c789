import type { Problem, Severity } from './diagnostic.ts';

export const LOADER_CODES = {
  'missing-source': { severity: 'error', summary: 'A source or include path does not exist.' },
  'no-sources': { severity: 'error', summary: 'A source path holds no `.eo` or `.eot` file.' },
  'unreadable-file': { severity: 'error', summary: 'A file cannot be read, or is not text.' },
  'file-too-large': { severity: 'error', summary: 'A file is over 4 MiB.' },
  'too-deep': { severity: 'error', summary: 'Something is nested more than 100 levels deep.' },
  'name-too-long': { severity: 'error', summary: 'A name has over 1,000 characters, or one of its parts over 200.' },
  syntax: { severity: 'error', summary: 'The text is not Eolian.' },
  'syntax-too-old': { severity: 'error', summary: 'The syntax is from before EFL 1.18.' },
  'unsupported-version': { severity: 'error', summary: '`#version` names a version other than 1.' },
  'too-many-errors': { severity: 'error', summary: 'The rest of a file was not read, after 200 errors in it.' },
  'duplicate-name': { severity: 'error', summary: 'A declaration, or a member of one, is declared twice.' },
  'inheritance-cycle': { severity: 'error', summary: 'A class inherits itself.' },
  'unknown-encoding': { severity: 'warning', summary: 'A file is not UTF-8, and does not look like Latin-1.' },
  'merge-conflict': {
    severity: 'warning',
    summary: 'A doc, comment, guide, header or example holds the markers of a merge conflict.',
  },
  'case-clash': { severity: 'warning', summary: 'Two names differ only by case.' },
  'unknown-import': { severity: 'warning', summary: 'An `import` or `parse` names no file.' },
  'unknown-parent': { severity: 'warning', summary: 'A class inherits, requires or composites an unknown class.' },
  'unknown-type': { severity: 'warning', summary: "A type, an error or a part's class is not declared." },
  'unknown-reference': { severity: 'warning', summary: 'An `@` reference in a doc names nothing.' },
  'unknown-member': { severity: 'warning', summary: 'An `implements` or `constructors` entry names no such member.' },
  'unknown-constant': { severity: 'warning', summary: 'An expression names no constant or enum member.' },
  'part-reference': { severity: 'warning', summary: "An `@` reference names a part, which EFL's own tools refuse." },
  'repeated-member': { severity: 'warning', summary: 'A class for an old EFL declares a member twice.' },
  'repeated-override': { severity: 'warning', summary: 'An `implements` entry is repeated.' },
  'malformed-since': { severity: 'warning', summary: '`@since` lacks a version, or does not end its doc.' },
  'alias-cycle': { severity: 'warning', summary: 'An alias stands for itself.' },
  'constant-cycle': { severity: 'warning', summary: "A constant's or enum member's value depends on itself." },
  'division-by-zero': { severity: 'warning', summary: 'An expression divides by zero.' },
  'invalid-expression': { severity: 'warning', summary: 'An operator does not apply to its operands.' },
} as const satisfies Record<string, { severity: Severity; summary: string }>;

export type LoaderCode = keyof typeof LOADER_CODES;

export function problem(code: LoaderCode, message: string, hint: string | undefined, length?: number): Problem {
  return { severity: LOADER_CODES[code].severity, code, message, hint, length };
}
