import { describe, expect, test } from 'vitest';
import { projectOf, projectWithGuides } from '../../support/projects.ts';
import { searchOf } from './support.ts';

const searchIn = (...texts: string[]) => searchOf(projectOf(texts));

const search = await searchIn(
  `interface Sea.Painted { methods { @property color { [[The color of the hull.]] values { v: int; } } } }`,
  `class Sea.Ferry implements Sea.Painted { [[A ship for passengers.]] }`,
  `class Sea.Flag { methods { @property color { [[The color of the cloth.]] values { v: int; } } } }`,
  `class Sea.Lighthouse { [[A tower with a lamp.]]
     methods {
       blink { [[Flashes the lamp.\n\nShips that are hidden by fog are warned too.]] }
       children_count { [[Counts the lamps.]] }
     }
   }`,
  `class Sea.Nav { [[Helps with navigation.]] }`,
  `class Sea.Life_Boat { [[Saves the crew.]] } enum Sea.Role { light_house, [[A light house.]] }`,
);

describe('a query in words', () => {
  test.each([
    ['flashing lamps', 'method Sea.Lighthouse.blink'],
    ['how do I warn a ship in the fog', 'method Sea.Lighthouse.blink'],
    ['flash the xylophone', 'method Sea.Lighthouse.blink'],
    ['hide', 'method Sea.Lighthouse.blink'],
    ['number of child lamps', 'method Sea.Lighthouse.children_count'],
    ['light house', 'class Sea.Lighthouse'],
    ['lifeboat', 'class Sea.Life_Boat'],
    ['navigating', 'class Sea.Nav'],
    ['a ship for passe', 'class Sea.Ferry'],
    ['ship for pasengers', 'class Sea.Ferry'],
    ['colour of a flag', 'property Sea.Flag.color'],
    ['method: lamp in fog', 'method Sea.Lighthouse.blink'],
  ])('%j finds %s first', (typed, expected) => {
    expect(search(typed)[0]).toBe(expected);
  });

  test('finds an inherited member for the class that it names', () => {
    expect(search.hits('change the color of a ferry').filter(({ entry }) => entry.kind === 'property')).toMatchObject([
      { matched: 'Sea.Painted.color', subclass: 'Sea.Ferry' },
      { matched: 'Sea.Flag.color', subclass: undefined },
    ]);
  });

  test('finds a name by a synonym, after one that has the typed word and before a typo', async () => {
    const cargo = await searchIn('class Hold { methods { crate_remove {} crate_close {} crate_duplicate {} } }');
    expect(cargo('delete a crate')[0]).toBe('method Hold.crate_remove');
    expect(cargo('clone')).toEqual(['method Hold.crate_duplicate']);
    const both = await searchIn('class Hold { methods { crate_delete {} crate_destroy {} } }');
    expect(both('destroy a crate').slice(0, 2)).toEqual(['method Hold.crate_destroy', 'method Hold.crate_delete']);
  });

  test("knows a project's own synonyms", async () => {
    const boat = 'class Boat { methods { sail_hoist {} sail_mend {} } }';
    const searchWith = (synonyms) => searchOf(projectOf(boat, { settings: { synonyms } }));
    expect((await searchWith([]))('patch')).toEqual([]);
    expect((await searchWith(['Mending patch']))('patches')[0]).toBe('method Boat.sail_mend');
  });

  test('finds initials that the docs spell out, and no others', async () => {
    const found = await searchIn('struct Sea.Eta; [[The expected time of arrival.]] struct Sea.Ota; [[A port.]]');
    expect(found('expected time arrival')).toEqual(['struct Sea.Eta']);
    expect(found('other time arrival')).not.toContain('struct Sea.Ota');
  });

  test('takes a word of the docs for itself, and not for a name that is spelled nearly so', async () => {
    const found = await searchIn('struct Lock; [[A mutex.]] class Horn { methods { mute {} } }');
    expect(found('mutex')).toEqual(['struct Lock']);
  });

  test('gives a corrected word all the meanings of the right one', async () => {
    expect((await searchIn('class Win { [[A window.]] } struct Pane; [[Fills a window.]]'))('widnow')[0]).toBe(
      'class Win',
    );
  });

  test('puts a setter before its getter, unless it says "get"', async () => {
    const found = await searchIn('class Mast { methods { height_get {} height_set {} } }');
    expect(['height of a mast', 'get the height of a mast'].map((typed) => found(typed)[0])).toEqual([
      'method Mast.height_set',
      'method Mast.height_get',
    ]);
  });

  test('finds nothing by small words, unknown words or a phrase', () => {
    expect(['how is the', 'xylophone music', '"flashes the lamp"'].flatMap((typed) => search(typed))).toEqual([]);
  });

  test('tells which words only the full text can have', () => {
    expect(search.ranking('flash xylophones').unknownStems).toEqual(['xylophon']);
    expect(search.ranking('Sea.Frery').unknownStems).toEqual([]);
  });
});

