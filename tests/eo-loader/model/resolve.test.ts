import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runChecks } from '../../../eo-loader/checks/run.ts';
import { Includes } from '../../../eo-loader/model/includes.ts';
import { resolve } from '../../../eo-loader/model/resolve.ts';
import { findFiles } from '../../../eo-loader/source/find-files.ts';
import { isEolianFile } from '../../../eo-loader/source/find-sources.ts';
import { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { parseFile } from '../../../eo-loader/syntax/parse.ts';
import { ROOT } from '../../support/files.ts';

const parse = (text: string, name: string) => parseFile(new SourceFile(name, name, text), []);

function resolveTrees(trees) {
  const diagnostics = [];
  const api = resolve(trees, new Includes(() => [], diagnostics), new Map(), diagnostics);
  return { model: api.model, api, diagnostics };
}

function freeze(value) {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  for (const each of Object.values(Object.freeze(value))) freeze(each);
  return value;
}

const CHILD = 'class C (P) { [[See @P.f, @.f and @Gone. @since]] }';
const USER = `class D extends P composites I { [[See @P.f, @[P.e] and @.g.]] methods { own { return: int (K + 1); } }
  implements { P.f; P.p { get; } P.p { set; [[Set.]] } @empty .own; } } interface I {}`;
const PARENT = 'const K: int = 1; class P { methods { f { [[F.]] } @property p { [[P.]] } } events { e: void; } }';

test('resolving and checking change neither the trees nor an earlier model, and give the same again', () => {
  const examples = findFiles(join(ROOT, 'content/api'), isEolianFile, []).map(({ path }) => readFileSync(path, 'utf8'));
  const trees = freeze([...examples, CHILD, USER, PARENT].map((text, index) => parse(text, `${index}.eo`)));
  const first = resolveTrees(trees);
  freeze(first.model);
  const byName = (value) => new Map(trees.map((tree) => [tree.source.name, value(tree)]));
  const input = { api: first.api, sources: byName((tree) => tree.source), trees: byName((tree) => tree) };
  expect(runChecks(input, { style: true })).not.toEqual([]);
  const second = resolveTrees(trees);
  expect(second.model).toEqual(first.model);
  expect(second.diagnostics).toEqual(first.diagnostics);
  expect(first.diagnostics.map(({ code }) => code)).toContain('malformed-since');
});

test.each([
  'const K: int = 2; class P { methods { g { [[G.]] } f { [[Other.]] } @property p {} } }',
  'class P { methods { @property f {} } } struct Gone;',
  '',
])('a kept tree follows an edit to another file: %j', (edited) => {
  const kept = [parse(CHILD, 'c.eo'), parse(USER, 'd.eo')];
  const before = resolveTrees([...kept, parse(PARENT, 'p.eo')]);
  const after = resolveTrees([...kept, parse(edited, 'p.eo')]);
  const fresh = resolveTrees([parse(CHILD, 'c.eo'), parse(USER, 'd.eo'), parse(edited, 'p.eo')]);
  expect([after.model, after.diagnostics]).toEqual([fresh.model, fresh.diagnostics]);
  expect(after.api.get('D')).not.toEqual(before.api.get('D'));
});
