import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { formatGithub } from '../../../src/cli/check/github.ts';
import { repositoryPaths } from '../../../src/cli/check/repository-path.ts';
import { formatSarif } from '../../../src/cli/check/sarif.ts';
import { applyRules } from '../../../src/project/rules.ts';
import { folderWith } from '../../support/files.ts';

const PLACED = {
  severity: 'warning' as const,
  code: 'unknown-type',
  message: "Unknown type 'Lamb'",
  hint: "Did you mean 'Lamp'?",
  file: 'my src/é#1.eo',
  line: 3,
  column: 4,
  length: 4,
  excerpt: { text: 'a: Lamb;', firstColumn: 1 },
};
const WHOLE = {
  severity: 'error' as const,
  code: 'no-sources',
  message: 'Empty',
  file: '/else where',
  line: 1,
  column: 1,
};
const inRepository = (file: string) => (file.startsWith('/') ? undefined : file);

test('rules drop and raise warnings, and leave errors alone', () => {
  expect(applyRules([PLACED, WHOLE], { 'unknown-type': 'off', 'no-sources': 'off' })).toEqual([WHOLE]);
  expect(applyRules([PLACED], { 'unknown-type': 'error' })).toEqual([{ ...PLACED, severity: 'error' }]);
  expect(applyRules([{ ...PLACED, code: 'constructor' }], {})).toMatchObject([{ severity: 'warning' }]);
});

test('GitHub annotations carry the place, the code and the hint', () => {
  expect(formatGithub({ diagnostics: [PLACED, WHOLE] }, inRepository).split('\n')).toEqual([
    "::warning file=my src/é#1.eo,line=3,col=4,endColumn=7,title=unknown-type::Unknown type 'Lamb'%0ADid you mean 'Lamp'?",
    '::error file=/else where,title=no-sources::Empty',
  ]);
});

test('source text cannot start a workflow command or add a property', () => {
  const odd = { ...WHOLE, file: 'a,line=9::b\n.eo', message: '100%0A\r\n::error::x\u001b' };
  expect(formatGithub({ diagnostics: [odd] }, inRepository)).toBe(
    '::error file=a%2Cline=9%3A%3Ab%0A.eo,title=no-sources::100%250A%0D%0A::error::x\ufffd',
  );
});

test('paths are from the root of the checkout, else from the first other root that holds them', () => {
  const folder = folderWith({ 'checkout/.git/HEAD': '', 'checkout/lib/a.eo': '', 'plain/..lib/b.eo': '' });
  const pathOf = repositoryPaths([join(folder, 'other'), join(folder, 'plain')]);
  expect(pathOf(join(folder, 'checkout/lib/a.eo'))).toBe('lib/a.eo');
  expect(pathOf(join(folder, 'plain/..lib/b.eo'))).toBe('..lib/b.eo');
  expect(pathOf(join(folder, 'c.eo'))).toBeUndefined();
});

// The schema is in a draft that needs the validator of its own package, which checks URIs too.
const fromSchemaPackage = createRequire(createRequire(import.meta.url).resolve('@microsoft/jest-sarif'));
const Ajv = fromSchemaPackage('ajv');
const validate = new Ajv({ schemaId: 'auto', format: 'full', logger: false })
  .addMetaSchema(fromSchemaPackage('ajv/lib/refs/json-schema-draft-04.json'))
  .compile(fromSchemaPackage('./schemas/sarif-2.1.0-rtm.5.json'));

test.each([[[]], [[PLACED, WHOLE, PLACED]]])('SARIF passes its schema', (diagnostics) => {
  const coverage = { documented: 0, total: 0, percent: 100, kinds: [], namespaces: [], missing: [] };
  validate(JSON.parse(formatSarif({ diagnostics, coverage }, inRepository)));
  expect(validate.errors).toBeNull();
  expect(validate(JSON.parse(formatSarif({ diagnostics: [{ ...PLACED, line: 0 }] }, inRepository)))).toBe(false);
});

test('SARIF ties each result to its rule and its region', () => {
  const [run] = JSON.parse(formatSarif({ diagnostics: [PLACED, WHOLE] }, inRepository)).runs;
  expect(run.results.map(({ ruleIndex }) => run.tool.driver.rules[ruleIndex].id)).toEqual([
    'unknown-type',
    'no-sources',
  ]);
  expect(run.results.map(({ locations }) => locations[0].physicalLocation)).toMatchObject([
    { artifactLocation: { uri: 'my%20src/%C3%A9%231.eo' }, region: { startLine: 3, startColumn: 4, endColumn: 8 } },
    { artifactLocation: { uri: pathToFileURL('/else where').href } },
  ]);
});

test.each([
  ['[a](1) {0}', undefined, '[a] (1) {{0}}'],
  ["Expected '{'", "Add '}'", "Expected '{{'. Add '}}'"],
  ['{{page>a}}', undefined, '{{{{page>a}}}}'],
])('%s becomes no link or placeholder in SARIF', (message, hint, text) => {
  const [run] = JSON.parse(formatSarif({ diagnostics: [{ ...WHOLE, message, hint }] }, inRepository)).runs;
  expect(run.results[0].message).toEqual({ text });
});
