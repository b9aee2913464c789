import type { Guides } from './types.ts';

/** The guides of a site that has no content folder. */
export const NO_GUIDES: Guides = {
  documents: [],
  pages: [],
  additions: new Map(),
  mentions: new Map(),
  media: new Map(),
  redirects: new Map(),
};
