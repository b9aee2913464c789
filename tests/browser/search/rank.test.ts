import { describe, expect, test } from 'vitest';
import { projectOf } from '../../support/projects.ts';
import { spellingsThatMiss } from './spellings.ts';
import { searchOf } from './support.ts';

const searchIn = (...args: Parameters<typeof projectOf>) => searchOf(projectOf(...args));

const search = await searchIn([
  `interface Sea.Io.Tap { methods { drain {} } events { can_pour,changed: void; } }`,
  `class Sea.Io.Pump implements Sea.Io.Tap {
     methods { @property source { values { v: int; } } @property done { get {} values { v: bool; } } drain_all {} }
     events { done: void; clicked: void; }
   }`,
  `class Sea.Ui.Buoy { c_prefix: float; methods { @property colour { values { v: int; } } clicked_count {} } }`,
  `enum Sea.Tide { low, high } const Sea.Max_Depth: int = 9; error Sea.Error.Dry = "Dry"; type Sea.Knots: int;`,
]);

describe('the top hit', () => {
  const FORMS = [
    ['sea_io_pump_source_set', 'property Sea.Io.Pump.source'],
    ['sea_io_pump_source_set()', 'property Sea.Io.Pump.source'],
    ['SEA_IO_PUMP_EVENT_DONE', 'event Sea.Io.Pump.done'],
    ['Sea.Io.Pump', 'class Sea.Io.Pump'],
    ['Ui.Buoy', 'class Sea.Ui.Buoy'],
    ['pump source', 'property Sea.Io.Pump.source'],
    ['can_pour,changed', 'event Sea.Io.Tap.can_pour,changed'],
  ];

  test.each([
    ...FORMS,
    ['Sea_Io_Pump *', 'class Sea.Io.Pump'],
    ['SEA_IO_PUMP_CLASS', 'class Sea.Io.Pump'],
    ['SeaIoPump', 'class Sea.Io.Pump'],
    ['Sea::Io::Pump', 'class Sea.Io.Pump'],
    ['  sea io pump ', 'class Sea.Io.Pump'],
    ['Sea.Io', 'namespace Sea.Io'],
    ['source pump', 'property Sea.Io.Pump.source'],
    ['sea_io_pump_source_set(obj, 3);', 'property Sea.Io.Pump.source'],
    ['sea_io_pump_source_get/set()', 'property Sea.Io.Pump.source'],
    ['@Sea.Ui.Buoy.colour.set', 'property Sea.Ui.Buoy.colour'],
    ['@[Sea.Io.Tap.can_pour,changed]', 'event Sea.Io.Tap.can_pour,changed'],
    ['Sea.Io.Pump.done', 'property Sea.Io.Pump.done'],
    ['SEA_TIDE_HIGH', 'field Sea.Tide.high'],
    ['SEA_MAX_DEPTH', 'constant Sea.Max_Depth'],
    ['SEA_ERROR_DRY', 'error Sea.Error.Dry'],
    ['Sea_Knots', 'alias Sea.Knots'],
    ['EOAPI void sea_io_pump_source_set(Eo *obj, Sea_Knots v);', 'property Sea.Io.Pump.source'],
    ['Sea_Knots k = sea_io_pump_source_get (pump);', 'property Sea.Io.Pump.source'],
    ['efl_add(SEA_IO_PUMP_CLASS, loop)', 'class Sea.Io.Pump'],
    ['const Sea_Io_Tap *tap', 'interface Sea.Io.Tap'],
    ['SEA_IO_PUMP_EVENT_CAN_POUR_CHANGED', 'event Sea.Io.Tap.can_pour,changed'],
    ['sea_io_pump.eo', 'class Sea.Io.Pump'],
    ['sea_io_pump.eo.h', 'class Sea.Io.Pump'],
    ['SEA_IO_PUMP_PROTECTED', 'class Sea.Io.Pump'],
    ['sea_io_pump_drain_everything', 'method Sea.Io.Pump.drain_all'],
    ['sea_io_pump_whistle_set', 'class Sea.Io.Pump'],
    ['sea_io_pmup_sourec_set', 'property Sea.Io.Pump.source'],
    ['sourec pump', 'property Sea.Io.Pump.source'],
  ])('of %j is %s', (typed, expected) => {
    expect(search(typed)[0]).toBe(expected);
  });

  test.each(FORMS)('of %j is found by each prefix, and stays on top with any one typo', (typed, expected) => {
    expect(spellingsThatMiss(search, typed, expected)).toEqual([]);
  });
});

test('finds nothing for a typo in three letters, or no letters', () => {
  expect(['tpa', '', '  ', '()', '\\', '.*'].flatMap((typed) => search(typed))).toEqual([]);
});

test('makes no guesses beside what was asked for', async () => {
  expect((await searchIn(['struct A.Lamp; struct A.Lump;']))('lamp')).toEqual(['struct A.Lamp']);
});

test('tells which name matched', () => {
  expect(search.hits('float_col')[0].matched).toBe('float_colour_get');
  expect(search.hits('sea_io_pump_source_se')[0].matched).toBe('sea_io_pump_source_set');
  expect(search.hits('Pump.sou')[0].matched).toBe('Sea.Io.Pump.source');
});

