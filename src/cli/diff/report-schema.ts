import * as z from 'zod';
import { C_KINDS, DECLARATION_KINDS, MEMBER_KINDS } from '../../core/kinds.ts';
import { ENTRY_URL, REPORT_FORMAT, REPORT_VERSION, type Report } from '../../project/changes/report.ts';

const url = z.string().regex(ENTRY_URL);
const kind = z.enum([...DECLARATION_KINDS, ...MEMBER_KINDS, ...C_KINDS]);
/** The URL of any page. It has no colon, and no segment of dots alone. */
const pageUrl = z.string().regex(/^(?:(?!(?:\.|%2e)+\/)[\w%.~-]+\/)*$/i);
const docs = z.array(z.object({ of: z.string(), before: z.string(), after: z.string() }));
const signature = z.object({ eolian: z.string(), c: z.string() });

const change = z.object({
  name: z.string(),
  kind,
  renamedTo: z.object({ name: z.string(), kind }).optional(),
  change: z.enum(['added', 'removed', 'changed', 'docs']),
  breaking: z.boolean(),
  beta: z.boolean(),
  promoted: z.boolean().default(false),
  reasons: z.array(z.object({ text: z.string(), incompatible: z.boolean() })),
  before: signature.optional(),
  after: signature.optional(),
  docs,
  url: url.optional(),
  usedIn: z.array(z.object({ name: z.string(), file: z.string(), line: z.int().positive() })).optional(),
});

const page = z.object({
  title: z.string(),
  kind: z.enum(['guide', 'example', 'page']),
  change: z.enum(['added', 'removed', 'changed']),
  url: pageUrl.optional(),
  docs,
});

const warning = z.object({
  severity: z.enum(['error', 'warning']),
  code: z.string(),
  message: z.string(),
  file: z.string(),
  line: z.int().positive(),
  column: z.int().positive(),
});

const reportSchema: z.ZodType<Report> = z.object({
  format: z.literal(REPORT_FORMAT),
  version: z.literal(REPORT_VERSION),
  before: z.string(),
  after: z.string(),
  summary: z.string().optional(),
  notCompared: z.string().optional(),
  changes: z.array(change),
  warnings: z.array(warning),
  undocumented: z.array(z.object({ name: z.string(), kind: z.string(), url: url.optional() })),
  pages: z.array(page).optional(),
});

const header = z.object({ format: z.literal(REPORT_FORMAT), version: z.int() });

/** Validates JSON that may come from anyone. `problem` quotes none of it, so it is safe to print. */
export function parseReport(json: unknown): { report: Report } | { report?: undefined; problem: string } {
  const version = header.safeParse(json).data?.version;
  if (version === undefined) return { problem: 'it is not the output of `eodoc diff --format json`' };
  if (version > REPORT_VERSION) {
    return { problem: `it has version ${version}, and this eodoc reads up to ${REPORT_VERSION}: upgrade eodoc` };
  }
  const { data, error } = reportSchema.safeParse(json);
  return data ? { report: data } : { problem: `it is not valid at ${z.core.toDotPath(error.issues[0]?.path ?? [])}` };
}
