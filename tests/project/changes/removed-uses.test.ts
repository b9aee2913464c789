import { expect, test } from 'vitest';
import { findRemovedUses } from '../../../src/project/changes/removed-uses.ts';
import { folderWith } from '../../support/files.ts';
import { compound, fn, members, projectWithC } from '../doxygen/fixtures.ts';

const cOf = (...names) => [compound('group', 'kq', members(...names.map((name) => fn(name))))];
const OLD = {
  'lamp.eo': 'class Lamp { methods { @property level { values { v: int; } } } events { lit,up: void; } }',
  'desk.eo': 'class Desk extends Lamp {}',
  'mode.eot': 'enum Mode { on, off }',
};

async function usesIn(text, { file = 'a.md', c = cOf('kq_keep') } = {}) {
  const before = await projectWithC(cOf('kq_keep', 'kq_open', 'flush'), OLD);
  const after = await projectWithC(c, { 'desk.eo': 'class Desk {}' }, { content: folderWith({ [file]: text }) });
  return findRemovedUses(before, after).map(({ name, symbol }) =>
    name === symbol.name ? name : `${name} of ${symbol.name}`,
  );
}

test.each([
  ['Call kq_open, then kq_keep and kq_open.', ['kq_open']],
  ['```c\nf(MODE_ON,MODE_OFF);\nflush();\n```', ['MODE_ON of Mode.on', 'MODE_OFF of Mode.off', 'flush']],
  ['`lamp_level_get/set()`', ['lamp_level_get of Lamp.level', 'lamp_level_set of Lamp.level']],
  ['@[Lamp.lit,up] and `Desk.level`', ['Lamp.lit,up', 'Desk.level of Lamp.level']],
  ['A `Lamp`.', ['Lamp']],
  ['Lamp makers flush the file kq_open.c, and call kq_opens.', []],
])('%j uses %j', async (text, names) => {
  expect(await usesIn(text)).toEqual(names);
});

test("DokuWiki's code counts too", async () => {
  expect(await usesIn("A ''Lamp''.", { file: 'a.txt' })).toEqual(['Lamp']);
});

test('a name that moves from Eolian to C is not removed', async () => {
  expect(await usesIn('`lamp_level_get()`', { c: cOf('lamp_level_get') })).toEqual([]);
});
