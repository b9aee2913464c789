import type { Problem } from '../../../eo-loader/source/diagnostic.ts';

/** What can be wrong with the folder that `--doxygen` names. */
export const DOXYGEN_CODES = {
  'not-doxygen-xml': { severity: 'error', summary: "The folder given to `--doxygen` is not Doxygen's XML output" },
  'broken-doxygen-xml': { severity: 'error', summary: "A file of Doxygen's XML is broken, or exceeds a limit" },
  'doxygen-outside-file': { severity: 'error', summary: "Doxygen's XML refers to a file outside its folder" },
  'doxygen-unknown-element': { severity: 'warning', summary: "Doxygen's text has an element that eodoc does not know" },
  'doxygen-missing-image': { severity: 'warning', summary: "An image is not in the folder of Doxygen's XML" },
  'doxygen-not-c': { severity: 'warning', summary: "Doxygen's XML has classes or other API that is not C" },
  'doxygen-unparsed-declaration': { severity: 'warning', summary: 'A C declaration is shown as Doxygen gave it' },
  'doxygen-misread-macro': { severity: 'warning', summary: 'Doxygen took a macro for the name of a function' },
  'doxygen-unclear-fields': {
    severity: 'warning',
    summary: "Doxygen's XML does not tell which inner struct has a field",
  },
  'doxygen-empty-listing': { severity: 'warning', summary: "A listing in Doxygen's XML has no code" },
  'doxygen-empty': { severity: 'warning', summary: "Doxygen's XML documents nothing" },
} as const;

export function problem(code: keyof typeof DOXYGEN_CODES, message: string, hint: string): Problem {
  return { severity: DOXYGEN_CODES[code].severity, code, message, hint };
}
