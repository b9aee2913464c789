export const DIFF_FORMATS = ['text', 'markdown', 'json'] as const;

/** The flags that only `eodoc diff` has. */
export interface DiffFlags {
  since?: string;
  format?: (typeof DIFF_FORMATS)[number];
  previewUrl?: string;
  failOn?: 'breaking';
}
