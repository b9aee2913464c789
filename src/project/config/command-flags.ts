/** The flags that only `eodoc check` or `eodoc diff` has. The config file sets them under the command's name. */
export const CHECK_FORMATS = ['text', 'json', 'github', 'sarif'] as const;
export const DIFF_FORMATS = ['text', 'markdown', 'json'] as const;

export interface CheckFlags {
  format: (typeof CHECK_FORMATS)[number];
  /** The git ref whose problems are not reported. */
  since?: string;
  style?: boolean;
  compile?: boolean;
  coverage?: boolean;
  /** The percentage of the API that must be documented. */
  minCoverage?: number;
  /** The same, for the hand-written C. */
  minCCoverage?: number;
}

export interface DiffFlags {
  since?: string;
  format?: (typeof DIFF_FORMATS)[number];
  previewUrl?: string;
  failOn?: 'breaking';
}