describe('a wish to create', async () => {
  const found = await searchIn(
    'abstract Efl.Object { methods { promise_new { [[Creates a new promise.]] } } }',
    'class Sea.Raft extends Efl.Object { [[Floats.]] methods { log_add { [[Adds a log.]] } } }',
    'interface Sea.Hull { [[Keeps water out.]] }',
  );

  test.each([
    ['create a raft', 'api/sea/raft/#construction'],
    ['how do I make a new raft', 'api/sea/raft/#construction'],
    ['add a sea raft', 'api/sea/raft/#construction'],
    ['raft', 'api/sea/raft/'],
    ['add a log to a raft', 'api/sea/raft/#method-log_add'],
    ['create a hull', 'api/sea/hull/'],
    ['create a promise', 'api/efl/object/#method-promise_new'],
  ])('%j leads to %s', (typed, url) => {
    expect(found.hits(typed)[0].url).toBe(url);
  });
});

test.each([
  ['a class over an enum value', 'enum A { oar, [[Rows.]] }', 'class Z.Oar { [[Rows.]] }'],
  ['stable over beta', 'class @beta A.Oar {}', 'class Z.Oar {}'],
  ['public over protected', 'class A { methods { oar @protected {} } }', 'class Z { methods { oar {} } }'],
  ['public over internal', 'class A.Internal.Oar {}', 'class Z.Ordinary.Oar {}'],
  ['documented over undocumented', 'class A.Oar {}', 'class Z.Oar { [[Rows.]] }'],
  ['referred to over not', 'class A.B.Oar {}', 'class Z.Oar {} struct S; [[See @Z.Oar.]]'],
])('weighs %s', async (_, worse, better) => {
  expect((await searchIn(worse, better))('oars').slice(0, 2)).toEqual([
    expect.stringContaining(' Z.'),
    expect.stringContaining(' A.'),
  ]);
});

describe('with guides', () => {
  const sources = { 's.eot': 'struct A.Oar; struct Z.Oar; struct Lamp; [[ウィンドウの表示モードを設定する]]' };
  const content = {
    'rowing.md': '# Rowing\n\nUse `Z.Oar`.\n\n## Steering\n\nPull harder on one side.',
    'tide.md': '# 潮汐\n\n这个结构保存海水的高度。',
  };
  const searchGuides = async () => searchOf(await projectWithGuides(sources, content));

  test('weighs what they use over the rest', async () => {
    const found = await searchGuides();
    expect(found('struct: oars')).toEqual(['struct Z.Oar', 'struct A.Oar']);
  });

  test('finds one by its title before a member with the same words', async () => {
    const pump = { 'p.eo': 'class Pump { methods { @property flow { [[The flow of the water.]] } } }' };
    const found = await searchOf(await projectWithGuides(pump, { 'flow.md': '# Water flows\n\nText.' }));
    expect(found('water flow').slice(0, 2)).toEqual(['guide Water flows', 'property Pump.flow']);
  });

  test('finds a heading by its text, with the text as its summary', async () => {
    const found = await searchGuides();
    expect(found.hits('pulling to the side')[0].entry).toMatchObject({
      name: 'Rowing › Steering',
      url: 'guides/rowing/#steering',
      summary: 'Pull harder on one side.',
    });
  });

  test.each([
    ['表示', 'struct Lamp'],
    ['モード', 'struct Lamp'],
    ['ﾓｰﾄﾞ', 'struct Lamp'],
    ['表示を設定', 'struct Lamp'],
    ['海水', 'guide 潮汐'],
    ['水', 'guide 潮汐'],
    ['度', 'guide 潮汐'],
  ])('finds %s in mid-sentence', async (typed, expected) => {
    const found = await searchGuides();
    expect(found(typed)).toEqual([expected]);
  });
});
