import { join } from 'node:path';
import { expect, test } from 'vitest';
import { load } from '../../eo-loader/load.ts';
import { membersOf } from '../../eo-loader/model/members.ts';
import { docsOf } from '../../eo-loader/model/walk.ts';
import { tokenizerOf } from '../../src/render/highlight/languages.ts';
import { eodoc } from '../support/cli.ts';
import { ROOT } from '../support/files.ts';

const { api, sources } = load({ sources: [join(ROOT, 'content/api')], system: false });
const missing = (wanted: string, found: string[]) => wanted.split(/\s+/).filter((word) => !found.includes(word));

test('the example has every kind of declaration and member', () => {
  const kinds = api.declarations.flatMap((each) => [each, ...membersOf(each)]).map(({ kind }) => kind);
  const all =
    'class abstract mixin interface struct enum alias function constant error method property event part field';
  expect(missing(all, kinds)).toEqual([]);
});

test('the example has every keyword, tag and container', () => {
  const words = [...sources.values()]
    .flatMap(({ text }) => tokenizerOf('eolian')!(text).flat())
    .map(({ text }) => text);
  const all = `#version import parse extends implements requires composites c_prefix event_c_prefix data legacy
    constructors class.constructor class.destructor keys values params get set ptr
    @beta @c_name @extern @free @by_ref @move @protected @private @const @static @pure_virtual @in @out @inout
    @optional @no_unused @hot @restart @auto @empty array list future iterator accessor slice rw_slice hash`;
  expect(missing(all, words)).toEqual([]);
});

test('the example has every kind of doc markup', () => {
  const blocks = api.declarations.flatMap(docsOf).flatMap((doc) => doc.blocks);
  const tokens = blocks.flatMap((block) => block.tokens);
  const targets = tokens.flatMap(({ target }) => [target?.memberKind, target?.accessor]);
  const all = 'note warning remark todo bullet numbered code url reference method property event field get set';
  expect(missing(all, [...[...blocks, ...tokens].map(({ kind }) => kind), ...targets])).toEqual([]);
});

test('the example follows every convention', async () => {
  const { code, stdout, stderr } = await eodoc([
    'check',
    '--config',
    'content/eodoc.config.json',
    '--style',
    '--strict',
  ]);
  expect(code, stdout + stderr).toBe(0);
});