test('finds a member through the class that inherits it', () => {
  expect(search('Io.Pump.drain')).toEqual(['method Sea.Io.Tap.drain', 'method Sea.Io.Pump.drain_all']);
  expect(search.hits('pump can_p')).toMatchObject([
    { matched: 'Sea.Io.Tap.can_pour,changed', subclass: 'Sea.Io.Pump' },
  ]);
  expect(search.hits('Ui.Buoy.drain').filter(({ subclass }) => subclass)).toEqual([]);
});

test('finds an inherited member by the C name that it would have in the class', async () => {
  const found = await searchIn([
    'interface A.Text { methods { @property text {} } }',
    'class A.Button implements A.Text {}',
  ]);
  expect(found.hits('a_button_text_set()')[0]).toMatchObject({ matched: 'A.Text.text', subclass: 'A.Button' });
});

describe('a filter', () => {
  test.each([
    ['event:clicked', ['event Sea.Io.Pump.clicked']],
    ['Event: clicked', ['event Sea.Io.Pump.clicked']],
    ['clicked method:', ['method Sea.Ui.Buoy.clicked_count']],
    ['event:Sea.Io.Pump.done', ['event Sea.Io.Pump.done']],
    ['class:', ['class Sea.Io.Pump', 'class Sea.Ui.Buoy', 'interface Sea.Io.Tap']],
    ['enum: alias:', ['enum Sea.Tide', 'alias Sea.Knots']],
    ['macro:SEA_IO_PUMP_EVENT_DONE', ['event Sea.Io.Pump.done']],
    ['macro:SEA_UI_BUOY_CLASS', ['class Sea.Ui.Buoy']],
    ['type:Sea_Ui_Buoy', ['class Sea.Ui.Buoy']],
    ['part:clicked', []],
    ['constructor:', []],
  ])('%j', (typed, expected) => {
    expect(search(typed)).toEqual(expected);
  });

  test('that is none is a word', () => {
    expect(search('pump:source')).toEqual(['property Sea.Io.Pump.source']);
  });
});

describe('the order', () => {
  test('puts an exact name first, though it is beta and others are shorter', async () => {
    const found = await searchIn([
      'class @beta Deep.Er { c_prefix: a; methods { b {} } }',
      'struct A.B; struct A.B.C;',
    ]);
    expect(found('a_b')[0]).toBe('method Deep.Er.b');
  });

  test('puts the same case first', async () => {
    const found = await searchIn(['struct A.Item; struct A.ITEM;']);
    expect(['A.Item', 'A.ITEM', 'Ite', 'ITE'].map((typed) => found(typed)[0].slice(7))).toEqual([
      'A.Item',
      'A.ITEM',
      'A.Item',
      'A.ITEM',
    ]);
  });

  test('puts functions before types for the start of a C function', async () => {
    const found = await searchIn(['class A.Win { methods { show {} } }', 'class A.Win_Part {} enum A.Win_Type { x }']);
    expect([found('a_win_')[1], found('A_Win_')[1]]).toEqual(['method A.Win.show', 'class A.Win_Part']);
  });

  test('is whole parts, whole words, starts, then letters', async () => {
    const found = await searchIn(['struct A.Rebox; struct A.Boxer; struct A.Big_Box; struct Long.Name.Box;']);
    expect(found('box')).toEqual(['Long.Name.Box', 'A.Big_Box', 'A.Boxer', 'A.Rebox'].map((name) => `struct ${name}`));
  });

  test('is declarations before fields, stable before beta, short before long', async () => {
    const found = await searchIn(['struct @beta A.Oar; struct Long.Oar; struct Bb.Oar; struct @beta C { oar: int; }']);
    expect(found('oar')).toEqual(['struct Bb.Oar', 'struct Long.Oar', 'struct A.Oar', 'field C.oar']);
  });
});

test('keeps matching at an underscore', async () => {
  const found = await searchIn(['class T { methods { assert {} assert_equal {} __proto__ {} constructor {} } }']);
  expect(found('assert_')).toEqual(['method T.assert', 'method T.assert_equal']);
  expect([found('T.__proto__')[0], found('constructor')[0]]).toEqual(['method T.__proto__', 'method T.constructor']);
});

test("finds other sites' symbols after this site's, and guides by title", async () => {
  const externals = [
    { name: 'oar', kind: 'c-function', cNames: ['oar'], url: 'https://c.test/#a', origin: 'linked', summary: '' },
  ];
  const guides = {
    pages: [{ title: 'Café & C#', url: 'guides/cafe/', summary: 'Hot.', tree: { type: 'root', children: [] } }],
  };
  const found = await searchIn(['struct Oars;'], { externals, guides });
  expect(found('oa')).toEqual(['struct Oars', 'c-function oar']);
  expect(found.hits('oar()')[0].entry).toMatchObject({ url: 'https://c.test/#a', badges: ['external'] });
  expect(found.hits('guide:cafe c#')[0].entry).toMatchObject({ url: 'guides/cafe/', summary: 'Hot.' });
});

test('gives the same best hits whatever the limit', () => {
  for (const typed of ['s', 'sea', 'pump done', 'class: method: property:']) {
    for (const limit of [1, 2, 3]) expect(search.hits(typed, limit)).toEqual(search.hits(typed).slice(0, limit));
  }
  expect([2, 3].map((limit) => search.ranking('class:', limit).hasMore)).toEqual([true, false]);
});
