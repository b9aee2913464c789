import { describe, expect, test } from 'vitest';
import { Api } from '../../../eo-loader/model/api.ts';
import { serializeModel } from '../../../eo-loader/model/json.ts';
import { compareVersions } from '../../../src/cli/diff/compare.ts';
import { reportOf, sideOf } from '../../project/changes/support.ts';
import { referenceOf } from '../../support/projects.ts';

const listed = ({ warnings }) => warnings.map(({ file, line, code }) => `${file}:${line} ${code}`);
const beta = (members) => ({ 'a.eo': `class @beta A { methods {\n${members.join('\n')}\n} }` });

function exportOf(text) {
  const api = new Api(JSON.parse(serializeModel(sideOf(text).project.api.model)));
  const project = referenceOf({ api, sources: new Map() }, { model: 'api.json' });
  return { label: 'api.json', project, diagnostics: [] } as any;
}

describe.each([
  ['sources', reportOf],
  ['an export', (before, after, rules = {}) => compareVersions(exportOf(before), sideOf(after), rules)],
  ['an export, in an export', (before, after, rules = {}) => compareVersions(exportOf(before), exportOf(after), rules)],
])('new warnings against %s', (_, compare) => {
  const old = ['f { [[See @Gone.]] }', 'g { params { a: int @move; b: Nowhere; } }'];

  test("are the loader's and the checks'", () => {
    const report = compare(beta([]), beta(old));
    expect(listed(report)).toEqual(['a.eo:2 unknown-reference', 'a.eo:3 not-ownable', 'a.eo:3 unknown-type']);
  });

  test('leave out those that only moved', () => {
    const moved = { 'lib/a.eo': `\n\n${beta(old.toReversed())['a.eo']}` };
    expect(listed(compare(beta(old), moved))).toEqual([]);
  });

  test('count a second one of the same text', () => {
    expect(listed(compare(beta(old), beta([...old, 'h { [[Also @Gone.]] }'])))).toEqual(['a.eo:4 unknown-reference']);
  });

  test('include one that a removal elsewhere causes', () => {
    const report = compare({ ...beta(old), 'gone.eo': 'class @beta Gone {}' }, beta(old));
    expect(listed(report)).toEqual(['a.eo:2 unknown-reference']);
  });

  test('follow the rules', () => {
    const { warnings } = compare(beta([]), beta(old), {
      'unknown-reference': 'off',
      'not-ownable': 'off',
      'unknown-type': 'error',
    });
    expect(warnings).toMatchObject([{ code: 'unknown-type', severity: 'error' }]);
  });
});

test('of two alike, the new warning is the one on a new line', () => {
  const report = reportOf(beta(['f { [[See @Gone.]] }']), beta(['e { [[Also @Gone.]] }', 'f { [[See @Gone.]] }']));
  expect(listed(report)).toEqual(['a.eo:2 unknown-reference']);
});

test('a warning that leaves one declaration does not excuse one in another', () => {
  const types = (a, b) => ({ 't.eot': `type @beta A: ${a};\ntype @beta B: ${b};` });
  expect(listed(reportOf(types('Gone', 'int'), types('int', 'Gone')))).toEqual(['t.eot:2 unknown-type']);
});

test('newly undocumented API is what is added without a doc, or loses it', () => {
  const before = beta(['kept { params { a: int; } }', 'emptied { [[Text.]] }']);
  const after = beta([
    'kept { params { renamed: int; } }',
    'emptied {}',
    'bare {}',
    'half { [[Text.]] params { a: int; } }',
  ]);
  expect(reportOf(before, after).undocumented).toEqual([
    { name: 'A.emptied', kind: 'method', url: 'api/a/#method-emptied' },
    { name: 'A.bare', kind: 'method', url: 'api/a/#method-bare' },
    { name: 'A.half(a)', kind: 'parameter', url: 'api/a/#method-half' },
  ]);
});
