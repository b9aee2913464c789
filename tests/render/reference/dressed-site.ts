import { join } from 'node:path';
import { ROOT } from '../../support/files.ts';
import { sharedSite } from '../../support/sites.ts';

const FIXTURES = join(ROOT, 'tests/render/reference/fixtures');

/** The example with every setting that shows on a page. */
export const dressedSite = () =>
  sharedSite('dressed', [
    'content/api',
    '-S',
    '--content=content/guides',
    `--baseline=${join(FIXTURES, 'baseline')}`,
    '--title=Lark <&> docs',
    '--banner=A <b>preview</b>',
    '--noindex',
    '--site=https://example.org/lark/',
    `--logo=${join(FIXTURES, 'logo.svg')}`,
    `--css=${join(FIXTURES, 'extra.css')}`,
  ]);
