import * as z from 'zod';
import { DEFAULT_SETTINGS } from '../../core/settings.ts';
import { CHECK_FORMATS, DIFF_FORMATS } from './command-flags.ts';
import {
  InvalidValue,
  parseOtherSiteUrl,
  parsePackageName,
  parseSiteUrl,
  parseSourceUrl,
  parseText,
  parseVersionsUrl,
  RULE_LEVELS,
} from './values.ts';

export const CONFIG_VERSION = 1;

/** Makes a schema for a string that is checked by the same function as its flag. */
function parsedBy(parse: (text: string) => string): z.ZodType<string, string> {
  return z.string().transform((value, context) => {
    try {
      return parse(value);
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      context.addIssue({ code: 'custom', message: error.message, params: { hint: error.hint } });
      return z.NEVER;
    }
  });
}

const text = parsedBy(parseText);
const otherSite = z.strictObject({
  file: text.describe('The local file that lists the names.'),
  url: parsedBy(parseOtherSiteUrl).describe('Where that site is published.'),
});

const header = z.strictObject({
  file: text.describe('The header that programs include.'),
  package: parsedBy(parsePackageName).describe('The name of its pkg-config package.'),
});
const release = z.strictObject({
  label: text.describe('The name of the release, such as "1.2".'),
  source: text.describe('A folder, exported model, built site or git ref.'),
});

const check = z.strictObject({
  format: z.enum(CHECK_FORMATS).describe('The form of the report.'),
  style: z.boolean().describe("Whether the conventions of EFL's writers are checked too."),
  coverage: z.boolean().describe('Whether to show how much is documented.'),
  minCoverage: z.number().min(0).max(100).describe('The percentage that must be documented.'),
});

const diff = z.strictObject({
  format: z.enum(DIFF_FORMATS).describe('The form of the report.'),
  failOn: z.literal('breaking').describe('What kind of change makes the exit code 1.'),
  previewUrl: parsedBy(parseSiteUrl).describe('The site that the Markdown report links to.'),
});

export const configSchema = z
  .strictObject({
    $schema: z.string().describe('Where an editor finds this schema.'),
    version: z.literal(CONFIG_VERSION).describe('The version of this format.'),
    sources: z.array(text).min(1).describe('Folders or files of Eolian to document.'),
    includes: z.array(text).describe('Folders whose files are read only to resolve names.'),
    excludes: z.array(text).describe('Globs for the sources and guides to leave out.'),
    system: z.boolean().describe("Whether the system's Eolian folder is among the includes."),
    beta: z.boolean().describe('Whether beta API is documented.'),
    links: z.array(otherSite).describe('Other eodoc sites to link to, each by its symbols.json.'),
    rules: z.record(z.string(), z.enum(RULE_LEVELS)).describe('The level of a diagnostic, by its code.'),
    content: text.describe('The folder of guides, in Markdown or DokuWiki.'),
    media: text.describe('The folder of images for DokuWiki guides.'),
    oldSite: parsedBy(parseOtherSiteUrl).describe('Where links that leave the content folder go.'),
    tagfiles: z.array(otherSite).describe('Doxygen sites to link to, each by its tag file.'),
    headers: z.array(header).describe('The public C headers. The first that reaches a declaration is its header.'),
    examples: text.describe('A folder of C programs that use the API.'),
    doxygen: text.describe("A folder of Doxygen's XML, for the hand-written C API."),
    title: text.describe("The site's name."),
    logo: text.describe('An image for the header.'),
    css: text.describe('A style sheet to add to every page.'),
    site: parsedBy(parseSiteUrl).describe('Where the site is published, for a sitemap and canonical links.'),
    sourceUrl: parsedBy(parseSourceUrl).describe('A URL with {path} and {line} in it, for links to sources.'),
    baseline: text.describe('A folder, exported model or git ref to show changes since.'),
    releases: z.array(release).describe('Earlier releases, oldest first.'),
    versions: parsedBy(parseVersionsUrl).describe('The path of the list of published versions, for the version menu.'),
    banner: text.describe('A notice at the top of every page.'),
    noindex: z.boolean().describe('Whether search engines are asked to stay away.'),
    out: text.describe('Where the site is written.'),
    strict: z.boolean().describe('Whether warnings fail a build or a check.'),
    keepGoing: z.boolean().describe('Whether a build that fails still writes what can be read.'),
    host: text.describe('The address that dev and preview listen on.'),
    port: z.int().min(0).max(65_535).describe('The port of dev and preview; 0 takes any free one.'),
    check: check.partial().describe('The flags of eodoc check.'),
    diff: diff.partial().describe('The flags of eodoc diff.'),
  })
  .partial()
  .meta({ title: 'eodoc.config.json', description: "Settings for eodoc. Paths are from this file's folder." });

export type ConfigFile = z.output<typeof configSchema>;

/** Generates the content of schemas/config.schema.json. */
export function configJsonSchema(): z.core.JSONSchema.BaseSchema {
  const schema = z.toJSONSchema(configSchema, { io: 'input', target: 'draft-7' });
  for (const [key, value] of Object.entries(DEFAULT_SETTINGS)) {
    const property = schema.properties?.[key];
    if (typeof property === 'object') property.default = value;
  }
  return schema;
}
