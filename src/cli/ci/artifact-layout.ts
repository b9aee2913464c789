/** What the build hands to the publisher. action.yml uploads it under this name. */
export const ARTIFACT = {
  name: 'eodoc-site',
  site: 'site',
  /** The output of `eodoc diff --format json`. Absent if there was nothing to compare with. */
  report: 'report.json',
} as const;
