import type { Severity } from '../../../eo-loader/source/diagnostic.ts';

export const GUIDE_CODES = {
  'missing-content': { severity: 'error', summary: 'The content or media folder does not exist.' },
  'empty-content': { severity: 'warning', summary: 'The content folder holds no guide.' },
  'unsupported-guide': { severity: 'warning', summary: 'A page is in a format that eodoc does not read, such as MDX.' },
  'outside-content': { severity: 'warning', summary: 'A symbolic link leads out of the content or media folder.' },
  'old-reference': { severity: 'warning', summary: "A wiki's generated API pages are left out of the guides." },
  'guide-too-deep': { severity: 'error', summary: 'A guide nests more than 100 levels deep.' },
  'guide-too-complex': { severity: 'error', summary: 'A guide has more markup or included text than can be read.' },
  'bad-front-matter': {
    severity: 'warning',
    summary: 'Front matter cannot be read, or has a value of the wrong kind.',
  },
  'unknown-markup': { severity: 'warning', summary: 'Markup is not closed, or needs a plugin or another generator.' },
  'dead-include': { severity: 'warning', summary: 'An included page or section does not exist.' },
  'include-cycle': { severity: 'warning', summary: 'A page includes itself, directly or through others.' },
  'guide-url-clash': { severity: 'warning', summary: 'Two guides claim one URL, or URLs that differ only by case.' },
  'unknown-addition': { severity: 'warning', summary: 'A page adds to a declaration or member that does not exist.' },
  'dead-link': { severity: 'warning', summary: 'A link in a guide leads to no page or file.' },
  'dead-anchor': { severity: 'warning', summary: 'A link in a guide names a heading that its page does not have.' },
  'old-doxygen-link': {
    severity: 'warning',
    summary: 'Links to an earlier Doxygen site name pages that the C API lacks.',
  },
  'dead-image': { severity: 'warning', summary: 'An image is in neither the content nor the media folder.' },
  'unsafe-url': { severity: 'warning', summary: 'A URL that could run a script was dropped.' },
  'unknown-api-name': { severity: 'warning', summary: "A name in a guide looks like this API's but is not in it." },
  'bad-tagfile': { severity: 'error', summary: 'A file given with `--tagfile` is not a Doxygen tag file.' },
} as const satisfies Record<string, { severity: Severity; summary: string }>;

export type GuideCode = keyof typeof GUIDE_CODES;
