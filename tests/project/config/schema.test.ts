import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { buildCommand } from '../../../src/cli/build.ts';
import { devCommand } from '../../../src/cli/dev.ts';
import { configJsonSchema } from '../../../src/project/config/schema.ts';
import { ROOT } from '../../support/files.ts';

const schema = configJsonSchema();

test('the published schema is current (`vitest run -u` writes it)', async () => {
  const filepath = join(ROOT, 'schemas/config.schema.json');
  const text = await format(JSON.stringify(schema, undefined, 2), { ...(await resolveConfig(filepath)), filepath });
  await expect(text).toMatchFileSnapshot(filepath);
});

test("the schema accepts the example's config, and refuses a slip", () => {
  const validate = new Ajv().compile(schema);
  expect(validate(JSON.parse(readFileSync(join(ROOT, 'content/eodoc.config.json'), 'utf8')))).toBe(true);
  expect(validate({ titel: 'A' })).toBe(false);
});

test('the manual names every key, and every flag of build and dev', () => {
  const manual = readFileSync(join(ROOT, 'docs/cli.md'), 'utf8');
  const flags = [...buildCommand.options, ...devCommand.options]
    .filter(({ hidden }) => !hidden)
    .map(({ long }) => long);
  const keys = Object.keys(schema.properties).map((key) => `\`${key}\``);
  expect([...keys, ...flags].filter((name) => !manual.includes(name))).toEqual([]);
});
