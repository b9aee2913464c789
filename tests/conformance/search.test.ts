import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../src/core/settings.ts';
import { loadProject } from '../../src/project/load.ts';
import { spellingsThatMiss } from '../browser/search/spellings.ts';
import { searchOf } from '../browser/search/support.ts';
import { SHARED } from '../support/files.ts';

const sources = [join(SHARED, 'corpus/efl-1.26.3')];
const search = await searchOf((await loadProject({ ...DEFAULT_SETTINGS, system: false, sources })).project);
const urlsFor = (typed: string, limit = Infinity) => search.hits(typed, limit).map(({ entry }) => entry.url);

/** Every name that libeolian knows, and where it is defined. None of this comes from our model. */
function definitions() {
  const found: { name: string; url: string; isC: boolean }[] = [];
  const add = (url, name, cNames) =>
    found.push({ name, url, isC: false }, ...cNames.filter(Boolean).map((each) => ({ name: each, url, isC: true })));
  for (const each of JSON.parse(readFileSync(join(SHARED, 'expected/efl-1.26.3.json'), 'utf8'))) {
    const page = `api/${each.name.toLowerCase().replaceAll('.', '/')}/`;
    add(
      page,
      each.name,
      ['constant', 'error'].includes(each.kind) ? [each.cName.toUpperCase()] : [each.cName, each.cMacro],
    );
    for (const { kind, name, scope, cName, get, set } of each.members ?? []) {
      const url = `${page}#${kind}-${name.replaceAll(',', '_')}`;
      if (scope !== 'private') add(url, `${each.name}.${name}`, [cName, get?.cName, set?.cName]);
    }
  }
  return found;
}

test.each([
  ['C name', true, 4700],
  ['full Eolian name', false, 3900],
])('every %s has its definitions as the top hits', (_, isC, atLeast) => {
  const byName = Map.groupBy(definitions(), ({ name }) => name);
  const names = [...byName].filter(([, places]) => places.some((place) => place.isC === isC));
  // A property and an event may share a name.
  const wrong = names.filter(([name, places]) => {
    const urls = new Set(places.map(({ url }) => url));
    return urls.symmetricDifference(new Set(urlsFor(name, urls.size))).size > 0;
  });
  expect(names.length).toBeGreaterThan(atLeast);
  // Eolian has only the name of this type, so its C definition on the page of basics comes first.
  expect(wrong.map(([name]) => name)).toEqual(isC ? ['Efl_Event_Cb'] : []);
});

const FORMS = [
  ['efl_io_copier_source_set', 'api/efl/io/copier/#property-source'],
  ['efl_io_copier_source_set()', 'api/efl/io/copier/#property-source'],
  ['EFL_IO_COPIER_EVENT_DONE', 'api/efl/io/copier/#event-done'],
  ['Efl.Io.Copier', 'api/efl/io/copier/'],
  ['Ui.Button', 'api/efl/ui/button/'],
  ['copier source', 'api/efl/io/copier/#property-source'],
  ['can_read,changed', 'api/efl/io/reader/#event-can_read_changed'],
];

test.each([
  ...FORMS,
  ['event:clicked', 'api/efl/input/clickable/#event-clicked'],
  ['button', 'api/efl/ui/button/'],
  ['Ui.Button.text', 'api/efl/text/#property-text'],
])('%s finds %s first', (typed, url) => {
  expect(urlsFor(typed)[0]).toBe(url);
});

test.each(FORMS)('%s is found by each prefix, and first with any one typo', (typed, url) => {
  expect(spellingsThatMiss(urlsFor, typed, url)).toEqual([]);
});

test('the first page of a query that matches most names is that of the whole list', () => {
  const starts = ['Efl.Ui.Win', 'efl_ui_win', 'EFL_UI_WIN'].flatMap((name) =>
    Array.from(name, (_, at) => name.slice(0, at + 1)),
  );
  for (const typed of [...starts, ...'abcdghilmoprstuvxy', 'in', 'te', 'get']) {
    expect(urlsFor(typed, 10), typed).toEqual(urlsFor(typed).slice(0, 10));
  }
});
