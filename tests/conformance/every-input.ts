/** EFL with its C API, examples and wiki. */
import { join } from 'node:path';
import { eflInputs } from '../support/efl-inputs.ts';
import { SHARED } from '../support/files.ts';
import { sharedSite } from '../support/sites.ts';

export const otherInputs = () => ({
  content: join(SHARED, 'corpus/wiki/pages'),
  media: join(SHARED, 'corpus/wiki/media'),
  doxygen: join(eflInputs(), 'xml'),
  examples: join(eflInputs(), 'examples'),
});

export const everyInputSite = () =>
  sharedSite('every-input', [
    join(SHARED, 'corpus/efl-1.26.3'),
    '-S',
    ...Object.entries(otherInputs()).map(([key, path]) => `--${key}=${path}`),
  ]);
