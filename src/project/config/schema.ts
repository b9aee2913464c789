import * as z from 'zod';
import { InvalidValue, PORT, SITE_URL, type ValueType } from '../../core/setting-values.ts';
import { DEFAULT_SETTINGS, SETTING_KEYS, SETTINGS, type SettingKey, type Settings } from '../../core/settings.ts';
import { CHECK_FORMATS, DIFF_FORMATS } from './command-flags.ts';
import { RULE_LEVELS } from './rules.ts';

export const CONFIG_VERSION = 1;

/** A string is checked by the same function as its flag. */
function valueSchema(type: ValueType): z.ZodType {
  if (type === PORT) return z.int().min(0).max(65_535);
  if (type.fields) {
    const fields = Object.entries(type.fields).map(([key, [field, text, optional]]) => {
      const schema = valueSchema(field).describe(text);
      return [key, optional ? schema.optional() : schema];
    });
    return z.strictObject(Object.fromEntries(fields));
  }
  return z.string().transform((value, context) => {
    try {
      return type.parse(value);
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      context.addIssue({ code: 'custom', message: error.message, params: { hint: error.hint } });
      return z.NEVER;
    }
  });
}

function settingSchema(key: SettingKey): z.ZodType {
  const { type, default: initial } = SETTINGS[key];
  if (!type) return key === 'rules' ? z.record(z.string(), z.enum(RULE_LEVELS)) : z.boolean();
  if (!Array.isArray(initial)) return valueSchema(type);
  return initial.length > 0 ? z.array(valueSchema(type)).min(1) : z.array(valueSchema(type));
}

const settings = Object.fromEntries(
  SETTING_KEYS.map((key) => [key, settingSchema(key).describe(SETTINGS[key].description)]),
) as { [Key in SettingKey]: z.ZodType<Settings[Key]> };

const check = z.strictObject({
  format: z.enum(CHECK_FORMATS).describe('The form of the report.'),
  style: z.boolean().describe("Whether the conventions of EFL's writers are checked too."),
  compile: z.boolean().describe('Whether the programs of the guides and the examples are compiled.'),
  coverage: z.boolean().describe('Whether to show how much is documented.'),
  minCoverage: z.number().min(0).max(100).describe('The percentage that must be documented.'),
  minCCoverage: z.number().min(0).max(100).describe('The percentage of the hand-written C that must be documented.'),
});

const diff = z.strictObject({
  format: z.enum(DIFF_FORMATS).describe('The form of the report.'),
  failOn: z.literal('breaking').describe('What kind of change makes the exit code 1.'),
  previewUrl: valueSchema(SITE_URL).describe('The site that the Markdown report links to.'),
});

export const configSchema = z
  .strictObject({
    $schema: z.string().describe('Where an editor finds this schema.'),
    version: z.literal(CONFIG_VERSION).describe('The version of this format.'),
    ...settings,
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
