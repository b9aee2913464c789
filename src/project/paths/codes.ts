export const PATH_CODES = {
  'unportable-path': { severity: 'warning', summary: 'The site has a path that Windows or macOS cannot hold.' },
  'unused-exclude': { severity: 'warning', summary: 'A glob of `--exclude` matches no source and no guide.' },
} as const;
