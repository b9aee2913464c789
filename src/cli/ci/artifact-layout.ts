/** The names in the artifact that the build job passes to the publish job. action.yml uploads it as `name`. */
export const ARTIFACT = {
  name: 'eodoc-site',
  site: 'site',
  /** The output of `eodoc diff --format json`. The file is missing if there was nothing to compare with. */
  report: 'report.json',
} as const;
