export const CHECK_FORMATS = ['text', 'json', 'github', 'sarif'] as const;
export type CheckFormat = (typeof CHECK_FORMATS)[number];

/** The flags that only `eodoc check` has. */
export interface CheckFlags {
  format: CheckFormat;
  style?: boolean;
  coverage?: boolean;
  /** A percentage. */
  minCoverage?: number;
}
