import type { Severity } from '../../../eo-loader/source/diagnostic.ts';

export const CHANGE_CODES = {
  'invalid-label': { severity: 'error', summary: 'The label of a release is repeated, reserved or too long.' },
  'invalid-model': { severity: 'error', summary: 'A file to compare with is not a model that eodoc exported.' },
  'newer-model': { severity: 'error', summary: 'An exported model is in a newer format than this eodoc reads.' },
  'removed-name': { severity: 'warning', summary: 'A guide or an example uses a name that the change removes.' },
  'release-order': { severity: 'warning', summary: 'The releases are not listed oldest first.' },
  'unread-submodule': { severity: 'warning', summary: 'A git ref has a submodule that the clone lacks.' },
  'unreadable-ref': { severity: 'error', summary: 'The sources cannot be read from git at the given ref.' },
} as const satisfies Record<string, { severity: Severity; summary: string }>;
